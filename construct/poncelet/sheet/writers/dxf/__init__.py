"""A sheet as DXF: model space in metres or feet, with true arcs, dimensions, hatches and editable text."""
