"""The words of Mohr's circle: the captions of its steps, its values and its remarks."""

from poncelet.figures.layout import notes
from poncelet.figures.layout.composer import Composer
from poncelet.figures.rankine.plot import Plot
from poncelet.sheet.blocks import Block
from poncelet.statics.rankine.working import Layer, RankineWorking
from poncelet.statics.results import SideResult, Solution, sides_of
from poncelet.statics.water import flooded_depth
from poncelet.words import Words, listed
from poncelet.words.text import Text

_MOST_CIRCLES = 4  # on a side; of more layers, the first ones and the last get theirs


def shown_layers(result: SideResult) -> tuple[Layer, ...]:
    layers = RankineWorking.of(result).layers
    return layers if len(layers) <= _MOST_CIRCLES else (*layers[: _MOST_CIRCLES - 1], layers[-1])


def captions(words: Words, side: str, layer: Layer) -> list[Text]:
    """One for each recorded step."""
    state, (first, second) = layer.foot.state, layer.slip_angles
    values = state._asdict() | {
        "depth": layer.foot.depth,
        "pressure": layer.foot.pressure,
        "chord": 45 - state.sign * state.friction / 2,
        "crossing": words(f"mohr.crossing-{side}"),
        "first": first,
        "second": second,
    }
    return [words(f"mohr.{step.caption}", **values) for step in layer.construction.steps]


def wall_captions(words: Words, side: str, result: SideResult) -> list[Text]:
    return [words("mohr.carry"), words("mohr.diagram", force=words(f"{side}.force", value=result.force))]


def place(words: Words, layer: Layer, *, layered: bool) -> Text:
    """Where a circle holds."""
    return words(
        "mohr.layer-at-depth" if layered else "mohr.at-depth", number=layer.number, depth=layer.foot.depth
    )


def stresses(words: Words, plot: Plot) -> Text:
    """What is read off a plot."""
    points = plot.layer.construction.points
    lateral = [
        words("mohr.lateral", value=layer.foot.pressure, number=plot.suffix(side))
        for side, layer in plot.circles.items()
    ]
    return listed(words, words("mohr.vertical", value=points["O"].distance(points["Z"])), *lateral)


def columns(composer: Composer, solution: Solution) -> list[Block]:
    words, sides = composer.words, sides_of(solution)
    found = notes.given_columns(composer, solution.problem)
    for side, result in sides.items():
        found.append(notes.total(composer, side, result, _findings(words, side, result)))
    checks = [check for result in sides.values() for check in result.checks]
    lines = [words(f"check.{check.name}", value=check.value, expected=check.expected) for check in checks]
    return [*found, notes.checks_column(composer, checks, lines)]


def _findings(words: Words, side: str, result: SideResult) -> list[Text]:
    layers, lines = shown_layers(result), []
    if result.coefficient is not None:
        lines.append(words("mohr.coefficient", symbol=words(f"{side}.coefficient"), value=result.coefficient))
    for layer in layers:
        first, second = layer.slip_angles
        slips = words("mohr.slips", first=first, second=second)
        lines.append(
            words("mohr.layer-slips", number=layer.number, slips=slips) if len(layers) > 1 else slips
        )
    return lines


def remarks(words: Words, solution: Solution, *, with_trial: bool = False) -> list[Text]:
    problem, results = solution.problem, list(sides_of(solution).values())
    lines = [words("mohr.key")]
    if with_trial:
        lines.append(words("mohr.trial-key"))
    lines += own_friction(words, solution)
    if len(results) > 1:
        lines.append(words("mohr.two-circles"))
    shown, count = len(shown_layers(results[0])), len(results[0].layers)
    if shown < count:
        lines.append(words("mohr.some-layers", shown=shown, count=count))
    lines += [words("pressure.cracked", value=result.crack_depth) for result in results if result.crack_depth]
    if any(flooded_depth(problem, result) for result in results):
        lines.append(words("water.flooded"))
    if any(result.water_force for result in results):
        lines.append(words("mohr.effective"))
    return lines


def own_friction(words: Words, solution: Solution) -> list[Text]:
    """The remark that the force leans, if the data seem to say that it does not."""
    slope = solution.problem.ground.slope
    return (
        [words("mohr.own-friction", slope=slope)] if slope and not solution.problem.soil.wall_friction else []
    )
