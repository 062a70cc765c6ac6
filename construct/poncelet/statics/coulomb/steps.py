"""Poncelet's construction, as ruler-and-compass steps. Each step's caption is a key of the catalogue."""

from enum import StrEnum
from typing import cast

from poncelet.geometry import Construction, Line, Point
from poncelet.statics.coulomb.formula import ROUNDING, Angles

# Degrees. Lines that meet at less than this give no point that a pencil, or a float, can trust.
_GLANCING = 3.0
# In heights of the face: what a page can hold with the wall still large enough to read.
_WIDEST = 4.4
# The mean is taken on the face only if that shrinks the drawing to this share of its width.
_WORTHWHILE_WIDTH = 0.8
# In lengths of the face. Where any E will do, one this far from B stands the triangle clear of the wall.
_FREE_E = 1.9


class Case(StrEnum):
    CLASSIC = "classic"
    H_BEYOND_D = "h-beyond-d"
    H_AT_D = "h-at-d"
    H_AT_B = "h-at-b"
    MEAN_ON_FACE = "mean-on-face"
    PARALLEL_GROUND = "parallel-ground"
    FLUID = "fluid"
    SELF_SUPPORTING = "self-supporting"


def classify(angles: Angles) -> Case:
    """The case that the angles force. Whether D is too far away is a choice, which `construct` makes."""
    if angles.self_supporting:
        return Case.SELF_SUPPORTING
    if angles.slope_reserve <= ROUNDING:
        fluid = max(abs(angles.friction), abs(angles.wall_friction)) <= ROUNDING
        return Case.FLUID if fluid else Case.PARALLEL_GROUND
    if angles.friction + angles.wall_friction <= ROUNDING:
        return Case.H_AT_B
    # H reaches D when the base line is parallel to the ground (passive: the slope line to the face).
    short_of_d = angles.base_to_ground if angles.sign > 0 else 90 - angles.friction - angles.batter
    if abs(short_of_d) <= ROUNDING:
        return Case.H_AT_D
    return Case.CLASSIC if short_of_d > 0 else Case.H_BEYOND_D


def construct(top: complex, foot: complex, angles: Angles) -> tuple[Case, Construction]:
    """The construction that suits this face."""
    case = classify(angles)
    drawn = carry_out(case, top, foot, angles)
    if case is Case.CLASSIC and _width(drawn) > _WIDEST * (top - foot).imag:
        on_face = carry_out(Case.MEAN_ON_FACE, top, foot, angles)
        if _width(on_face, leave_out="D") < _WORTHWHILE_WIDTH * _width(drawn):
            return Case.MEAN_ON_FACE, on_face
    return case, drawn


def carry_out(case: Case, top: complex, foot: complex, angles: Angles) -> Construction:
    """Poncelet's (1840) steps on the face from A at `top` to B at `foot`, in m.

    The slope line leaves B at φ and meets the ground at D. The parallel to the base line through A cuts it
    at H, and BE² = BD·BH. The parallel through E gives C on the ground: BC is the slip plane, and CEF, with
    EF = EC, is Rebhann's triangle.
    """
    c, sign = Construction(), angles.sign
    A, B = c.point("A", top.real, top.imag), c.point("B", foot.real, foot.imag)
    face = c.line("face", B, A)
    ground = c.line_at("ground", through=A, angle=angles.slope)

    if case is not Case.SELF_SUPPORTING:
        c.step("base-line")
        base = c.turn("base", face, through=B, angle=sign * (angles.friction + angles.wall_friction))

    meets_ground = case not in (Case.PARALLEL_GROUND, Case.FLUID, Case.SELF_SUPPORTING)
    c.step("slope-line" if meets_ground and case is not Case.MEAN_ON_FACE else "slope-line-alone")
    slope = c.line_at("slope", through=B, angle=sign * angles.friction)
    if case is Case.SELF_SUPPORTING:
        return c
    if meets_ground:
        c.intersect("D", slope, ground)

    E = _find_e(c, case, angles)

    if case is Case.H_AT_D and sign > 0:
        c.step("halve-ad")
        C = c.midpoint("C", A, E)
    elif sign > 0 and abs(angles.base_to_ground) < _GLANCING and case in _WITH_MEAN:
        # ABC and BCE are equal and share BC, so BC halves AE.
        c.step("halve-ae")
        c.line("AE", A, E)
        C = c.intersect("C", c.line("median", B, c.midpoint("M", A, E)), ground)
    else:
        c.step("parallel-to-c" if case is not Case.PARALLEL_GROUND else "parallel-to-c-alone")
        C = c.intersect("C", c.parallel("EC", base, through=E), ground)
    if case is not Case.PARALLEL_GROUND:
        c.line("slip", B, C)

    c.step("triangle")
    c.intersect("F", slope, c.circle("arc CF", E, through=C), side="behind")
    return c


