"""A friction on a wall or under its base: an angle, or a share of the soil's own."""

from fractions import Fraction

from poncelet.errors import InputError
from poncelet.problem.numbers import Range, out_of_range, shown, tidied
from poncelet.problem.table import Table
from poncelet.problem.values import forms


def read_friction(table: Table, key: str, allowed: Range, soil_friction: float) -> float:
    """In degrees. A share is saved as it was typed, and so follows φ when that is changed."""
    typed = table.raw(key) if key in table else None
    share = forms.share(tidied(typed)) if isinstance(typed, str) else None
    if share is None:
        return table.number(key, allowed)
    if abs(share) > 1:
        raise InputError("share-too-large", table.field(key), value=shown(typed), share=float(abs(share)))
    angle = float(share * Fraction(soil_friction))
    if angle not in allowed:
        raise out_of_range(table.field(key), angle, allowed)
    table.clean[key] = typed
    return angle
