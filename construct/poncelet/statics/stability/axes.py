"""A solution in the file's axes, and in those of the virtual back on which it was worked."""

from msgspec import structs

from poncelet.problem.body.virtual_back import VirtualBack, on_virtual_back
from poncelet.statics.results import SideResult, Solution, sides_of
from poncelet.statics.stability.working import StabilityWorking


def published(solution: Solution) -> Solution:
    """The solution of a virtual back as that of the real wall, with points and depths in its axes."""
    back = solution.problem
    if not isinstance(back, VirtualBack):
        return solution
    sides = {name: _moved(side, back.origin) for name, side in sides_of(solution).items()}
    return structs.replace(solution, problem=back.real, **sides)


def _moved(side: SideResult, by: complex) -> SideResult:
    faces = tuple(
        structs.replace(
            face, points={name: (x + by.real, y + by.imag) for name, (x, y) in face.points.items()}
        )
        for face in side.faces
    )
    diagram = tuple((depth - by.imag, pressure) for depth, pressure in side.diagram)
    return structs.replace(side, faces=faces, diagram=diagram)


def as_worked(solution: Solution) -> Solution:
    """`published` undone: the solution as its method left it, for figures and reports."""
    back = on_virtual_back(solution.problem)
    if back is solution.problem or solution.stability is None:
        return solution
    sides = dict.fromkeys(sides_of(solution), StabilityWorking.of(solution.stability).active)
    return structs.replace(solution, problem=back, **sides)
