"""What is said of the spiral, in its figures and in the report."""

import math

from poncelet.statics.spiral.surfaces import Load, wall_load
from poncelet.statics.spiral.trials import Trials
from poncelet.statics.spiral.working import SpiralWorking
from poncelet.words import Words
from poncelet.words.text import Run, Text

_FARTHEST_POLE = 2.2  # lengths of the back, from A; a pole beyond this would leave the wall a speck
_HIGHEST_POLE = 1.25
_FARTHEST_EXIT = 4.2  # the same for C: the drawing is cut off before one that is farther
_PAST_THE_JOINT = 1.5  # so far beyond D, or B
_LEAST_LOAD = 1e-6  # of the wall's force; Rankine's wedge vanishes under the steepest ground


def comes_out(working: SpiralWorking) -> bool:
    """Whether the critical surface meets the ground on the drawing."""
    critical = working.spiral or working.plane
    assert critical
    return abs(critical.exit) <= _FARTHEST_EXIT * abs(working.site.foot) or critical.exit.real <= cut_off(
        working
    )


def cut_off(working: SpiralWorking) -> float:
    """The x that the drawing keeps within if C lies beyond it."""
    site, spiral = working.site, working.spiral
    start = spiral.joint if spiral else site.foot
    return max(start.real, 0) + _PAST_THE_JOINT * abs(site.foot) * site.along_ground.real


def is_near(working: SpiralWorking, pole: complex) -> bool:
    """Whether the pole is drawn."""
    back = abs(working.site.foot)
    return abs(pole) <= _FARTHEST_POLE * back and pole.imag <= _HIGHEST_POLE * back


def loads(working: SpiralWorking) -> dict[str, Load]:
    """Those on the critical free body that have an arm, by their symbols' keys, in the order of the arms."""
    spiral = working.spiral
    assert spiral
    every = {
        "force": wall_load(working.site, spiral),
        "weight": spiral.weight,
        "thrust": spiral.thrust,
        "load-resultant": spiral.surcharge,
        "adhesion": spiral.adhesion,
    }
    return {name: load for name, load in every.items() if load.size > _LEAST_LOAD * spiral.force}


def moments(words: Words, working: SpiralWorking) -> Text:
    """The equation of moments about the pole, with the arms taken as lengths."""
    spiral = working.spiral
    assert spiral
    terms: list[tuple[float, Text]] = []
    for number, (name, load) in enumerate(loads(working).items(), 1):
        product = words("spiral.moment", name=words(f"spiral.{name}"), number=number)
        terms.append((load.moment(spiral.pole), product))
    if spiral.cohesion_moment:
        terms.append((spiral.cohesion_moment, words("spiral.cohesion-symbol")))
    (_, of_wall), *others = terms
    equation = [*of_wall, Run(" = ")]
    for index, (moment, product) in enumerate(others):
        if moment < 0:
            equation.append(Run(" − " if index else "−"))
        elif index:
            equation.append(Run(" + "))
        equation += product
    return tuple(equation)


def search_steps(working: SpiralWorking, trials: Trials) -> list[str]:
    """The names of the steps of the first drawing."""
    names = ["line", "spiral", "wedge", "trials", "curve"] if trials.shown else []
    if not working.spiral:
        return [*names, "plane"]
    return [*(names or ["line"]), "critical", *(["coulomb"] if working.plane else [])]


def body_steps(working: SpiralWorking) -> list[str]:
    """And of the second. A plane wedge that is cut off has none."""
    if working.spiral:
        return ["forces", "arms"]
    return ["polygon"] if comes_out(working) else []


def steps(words: Words, working: SpiralWorking, names: list[str]) -> list[Text]:
    spiral, plane = working.spiral, working.plane
    values = {"dip": math.degrees(working.site.dip)}
    if plane:
        values |= {"plane": plane.force, "angle": math.degrees(plane.angle)}
    if spiral:
        values |= {"force": spiral.force, "sweep": math.degrees(spiral.sweep)}
    return [words(f"spiral.step-{name}", **values) for name in names]


def balance(words: Words, working: SpiralWorking) -> Text:
    return words("spiral.balance" if working.spiral else "spiral.plane-balance")


def remarks(words: Words, working: SpiralWorking) -> list[Text]:
    spiral, site = working.spiral, working.site
    cut = [] if comes_out(working) else [words("spiral.cut-off")]
    if not spiral:
        return [words("spiral.plane-stands"), *cut]
    applies = {
        "no-plane": not working.plane,
        "far-pole": not is_near(working, spiral.pole),
        "curved-wedge": site.cohesion and site.slope,
    }
    return [words(f"spiral.{key}", value=abs(spiral.pole)) for key, holds in applies.items() if holds] + cut
