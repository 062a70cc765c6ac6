"""The `rebhann` figure: the equal areas that fix the slip plane, and the triangle that gives the force."""

from collections.abc import Iterator

from poncelet.errors import InputError
from poncelet.figures.coulomb import findings, wedge_panels
from poncelet.figures.coulomb.wedge_panels import FaceSubject, Part, captioned
from poncelet.figures.layout import notes
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.view import View
from poncelet.figures.parts import site
from poncelet.geometry import Construction
from poncelet.geometry.plane import crossing, distance_along
from poncelet.problem.section import Section
from poncelet.sheet import blocks, drafting
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import NAMES, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import Path, Sheet, bearing, polar
from poncelet.sheet.style import ACCENT, BODY, CONSTRUCTION, HATCH, SLIP, SMALL, THIN
from poncelet.statics.coulomb.sequels import with_point_k
from poncelet.statics.coulomb.steps import Case
from poncelet.statics.coulomb.trial_planes import has_wedge
from poncelet.statics.results import Solution
from poncelet.words import Phrase

_GAP, _OVERRUN, _STRIP = 3.0, 7.0, 2.5  # mm
_LETTER_ROOM = 3.0  # mm
_SLENDER = 2.0  # drawings no wider than this many heights stand side by side
_ROUNDING = 1e-3  # mm; drawings made to fill their columns exactly must count as fitting
_ROOMY_SIDE = 30  # mm, from which a side carries a name, and its triangle holds text of full size
_SHORTEST_WITH_PSI = 8  # mm of CE
_WIDE_PSI = 40  # degrees; the name of a wider angle stands beside its arc
_PSI_RADII, _FRICTION_RADII = (3, 4, 5.5, 8, 11), (9, 12, 15, 18, 22)  # mm
_LETTER_SIDES = {"A": 1j - 0.5, "B": -1j, "C": 1j, "E": 1 - 0.5j, "F": -1j, "H": 1 - 1j, "K": -1 + 0j}
_AREA_NAMES = {"wedge": "wedge_area", "equal-area": "equal_area"}
_FARTHEST_PROOF = 2.0  # heights of the face, from B; a farther H or K would shrink the areas to nothing


def figure(composer: Composer, solution: Solution) -> Sheet:
    faces = wedge_panels.faces_of(composer, solution)
    drawn = [face for face in faces if "F" in face.points]
    if not drawn:
        reason = Phrase(f"no_wedge.{Case.SELF_SUPPORTING}")
        raise InputError("no-wedge", "drawing.figure", value="rebhann", reason=reason)
    panels = [(face, kind) for face in drawn for kind in _theorems(face)]
    drawings = wedge_panels.fit(
        composer,
        lambda scale: [_panel(composer, face, kind, View(scale)) for face, kind in panels],
        drawn,
        max(face.span("ABCEF") for face in drawn),
        (composer.width - _GAP) / 2,
        _SLENDER if len(panels) > len(drawn) else 0,
    )
    theorems: dict[FaceSubject, list[Block]] = {face: [] for face in faces}
    for (face, kind), drawing in zip(panels, drawings, strict=True):
        theorems[face].append(captioned(face.words(f"rebhann.{kind}"), drawing))
    parts = [_part(composer, face, theorems[face]) for face in faces]
    return wedge_panels.sheet(composer, parts, composer.words(f"rebhann.{solution.problem.side}"))


def _theorems(face: FaceSubject) -> tuple[str, ...]:
    """Without a wedge there are no areas to compare."""
    return ("areas", "triangle") if has_wedge(face.working) else ("triangle",)


def _proof(face: FaceSubject) -> Construction | None:
    """The construction with K, if it has one within reach."""
    made = with_point_k(face.working)
    if made is None:
        return None
    reach = max(made.points["B"].distance(made.points[name]) for name in "HK")
    return made if reach <= _FARTHEST_PROOF * face.working.height else None


