"""Coulomb's coefficients for numbers or whole arrays."""

from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from poncelet.errors import InputError, Refusal, phrase_of, within
from poncelet.problem.numbers import FRICTION, INCLINATION, RIGHT_ANGLE_ROUNDING, shown
from poncelet.problem.schema import read_problem
from poncelet.problem.spelling.choices import read_choice
from poncelet.statics.coulomb.formula import LIMITS, Angles, from_tangents, require_equilibrium

# Small enough for the intermediate arrays to stay in cache, large enough to spread the cost of each call.
_CHUNK = 32768
# Eleven terms of Lambert's continued fraction for tan x / x, as a ratio of two polynomials in x².
_LAMBERT = (
    (-1.0, 2145.0, -675675.0, 64324260.0, -1964187225.0, 13749310575.0),
    (-66.0, 45045.0, -7567560.0, 413513100.0, -6547290750.0, 13749310575.0),
)
_ARGUMENTS = {
    "soil.friction": "friction",
    "wall.friction": "wall_friction",
    "wall.batter": "batter",
    "ground.slope": "slope",
}


def active_coefficient(
    friction: ArrayLike,
    wall_friction: ArrayLike = 0,
    batter: ArrayLike = 0,
    slope: ArrayLike = 0,
    *,
    invalid: Literal["raise", "nan"] = "raise",
) -> Any:
    """Coulomb's (1776) Ka, as in E = ½γh²·Ka with h the vertical height of the face.

    Angles are in degrees, numbers or arrays that broadcast together; numbers give a float, and masked
    arrays keep their mask.

    friction:      φ, of the soil, 0 to 89
    wall_friction: at most φ in size
    batter:        of the face from the vertical, positive when soil rests on top of it, −89 to 89
    slope:         of the ground, positive rising away from the wall, −89 to 89
    invalid:       "raise" `InputError` or `NoEquilibrium` at the first bad index, or put "nan" there
    """
    return _coefficients(1, (friction, wall_friction, batter, slope), invalid)


def passive_coefficient(
    friction: ArrayLike,
    wall_friction: ArrayLike = 0,
    batter: ArrayLike = 0,
    slope: ArrayLike = 0,
    *,
    invalid: Literal["raise", "nan"] = "raise",
) -> Any:
    """Coulomb's Kp, with the arguments of `active_coefficient`.

    A plane overrates the resistance under wall friction, rising ground or an overhang: `solve` warns.
    """
    return _coefficients(-1, (friction, wall_friction, batter, slope), invalid)


def _coefficients(sign: int, given: tuple[ArrayLike, ...], invalid: str) -> Any:
    raising = read_choice(invalid, "invalid", ("raise", "nan")) == "raise"
    arrays = [_as_array(value, name) for value, name in zip(given, _ARGUMENTS.values(), strict=True)]
    try:
        shape = np.broadcast_shapes(*(array.shape for array in arrays))
    except ValueError:
        raise InputError("shapes-differ", shapes=", ".join(str(array.shape) for array in arrays)) from None
    masks = [np.ma.getmaskarray(value) for value in given if isinstance(value, np.ma.MaskedArray)]
    if masks:
        hidden = np.logical_or.reduce([np.broadcast_to(mask, shape) for mask in masks])
        # What lies under a mask is not data. Four zeros are a valid wall, so they raise nothing.
        shown_only = tuple(np.where(hidden, 0, array) for array in arrays)
        return np.ma.masked_array(_coefficients(sign, shown_only, invalid), hidden)
    flat: list[Any] = [
        array.flat[0] if array.size == 1 else np.broadcast_to(array, shape).ravel() for array in arrays
    ]
    result = np.empty(shape)
    with np.errstate(all="ignore"):
        for start in range(0, result.size, _CHUNK):
            angles = Angles(sign, *(part[start : start + _CHUNK] if part.ndim else part for part in flat))
            values = result.reshape(-1)[start : start + _CHUNK]
            soil, wall, batter, slope = map(_tangent, angles[1:])
            # The size, because rounding can leave a radicand just under zero on the edge of the domain.
            values[:] = from_tangents(sign, soil, wall, batter, slope, lambda x: np.sqrt(np.abs(x)))
            np.copyto(values, 0.0, where=angles.self_supporting)
            valid = _valid(angles)
            if not valid.all():
                if raising:
                    _refuse(angles, int(np.argmin(valid)), start, shape)
                np.copyto(values, np.nan, where=~valid)
    return result if shape else float(result)


def _tangent(degrees: Any) -> Any:
    """Good to 1e-13 within ±89°, in a third of the time that numpy's takes."""
    angle = degrees * (np.pi / 180)
    square = angle * angle
    above, below = (square * terms[0] + terms[1] for terms in _LAMBERT)
    for upper, lower in zip(_LAMBERT[0][2:], _LAMBERT[1][2:], strict=True):
        above *= square
        above += upper
        below *= square
        below += lower
    return angle * above / below


def _as_array(value: ArrayLike, name: str) -> NDArray[np.float64]:
    try:
        array = np.asarray(value)
        if array.dtype.kind in "iuf":
            return array.astype(float, copy=False)
    except ValueError:
        pass
    raise InputError("not-a-number", name, value=shown(value))


def _valid(angles: Angles) -> Any:
    valid = np.True_
    for holds in sorted(
        (
            angles.friction <= FRICTION.high,
            np.abs(angles.wall_friction) <= angles.friction,
            np.abs(angles.batter) <= INCLINATION.high,
            np.abs(angles.slope) <= INCLINATION.high,
            np.abs(angles.batter - angles.slope) < 90 - RIGHT_ANGLE_ROUNDING,
            *(np.logical_not(limit.passed(angles)) for limit in LIMITS),
        ),
        key=np.ndim,
    ):
        # numpy is slow to combine a lone truth value with an array, and a true one changes nothing.
        if holds.ndim or not holds:
            valid = holds if valid is np.True_ else valid & holds
    return valid


def _refuse(angles: Angles, offset: int, start: int, shape: tuple[int, ...]) -> None:
    """Raise the error that `solve` gives for the same four angles."""
    friction, wall, batter, slope = (float(part[offset] if part.ndim else part) for part in angles[1:])
    try:
        read_problem(
            {
                "wall": {"height": 1, "batter": batter, "friction": wall},
                "ground": {"slope": slope},
                "soil": {"unit_weight": 1, "friction": friction},
            }
        )
        require_equilibrium(Angles(angles.sign, friction, wall, batter, slope))
    except Refusal as error:
        named = type(error)(error.code, _ARGUMENTS[str(error.field)], **_without_field(error))
        index = [int(n) for n in np.unravel_index(start + offset, shape)] if shape else []
        raise (within(named, "index", index=", ".join(map(str, index))) if index else named) from None


def _without_field(error: Refusal) -> dict[str, object]:
    return {name: value for name, value in phrase_of(error).values.items() if name != "field"}
