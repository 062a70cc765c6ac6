"""The closed polygon of all the forces on a wedge."""

from itertools import accumulate, pairwise

from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.scales import round_scales
from poncelet.sheet import blocks, drafting
from poncelet.sheet.blocks import Block
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import Box, unit
from poncelet.sheet.style import ACCENT, CONSTRUCTION, FORCE, HEAVY, SMALL
from poncelet.statics.wedge.polygon import Wedge
from poncelet.words.text import Text
from poncelet.words.units import current_system

_LEAST_ROOM, _MOST_ROOM = 50.0, 78.0  # mm across, with the labels
_HEIGHT_SHARE, _LABELS = 0.54, 42.0  # of that room, and the mm of it that the labels take
_NARROWEST = 14.0
_MOST_REACTIONS = 4
_SCALES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5)
_NO_EXTENT = 1e-300  # kN/m, to divide by when all the forces lie along one line


def force_polygon(
    desk: Desk, side: str, wedge: Wedge, room: float, caption: Text = (), thrust: Text = ()
) -> Block:
    """Like forces of all the slices are added; each slice keeps its own reaction, unless there are many."""
    words, canvas = desk.words, desk.canvas()
    room = min(max(room, _LEAST_ROOM), _MOST_ROOM)
    known: dict[str, complex] = {}
    for piece in wedge.slices:
        for name, force in piece.known.items():
            known[name] = known.get(name, 0) + force
    reactions = [piece.reaction for piece in wedge.slices]
    reactions = reactions if len(reactions) <= _MOST_REACTIONS else [sum(reactions)]
    forces = [(words(f"polygon.{name}"), force, FORCE) for name, force in known.items()]
    forces += [
        (
            words("polygon.reaction", number=str(n) if len(reactions) > 1 else ""),
            force,
            CONSTRUCTION._replace(width=HEAVY),
        )
        for n, force in enumerate(reactions, 1)
    ]
    forces.append((thrust or words(f"{side}.symbol"), sum(piece.thrust for piece in wedge.slices), ACCENT))

    corners = list(accumulate((force for _, force, _ in forces), initial=0j))
    box = Box.around(corners)
    width, height = max(room - _LABELS, _NARROWEST), _HEIGHT_SHARE * room
    mm = min(width / (box.width or _NO_EXTENT), height / (box.height or _NO_EXTENT))
    # At a round scale, which is stated: it is not that of the construction beside it.
    paper_unit = current_system().paper_unit / desk.frame.zoom
    force_scale = next(round_scales(paper_unit / mm, _SCALES))
    mm = paper_unit / force_scale
    corners = [corner * mm for corner in corners]
    middle = sum(corners[1:]) / len(forces)
    canvas.fill(corners[:-1], "faded-tint", name="force-polygon")
    for (symbol, force, pen), (tail, tip) in zip(forces, pairwise(corners), strict=True):
        drafting.arrow(canvas, tail, tip, pen)
        normal = 1j * unit(tip - tail)
        outward = normal if (((tail + tip) / 2 - middle) / normal).real >= 0 else -normal
        size = wedge.force if pen is ACCENT else abs(force)  # the wall's force is negative if it pulls
        text = words("polygon.value", name=symbol, value=size)
        canvas.label(text, spots.around((tail + tip) / 2, outward, 2), SMALL, pen.ink)
    heading = blocks.paragraph(caption or words("polygon.caption"), room, SMALL, "grey")
    scale = blocks.text_line(words("polygon.scale", value=force_scale), SMALL, "grey")
    return blocks.stack([blocks.stack([heading, scale]), canvas.finish(room)], 1)
