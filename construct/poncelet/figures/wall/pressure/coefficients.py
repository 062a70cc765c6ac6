"""Each layer's coefficient of earth pressure, for the diagram's axis and for the notes."""

import math
from itertools import pairwise
from typing import NamedTuple

from poncelet.figures.layout.desk import Desk
from poncelet.problem.model import Problem
from poncelet.sheet.blocks import Block
from poncelet.statics.results import SideResult
from poncelet.words import Words, listed
from poncelet.words.spelling import current
from poncelet.words.text import Run, Text, merged, named

_A_COLUMN = 10  # lines
_SAME = 1e-6  # of the greatest ordinate


class Layer(NamedTuple):
    number: int
    top: float  # depths
    bottom: float
    text: Text


def of_layers(words: Words, problem: Problem, side: str, result: SideResult) -> list[Layer]:
    """Those against the wall that have one. In symbols alone they carry their layers' numbers."""
    height, found = problem.wall.height, []
    tops = [-soil.top.imag for soil in problem.soils if -soil.top.imag < height]
    for number, (layer, depths) in enumerate(zip(result.layers, pairwise([*tops, height]), strict=False), 1):
        value = layer.coefficient if len(result.layers) > 1 else layer.coefficient or result.coefficient
        if value is None or not (current().values or len(result.layers) > 1):
            continue
        symbol = words("rest.sloping" if side == "rest" and problem.ground.slope else f"{side}.coefficient")
        symbol = symbol if current().values else merged([*symbol, Run(str(number), subscript=True)])
        text = words("pressure.coefficient", symbol=symbol, value=value)
        found.append(
            Layer(number, *depths, named(text, "rest.found" if side == "rest" else "pressure.coefficient"))
        )
    return found


def columns(desk: Desk, problem: Problem, side: str, result: SideResult) -> list[Block]:
    words, layers = desk.words, of_layers(desk.words, problem, side, result)
    lines = {layer.number: layer.text for layer in layers}
    if side == "rest":  # with that on level ground, from which a slope's is found
        from poncelet.statics.rest.method import RestWorking

        for number, own in enumerate(RestWorking.of(result).coefficients, 1):
            sloping = words("rest.found-sloping", value=own.value) if own.value != own.level else ()
            lines[number] = listed(words, words("rest.found", value=own.level), sloping)
    texts = [
        words("given.named", name=words("terrain.layer", number=number), values=line)
        if problem.soils[1:]
        else line
        for number, line in sorted(lines.items())
    ]
    heading = "pressure.coefficients" if texts[1:] else "pressure.one-coefficient"
    return [desk.column(heading, texts[n : n + _A_COLUMN]) for n in range(0, len(texts), _A_COLUMN)]


def formulas(words: Words, problem: Problem, side: str, result: SideResult) -> tuple[Text, Text]:
    """Of the ordinates at the top and at the foot, where the textbook's are true of this diagram."""
    load, coefficient = problem.ground.surcharge, result.coefficient
    if coefficient is None or (side == "rest" and problem.ground.slope):
        return (), ()
    weight = problem.soil.unit_weight
    slack = _SAME * max(abs(pressure) for _, pressure in result.diagram)
    if not all(math.isclose(p, coefficient * (weight * z + load), abs_tol=slack) for z, p in result.diagram):
        return (), ()
    symbol = words(f"{side}.coefficient")
    foot = "pressure.formula-loaded" if load else "pressure.formula-foot"
    return words("pressure.formula-top", coefficient=symbol), words(foot, coefficient=symbol)
