"""The bearing capacity of a strip under an inclined load, by two published equations.

Both are c·Nc·ic·dc + q·Nq·iq·dq + ½γB′·Nγ·iγ, with Prandtl's and Reissner's Nc and Nq. The index γ is `g`.
"""

import math

from poncelet.problem.foundation import Stratum

_NO_FRICTION = 1e-6  # degrees; below this the forms for φ = 0 are taken


def is_undrained(soil: Stratum) -> bool:
    return soil.friction < _NO_FRICTION


def _prandtl(soil: Stratum) -> tuple[float, float]:
    """Nq = e^(π tan φ)·tan²(45° + φ/2) and Nc = (Nq − 1) cot φ."""
    if is_undrained(soil):
        return 1.0, math.pi + 2
    phi = math.radians(soil.friction)
    Nq = math.exp(math.pi * math.tan(phi)) * math.tan(math.pi / 4 + phi / 2) ** 2
    return Nq, (Nq - 1) / math.tan(phi)


def en1997(soil: Stratum, width: float, depth: float, vertical: float, horizontal: float) -> dict[str, float]:
    """EN 1997-1, annex D. Ground that cannot take the horizontal force at all bears nothing."""
    (Nq, Nc), tangent, grip = _prandtl(soil), math.tan(math.radians(soil.friction)), width * soil.cohesion
    if is_undrained(soil):
        holds = horizontal <= grip
        ic = (1 + math.sqrt(1 - horizontal / grip)) / 2 if holds and grip else 0.0
        return {"Nq": Nq, "Nc": Nc, "Ng": 0.0, "iq": float(holds), "ig": 0.0, "ic": ic}
    k = max(1 - horizontal / (vertical + grip / tangent), 0.0)
    ic = max(k**2 - (1 - k**2) / (Nc * tangent), 0.0)
    return {"Nq": Nq, "Nc": Nc, "Ng": 2 * (Nq - 1) * tangent, "ki": k, "iq": k**2, "ig": k**3, "ic": ic}


def general(
    soil: Stratum, width: float, depth: float, vertical: float, horizontal: float
) -> dict[str, float]:
    """Vesić's Nγ, Hansen's factors of depth and Meyerhof's of inclination, as Das joins them."""
    (Nq, Nc), phi = _prandtl(soil), math.radians(soil.friction)
    psi = math.degrees(math.atan2(horizontal, vertical))
    iq = (1 - psi / 90) ** 2
    ig = (1 - psi / soil.friction) ** 2 if psi < soil.friction else 0.0
    k = depth / width if depth <= width else math.atan(depth / width)
    dq = 1 + 2 * math.tan(phi) * (1 - math.sin(phi)) ** 2 * k
    dc = 1 + 0.4 * k if is_undrained(soil) else dq - (1 - dq) / (Nc * math.tan(phi))
    Ng = 2 * (Nq + 1) * math.tan(phi)
    return {
        "Nq": Nq,
        "Nc": Nc,
        "Ng": Ng,
        "psi": psi,
        "iq": iq,
        "ig": ig,
        "ic": iq,
        "kd": k,
        "dq": dq,
        "dc": dc,
    }


METHODS = {"en1997": en1997, "general": general}
USUAL_FACTORS = {"en1997": 2.0, "general": 3.0}


def capacity(
    factors: dict[str, float], cohesion: float, surcharge: float, weight: float, width: float
) -> float:
    of_cohesion = cohesion * factors["Nc"] * factors["ic"] * factors.get("dc", 1)
    of_surcharge = surcharge * factors["Nq"] * factors["iq"] * factors.get("dq", 1)
    return of_cohesion + of_surcharge + weight * width / 2 * factors["Ng"] * factors["ig"]
