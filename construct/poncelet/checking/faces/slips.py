"""Slips of any size: one angle, length or reading badly out, and all the rest honest.

A mistake is named only if it explains the measurements much better than the other slips do.
"""

import math
from typing import Any

import numpy as np

from poncelet.checking.allowance import Allowance
from poncelet.checking.faces.attempt import Attempt
from poncelet.checking.faces.evidence import READ_LENGTHS, Evidence
from poncelet.checking.hand import Source

WRONG_ANGLES = {
    "slope-line-angle": ("slope",),
    "base-line-angle": ("base",),
    "ground-angle": ("ground",),
    "friction-misread": ("slope", "base"),
}
"""The slips that have a name, each with the lines that it turns."""
MISREAD = "misread"

_KIND = 0.25  # how common each kind of slip is, beside one classic mistake
# Sizes of a slip, in typical ones. The larger is the rarer, by Laplace's law.
_SIZES = np.linspace(-4, 4, 161)
_SHARES = np.exp(-abs(_SIZES)) / np.exp(-abs(_SIZES)).sum()
_LEAST_COSINE = 1e-6
_TYPICAL_TURN = 8  # degrees
_TYPICAL_SHARE = 0.25  # of a length or of the force
_TURNS = _TYPICAL_TURN * _SIZES


class Slips:
    def __init__(self, evidence: Evidence, right: Attempt, allowed: Allowance, force_factor: float) -> None:
        """`allowed` is that of `right`, with the force taken `force_factor` times."""
        self._evidence = evidence
        drawings, shares, kinds = _misdrawn(evidence, right)
        to_the_face = evidence.with_force(allowed, force_factor).exact - allowed.exact
        columns, weights = [drawings + to_the_face[:, None]], [shares]
        for row, key in enumerate(evidence.keys):
            misread = np.repeat(allowed.exact[:, None], len(_SIZES), axis=1)
            misread[row] += _SIZES * (_TYPICAL_SHARE if key in (*READ_LENGTHS, "force") else _TYPICAL_TURN)
            columns.append(misread)
            weights.append(_SHARES)
        cosine = max(abs(math.cos(math.radians(right.angles.psi))), _LEAST_COSINE)
        columns.append(evidence.with_force(allowed, cosine / right.sine).exact[:, None])  # for the sine
        weights.append(np.array([float("force" in evidence.keys)]))
        # A slip that leaves two lines parallel explains nothing.
        self._columns = np.nan_to_num(np.hstack(columns), nan=1e9, posinf=1e9, neginf=-1e9)
        self._weights = _KIND * np.concatenate(weights)
        self._kinds = np.array(kinds + [MISREAD] * (len(self._weights) - len(kinds)))

    def _misfits(self, spread: Allowance, count: int | None) -> Any:
        gaps = np.linalg.inv(spread.lower) @ (self._evidence.numbers[:, None] - self._columns)
        return np.sum(gaps[:count] ** 2, axis=0)

    def likelihood(self, spread: Allowance, count: int | None = None, kind: str | None = None) -> float:
        """Of the first `count` values, as exp(−χ²/2) summed over slips, with the errors of `spread`."""
        each = self._weights * np.exp(-self._misfits(spread, count) / 2)
        return float(np.sum(each if kind is None else each[self._kinds == kind]))

    def least_misfit(self, spread: Allowance, count: int | None = None) -> float:
        """Of any slip in the drawing itself, which the later steps then follow."""
        return float(np.min(self._misfits(spread, count)[self._kinds != MISREAD]))

    def likeliest_angle(self, spread: Allowance, count: int) -> tuple[str, float]:
        """Which of `WRONG_ANGLES` fits the first `count` values best, and its turn in degrees."""
        best = int(np.argmin(self._misfits(spread, count)[: len(WRONG_ANGLES) * len(_TURNS)]))
        return str(self._kinds[best]), float(_TURNS[best % len(_TURNS)])


def _misdrawn(evidence: Evidence, right: Attempt) -> tuple[Any, Any, list[str]]:
    """The measurements of each drawing with one slip, how common it is, and its kind."""
    angles, face = right.angles, right.point("A")
    turned = WRONG_ANGLES | {line: (line,) for line in ("B", "AH", "EC")}  # B is set out from A
    slips: dict[str, dict[Source, Any]] = {
        kind: {(line, "turn"): _TURNS for line in lines} for kind, lines in turned.items()
    }
    slips["compass"] = {("arc JE", "length"): abs(right.point("E")) * np.expm1(_TYPICAL_SHARE * _SIZES)}
    shares = dict.fromkeys(slips, _SHARES)
    # Signs are lost more often than chance would have it.
    slips["base-line-angle, reversed"] = {("base", "turn"): -2 * angles.sign * angles.wall_friction}
    slips["ground-angle, reversed"] = {("ground", "turn"): -2 * angles.slope}
    slips["batter ignored"] = {("B", "turn"): -angles.batter, ("B", "length"): face.imag - abs(face)}
    shares |= {kind: np.ones(1) for kind in slips if kind not in shares}
    errors = {
        source: np.concatenate([slip.get(source, 0) + 0 * shares[kind] for kind, slip in slips.items()])
        for source in {source for slip in slips.values() for source in slip}
    }
    kinds = [kind.partition(",")[0] for kind in slips for _ in shares[kind]]
    drawings = np.broadcast_to(evidence.drawn(right, errors), (len(evidence.keys), len(kinds)))
    return drawings, np.concatenate([*shares.values()]), kinds
