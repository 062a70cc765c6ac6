"""What a drawing of the method shows: a few trial spirals, the curve of their forces, and the reaction."""

import cmath
import math
from typing import NamedTuple

from poncelet.statics.spiral import search
from poncelet.statics.spiral.surfaces import Load, Plane, Site, Trial, wall_load
from poncelet.statics.spiral.working import SpiralWorking

_WIDEST_STEP = math.radians(14)  # of the sweep, between trials
_SHRINKING, _TRIES = 0.8, 14
_ROUND_THE_LEAST, _PAST_THE_LEAST = (-0.7, 0.8, 1.5), (0.8, 1.5, 2.1)  # in steps from the critical sweep
_LEAST_TO_FLANK = math.radians(15)  # a narrower sweep has no room for a trial before it
_MOST_FORCE, _MOST_REACH = 1.5, 1.4  # of the critical surface's: a trial past these would swamp the drawing
_CURVE_POINTS = 12
_LEAST_LOAD = 1e-6  # of the wall's force; Rankine's wedge vanishes under the steepest ground


class Trials(NamedTuple):
    shown: list[Trial]
    curve: list[Trial]  # through them and the critical one


def trials(working: SpiralWorking) -> Trials:
    """None where the plane stands because no spiral comes near it."""
    site, critical = working.site, working.critical
    middle = working.spiral.sweep if working.spiral else search.NARROWEST_SWEEP
    offsets = _ROUND_THE_LEAST if middle > _LEAST_TO_FLANK else _PAST_THE_LEAST

    def near(sweeps: list[float]) -> list[Trial]:
        found = filter(None, (search.spiral_or_none(site, sweep) for sweep in sweeps))
        force, reach = _MOST_FORCE * critical.force, _MOST_REACH * abs(critical.exit)
        return [trial for trial in found if trial.force <= force and abs(trial.exit) <= reach]

    for attempt in range(_TRIES):
        step = _WIDEST_STEP * _SHRINKING**attempt
        shown = near([middle + offset * step for offset in offsets])
        if len(shown) == len(offsets):
            first, last = min(shown[0].sweep, middle), shown[-1].sweep
            sweeps = [first + (last - first) * n / _CURVE_POINTS for n in range(_CURVE_POINTS + 1)]
            return Trials(shown, near(sweeps))
    return Trials([], [])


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


def reaction(site: Site, trial: Trial) -> Load:
    """Of friction on the spiral: it closes the polygon of forces, on a line through the pole."""
    loads = (wall_load(site, trial), trial.weight, trial.surcharge, trial.thrust, trial.adhesion)
    others = sum(load.size * load.direction for load in loads) + site.cohesion * (site.foot - trial.joint)
    share = cmath.phase(others / (site.foot - trial.pole)) / trial.sweep
    return Load(abs(others), -others / abs(others), trial.point(site, share))


def on_plane(site: Site, plane: Plane) -> dict[str, Load]:
    """The loads on Coulomb's wedge. The reaction is put midway: no moments fix it."""
    base = plane.exit - site.foot
    weight = Load(site.unit_weight * plane.area, -1j, (site.foot + plane.exit) / 3)
    surcharge = Load(site.surcharge * plane.exit.real, -1j, plane.exit / 2)
    adhesion = Load(site.adhesion * abs(site.foot), site.foot / abs(site.foot), site.foot / 2)
    others = sum(load.size * load.direction for load in (wall_load(site, plane), weight, surcharge, adhesion))
    leaning = cmath.rect(1, plane.angle + math.pi / 2 + site.friction)
    friction = Load(abs(others - site.cohesion * base), leaning, site.foot + base / 2)
    every = {
        "force": wall_load(site, plane),
        "weight": weight,
        "load-resultant": surcharge,
        "adhesion": adhesion,
    }
    return {name: load for name, load in every.items() if load.size} | {"reaction": friction}
