"""What the two drawings of Rebhann's theorems mark."""

from poncelet.figures.coulomb import findings
from poncelet.figures.coulomb.face import Face
from poncelet.figures.ink import incline, join
from poncelet.geometry import Construction
from poncelet.statics.coulomb.sequels import with_point_k
from poncelet.statics.coulomb.trial_planes import has_wedge

_FARTHEST_PROOF = 2.0  # heights of the face, from B; a farther H or K would shrink the areas to nothing
_LETTER_SIDES = {"A": 115, "B": 270, "C": 90, "E": -25, "F": 270, "H": -45, "K": 180}


def proof_points(face: Face) -> dict[str, complex]:
    """H and K, if the construction has them within reach."""
    made = with_point_k(face.working)
    found = {name: complex(made.points[name]) for name in "HK"} if made else {}
    reach = max((abs(point - face.points["B"]) for point in found.values()), default=0)
    return found if reach <= _FARTHEST_PROOF * face.working.height else {}


def _lettered(points: dict[str, complex]) -> Construction:
    c = Construction()
    for name, at in points.items():
        c.label(c.point(name, at.real, at.imag), toward=_LETTER_SIDES[name])
    return c


def equal_areas(face: Face) -> Construction:
    """ABC and BCE, with the parallelogram AKEC that proves them equal."""
    words, proof = face.words, proof_points(face)
    c = _lettered({name: face.points[name] for name in "ABCE"} | proof)
    A, B, C, E = (c.points[name] for name in "ABCE")
    slope, slip, CE = c.segment("slope", B, E), c.segment("slip", B, C), c.segment("CE", C, E)
    c.style(slip, "strong")
    c.label(slip, words("line.slip"), along=0.3, optional=True)
    c.label(slope, words("line.slope"), along=0.6, toward=270, optional=True)
    wedge, other = c.polygon("wedge", A, B, C), c.polygon("equal-area", B, C, E)
    c.style(wedge, "tint")
    c.style(other, "tint", "blue", *["hatched"] * (face.desk.options.style == "mono"))
    # The lines of the proof part each area in two, so its value says which triangle it is of.
    c.label(wedge, words("rebhann.wedge_area" if proof else "rebhann.area", value=face.result.wedge_area))
    c.label(
        other, words("rebhann.equal_area" if proof else "rebhann.area", value=face.working.checks[0].expected)
    )
    if proof:
        H, K = c.points["H"], c.points["K"]
        if AH := join(c, "AH", A, max(H, K, key=A.distance)):
            c.mark_parallel(AH, CE)
        join(c, "KE", K, E, "dashed")
        for point, line in ((H, slope), (K, slip)):
            c.style(c.foot(f"on {line.name}", point, line), "hidden")  # which has the line produced to it
    return c


def triangle(face: Face) -> Construction:
    """CEF, with its equal sides and ψ."""
    words, angles = face.words, face.working.angles
    c = _lettered({name: face.points[name] for name in "ABCEF"})
    B, C, E, F = (c.points[name] for name in "BCEF")
    slope = c.line_at("slope", through=B, angle=angles.sign * angles.friction)
    c.trim(slope, min(B, F, key=lambda point: point.x), E)
    incline(c, slope, findings.slope_line_angle(words, face.working))
    if has_wedge(face.working):
        c.style(c.segment("BC", B, C), "black")
    area = c.polygon("rebhann-triangle", C, E, F)
    c.style(area, "accent")
    c.label(area, words("rebhann.area", value=face.result.rebhann_area))
    sides = c.segment("EC", E, C), c.segment("EF", E, F)
    c.style(sides, "accent")
    c.mark_equal(*sides)
    c.mark_angle(*sides, words("rebhann.psi"), radius=C.distance(E) / 8, optional=True)
    return c
