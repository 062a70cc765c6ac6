"""The order in which a record is inked: lines, then the signs that must miss them, then the lettering."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from poncelet.figures.ink import angles, areas, extents, lettering, measures, signs, strokes
from poncelet.figures.ink.reading import Reading
from poncelet.figures.ink.sketch import Layer, Room, Sketch
from poncelet.figures.layout.view import View
from poncelet.geometry import Construction
from poncelet.sheet.canvas import Canvas
from poncelet.words.text import Text


class Scene(NamedTuple):
    """A record as a figure shows it, ready to be played step by step."""

    record: Construction
    heading: Text
    captions: Sequence[Text]  # one for each of the record's steps
    paint: Callable[[float], Canvas]  # at 1:scale
    size: float  # the length that must stay legible, such as the wall's height
    least: float = 19  # mm, that `size` must come to in a panel of the steps
    enlarged_under: float = 0  # mm; where `size` would come to less, the scene takes a scale of its own
    closer: Callable[[float, float], Canvas] | None = None  # paints it then: at 1:scale, so many times larger
    tallest: float = math.inf  # mm, in a panel of the steps
    side: str = ""  # with the face, from 1: what it is the construction of
    face: int = 1
    played: int = 0  # the steps of its record that the scene before has shown, and that have no caption here


def ink(
    canvas: Canvas, view: View, *records: Construction | Layer, size: float = 0, cramped: bool | None = None
) -> None:
    """Draw records with their marks. Signs and dimensions keep clear of what is on the canvas already.

    Arrows, arcs and endless lines are in proportion to `size`: by default the wall's height, or else about
    half the drawing. A `cramped` drawing loses what is optional; by default it is one with a small `size`.
    """
    layers = [record if isinstance(record, Layer) else Layer(record) for record in records]
    readings = [Reading(layer.record, layer.until) for layer in layers]
    sketches = [
        Sketch(
            canvas,
            view,
            layer,
            reading,
            Room.of((layer.size or size or reading.size) * view.mm, cramped, len(layers) > 1),
        )
        for layer, reading in zip(layers, readings, strict=True)
    ]
    before = canvas.step
    for sketch in reversed(sketches):  # the tints of the first lie on top
        areas.draw(sketch)
    for sketch in sketches:
        extents.measure(sketch)
        strokes.draw(sketch)
    measures.axes(sketches[0])
    for sketch in sketches:
        signs.draw(sketch)
        angles.draw(sketch)
    lettering.letters(sketches)
    for sketch in sketches:
        lettering.labels(sketch)
        measures.dimensions(sketch)
    canvas.step = before


@contextmanager
def during(canvas: Canvas, record: Construction, name: str) -> Iterator[None]:
    """What is drawn within belongs to the step that made the shape of that name."""
    before = canvas.step
    canvas.step = next(made.step for made in record.records if made.name == name)
    try:
        yield
    finally:
        canvas.step = before