def _parallelogram(canvas: Canvas, view: View, made: Construction) -> None:
    """AKEC, with the marks of its parallel sides, and the lines produced to H and K."""
    A, B, C, E, H, K = view.path(*(complex(made.points[name]) for name in "ABCEHK"))
    canvas.line((A, max(H, K, key=lambda point: abs(point - A))), CONSTRUCTION)
    canvas.line((K, E), CONSTRUCTION.dashed)
    for point, end in ((H, E), (K, C)):
        share = ((point - B) / (end - B)).real
        if not 0 <= share <= 1:
            canvas.line((B if share < 0 else end, point), THIN.dashed)
    if abs(K - A) > _SHORTEST_WITH_PSI:
        for start, end in ((A, K), (C, E)):
            drafting.parallel_mark(canvas, (start + end) / 2, end - start, 1, CONSTRUCTION)


def _part(composer: Composer, face: FaceSubject, theorems: list[Block]) -> Part:
    words, working = face.words, face.working
    reason = Phrase(f"no_wedge.{working.case}")
    remarks = [] if has_wedge(working) else [words("lone.no_wedge", reason=reason)]
    if _proof(face):
        remarks.append(words("rebhann.proof"))
    if not theorems:
        return Part(face, blocks.space(), remarks=[*remarks, words(f"{face.side}.result", value=0)])
    abreast = sum(block.box.width + _GAP for block in theorems) - _GAP < composer.width + _ROUNDING
    drawing = blocks.row(theorems, _GAP, 1) if abreast else blocks.stack(theorems, 5, 0.5)
    centred = blocks.stack([blocks.space(composer.width), drawing], align=0.5)
    return Part(face, centred, _values(composer, face), remarks + findings.turned_weight(words, working))


def _panel(composer: Composer, face: FaceSubject, kind: str, view: View) -> Canvas:
    """Both theorems are shown on the same lines, so that the eye can pass from one to the other."""
    canvas, words, angles = composer.canvas(), face.words, face.working.angles
    A, B, C, E, F = view.path(*(face.points[name] for name in "ABCEF"))
    wall = _wall(canvas, view, face)
    along, slope_line = polar(1, angles.slope), polar(1, angles.sign * angles.friction)
    # Only the load on the wedge is drawn, which leaves room for the letter at C.
    end = C
    if not has_wedge(face.working):
        width = max((C - A).real, (B - A).real, abs(A - B))
        end = crossing(A, along, A + width, 1j)
    face.ground(canvas, A, end, _OVERRUN * along)
    on_slope_line = (B, E) if kind == "areas" else (B, E, F)
    first = min(distance_along(point - B, slope_line) for point in on_slope_line)
    canvas.line((B + first * slope_line, E), CONSTRUCTION)
    if has_wedge(face.working):
        canvas.line((B, C), SLIP if kind == "areas" else THIN)
    if kind == "areas":
        canvas.line((C, E), CONSTRUCTION)
        _area(canvas, face, (A, B, C), "wedge-tint", "wedge", face.result.wedge_area)
        _area(canvas, face, (B, C, E), "blue-tint", "equal-area", face.working.checks[0].expected)
        if canvas.mono:
            canvas.hatch((B, C, E), bearing(C - B) + 60, 1.8, HATCH)
        canvas.label(words("line.slip"), spots.along(B, C, 0.3, leader=False), SMALL, rank=NAMES)
    else:
        _triangle(canvas, face, C, E, F)
        if angles.friction:
            text = findings.slope_line_angle(words, face.working)
            drafting.angle(canvas, B, 0, bearing(slope_line), text, _FRICTION_RADII, arm=0, beside=True)
    if abs(E - B) > _ROOMY_SIDE and kind == "areas":
        canvas.label(words("line.slope"), spots.along(B, E, 0.6, -1, leader=False), SMALL, "blue", NAMES)
    proof = _proof(face)
    names = "ABCE" if kind == "areas" else "ABCEF"
    if proof and kind == "areas":
        _parallelogram(canvas, view, proof)
        names += "HK"
    face.letters(canvas, view, names, _LETTER_SIDES, proof)
    canvas.make_room(B - 5.5j, E - 5.5j, F - 5.5j)
    # Both panels take the same room, so that they stand in line.
    of_proof = [view(complex(proof.points[name])) - _LETTER_ROOM for name in "HK"] if proof else []
    left = min(corner.real for corner in (*wall.front, A, *of_proof)) - 4
    canvas.make_room(left - 4.8 + 1j * B.imag, F - 3, E + 6, A + 5j, C + 5j)
    if kind == "areas" or not has_wedge(face.working):
        top = wall.crest if wall.virtual_top is None else wall.virtual_top
        face.height(canvas, left, wall.toe, top)
    return canvas


