"""A cantilever: its virtual back, and the weights of its stem, its slab and the soil on its heel."""

from poncelet.problem.body.heel import heel_pieces
from poncelet.problem.body.virtual_back import VirtualBack
from poncelet.problem.model import GravityWall
from poncelet.report.content.note import Cell, Note
from poncelet.statics.results import StabilityResult
from poncelet.statics.stability.cantilever import FIRST_SOIL, weights


def virtual_back(note: Note, back: VirtualBack) -> None:
    real, body = back.real, back.stability
    assert body
    note.heading("report.virtual-back")
    note.say("report.virtual-back-said")
    _let_sizes(note, back, body)
    note.formula("xA", back.origin.real, "(hw - t) * tan(eps_w) + bh", "m", "virtual-x")
    if real.ground.profile:
        note.let(yA=back.origin.imag)
        note.formula("h", back.wall.height, "hw + yA", "m", "virtual-height")
    else:
        note.let(beta=real.ground.slope)
        note.formula("h", back.wall.height, "hw + xA * tan(beta)", "m", "virtual-height")
    note.say(f"report.virtual-friction{'-broken' if real.ground.profile else ''}", value=back.wall.friction)
    if back.water:
        note.say("report.virtual-water", value=back.water.depth)


def _let_sizes(note: Note, back: VirtualBack, body: GravityWall) -> None:
    wall = back.real.wall
    note.let(hw=wall.height, eps_w=wall.faces[0].batter, alpha=body.front_batter, gammab=body.unit_weight)
    note.let(b_0=body.crest_width, bt=body.toe, bh=body.heel, t=body.slab)


def section(note: Note, back: VirtualBack, body: GravityWall, result: StabilityResult) -> float:
    """Returns the sum of the weights."""
    parts = weights(back, body)
    _let_sizes(note, back, body)
    foot = body.stem(back.real.wall).base_width
    note.formula("b_1", foot, "b_0 + (hw - t) * (tan(alpha) + tan(eps_w))", "m", "stem-foot")
    note.formula("b", result.base_width, "bt + b_1 + bh", "m", "slab-width")
    note.formula("W_1", parts[0].vertical, "gammab * (b_0 + b_1) / 2 * (hw - t)", "kN-m", "stem-weight")
    note.formula("W_2", parts[1].vertical, "gammab * b * t", "kN-m", "slab-weight")
    if len(parts) >= FIRST_SOIL:
        _soil(note, back, [part.vertical for part in parts[FIRST_SOIL - 1 :]])
    total = sum(part.vertical for part in parts)
    note.formula("W", total, " + ".join(f"W_{part.face}" for part in parts), "kN-m", "all-weights")
    return total


def _soil(note: Note, back: VirtualBack, sizes: list[float]) -> None:
    """Each layer's weight from its areas above and under the water table."""
    pieces = heel_pieces(back)
    rows: list[list[Cell]] = [
        [note.number(piece.layer + 1), note.number(piece.unit_weight), piece.area, piece.centroid.real]
        for piece in pieces
    ]
    header = note.columns("layer", "gamma", "heel-area", "x")
    note.table(header, rows, note.words("report.heel-soil"))
    layers = sorted({piece.layer for piece in pieces})
    for number, (layer, size) in enumerate(zip(layers, sizes, strict=True), FIRST_SOIL):
        terms = []
        for piece in (piece for piece in pieces if piece.layer == layer):
            gamma, area = ("gammasat", "Swet") if piece.wet else ("gamma", "S")
            note.let(**{gamma: piece.unit_weight, area: piece.area})
            terms.append(f"{gamma} * {area}")
        note.formula(f"W_{number}", size, " + ".join(terms), "kN-m", "heel-weight")
