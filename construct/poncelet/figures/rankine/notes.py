"""The words of Mohr's circle: the captions of its steps, its values and its remarks."""

from collections.abc import Sequence

from poncelet.figures.layout import notes
from poncelet.figures.layout.desk import Desk
from poncelet.figures.rankine.plot import Plot
from poncelet.sheet.blocks import Block
from poncelet.statics.rankine.steps import on_back
from poncelet.statics.rankine.working import Part, RankineWorking
from poncelet.statics.results import SideResult, Solution, sides_of
from poncelet.statics.water import flooded_depth
from poncelet.words import Words, listed
from poncelet.words.text import Text

_MOST_CIRCLES = 4  # on a side; of more, the first ones and the last are drawn
_ROOM_FOR_TRIAL_KEY = 200.0  # mm; a lower sheet keeps its height for the drawings


def shown(result: SideResult) -> tuple[Part, ...]:
    parts = RankineWorking.of(result).parts
    return parts if len(parts) <= _MOST_CIRCLES else (*parts[: _MOST_CIRCLES - 1], parts[-1])


def captions(words: Words, side: str, part: Part) -> list[Text]:
    """One for each recorded step."""
    state, (first, second) = part.foot.state, part.slip_angles
    values = state._asdict() | {
        "depth": part.foot.depth,
        "pressure": part.foot.pressure,
        "chord": 45 - state.sign * state.friction / 2,
        "crossing": words(f"mohr.crossing-{side}"),
        "first": first,
        "second": second,
        "on_back": abs(on_back(part.construction)),
    }
    return [words(f"mohr.{step.caption}", **values) for step in part.construction.steps]


def wall_captions(words: Words, side: str, result: SideResult) -> list[Text]:
    states = [part.foot.state for part in RankineWorking.of(result).parts]
    kind = "-curved" if states[0].slope and states[0].cohesion else ""
    diagram = "mohr.diagram-battered" if any(state.batter for state in states) else f"mohr.diagram{kind}"
    return [words(f"mohr.carry{kind}"), words(diagram, force=words(f"{side}.force", value=result.force))]


def heading(words: Words, solution: Solution, plot: Plot) -> Text:
    """Where a plot's circles hold."""
    sides, part = sides_of(solution), plot.part
    key = "layer-at-depth" if any(len(result.layers) > 1 for result in sides.values()) else "at-depth"
    if len(solution.problem.wall.faces) > 1:
        key = "face-at-depth"
    place = words(f"mohr.{key}", number=part.layer, face=part.face, depth=part.foot.depth)
    if len(plot.circles) == len(sides):
        return place
    name = words(f"{next(iter(plot.circles))}.name")
    return words("figure.within", name=name, caption=place) if place else name


def stresses(words: Words, plot: Plot) -> Text:
    """What is read off a plot."""
    drawn = plot.part.construction
    read = [words("mohr.vertical", value=abs(complex(drawn.points["Z"])))]
    for side, part in plot.circles.items():
        read.append(words("mohr.lateral", value=part.foot.pressure, number=plot.suffix(side)))
    if "S" in drawn:
        read.append(words("mohr.on-back", value=abs(on_back(drawn))))
    return listed(words, *read)


def columns(desk: Desk, solution: Solution) -> list[Block]:
    words, sides = desk.words, sides_of(solution)
    found = notes.given_columns(desk, solution.problem)
    for side, result in sides.items():
        found.append(notes.total(desk, side, result, _findings(words, side, result)))
    checks = [check for result in sides.values() for check in result.checks]
    return [*found, notes.checks_column(desk, checks)]


def _findings(words: Words, side: str, result: SideResult) -> list[Text]:
    parts, lines = shown(result), []
    if result.coefficient is not None:
        key = "mohr.coefficient-battered" if parts[0].foot.state.batter else "mohr.coefficient"
        lines.append(words(key, symbol=words(f"{side}.coefficient"), value=result.coefficient))
    for number, part in {part.layer: part for part in parts}.items():
        first, second = part.slip_angles
        slips = words("mohr.slips", first=first, second=second)
        lines.append(words("mohr.layer-slips", number=number, slips=slips) if parts[-1].layer > 1 else slips)
    return lines


def remarks(desk: Desk, solution: Solution, plots: Sequence[Plot]) -> list[Text]:
    problem, words, results = solution.problem, desk.words, list(sides_of(solution).values())
    is_battered, is_curved = (
        any(face.batter for face in problem.wall.faces),
        problem.ground.slope and problem.soil.cohesive,
    )
    is_tall = not desk.frame.promised or desk.frame.height >= _ROOM_FOR_TRIAL_KEY
    with_trial = is_tall and any(plot.with_trial and "N" in plot.part.construction for plot in plots)
    count = len(RankineWorking.of(results[0]).parts)
    applies = {
        "key-battered" if is_battered else "key": True,
        "trial-key-cohesive" if is_curved else "trial-key": with_trial,
        "curved": is_curved,
        "leaning": is_battered and any(soil.cohesive for soil in problem.soils),
        "two-circles": len(results) > 1,
        "effective": any(result.water_force for result in results),
        "some-circles": count > _MOST_CIRCLES,
    }
    lines = [
        words(f"mohr.{key}", shown=_MOST_CIRCLES, count=count) for key, holds in applies.items() if holds
    ]
    lines += own_friction(words, solution)
    cracked = "mohr.cracked-on-batter" if is_battered else "pressure.cracked"
    lines += [words(cracked, value=result.crack_depth) for result in results if result.crack_depth]
    if any(flooded_depth(problem, result) for result in results):
        lines.append(words("water.flooded"))
    return lines


def own_friction(words: Words, solution: Solution) -> list[Text]:
    """The remark that the force leans, if the data seem to say that it does not."""
    problem = solution.problem
    if problem.soil.wall_friction:
        return []
    if not any(face.batter for face in problem.wall.faces):
        return [words("mohr.own-friction", slope=problem.ground.slope)] if problem.ground.slope else []
    leans = (
        part.friction or 0 for side in sides_of(solution).values() for part in RankineWorking.of(side).parts
    )
    return [words("mohr.own-friction-battered", value=max(map(abs, leans)))]
