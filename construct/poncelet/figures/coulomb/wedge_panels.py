"""What the figures of a wedge share: its ground and its height, and a sheet with a part for each face."""

from msgspec import structs

from poncelet.figures.coulomb.face import Face
from poncelet.figures.layout import notes
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Section
from poncelet.figures.parts import site
from poncelet.sheet.canvas import Canvas
from poncelet.words.text import Text

NARROWEST_COLUMN = 56.0  # mm; drawings that would be narrower side by side are stacked
_TALLEST, _CAPTION_ROOM = 78.0, 6.0  # mm
_LONGEST_WEDGE = 4.5  # heights of the wall; that of a longer one may be as low as it must


def span(face: Face, names: str) -> float:
    """How wide these points stand, in the ground."""
    xs = [face.points[name].real for name in names if name in face.points]
    return max(xs) - min(xs)


def tallest(desk: Desk) -> float:
    return desk.tallest(_TALLEST + _CAPTION_ROOM) - _CAPTION_ROOM


def ground(canvas: Canvas, face: Face, start: complex, end: complex, beyond: complex = 0j) -> None:
    """The ground, which runs on by `beyond`, and the load from `start` to `end`."""
    site.earth(canvas, (start, end + beyond))
    if face.problem.ground.surcharge:
        site.surcharge(canvas, face.words, face.problem, [(start, end)])


def height(face: Face) -> Text:
    return face.words("lone.height", number=face.words.face, value=face.working.height)


def share(face: Face) -> list[Text]:
    """What a fictitious wall leaves to the real face."""
    return [face.words("lone.share", value=face.result.force)] if face.number > 1 else []


def sheet(desk: Desk, heading: Text, parts: dict[Face, Section], widest: float) -> Figure:
    """One face has its values under the rule; of several, each keeps its own. `widest` is a wedge's span."""
    face, first = next(iter(parts.items()))
    given = notes.given_columns(desk, face.problem)
    size = max(widest / _LONGEST_WEDGE, *(each.working.height for each in parts))
    if len(parts) == 1:
        return Figure(heading, first.items, size, [*given, *first.values], first.remarks, gap=first.gap)
    common = [remark for remark in first.remarks if all(remark in part.remarks for part in parts.values())]
    sections = []
    for each, part in parts.items():
        own = [remark for remark in part.remarks if remark not in common]
        sections.append(
            Section(
                each.side,
                [structs.replace(part, name=f"face-{each.number}", heading=each.heading, remarks=own)],
            )
        )
    broken = [desk.words("lone.fictitious")] if face.working.number else []
    return Figure(heading, sections, size, given, [*common, *broken], gap=6)
