"""The virtual back of a wall that carries soil."""

from poncelet.problem.body.structure import structure_of
from poncelet.problem.model import Problem
from poncelet.report.content.note import Note


def write(note: Note, problem: Problem) -> None:
    """Nothing, if the thrust acts on the wall itself."""
    wall = structure_of(problem)
    real, body, top = wall.given, wall.given.stability, -wall.origin
    if not (body and wall.virtual_back):
        return
    note.heading("report.virtual-back")
    note.say("report.virtual-back-said")
    note.let(hw=real.wall.height, epsw=real.wall.faces[0].batter, bh=body.heel, t=body.slab)
    if body.is_outlined:
        note.let(b=body.shape.base_width, xtop=-body.shape.toe.real)
        note.formula("xA", top.real, "b - xtop", "m", "virtual-x-outline")
    else:
        note.formula("xA", top.real, "(hw - t) * tan(epsw) + bh", "m", "virtual-x")
    note.let(yA=top.imag, beta=real.ground.slope)
    height = "hw + yA" if real.ground.profile else "hw + xA * tan(beta)"
    note.formula("h", problem.wall.height, height, "m", "virtual-height")
    note.say(
        f"report.virtual-friction{'-broken' if real.ground.profile else ''}", value=problem.wall.friction
    )
    if problem.water:
        note.say("report.virtual-water", value=problem.water.depth)
