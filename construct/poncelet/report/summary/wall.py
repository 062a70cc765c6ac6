"""The summary of the earth pressure on a wall: a column for each side."""

from collections.abc import Callable, Iterator, Sequence
from itertools import product
from operator import attrgetter

from poncelet.problem.body.structure import structure_of
from poncelet.problem.model import Problem
from poncelet.problem.model.methods import premises
from poncelet.report.summary.checks import check_rows
from poncelet.report.summary.rows import FORCE, Row, Summary, decimals_for, formatted
from poncelet.report.summary.stability import summarise_stability
from poncelet.statics.limit.mechanism import LimitWorking, Opinion
from poncelet.statics.results import SideResult, SideWorking, Solution, drags_of, sides_of
from poncelet.statics.water import water_thrust
from poncelet.words import Phrase, Words

_Value = Callable[[SideResult], float | None]
_LENGTH, _ANGLE, _NUMBER = "metres", "degrees", ""
_SPECS = {_LENGTH: "3s", _ANGLE: ".1f", _NUMBER: "4s"}  # forces follow the size of their side's whole force
_OF_SOIL = {"force": FORCE, "horizontal": FORCE, "vertical": FORCE, "height_of_action": _LENGTH}
_SEISMIC = {"angle": _ANGLE, "static_force": FORCE, "height_of_action": _LENGTH}


def summarise_wall(words: Words, solution: Solution) -> Summary:
    problem, sides = solution.problem, sides_of(solution)
    rows = _Rows(words, list(sides.values()))
    rows.add_forces(problem)
    rows.add_failure()
    rows.add_parts()
    headings = tuple(words.say(f"summary.{name}") for name in sides)
    if structure_of(problem).virtual_back:
        headings = tuple(words.say("summary.on-virtual-back", side=side) for side in headings)
        rows.add("back_height", _LENGTH, lambda _: problem.wall.height, spec=".2f")
        rows.add("back_friction", _ANGLE, lambda _: problem.wall.friction, spec=".2f")
    methods = tuple(words.say(f"summary.method-{side.method}") for side in sides.values())
    return Summary(
        problem.title,
        headings,
        (*rows.rows, Row("method", words.say("summary.method"), methods, "")),
        tuple(check_rows(words, solution)),
        summarise_stability(words, solution.stability) if solution.stability else None,
        remarks=tuple(words.say(said.key, **said.values) for said in remarks(solution)),
    )


def remarks(solution: Solution) -> Iterator[Phrase]:
    """What other methods make of the same wall."""
    yield from opinions(solution)
    problem = solution.problem
    if problem.method == "auto" and problem.ground.slope and not problem.soil.wall_friction:
        from poncelet.statics.rankine.method import as_alternative  # which a plain wall does without

        yield from filter(None, [as_alternative(solution)])


def opinions(solution: Solution) -> Iterator[Phrase]:
    """What limit analysis found. It is a bound, so a kinder value is never offered as a comfort."""
    for name, side in sides_of(solution).items():
        opinion, bound = (
            Opinion.on(side),
            Phrase(f"summary.bound-{'passive' if name == 'passive' else 'active'}"),
        )
        if isinstance(SideWorking.of(side), LimitWorking):
            yield Phrase("summary.by-limit", {"side": Phrase(f"summary.{name}"), "bound": bound})
        elif opinion and opinion.construction is not None:
            forces = {"found": opinion.mechanism.horizontal, "own": opinion.construction}
            yield Phrase("summary.opinion", {"side": Phrase(f"summary.{name}"), "bound": bound, **forces})


class _Rows:
    def __init__(self, words: Words, sides: Sequence[SideResult]) -> None:
        self.words, self.sides = words, sides
        self.rows: list[Row] = []

    def add(
        self, name: str, unit: str, value: _Value | None = None, label: str = "", spec: str = "", **of: int
    ) -> None:
        """`name` is the result's, unless a `value` is given. A quantity that no side has gets no row."""
        values = list(map(value or attrgetter(name), self.sides))
        if any(one is not None for one in values):
            specs = (spec or _SPECS.get(unit) or decimals_for(side.force) for side in self.sides)
            cells = tuple(formatted(self.words, *pair) for pair in zip(values, specs, strict=True))
            said = self.words.say(f"summary.{label or name}", **of)
            self.rows.append(Row(name, said, cells, unit and self.words.say(f"summary.{unit}")))

    def add_forces(self, problem: Problem) -> None:
        """The whole load comes first, where it is more than the soil's force."""
        is_wet = any(side.water_force for side in self.sides)
        is_dragged = any(drag.horizontal for side in self.sides for drag in drags_of(side))
        if is_wet or is_dragged:
            self.add("total_horizontal", FORCE, label="total-with-adhesion" * is_dragged, spec="4s")
            self.add("total_height_of_action", _LENGTH)
        for name, unit in _OF_SOIL.items():
            self.add(name, unit, label=f"soil-{name}" * (is_wet or is_dragged))
        self.add("elastic_force", FORCE, lambda side: side.elastic_force or None)
        self.add("adhesion", FORCE, lambda side: sum(drag.horizontal for drag in drags_of(side)) or None)
        if is_wet:
            self.add("water_force", FORCE, spec="4s")
            self.add(
                "water_height",
                _LENGTH,
                lambda side: one.arm.imag if (one := water_thrust(problem, side)) else None,
            )

    def add_failure(self) -> None:
        is_curved = premises(self.sides[-1].method).curved_slip
        self.add("slip_angle", _ANGLE, label="slip-at-foot" * is_curved)
        self.add("coefficient", _NUMBER)
        self.add("curved_coefficient", _NUMBER)
        if not all(isinstance(SideWorking.of(side), LimitWorking) for side in self.sides):
            self.add("limit_horizontal", FORCE)
        self.add("crack_depth", _LENGTH, lambda side: side.crack_depth or None)
        self.add("critical_width", _LENGTH)
        for name, unit in _SEISMIC.items():
            self.add(f"seismic.{name}", unit, _of("seismic", None, name), f"seismic-{name}")
        for side in self.sides:  # only the passive one has zones
            for index, zone in enumerate(side.zones or ()):
                depths = self.words.say("summary.depths", top=zone.top, bottom=zone.bottom)
                cells = tuple(depths if one is side else self.words.say("summary.none") for one in self.sides)
                label = self.words.say("summary.zone", number=zone.zone)
                self.rows.append(Row(f"zones.{index}", label, cells, self.words.say(f"summary.{_LENGTH}")))

    def add_parts(self) -> None:
        for parts, shown in (
            ("layers", {"coefficient": _NUMBER, "force": FORCE}),
            ("faces", {"force": FORCE, "height_of_action": _LENGTH}),
        ):
            count = max(len(getattr(side, parts)) for side in self.sides)
            for index, name in product(range(count), shown):
                if count > 1 or (name == "coefficient" and self.sides[0].coefficient is None):
                    label = f"{parts.removesuffix('s')}-{name}"
                    self.add(
                        f"{parts}.{index}.{name}",
                        shown[name],
                        _of(parts, index, name),
                        label,
                        number=index + 1,
                    )


def _of(holder: str, index: int | None, name: str) -> _Value:
    """A result of a side's part, or of one in its list of parts. None where the side has no such part."""

    def value(side: SideResult) -> float | None:
        part = getattr(side, holder)
        if index is not None:
            part = part[index] if index < len(part) else None
        return getattr(part, name, None)

    return value