_WITH_MEAN = (Case.CLASSIC, Case.H_BEYOND_D, Case.MEAN_ON_FACE)


def _find_e(c: Construction, case: Case, angles: Angles) -> Point:
    A, B = c.points["A"], c.points["B"]
    base, slope = cast(Line, c["base"]), cast(Line, c["slope"])

    if case is Case.FLUID:
        c.step("fluid-e")
        return c.intersect("E", slope, c.circle("arc AE", B, through=A), side="ahead")
    if case is Case.PARALLEL_GROUND:
        c.step("any-e")
        return c.lay_off("E", slope, start=B, length=_FREE_E * A.distance(B))
    if case is Case.H_AT_B:
        c.step("e-at-b")
        return c.intersect("E", slope, base)
    if case is Case.H_AT_D and angles.sign > 0:
        c.step("e-at-d")
        c.intersect("H", slope, c.parallel("AH", base, through=A))
        return c.intersect("E", slope, cast(Line, c["ground"]))
    if case is Case.H_AT_D:
        c.step("d-at-a")
        return c.intersect("E", slope, c.circle("arc DE", B, through=c.points["D"]), side="ahead")
    if case is Case.MEAN_ON_FACE:
        return _mean_on_face(c, angles.sign)

    if case is Case.CLASSIC:
        c.step("semicircle")
        semicircle = c.circle_on("semicircle", B, c.points["D"])
    c.step("parallel-to-h")
    H = c.intersect("H", slope, c.parallel("AH", base, through=A))
    if case is Case.H_BEYOND_D:
        c.step("semicircle-on-bh")
        semicircle = c.circle_on("semicircle", B, H)
    c.step("perpendicular" if case is Case.CLASSIC else "perpendicular-at-d")
    upright = c.perpendicular("upright", slope, through=H if case is Case.CLASSIC else c.points["D"])
    J = c.intersect("J", upright, semicircle, side="behind")  # under the slope line, clear of the wedge
    c.step("mean" if angles.sign > 0 else "mean-passive")
    return c.intersect("E", slope, c.circle("arc JE", B, through=J), side="ahead")


def _mean_on_face(c: Construction, sign: int) -> Point:
    """Parallels to the ground carry D to A and H to H′, so the mean can be taken on BA and carried back."""
    A, B = c.points["A"], c.points["B"]
    face, ground, base, slope = (cast(Line, c[name]) for name in ("face", "ground", "base", "slope"))
    c.step("parallel-to-h")
    H = c.intersect("H", slope, c.parallel("AH", base, through=A))
    c.step("carry-to-face")
    H1 = c.intersect("H′", face, c.parallel("HH′", ground, through=H))
    c.step("semicircle-on-face")
    semicircle = c.circle_on("semicircle", B, A)
    # Over the wall, which leaves the wedge free.
    J1 = c.intersect("J′", c.perpendicular("upright", face, through=H1), semicircle, side="ahead")
    c.step("mean-on-face" if sign > 0 else "mean-on-face-passive")
    E1 = c.intersect("E′", face, c.circle("arc JE", B, through=J1), side="ahead" if sign > 0 else "behind")
    return c.intersect("E", slope, c.parallel("E′E", ground, through=E1))


def _width(c: Construction, leave_out: str = "") -> float:
    xs = [point.x for name, point in c.points.items() if name != leave_out]
    return max(xs) - min(xs)