def _wall(canvas: Canvas, view: View, face: FaceSubject) -> Section:
    """The wall or, of a broken back, a strip behind the real face. Returns the body that reaches up to A."""
    if not face.working.number:
        section = site.wall(canvas, view, face.problem)
        site.name_back(canvas, face.words, section)
        return section
    A, top, B = view.path(face.points["A"], face.working.top, face.points["B"])
    canvas.axes = site.wall_axes(view, face.problem)
    site.masonry(canvas, Section((top, B), (top - _STRIP, B - _STRIP)), face.working.angles.batter)
    face.back(canvas, view)
    return Section((A, B), (A - _STRIP, B - _STRIP))


def _area(canvas: Canvas, face: FaceSubject, corners: Path, ink: str, name: str, value: float | None) -> None:
    """A tinted triangle with its area written where it is widest."""
    canvas.fill(corners, ink, name=name)
    opposite = [abs(corners[n - 1] - corners[n - 2]) for n in range(3)]
    incentre = sum(side * corner for side, corner in zip(opposite, corners, strict=True)) / sum(opposite)
    size = BODY if min(opposite) > _ROOMY_SIDE else SMALL
    # The lines of the proof part each area in two, so its value says which triangle it is of.
    key = _AREA_NAMES.get(name, "area") if _proof(face) else "area"
    canvas.label(face.words(f"rebhann.{key}", value=value), _within(corners, incentre), size)


def _within(corners: Path, centre: complex) -> spots.Wish:
    """Inside a triangle, or on a leader from it, so that it is never read as the next one's."""

    def wish(half: complex, near: spots.Surroundings) -> Iterator[spots.Spots]:
        for found in spots.among([centre, (centre + sum(corners) / 3) / 2])(half, near):
            yield found if found.on_leaders else found._replace(seen_from=centre)

    return wish


def _triangle(canvas: Canvas, face: FaceSubject, C: complex, E: complex, F: complex) -> None:
    canvas.outline((C, E, F), ACCENT)
    _area(canvas, face, (C, E, F), "accent-tint", "rebhann-triangle", face.result.rebhann_area)
    if canvas.mono:
        canvas.hatch((C, E, F), bearing(C - F) + 90, 1.1, HATCH)
    for end in (C, F):
        drafting.equal_tick(canvas, E, end, ACCENT._replace(width=CONSTRUCTION.width))
    if abs(C - E) > _SHORTEST_WITH_PSI:
        first, psi = bearing(C - E), face.working.angles.psi
        beside = psi > _WIDE_PSI or abs(C - E) < _ROOMY_SIDE
        drafting.angle(canvas, E, first, first + psi, face.words("rebhann.psi"), _PSI_RADII, beside=beside)


def _values(composer: Composer, face: FaceSubject) -> list[Block]:
    words, working = face.words, face.working
    loaded = findings.reduced_unit_weight(words, face.problem, working)
    gamma = words("symbol.loaded_unit_weight" if loaded else "symbol.unit_weight")
    side = abs(face.points["C"] - face.points["E"])
    found = [
        words("rebhann.sides", value=side, psi=working.angles.psi),
        words("rebhann.triangle_area", value=face.result.rebhann_area),
        *loaded,
        words("found.force", symbol=face.symbol, gamma=gamma, value=working.constructed_force),
        *face.share(),
    ]
    checks = [findings.by_formula(words, face.problem, working)]
    if has_wedge(working):
        areas = working.checks[0]
        checks.insert(0, words("check.equal-areas", value=areas.value, expected=areas.expected))
    return [
        composer.column("heading.construction", found),
        notes.checks_column(composer, working.checks, checks),
    ]
