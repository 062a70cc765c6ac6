"""Ruler and compass: shapes, and the `Construction` that records how each was made."""

from poncelet.geometry.construction import Construction
from poncelet.geometry.record import Record, Step
from poncelet.geometry.shapes import Circle, Curve, Force, GeometryError, Line, Point, Polygon, Segment

__all__ = [
    "Circle",
    "Construction",
    "Curve",
    "Force",
    "GeometryError",
    "Line",
    "Point",
    "Polygon",
    "Record",
    "Segment",
    "Step",
]
