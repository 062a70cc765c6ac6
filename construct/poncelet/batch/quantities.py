"""What a column can give: the quantities that have a name in a table, and any other key of a problem."""

import re
from typing import NamedTuple

from poncelet.batch.classwork.readings import read_reading
from poncelet.problem.numbers import FRICTION, INCLINATION, PRESSURE, SIZE, UNIT_WEIGHT, Range
from poncelet.problem.schema import problem_keys
from poncelet.problem.site import OCR, REST_COEFFICIENT


class Quantity(NamedTuple):
    field: str  # in a problem file
    allowed: Range
    symbols: str = ""  # the usual one first
    zero_if_empty: bool = False


QUANTITIES = {
    "height": Quantity("wall.height", SIZE, "h"),
    "upper_height": Quantity("wall.face[1].height", SIZE, "h1"),
    "unit_weight": Quantity("soil.unit_weight", UNIT_WEIGHT, "γ gamma ɣ гамма γi γn γн γгр"),
    "batter": Quantity("wall.batter", INCLINATION, "ε epsilon эпсилон ε1", zero_if_empty=True),
    "slope": Quantity("ground.slope", INCLINATION, "β beta бета", zero_if_empty=True),
    "friction": Quantity("soil.friction", FRICTION, "φ phi ф ɸ фи ø φi φn φн"),
    "wall_friction": Quantity(
        "wall.friction", INCLINATION, "φ0 phi0 ф0 ɸ0 фи0 φo фo ø0 φw φs", zero_if_empty=True
    ),
    "surcharge": Quantity("ground.surcharge", PRESSURE, "q q0", zero_if_empty=True),
    "cohesion": Quantity("soil.cohesion", PRESSURE, "c cu ci cn cн", zero_if_empty=True),
    "adhesion": Quantity("wall.adhesion", PRESSURE, "ca cw", zero_if_empty=True),
    "ocr": Quantity("soil.ocr", OCR, "ocr"),
    "rest_coefficient": Quantity("soil.rest_coefficient", REST_COEFFICIENT, "k0 ko λ0"),
    "back_angle": Quantity("wall.back_angle", Range(1, 179, "°")),
    "lower_batter": Quantity("wall.face[2].batter", INCLINATION, "ε2", zero_if_empty=True),
    "crest_width": Quantity("stability.crest_width", SIZE),
    "base_width": Quantity("stability.base_width", SIZE),
    "front_batter": Quantity("stability.front_batter", INCLINATION, zero_if_empty=True),
    "toe": Quantity("stability.toe", SIZE._replace(low=0)),
    "heel": Quantity("stability.heel", SIZE._replace(low=0)),
    "slab": Quantity("stability.slab", SIZE),
    "wall_unit_weight": Quantity("stability.unit_weight", UNIT_WEIGHT, "γc γb γб γбет γкл"),
    "base_friction": Quantity("stability.base_friction", FRICTION, "φb"),
    "base_coefficient": Quantity("stability.base_coefficient", Range(0, 10), "μ"),
    "base_cohesion": Quantity("stability.base_cohesion", PRESSURE, "cb", zero_if_empty=True),
    "embedment": Quantity("stability.embedment", SIZE, zero_if_empty=True),
}
REQUIRED = ("height", "unit_weight", "friction")
NAMING = ("name", "number", "title")
LABELS = (*NAMING, "student", "side")  # columns that hold no quantity
SWITCHES = ("flooded_crack", "tension_cutoff")  # columns of yes or no
IGNORE = "ignore"
# Letters that books use for different angles.
DELTA, LOWER_DELTA, ALPHA = "delta", "lower delta", "alpha"
_NAME_OF_FIELD = {quantity.field: name for name, quantity in QUANTITIES.items()} | {
    "wall.face[1].batter": "batter",
    "wall.face[1].back_angle": "back_angle",
    "wall.face[2].height": "height",
}
_WHOLE_TABLE = ("format", "units", "drawing", "report")  # these have flags, or no sense in a row
_NOT_PLAIN = (*_WHOLE_TABLE, "measured")  # measurements have headings of their own


def field_of(meaning: str) -> str:
    return QUANTITIES[meaning].field if meaning in QUANTITIES else meaning


def meaning_of(field: str) -> str:
    field = field.replace("soil[1]", "soil").replace("load[1]", "load")
    return _NAME_OF_FIELD.get(field, field)


def is_key(field: str) -> bool:
    """Whether a row can set it. Layers and loads are numbered, as in soil[2].friction."""
    plain = re.sub(r"^(soil|load)\[[1-9]\]", r"\1", field)
    return plain in problem_keys() and plain.partition(".")[0] not in _NOT_PLAIN


def named(name: str) -> str | None:
    """The meaning of a table's own name, a problem's key, or a key's last part if only one ends so."""
    if name in (*QUANTITIES, *LABELS, IGNORE):
        return name
    if reading := read_reading(name):
        return reading.meaning
    if name in (quantity.field for quantity in QUANTITIES.values()) or is_key(name):
        return meaning_of(name)
    endings = [key for key in problem_keys() if key.endswith(f".{name}") and is_key(key)]
    return meaning_of(endings[0]) if len(endings) == 1 else None
