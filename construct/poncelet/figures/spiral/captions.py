"""What is said of the spiral, in its figures and in the report."""

import math

from poncelet.geometry import Construction
from poncelet.statics.spiral.trials import loads
from poncelet.statics.spiral.working import SpiralWorking
from poncelet.words import Words
from poncelet.words.text import Run, Text

_FARTHEST_POLE = 2.2  # lengths of the back, from A; a pole beyond this would leave the wall a speck
_HIGHEST_POLE = 1.25
_FARTHEST_EXIT = 4.2  # the same for C: the drawing is cut off before one that is farther
_PAST_THE_JOINT = 1.5  # so far beyond D, or B


def comes_out(working: SpiralWorking) -> bool:
    """Whether the critical surface meets the ground on the drawing."""
    exit_ = working.critical.exit
    return abs(exit_) <= _FARTHEST_EXIT * abs(working.site.foot) or exit_.real <= cut_off(working)


def has_body(working: SpiralWorking) -> bool:
    """A plane wedge that is cut off has none to show."""
    return bool(working.spiral) or comes_out(working)


def cut_off(working: SpiralWorking) -> float:
    """The x that the drawing keeps within if C lies beyond it."""
    site, spiral = working.site, working.spiral
    start = spiral.joint if spiral else site.foot
    return max(start.real, 0) + _PAST_THE_JOINT * abs(site.foot) * site.along_ground.real


def is_near(working: SpiralWorking, pole: complex) -> bool:
    """Whether the pole is drawn."""
    back = abs(working.site.foot)
    return abs(pole) <= _FARTHEST_POLE * back and pole.imag <= _HIGHEST_POLE * back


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


def steps(words: Words, working: SpiralWorking, record: Construction) -> list[Text]:
    spiral, plane = working.spiral, working.plane
    values = {"dip": math.degrees(working.site.dip)}
    if plane:
        values |= {"plane": plane.force, "angle": math.degrees(plane.angle)}
    if spiral:
        values |= {"force": spiral.force, "sweep": math.degrees(spiral.sweep)}
    return [words(f"spiral.step-{step.caption}", **values) for step in record.steps]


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
