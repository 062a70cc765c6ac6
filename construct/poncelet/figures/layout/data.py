"""A problem's givens in a few short lines, for under a figure."""

from collections.abc import Sequence

from poncelet.figures.layout.desk import Desk
from poncelet.figures.parts import loads
from poncelet.figures.parts.layer_names import layer_name, soil_name
from poncelet.problem.body.structure import structure_of
from poncelet.problem.givens import Given, Part, givens
from poncelet.problem.hodograph import Hodograph
from poncelet.problem.model import Load, Problem
from poncelet.problem.model.methods import premises
from poncelet.sheet.blocks import Block
from poncelet.words import Words, listed
from poncelet.words.text import Run, Text, literal, merged

_MOST_LISTED = 8  # faces, layers or loads; more are summarised
_DECIMALS = 9  # of a corner, past which it has only the rounding of a change of axes
_OF_SNIP = ("stability.condition_factor", "stability.reliability_factor")  # which its own check states
_SIZES = ("stability.toe", "stability.heel", "stability.slab")  # which place the virtual back


def symbol_of(words: Words, name: str) -> Text:
    """As a key's declaration names it: ``b_0`` is ``b`` with the index 0."""
    base, _, index = name.partition("_")
    return merged([*words(f"report-symbol.{base}"), Run(index, subscript=True)])


def stated(words: Words, symbol: Text, value: float, kind: str) -> Text:
    """As in γ = 18 kN/m³."""
    key = f"stated.in-{kind}"
    return words(key if key in words else "stated.in-number", symbol=symbol, value=value)


def statement(words: Words, given: Given) -> Text:
    """In symbols, or in words where the symbol stands on no drawing."""
    if isinstance(given.value, Hodograph):
        return _by_direction(words, given.name, given.value)
    if f"stated.{given.name}" in words:
        return words(f"stated.{given.name}", value=given.value)
    symbol = symbol_of(words, given.symbol) if given.symbol else words(f"report-given.{given.name}")
    return stated(words, symbol, given.value, given.kind)


def line(words: Words, part: Part) -> Text:
    """One table of the file, under its name if it is one of several."""
    values = listed(words, *(statement(words, given) for given in part.givens))
    if not part.number or not values:
        return values
    numbered = words(f"stated.one-{part.table.rpartition('.')[2]}", number=part.number)
    return words("given.named", name=literal(part.name) if part.name else numbered, values=values)


def given_columns(desk: Desk, problem: Problem) -> list[Block]:
    """All that fixes the earth pressure. Long lists are summarised."""
    words, wall = desk.words, structure_of(problem)
    worked, problem, columns = problem, wall.given, []
    parts = givens(problem)
    lines = _wall_lines(words, parts)
    if wall.virtual_back:
        lines.append(words("stability.given-back", height=worked.wall.height, friction=worked.wall.friction))
    soils = [part for part in parts if part.table == "soil"]
    shared = [statement(words, given) for given in _givens(parts, "ground.slope")]
    if wall.rubs and len({soil.wall_friction for soil in problem.soils}) == 1:
        shared.insert(0, wall_friction(words, problem))
        soils = [_without(part, "soil.wall_friction") for part in soils]
    if len(soils) > 1 or problem.soil.anisotropic:
        columns.append(desk.column("given.soils", _layer_lines(words, problem, soils)))
    else:
        values = [statement(words, given) for given in soils[0].givens]
        lines += [soil_name(soils[0].name), listed(words, *values[:2]), listed(words, *values[2:])]
    lines.append(listed(words, *shared))
    lines += [statement(words, given) for given in _givens(parts, "wall.adhesion")]
    if not problem.tension_cutoff:
        lines.append(words("given.tension"))
    if problem.all_loads:
        columns.insert(0, desk.column("given.loads", _load_lines(words, problem)))
    else:
        lines += _load_lines(words, problem)
    lines += [line(words, part) for part in parts if part.table == "water"]
    if problem.flooded_crack:
        lines.append(words("water.given-flooded"))
    if quake := problem.seismic:
        lines.append(words("given.seismic", kh=quake.kh, kv=quake.kv, angle=quake.angle))
    return [desk.column("heading.given", [text for text in lines if any(run.text for run in text)]), *columns]


def body_columns(desk: Desk, problem: Problem) -> list[Block]:
    """What the wall's own balance needs besides: each datum with its name, since few have a drawn symbol."""
    words, body = desk.words, problem.stability
    if not body:
        return []
    parts = [_without(part, *_SIZES, *_OF_SNIP) for part in givens(problem)]
    idle = [] if body.base_cohesion else ["stability.base_cohesion"]
    lines = [
        _in_words(words, given)
        for part in parts
        if part.table == "stability"
        for given in _without(part, *idle).givens
    ]
    if body.is_outlined:
        ring = body.shape.from_toe  # which has a corner at the fill's level, though the outline runs straight
        bends = [
            at
            for a, at, b in zip(ring, ring[1:], ring[2:], strict=False)
            if round(((b - at) / (at - a)).imag, _DECIMALS)
        ]
        corners = [place(words, corner - ring[0]) for corner in (ring[0], *bends, ring[-1])]
        lines.insert(0, words("stated.outline", corners=listed(words, *corners)))
    for part, force in zip(
        [part for part in parts if part.table == "stability.force"], body.forces, strict=False
    ):
        lines.append(words("stated.force-at", force=line(words, part), place=place(words, force.at)))
    found = [desk.column("task.wall", lines)]
    if under := [line(words, part) for part in parts if part.table == "foundation"]:
        found.append(desk.column("stated.foundation", under))
    return found


