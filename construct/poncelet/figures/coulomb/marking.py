"""What a drawing of Poncelet's construction marks. Each function adds to a copy of a face's record."""

from typing import cast

from poncelet.figures.coulomb import extents, findings
from poncelet.figures.ink import incline, join, line_of, place, points, turned, unseen
from poncelet.geometry import Construction, Segment
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.coulomb.steps import Case
from poncelet.words import Words
from poncelet.words.text import Text

_OVER_THE_FORCE = 0.62  # of AB: the radius of a passive φ + δ, which has the wedge's top to itself
# Of AB: a passive base line that is drawn away from the wedge, and the face produced beside it.
_UNDER_THE_FOOT, _ARM = 0.9, 0.55


def strokes(working: FaceWorking) -> Construction:
    """The lines and the letters. The face and the ground are left to the site."""
    c, P = working.construction.copy(), working.construction.points
    c.trim(c["face"], P["B"], P["A"])
    c.trim(c["ground"], *map(place, extents.ground_ends(working)))
    for name in ("face", "ground", *extents.off_the_sheet(working)):
        c.style(c[name], "hidden")
    if end := extents.slope_end(working):
        near = [P[name] for name in "BHF" if name in P]
        c.trim(c["slope"], min(near, key=lambda point: point.x), place(end))
    if "E′" in P and working.angles.sign < 0:
        with c.during(P["E′"]):
            join(c, "face produced", P["B"], P["E′"], "black", "dashed")
    if "slip" in c:
        c.style(c["slip"], "strong")
    elif "C" in P and end:  # the wedge is endless, and slides on the slope line
        with c.during(P["C"]):
            c.style(c.segment("slip", P["B"], unseen(c, "far slip", end)), "strong")
    for name, toward in (("A", 135 if working.angles.batter <= 0 else 45), ("B", 270), ("C", 90)):
        if name in P:
            with c.during(P[name]):
                c.label(P[name], toward=toward)
    return c


def wedge(c: Construction, working: FaceWorking) -> None:
    if "C" in c:
        P = working.construction.points
        with c.during(P["C"]):
            ends = [P["C"]]
            if working.case is Case.PARALLEL_GROUND:
                ends = [
                    cast(Segment, c["slip"]).end,
                    unseen(c, "far ground", extents.ground_ends(working)[1]),
                ]
            c.style(c.polygon("wedge", P["A"], P["B"], *ends), "tint")


def triangle(c: Construction, *styles: str) -> None:
    """Rebhann's."""
    if "F" in c:
        with c.during(c["F"]):
            c.style(c.polygon("rebhann-triangle", *points(c, "CEF")), *styles)


def names(c: Construction, words: Words, working: FaceWorking) -> None:
    """Of the three lines, where they have room."""
    passive = working.angles.sign < 0
    lines = {
        "base": (1 if passive else 0.9, 225),
        "slope": (0.2 if passive else 0.78, 90),
        "slip": (0.68, 135),
    }
    nameless = {Case.PARALLEL_GROUND: "slope", Case.H_AT_B: "slip"}.get(working.case)
    for name, (along, toward) in lines.items():
        if name in c and name != nameless:
            with c.during(c[name]):
                c.label(c[name], words(f"line.{name}"), along=along, toward=toward, optional=True)


def set_off(
    c: Construction, words: Words, working: FaceWorking, *, downward: bool = False, optional: bool = True
) -> None:
    """The two angles that are set off from B. `downward` takes a passive base line out of the wedge."""
    A, B, angles = *points(c, "AB"), working.angles
    if "base" in c:
        face, base, text = line_of(c, "face"), line_of(c, "base"), words("symbol.base_angle")
        with c.during(base):
            if angles.sign > 0:
                c.mark_angle(face, base, text, optional=optional)
            elif downward:
                ahead = complex(base.dx, base.dy) / abs(complex(base.dx, base.dy))
                c.trim(base, B, place(complex(B) - ahead * _UNDER_THE_FOOT * A.distance(B)))
                c.label(base, words("line.base"), along=0, toward=160, optional=True)
                under = c.segment(
                    "under B", B, unseen(c, "far face", complex(B) - _ARM * (complex(A) - complex(B)))
                )
                c.style(under, "black", "light", "dashed")
                c.mark_angle(base, under, text, optional=True)
            else:
                c.mark_angle(base, face, text, radius=_OVER_THE_FORCE * A.distance(B), optional=optional)
    incline(c, line_of(c, "slope"), findings.slope_line_angle(words, working))


def found(c: Construction, words: Words, working: FaceWorking, theta: float | None) -> None:
    """θ and ψ, and the radius that the compass carries round B."""
    if theta and working.case is not Case.PARALLEL_GROUND:
        incline(c, line_of(c, "slip"), words("value.slip_angle", value=theta))
    if "F" in c:
        C, E, F = points(c, "CEF")
        with c.during(F):
            sides = [side for end in (C, F) if (side := join(c, f"side E{end.name}", E, end, "hidden"))]
            for side in sides:  # the triangle draws them
                c.trim(side, E, side.end)
            if len(sides) == 2:
                c.mark_angle(sides[0], sides[1], words("value.psi", value=working.angles.psi), optional=True)
    if "arc JE" in c and working.angles.sign > 0:
        with c.during(c["arc JE"]):
            B, J = points(c, ["B", "J" if "J" in c else "J′"])
            join(c, "radius", B, J, "light", "dashed")


def force_symbol(words: Words, side: str, working: FaceWorking) -> Text:
    return words(f"{side}.{'face_symbol' if working.number else 'symbol'}", number=working.number)


def thrust(c: Construction, words: Words, side: str, working: FaceWorking, *, angled: bool = True) -> None:
    """The force on the face, with its angle to the normal."""
    lean, normal = working.given.lean, working.angles.batter
    arrow = c.line_at("force", through=unseen(c, "force at", working.point_of_action), angle=lean + 180)
    c.style(arrow, "push")
    c.label(arrow, force_symbol(words, side, working))
    if angled:
        text = words("value.wall_friction", value=working.given.wall_friction)
        turned(c, normal, arrow, lean - normal, text, at=arrow.origin, radius=working.height, optional=True)
