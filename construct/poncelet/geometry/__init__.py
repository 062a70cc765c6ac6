"""Ruler and compass: points, lines, circles, and the `Construction` that records how each was made."""

from poncelet.geometry.construction import Construction, Record, Step
from poncelet.geometry.shapes import Circle, GeometryError, Line, Point

__all__ = ["Circle", "Construction", "GeometryError", "Line", "Point", "Record", "Step"]
