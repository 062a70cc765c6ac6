"""What follows Poncelet's construction in Tsimbelman's handbook (2010): its proof, and the pressure diagram.

No result rests on these steps, so they are carried out only for the figures that show them.
"""

import math
from typing import NamedTuple, cast

from poncelet.geometry import Construction, Line, Point
from poncelet.problem.model import Problem, Seismic
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.coulomb.steps import Case

# Of the face's height. A lower strip over the real face is rounding, and there is nothing to cut off.
_NO_CUT = 1e-6
# Of the face's height: the base of the diagram unless a width is asked for.
_BASE = 0.5


def with_point_k(working: FaceWorking) -> Construction | None:
    """The construction with K, where AH meets BC. None in the special cases that take no mean.

    BC/BK = BE/BH = BD/BE, so KE is parallel to the ground and AKEC is a parallelogram. Its diagonal KC
    halves AE, which makes ABC and BCE equal: Rebhann's condition for the critical plane.
    """
    if working.case not in (Case.CLASSIC, Case.H_BEYOND_D, Case.MEAN_ON_FACE):
        return None
    c = working.construction.copy()
    c.intersect("K", cast(Line, c["AH"]), cast(Line, c["slip"]))
    return c


class EqualDiagram(NamedTuple):
    """The diagram of one face. Levels are true; a metre across stands for `kpa`.

    apex, foot, base: the triangle      top, edge: the ends of the upper ordinate of the part that is kept
    G: that part's centroid             action: where the force meets the face
    """

    construction: Construction
    kpa: float
    load_height: float  # of the soil that weighs as much as the surcharge, m

    @property
    def is_cut(self) -> bool:
        return "cut" in self.construction

    def pressure(self, name: str) -> float:
        """The ordinate that ends at a point, kPa."""
        points = self.construction.points
        return float((points[name].x - points["foot"].x) * self.kpa)

    @property
    def height(self) -> float:
        """Of the part that is kept, m."""
        points = self.construction.points
        return float(points["top"].y - points["foot"].y)

    @property
    def force(self) -> float:
        """The area of that part, kN/m."""
        return (self.pressure("edge") + self.pressure("base")) / 2 * self.height

    @property
    def arm(self) -> float:
        """Of the force, over the foot of the face, m."""
        points = self.construction.points
        return float(points["action"].y - points["foot"].y)


def equal_diagram(
    problem: Problem, working: FaceWorking, axis_at: float = 0, width: float = 0
) -> EqualDiagram | None:
    """From the weight P of Rebhann's triangle to the force on the real face. None if there is no force.

    A surcharge acts as h₀ more soil, where γ′ = γ(1 + 2h₀/h). The pressure grows evenly from nothing at h₀
    over A, and its area along AB is P, so that at B it is p = 2P(h + h₀) / (h(h + 2h₀)).
    It stands on the axis x = `axis_at`. Any `width` of its base gives the same level of the force.
    """
    force, height, quake = working.constructed_force, working.height, problem.seismic or Seismic()
    if not force:
        return None
    unloaded = math.hypot(quake.kh, 1 - quake.kv) * problem.soil.unit_weight
    load_height = (working.unit_weight / unloaded - 1) * height / 2 if problem.ground.surcharge else 0.0
    at_foot = 2 * force * (height + load_height) / (height * (height + 2 * load_height))

    c, given = Construction(), working.construction.points
    A, B = (c.point(name, given[name].x, given[name].y) for name in "AB")
    face = c.line("face", B, A)

    c.step("equal-loaded" if load_height else "equal")
    apex, foot = c.point("apex", axis_at, A.y + load_height), c.point("foot", axis_at, B.y)
    base = c.point("base", axis_at + (width or _BASE * height), B.y)
    axis, side, level = c.line("axis", foot, apex), c.line("side", base, apex), c.line("level", foot, base)

    if apex.y - working.top.imag > _NO_CUT * height:
        c.step("cut")
        cut = c.parallel("cut", level, through=c.point("corner", working.top.real, working.top.imag))
        top, edge = c.intersect("top", cut, axis), c.intersect("edge", cut, side)
        c.step("centroid-trapezoid")
        # The centroid lies between those of two triangles, and on the line that halves every ordinate.
        upper, lower = _centroid(c, "G1", top, edge, foot), _centroid(c, "G2", edge, foot, base)
        halving = c.line("halving", c.midpoint("upper middle", top, edge), c.midpoint("middle", foot, base))
        G = c.intersect("G", c.line("G1G2", upper, lower), halving)
    else:
        c.intersect("top", axis, side)
        c.intersect("edge", side, axis)
        c.step("centroid")
        G = _centroid(c, "G", apex, base, foot)
    c.intersect("action", c.parallel("arm", level, through=G), face)
    return EqualDiagram(c, at_foot / (base.x - foot.x), load_height)


def _centroid(c: Construction, name: str, first: Point, second: Point, third: Point) -> Point:
    """Of a triangle: where the medians from its first two corners meet."""
    one = c.line(f"{name} median", first, c.midpoint(f"{name} middle", second, third))
    other = c.line(f"{name} median′", second, c.midpoint(f"{name} middle′", first, third))
    return c.intersect(name, one, other)
