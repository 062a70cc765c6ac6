"""Each check of the arithmetic as an equality that is true of the quantities that it names."""

from collections.abc import Iterator

from msgspec import structs

from poncelet.report.summary.rows import FORCE, CheckRow, compared
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.results import (
    Check,
    SideResult,
    Solution,
    checked_face,
    elastic_part,
    sides_of,
    soil_part,
)
from poncelet.words import Words


def check_rows(words: Words, solution: Solution) -> Iterator[CheckRow]:
    problem = solution.problem
    quake = problem.seismic
    variant = (
        "shaken" if quake and (quake.kh or quake.kv) else "surcharged" if problem.ground.surcharge else ""
    )
    for name, side in sides_of(solution).items():
        for check in _as_printed(side):
            key = f"summary.check-{check.name}"
            said = words(f"{key}-{variant}" if f"{key}-{variant}" in words else key)
            if elastic_part(side) and check.name != "elastic":
                said = words("summary.check-of-soil", name=said)
            pattern = "summary.check-on-face" if checked_face(check) else "summary.check"
            label = words.say(pattern, side=words(f"summary.{name}"), name=said, number=checked_face(check))
            unit = "square-metres" if check.name == "equal-areas" else FORCE
            yield compared(words, label, check, words.say(f"summary.{unit}"))


def _as_printed(side: SideResult) -> Iterator[Check]:
    """Under the first face, Rebhann's triangle gives the force on the face produced to the ground.

    The result checks the real face's part of that, which is a second step.
    """
    for check in side.checks:
        if check.name == "force" and (number := checked_face(check) or 1) > 1:
            working = FaceWorking.of(soil_part(side).faces[number - 1])
            yield structs.replace(check, value=working.constructed_force, expected=working.formula_force)
            yield structs.replace(check, name="trapezium")
        else:
            yield check
