"""Coulomb's wedge as a free body: the force that any trial plane asks of the wall, and the critical wedge."""

import cmath
import math
from typing import NamedTuple

from poncelet.geometry.plane import crossing
from poncelet.problem.model import Seismic
from poncelet.statics.coulomb.checks import FORCE_FLOOR
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.coulomb.steps import Case
from poncelet.statics.results import Check, FaceResult, compare

_SAMPLES = 160
# Relative. The plane's angle is read back from B and C, and a thin wedge magnifies its rounding.
_TOLERANCE = 1e-6


class Force(NamedTuple):
    """A force on the wedge, in kN/m, and the point where it acts."""

    vector: complex
    at: complex


class Wedge(NamedTuple):
    """The critical wedge on the whole of AB, real or fictitious."""

    slip_angle: float
    tilt: float  # of the soil's reaction from the weight's line of action
    weight: Force  # with the surcharge on it, and with the inertia of both
    wall: Force
    soil: Force
    at_rest: float  # the weight without an earthquake, kN/m
    surcharge: float  # the part of that which is load
    meeting: complex | None  # of the three lines of action; None if no point of BC balances the moments
    check: Check


def has_wedge(working: FaceWorking) -> bool:
    """False where the critical wedge is endless, has no area, or does not slide at all."""
    return working.case not in (Case.PARALLEL_GROUND, Case.H_AT_B, Case.SELF_SUPPORTING)


def plane_range(working: FaceWorking) -> tuple[float, float]:
    """The planes, in degrees from the horizontal, between which wall and soil both press on the wedge."""
    angles = working.angles
    if angles.sign > 0:
        return angles.friction, 90 + angles.batter
    return angles.slope, 90 + angles.lean - angles.friction


def trial_forces(working: FaceWorking, theta: float) -> tuple[float, float, float]:
    """The weight G, the wall's reaction E and the soil's R, for a plane at `theta` inside `plane_range`.

    Forces are in kN/m and θ in degrees from the horizontal (Coulomb, 1776). In an earthquake G is the
    resultant of the weight and its inertia.
    """
    angles = working.angles
    plane, batter, slope, lean = map(math.radians, (theta, angles.batter, angles.slope, angles.lean))
    face = working.height / math.cos(batter)
    area = face**2 * math.cos(batter - slope) * math.cos(plane - batter) / (2 * math.sin(plane - slope))
    weight = working.unit_weight * area
    tilt = plane - math.radians(angles.sign * angles.friction)
    diameter = weight / math.cos(tilt - lean)  # the law of sines, in the triangle of forces
    return weight, diameter * math.sin(tilt), diameter * math.cos(lean)


def force_curve(working: FaceWorking) -> list[tuple[float, float]]:
    """(θ, E) over `plane_range`. Its ends may be poles, so the planes crowd toward them and stop short."""
    low, high = plane_range(working)
    shares = (math.sin(math.pi / 2 * (n + 0.5) / _SAMPLES) ** 2 for n in range(_SAMPLES))
    planes = (low + (high - low) * share for share in shares)
    return [(theta, trial_forces(working, theta)[1]) for theta in planes]


def critical_wedge(face: FaceResult, soil_unit_weight: float, quake: Seismic | None = None) -> Wedge:
    """The wedge that the construction found, for a face that `has_wedge`.

    Coulomb balances forces only. The wall's reaction stands at the centroid of the pressure diagram; the
    soil's is then put where the moments balance too or, if that is off BC, at the same share of BC.
    """
    working = FaceWorking.of(face)
    angles = working.angles
    A, B, C = (complex(*face.points[name]) for name in "ABC")
    theta = math.degrees(cmath.phase(C - B))
    weight, thrust, reaction = trial_forces(working, theta)
    gravity = complex(-angles.sign * quake.kh, quake.kv - 1) if quake else -1j
    # The soil's weight acts at the centroid of ABC, and the surcharge at the middle of AC.
    load_share = 1 - abs(gravity) * soil_unit_weight / working.unit_weight
    centre = (1 - load_share) * (A + B + C) / 3 + load_share * (A + C) / 2
    height_share = (1 - load_share) / 3 + load_share / 2
    on_wall = B + height_share * (A - B)

    from_wall = cmath.rect(1, math.radians(working.given.lean))
    from_soil = cmath.rect(1, math.radians(90 + theta - angles.sign * working.given.friction))
    # Three forces in equilibrium pass through one point.
    meeting = crossing(on_wall, from_wall, centre, gravity)
    on_plane = crossing(B, C - B, meeting, from_soil)
    balanced = 0 < ((on_plane - B) / (C - B)).real < 1
    if not balanced:
        on_plane = B + height_share * (C - B)

    floor = FORCE_FLOOR * working.unit_weight * working.height**2
    return Wedge(
        slip_angle=theta,
        tilt=theta - angles.sign * angles.friction,
        weight=Force(gravity / abs(gravity) * weight, centre),
        wall=Force(thrust * from_wall, on_wall),
        soil=Force(reaction * from_soil, on_plane),
        at_rest=weight / abs(gravity),
        surcharge=load_share * weight / abs(gravity),
        meeting=meeting if balanced else None,
        check=compare("force", thrust, working.constructed_force, _TOLERANCE, floor, working.number),
    )
