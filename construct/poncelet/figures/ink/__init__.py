"""The inker: any marked `Construction` in, a drawing to our standard out. It alone knows of steps."""

from poncelet.figures.ink.aids import area, incline, join, line_of, place, points, turned, unseen
from poncelet.figures.ink.inker import Scene, during, ink
from poncelet.figures.ink.sketch import Layer

__all__ = [
    "Layer",
    "Scene",
    "area",
    "during",
    "incline",
    "ink",
    "join",
    "line_of",
    "place",
    "points",
    "turned",
    "unseen",
]
