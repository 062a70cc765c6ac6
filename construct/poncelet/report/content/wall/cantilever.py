"""A cantilever: its virtual back, and the weights of its stem, its slab and the soil on its heel."""

from poncelet.problem.body.heel import heel_outline
from poncelet.problem.body.virtual_back import VirtualBack
from poncelet.problem.model import GravityWall
from poncelet.report.content.note import Cell, Note
from poncelet.report.content.soil_pieces import corners_of, name_of, pieces_of
from poncelet.report.content.wall import section
from poncelet.statics.stability.cantilever import FIRST_SOIL, combined, weights
from poncelet.statics.stability.working import WallForce


def virtual_back(note: Note, back: VirtualBack) -> None:
    real, body = back.real, back.stability
    assert body
    note.heading("report.virtual-back")
    note.say("report.virtual-back-said")
    _let_sizes(note, back, body)
    note.formula("xA", back.origin.real, "(hw - t) * tan(epsw) + bh", "m", "virtual-x")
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
    note.let(hw=wall.height, epsw=wall.faces[0].batter, alpha=body.front_batter, gammab=body.unit_weight)
    note.let(b_0=body.crest_width, bt=body.toe, bh=body.heel, t=body.slab)


def weigh(note: Note, back: VirtualBack, body: GravityWall) -> None:
    parts, stem, whole = weights(back, body), body.stem(back.real.wall), body.section(back.real.wall)
    _let_sizes(note, back, body)
    note.formula("b_1", stem.base_width, "b_0 + (hw - t) * (tan(alpha) + tan(epsw))", "m", "stem-foot")
    note.formula("b", whole.base_width, "bt + b_1 + bh", "m", "slab-width")
    section.weigh(note, stem, whole.toe, body.unit_weight, "_1")
    note.formula("W_2", parts[1].vertical, "gammab * b * t", "kN-m", "slab-weight")
    note.say("report.slab-centroid", x=parts[1].arm.real, y=parts[1].arm.imag)
    if len(parts) >= FIRST_SOIL:
        _soil(note, back, whole.toe, parts[FIRST_SOIL - 1 :])
    if back.seismic and back.seismic.kh:
        total, arm = combined([(part.vertical, part.arm) for part in parts])
        for part in parts:
            note.let(**{f"W_{part.face}": part.vertical, f"y_{part.face}": part.arm.imag})
        note.formula("W", total, " + ".join(f"W_{part.face}" for part in parts), "kN-m", "all-weights")
        moment = " + ".join(f"W_{part.face} * y_{part.face}" for part in parts)
        note.formula("yW", arm.imag, f"({moment}) / W", "m", "weighted-height")


def _soil(note: Note, back: VirtualBack, toe: complex, layers: list[WallForce]) -> None:
    """Each layer's weight from its pieces above and under the water table."""
    pieces = pieces_of(back.real, heel_outline(back), range(len(back.real.soils)))
    rows: list[list[Cell]] = []
    for layer, whole in zip(sorted({piece.layer for piece in pieces}), layers, strict=False):
        own = [piece for piece in pieces if piece.layer == layer]
        for piece in own:
            arm, weight = piece.centroid - toe, piece.unit_weight * piece.area
            shape = name_of(note, piece), corners_of(note, piece, toe), piece.area, piece.unit_weight
            rows.append([note.symbol(f"W_{whole.face}") if len(own) == 1 else (), *shape, weight])
            rows[-1] += [arm.real, arm.imag]
        if len(own) > 1:
            name = note.symbol(f"W_{whole.face}")
            rows.append([name, note.words("stability.sum"), (), (), (), whole.vertical])
            rows[-1] += [whole.arm.real, whole.arm.imag]
    note.say("report.heel-weight-wet" if any(piece.wet for piece in pieces) else "report.heel-weight")
    header = [(), *note.columns("layer", "corners", "area", "gamma", "weight", "arm-x", "arm-y")]
    note.table(header, rows, note.words("report.heel-soil"), left=(0, 1, 2))
