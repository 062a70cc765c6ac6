"""A user's own construction: whole, with its steps listed under it, or step by step."""

from msgspec import structs

from poncelet.errors import InputError
from poncelet.figures.ink import Scene, ink, units
from poncelet.figures.ink.reading import Reading
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Panel
from poncelet.figures.layout.view import View, mm_in_unit
from poncelet.figures.steps.playing import played
from poncelet.geometry import Construction, Force
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.meanings import WallAxes
from poncelet.words.text import with_symbols

MOST_SHAPES = 5000  # that are drawn; the repeats of a locus do not count
_TALLEST = 130  # mm
_LEAST_IN_STEPS, _MORE_A_SHAPE, _MOST_IN_STEPS = 40, 0.6, 75  # mm of the drawing's longer side
_OF_LONGER_SIDE = 0.45  # the share that must stay as legible as a wall


def figure(desk: Desk, construction: Construction) -> Figure:
    scene, reading = _scene(desk, construction)
    span = reading.box.width * units.mm_to_unit(construction, mm_in_unit())
    panel = Panel("construction", scene.paint, desk.tallest(_TALLEST), span=span)
    listed = [desk.words("figure.step", number=n, caption=text) for n, text in enumerate(scene.captions, 1)]
    return _with_bars(desk, Figure(scene.heading, [panel], scene.size, remarks=listed), reading)


def steps(desk: Desk, construction: Construction) -> Figure:
    scene, reading = _scene(desk, construction)
    if not scene.captions:
        raise InputError("no-steps", "drawing.figure")
    return _with_bars(desk, played(desk, scene.heading, [scene]), reading)


def _scene(desk: Desk, construction: Construction) -> tuple[Scene, Reading]:
    count = sum(not record.locus for record in construction.records)
    if count > MOST_SHAPES:
        raise InputError("too-many-shapes", count=count, limit=MOST_SHAPES)
    reading = Reading(construction)
    if all("hidden" in reading.styles[name] for name in reading.shapes):
        raise InputError("empty-construction")

    def paint(scale: float) -> Canvas:
        canvas, view = desk.canvas(), View.at(units.mm_to_unit(construction, scale))
        canvas.view, canvas.axes = view, WallAxes(0j, mm_in_unit() / scale)
        ink(canvas, view, construction)
        return canvas

    heading = with_symbols(construction.title) if construction.title else desk.words("figure.own")
    captions = [with_symbols(step.caption) for step in construction.steps]
    longer = max(reading.box.width, reading.box.height) or 1.0
    size = _OF_LONGER_SIDE * longer * units.mm_to_unit(construction, mm_in_unit())
    least = _OF_LONGER_SIDE * min(_LEAST_IN_STEPS + _MORE_A_SHAPE * count, _MOST_IN_STEPS)
    return Scene(construction, heading, captions, paint, size, least), reading


def _with_bars(desk: Desk, figure: Figure, reading: Reading) -> Figure:
    forces = (name for name, shape in reading.shapes.items() if isinstance(shape, Force))
    has_forces = any("hidden" not in reading.styles[name] for name in forces)

    def bars(scale: float) -> Block:
        shown = [units.unit_bar, units.force_bar] if has_forces else [units.unit_bar]
        made = [bar(desk, reading.construction, scale) for bar in shown]
        # Each has its zero at its own origin, and those stand one under another.
        left = min(bar.box.left for bar in made)
        return blocks.stack([structs.replace(bar, box=bar.box._replace(left=left)) for bar in made], 1)

    return structs.replace(figure, bar=bars)
