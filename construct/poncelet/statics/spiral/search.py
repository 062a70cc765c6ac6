"""The spiral and the plane that need the least force."""

import math
from collections.abc import Callable
from functools import partial
from typing import TypeVar

from poncelet.statics.spiral import surfaces
from poncelet.statics.spiral.surfaces import CLEAR_OF_GROUND, Plane, Site, Trial

# In radians.
NARROWEST_SWEEP = math.radians(0.1)  # a flatter spiral is a plane, and its far pole costs digits
_NO_FAN = 1e-9  # ν comes out of arcsines, and misses zero by this
_SCAN = 48  # parts of the range
_NARROWINGS = 32  # each leaves 0.618 of the bracket
_GOLDEN = (math.sqrt(5) - 1) / 2

_Surface = TypeVar("_Surface", Trial, Plane)


def least_plane(site: Site) -> Plane | None:
    """None if friction locks every plane."""
    flattest, steepest = site.slope + CLEAR_OF_GROUND, surfaces.steepest_plane(site) - CLEAR_OF_GROUND
    return _least(partial(surfaces.plane, site), flattest, steepest)


def least_spiral(site: Site) -> Trial | None:
    """None where the slip lines do not fan out. ν knows nothing of cohesion, which may open a fan."""
    if site.fan <= _NO_FAN and not site.cohesion:
        return None
    return _least(partial(spiral_or_none, site), NARROWEST_SWEEP, surfaces.widest_sweep(site))


def spiral_or_none(site: Site, sweep: float) -> Trial | None:
    """None outside the range of sweeps too."""
    if NARROWEST_SWEEP <= sweep < surfaces.widest_sweep(site):
        return surfaces.spiral(site, sweep)
    return None


def _least(surface: Callable[[float], _Surface | None], low: float, high: float) -> _Surface | None:
    """A scan, and then golden sections round its best."""
    if high <= low:
        return None

    def force(angle: float) -> float:
        found = surface(angle)
        return found.force if found else math.inf

    step = (high - low) / _SCAN
    least, best = min((force(low + n * step), low + n * step) for n in range(_SCAN + 1))
    left, right = max(best - step, low), min(best + step, high)
    for _ in range(_NARROWINGS):
        far_end = left if best - left > right - best else right
        probe = best + (1 - _GOLDEN) * (far_end - best)
        probed = force(probe)
        if probed < least:
            least, best, probe = probed, probe, best
        if probe < best:
            left = probe
        else:
            right = probe
    return surface(best)