def _in_words(words: Words, given: Given) -> Text:
    name = words(f"report-given.{given.name}")
    return (
        words("chart.named", name=name, symbol=statement(words, given))
        if given.symbol
        else statement(words, given)
    )


def place(words: Words, point: complex) -> Text:
    return words("task.corner", x=round(point.real, _DECIMALS), y=round(point.imag, _DECIMALS))


def wall_friction(words: Words, problem: Problem) -> Text:
    """That of the top layer. On a slope or a batter Rankine's state has its own, and 0 would mislead."""
    if premises(problem.method).force_along_ground and not problem.soil.wall_friction:
        if any(face.batter for face in problem.wall.faces):
            return words("mohr.given-own")
        if problem.ground.slope:
            return words("mohr.given-parallel")
    return words("value.wall_friction", value=problem.soil.wall_friction)


def _givens(parts: Sequence[Part], *fields: str) -> list[Given]:
    return [given for part in parts for given in part.givens if given.field in fields]


def _without(part: Part, *fields: str) -> Part:
    return part._replace(givens=tuple(given for given in part.givens if given.field not in fields))


def _wall_lines(words: Words, parts: Sequence[Part]) -> list[Text]:
    whole = line(words, _without(parts[0], "wall.adhesion"))
    faces = [part for part in parts if part.table == "wall.face"]
    if len(faces) > _MOST_LISTED:
        return [listed(words, whole, words("value.faces", value=len(faces)))]
    sizes = listed(words, *(statement(words, given) for given in _givens(parts, *_SIZES)))
    return [*([line(words, _numbered(face)) for face in faces] or [whole]), sizes]


def _numbered(face: Part) -> Part:
    """Its height is not the wall's, and so has the face's number."""
    height, *rest = face.givens
    return face._replace(givens=(height._replace(symbol=f"{height.symbol}_{face.number}"), *rest))


def _by_direction(words: Words, name: str, strength: Hodograph) -> Text:
    if strength.rows:
        return words("given.by_direction", range=_range(words, name, strength.extremes))
    return words(
        f"given.{name}_bedded", along=strength.along, across=strength.across, bedding=strength.bedding
    )


def _range(words: Words, name: str, values: Sequence[float]) -> Text:
    if min(values) < max(values):
        return words(f"given.{name}_range", least=min(values), most=max(values))
    return words("given.cohesion" if name == "cohesion" else f"value.{name}", value=values[0])


def _in_full(count: int) -> int:
    """How many of a list are given one by one."""
    return count if count <= _MOST_LISTED else _MOST_LISTED // 2


def _layer_lines(words: Words, problem: Problem, parts: Sequence[Part]) -> list[Text]:
    count, lines = _in_full(len(parts)), []
    for part, soil in zip(parts[:count], problem.soils, strict=False):
        in_order = sorted(part.givens, key=lambda given: given.field != "soil.thickness")
        values = listed(words, *(statement(words, given) for given in in_order))
        name = layer_name(words, part.number, soil)
        lines.append(words("given.named", name=name, values=values) if part.number else values)
    if rest := problem.soils[count:]:
        ranges = [
            _range(words, "unit_weight", [soil.unit_weight for soil in rest]),
            _range(words, "friction", [value for soil in rest for value in soil.frictions.extremes]),
            _range(words, "cohesion", [value for soil in rest for value in soil.cohesions.extremes]),
        ]
        name = words("given.more_layers", first=count + 1, last=len(parts))
        lines.append(words("given.named", name=name, values=listed(words, *ranges)))
    return lines


def _load_lines(words: Words, problem: Problem) -> list[Text]:
    """In the symbols that the drawing gives them."""

    def tilted(text: Text, tilt: float) -> Text:
        return listed(words, text, words("given.tilt", value=tilt)) if tilt else text

    ground, count, lines = problem.ground, _in_full(len(problem.all_loads)), []
    if ground.surcharge:
        lines.append(tilted(words("value.surcharge", value=ground.surcharge), ground.surcharge_tilt))
    for number, load in enumerate(problem.all_loads[:count], 1):
        text = tilted(_placed(words, load, loads.load_value(words, problem, number)), load.tilt)
        lines.append(words("given.named", name=literal(load.name), values=text) if load.name else text)
    if offsets := [load.offset for load in problem.all_loads[count:]]:
        lines.append(words("given.more_loads", count=len(offsets), least=min(offsets), most=max(offsets)))
    return lines


def _placed(words: Words, load: Load, size: Text) -> Text:
    kind = "line_load" if load.force else "endless" if load.width is None else "strip"
    text = words(f"given.{kind}", load=size, start=load.offset, end=load.end)
    if not load.offset_range:
        return text
    return listed(words, text, words("given.moves", least=load.offset_range[0], most=load.offset_range[1]))
