"""A user's own construction, with its steps listed under it."""

from poncelet.errors import InputError
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.view import View
from poncelet.figures.parts.inking import Inker
from poncelet.geometry import Circle, Construction
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import Box, Sheet
from poncelet.words.text import literal, printable

_TALLEST = 130  # mm


def figure(composer: Composer, construction: Construction) -> Sheet:
    points = [complex(point) for point in construction.points.values()]
    if not points:
        raise InputError("empty-construction")
    box, shapes = Box.around(points), [construction[record.name] for record in construction.records]
    size = max(box.width, box.height, *(shape.radius for shape in shapes if isinstance(shape, Circle))) or 1.0

    def paint(scale: float) -> list[Canvas]:
        canvas = composer.canvas()
        inker = Inker(canvas, View(scale), construction)
        inker.strokes()
        inker.letters()
        return [canvas]

    (body,) = composer.fit(paint, size, height=composer.tallest(_TALLEST))
    steps = [
        composer.words("figure.step", number=s.number, caption=printable(s.caption))
        for s in construction.steps
    ]
    heading = literal(printable(construction.title)) if construction.title else composer.words("figure.own")
    return composer.sheet(body, heading, notes=steps)
