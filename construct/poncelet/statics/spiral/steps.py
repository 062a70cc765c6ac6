"""Terzaghi's (1943) construction with the logarithmic spiral, and the free body over its critical surface.

O is a pole, BD its spiral and DC the straight slip line that follows. The trials are numbered from 1.
The critical surface is the search's. A step's caption is a key of the catalogue's ``[spiral]``.
"""

import cmath
import math
from typing import cast

from poncelet.geometry import Construction, Curve, Line, Point
from poncelet.geometry.plane import distance_along
from poncelet.statics.spiral.surfaces import CLEAR_OF_GROUND, Load, Site, Trial
from poncelet.statics.spiral.trials import Trials, loads, on_plane, reaction
from poncelet.statics.spiral.working import SpiralWorking

UPRIGHT = ("weight", "load-resultant")  # whose arms are simply their distances across


def search(working: SpiralWorking, trials: Trials) -> Construction:
    """The figure adds the curve of the forces, in the step that ends with the point "curve"."""
    site, c = working.site, _begin(working.site)
    if trials.shown or working.spiral:
        c.step("line")
        c.line_at("rankine", through=c.points["A"], angle=-math.degrees(site.dip))
    for number, trial in enumerate(trials.shown, 1):
        if number < 3:
            c.step("spiral" if number == 1 else "trials")
        _spiral(c, site, trial, str(number))
        if number == 1:
            c.step("wedge")
        _rankine_wedge(c, site, str(number))
    if trials.shown:
        c.step("curve")
        c.line_at("curve", through=c.points["A"], angle=90)
    if working.spiral:
        c.step("critical")
        _spiral(c, site, working.spiral)
        _rankine_wedge(c, site)
        _cut(c)
    if working.plane:
        c.step("coulomb" if working.spiral else "plane")
        plane = c.line_at("slip plane", through=c.points["B"], angle=math.degrees(working.plane.angle))
        c.intersect("_C" if working.spiral else "C", plane, _line(c, "ground"))
    return c


def free_body(working: SpiralWorking) -> Construction:
    """Each force is a line through its point. Its arm is the perpendicular from the pole."""
    site, spiral, c = working.site, working.spiral, _begin(working.site)
    if not spiral:
        assert working.plane
        c.point("C", working.plane.exit.real, working.plane.exit.imag)
        c.step("polygon")
        _forces(c, on_plane(site, working.plane))
        return c
    c.line_at("rankine", through=c.points["A"], angle=-math.degrees(site.dip))
    _spiral(c, site, spiral)
    _cut(c)
    c.step("forces")
    _forces(c, loads(working) | {"reaction": reaction(site, spiral)})
    c.step("arms")
    for number, name in enumerate(loads(working), 1):
        if name not in UPRIGHT:
            arm = c.perpendicular(f"arm{number}", _line(c, name), through=c.points["O"])
            c.intersect(f"_foot {number}", arm, _line(c, name))
    c.segment("to pole", _line(c, "reaction").origin, c.points["O"])
    return c


def _begin(site: Site) -> Construction:
    c = Construction()
    c.line_at("ground", through=c.point("A", 0, 0), angle=math.degrees(site.slope))
    c.point("B", site.foot.real, site.foot.imag)
    return c


def _spiral(c: Construction, site: Site, trial: Trial, number: str = "") -> None:
    """From B round to Rankine's line, on which its pole is chosen."""
    rankine, B = _line(c, "rankine"), c.points["B"]
    from_a = distance_along(trial.pole, cmath.rect(1, -site.dip))
    pole = c.lay_off(f"O{number}", rankine, start=c.points["A"], length=from_a)
    c.segment(f"radius{number}", pole, B)
    friction, sweep = math.degrees(site.friction), math.degrees(trial.sweep)
    spiral = c.spiral(f"slip spiral{number}", pole, through=B, angle=friction, sweep=sweep)
    c.foot(f"D{number}", spiral.end, rankine)


def _rankine_wedge(c: Construction, site: Site, number: str = "") -> None:
    rise = math.degrees(max(site.rise, site.slope + CLEAR_OF_GROUND))
    onward = c.line_at(f"slip line{number}", through=c.points[f"D{number}"], angle=rise)
    c.intersect(f"C{number}", onward, _line(c, "ground"))


def _cut(c: Construction) -> None:
    c.intersect("F", c.line_at("cut", through=c.points["D"], angle=90), _line(c, "ground"))


def _forces(c: Construction, forces: dict[str, Load]) -> None:
    for name, load in forces.items():
        at = c.point(f"_{name}", load.at.real, load.at.imag)
        c.line_at(name, through=at, angle=math.degrees(cmath.phase(load.direction)))


def arc_of(c: Construction) -> tuple[Point, ...]:
    """Points of the critical spiral, from B to D."""
    return cast(Curve, c["slip spiral"]).pieces[0]


def _line(c: Construction, name: str) -> Line:
    return cast(Line, c[name])
