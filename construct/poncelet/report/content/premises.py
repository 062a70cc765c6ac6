"""What a calculation rests on: the assumptions and the sources that apply to this problem."""

from poncelet.figures.layout.notes import is_shaken
from poncelet.report.content.note import Note
from poncelet.statics.results import Solution, sides_of


def assumptions(note: Note, solution: Solution) -> None:
    problem, sides = solution.problem, sides_of(solution)
    if silo := problem.silo:
        applies: dict[str, object] = {
            "slice": True,
            "silo-friction": True,
            "slot": silo.shape == "slot",
            "converging": silo.batter,
            "depth": True,
        }
    else:
        cohesive = problem.wall.adhesion or any(soil.cohesive for soil in problem.soils)
        applies = {
            "plane": True,
            "wedge": True,
            "active": "active" in sides,
            "passive": "passive" in sides,
            "axes": True,
            "angles": True,
            "ordinates": True,
            "broken": len(problem.wall.faces) > 1,
            "loads": problem.loads or problem.ground.surcharge,
            "crack": cohesive and problem.tension_cutoff and "active" in sides,
            "tension": cohesive and not problem.tension_cutoff,
            "anisotropy": any(soil.anisotropic for soil in problem.soils),
            "water": problem.water,
            "earthquake": is_shaken(problem),
            "stability": problem.stability,
            "stability-shaken": problem.stability and is_shaken(problem),
            "snip": problem.stability,
        }
    note.heading("report.assumptions")
    note.items(note.words(f"report-assumption.{name}") for name, holds in applies.items() if holds)


def sources(note: Note, solution: Solution) -> None:
    problem, sides = solution.problem, sides_of(solution).values()
    methods = {side.method for side in sides}
    used = {
        "handbook": sides,
        "culmann": "culmann" in methods,
        "layers": "layers" in methods or any(soil.anisotropic for soil in problem.soils),
        "mononobe": is_shaken(problem) and "poncelet" in methods,
        "strip": any(side.zones for side in sides),
        "eurocode": any(side.curved_coefficient is not None for side in sides),
        "snip": solution.stability,
        "janssen": problem.silo,
        "converging": problem.silo and problem.silo.batter,
        "cell": solution.silo and solution.silo.cell,
    }
    note.heading("report.sources")
    note.items((note.words(f"report-source.{name}") for name, cited in used.items() if cited), numbered=True)
