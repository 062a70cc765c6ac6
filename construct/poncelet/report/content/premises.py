"""What a calculation rests on: the assumptions and the sources that apply to this problem."""

from collections.abc import Sequence

from poncelet.figures.layout.notes import is_shaken
from poncelet.report.content.methods.table import section_for
from poncelet.report.content.note import Note
from poncelet.report.content.wall import stability
from poncelet.statics.limit.mechanism import Opinion
from poncelet.statics.results import SideResult, SideWorking, Solution, sides_of
from poncelet.statics.wedge.working import WedgeWorking

_READ = ("handbook", "layers", "strip", "converging", "cell")  # the other sources are known at second hand


def assumptions(note: Note, cases: Sequence[Solution]) -> None:
    note.heading("report.assumptions")
    holding = dict.fromkeys(name for case in cases for name, holds in _assumed(case).items() if holds)
    note.items(note.words(f"report-assumption.{name}") for name in (*holding, "rounding"))


def _assumed(solution: Solution) -> dict[str, object]:
    problem, sides = solution.problem, sides_of(solution)
    silo = problem.silo
    if silo:
        return {
            "slice": True,
            "silo-friction": True,
            "slot": silo.shape == "slot",
            "converging": silo.batter,
            "depth": True,
        }
    cohesive = problem.wall.adhesion or any(soil.cohesive for soil in problem.soils)
    return {
        "plane": True,
        **{name: True for side in sides.values() for name in section_for(side).assumptions},
        "bent": any(map(_tries_bent_lines, sides.values())),
        **{name: section_for(side).of_wedges for name, side in sides.items()},
        "axes": True,
        "angles": True,
        "ordinates": any(side.diagram for side in sides.values()),
        "broken": any(len(side.faces) > 1 and section_for(side).of_wedges for side in sides.values()),
        "loads": problem.all_loads or problem.ground.surcharge,
        "elastic": problem.elastic_loads,
        "crack": cohesive and problem.tension_cutoff and "active" in sides,
        "tension": cohesive and not problem.tension_cutoff and "rest" not in sides,
        "anisotropy": any(soil.anisotropic for soil in problem.soils),
        "water": problem.water,
        "flooded-crack": problem.flooded_crack,
        "earthquake": is_shaken(problem),
        "stability": problem.stability and "rest" not in sides,
        "stability-at-rest": problem.stability and "rest" in sides,
        "stability-shaken": problem.stability and is_shaken(problem),
    }


def limits(note: Note, cases: Sequence[Solution]) -> None:
    """What the note does not check, and which of its sources were not read in the original."""
    words = note.words
    said = list(dict.fromkeys(line for case in cases for line in stability.limits(note, case)))
    if not said and not cases[0].silo:
        said.append(words("report.unchecked-wall"))
    numbers = [str(n) for n, name in enumerate(_cited(cases), 1) if name not in _READ]
    if numbers:
        said.append(words("report.second-hand", numbers=", ".join(numbers)))
    if said:
        note.heading("report.scope")
        note.items(said)


def _tries_bent_lines(result: SideResult) -> bool:
    working = SideWorking.of(result)
    if not isinstance(working, WedgeWorking):
        return False
    return working.bends and len({soil.mean_friction for soil in working.problem.soils}) > 1


def sources(note: Note, cases: Sequence[Solution]) -> None:
    note.heading("report.sources")
    note.items((note.words(f"report-source.{name}") for name in _cited(cases)), numbered=True)


def _cited(cases: Sequence[Solution]) -> list[str]:
    return list(dict.fromkeys(name for case in cases for name in _used(case)))


def _used(solution: Solution) -> list[str]:
    problem, sides = solution.problem, sides_of(solution).values()
    cited: list[str] = []
    for section in map(section_for, sides):
        cited += section.sources
        if is_shaken(problem):
            cited += section.seismic_sources
    used = {
        "handbook": _assumed(solution).get("broken"),
        "limit": any(map(Opinion.on, sides)),
        "layers": any(soil.anisotropic for soil in problem.soils),
        "strip": any(side.zones for side in sides),
        "eurocode": any(side.curved_coefficient is not None for side in sides),
        "elastic": problem.elastic_loads,
        "janssen": problem.silo,
        "converging": problem.silo and problem.silo.batter,
        "cell": solution.silo and solution.silo.cell,
    }
    return cited + [name for name, applies in used.items() if applies] + stability.sources(solution)
