"""Slips that have no name: one angle, length or reading badly out, and all the rest honest.

A classic mistake is named only if it explains the measurements much better than these do.
"""

import math
from typing import Any

import numpy as np

from poncelet.checking.allowance import Allowance, Evidence
from poncelet.checking.attempt import Attempt
from poncelet.checking.pencil import NO_ERRORS, READ_LENGTHS

_KIND = 0.25  # how common each kind of slip is, beside one classic mistake
# Sizes of a slip, in typical ones. The larger is the rarer, by Laplace's law.
_SIZES = np.linspace(-4, 4, 161)
_SHARES = np.exp(-abs(_SIZES)) / np.exp(-abs(_SIZES)).sum()
_LEAST_COSINE = 1e-6
_TYPICAL_TURN = 8  # degrees
_TYPICAL_SHARE = 0.25  # of a length or of the force


class Slips:
    def __init__(self, evidence: Evidence, right: Attempt, allowed: Allowance, force_factor: float) -> None:
        """`allowed` is that of `right`, with the force taken `force_factor` times."""
        self._evidence = evidence
        drawings, shares = _misdrawn(evidence, right)
        to_the_face = evidence.with_force(allowed, force_factor).exact - allowed.exact
        columns = [drawings + to_the_face[:, None]]
        weights = [shares]
        for row, key in enumerate(evidence.keys):
            misread = np.repeat(allowed.exact[:, None], len(_SIZES), axis=1)
            misread[row] += _SIZES * (_TYPICAL_SHARE if key in (*READ_LENGTHS, "force") else _TYPICAL_TURN)
            columns.append(misread)
            weights.append(_KIND * _SHARES)
        cosine = max(abs(math.cos(math.radians(right.working.angles.psi))), _LEAST_COSINE)
        columns.append(evidence.with_force(allowed, cosine / right.sine).exact[:, None])  # for the sine
        weights.append(np.array([_KIND if "force" in evidence.keys else 0]))
        table = np.hstack(columns)
        drawable = np.isfinite(table).all(axis=0)  # a slip may leave two lines parallel
        self._columns, self._weights = table[:, drawable], np.concatenate(weights)[drawable]

    def likelihood(self, spread: Allowance) -> float:
        """Of the measurements, as exp(−χ²/2) summed over the slips, with the errors of `spread`."""
        gaps = np.linalg.inv(spread.lower) @ (self._evidence.numbers[:, None] - self._columns)
        return float(np.sum(self._weights * np.exp(-np.sum(gaps**2, axis=0) / 2)))


def _misdrawn(evidence: Evidence, right: Attempt) -> tuple[Any, Any]:
    """The measurements of each drawing with one slip, and how common it is."""
    angles, turns = right.working.angles, _TYPICAL_TURN * _SIZES
    reach = abs(right.point("E")) * right.size
    slips: list[tuple[dict[str, Any], Any]] = [
        ({source: turns}, _SHARES) for source in ("face", "ground", "slope", "base", "AH", "EC")
    ]
    slips += [
        ({"slope": turns, "base": turns}, _SHARES),  # φ misread
        ({"compass": reach * np.expm1(_TYPICAL_SHARE * _SIZES)}, _SHARES),
        # Signs are lost more often than chance would have it.
        ({"base": -2 * angles.sign * angles.wall_friction}, np.ones(1)),
        ({"ground": -2 * angles.slope}, np.ones(1)),
        ({"face": -angles.batter, "AB": right.face.imag - abs(right.face)}, np.ones(1)),
    ]
    errors = dict(NO_ERRORS)
    for source in {source for slip, _ in slips for source in slip}:
        errors[source] = np.concatenate([slip.get(source, 0) + 0 * shares for slip, shares in slips])
    shares = _KIND * np.concatenate([shares for _, shares in slips])
    drawings = evidence.drawn(right, errors)
    return np.broadcast_to(drawings, (len(evidence.keys), len(shares))), shares
