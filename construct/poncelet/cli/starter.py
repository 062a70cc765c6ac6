"""A template, which is written in SI, restated in other units with round numbers."""

import re

from poncelet.words import catalogue
from poncelet.words.units import SI, System

_KEYS = {
    "length": r"height|\w*width|length|depth|thickness|offset|profile|embedment|toe|heel|slab",
    "unit_weight": "unit_weight|saturated_unit_weight",
    "pressure": "surcharge|pressure|cohesion|adhesion|base_cohesion|allowable_pressure",
    "force_run": "force|vertical|horizontal",
}
# What the comments say in SI, and the key of the catalogue's units that replaces it.
_SAID = {
    r"(?<=at most )5$": "snip_cap",
    r"kN/m3": "unit_weight",
    r"kN/m": "force_run",
    r"kPa": "pressure",
    r"(?<=are in )m\b": "length",
    r"\bmetres\b": "in_lengths",
    r"\bmetre\b": "one_length",
}
_NUMBER = re.compile(r"\d+(?:\.\d+)?")


def in_units(template: str, system: System) -> str:
    if system == SI:
        return template
    text = "\n".join(_line(line, system) for line in template.splitlines())
    return re.sub(r"^title = .*", rf'\g<0>\nunits = "{system.name}"', text, count=1, flags=re.MULTILINE)


def _line(line: str, system: System) -> str:
    for said, key in _SAID.items():
        line = re.sub(
            said, catalogue("en")[f"units-{system.name}.{key}"].replace("³", "3").replace("²", "2"), line
        )
    for kind, keys in _KEYS.items():
        if found := re.fullmatch(rf"((?:# )?(?:{keys}) = )([^#]*)(#.*)?", line):
            start, value, remark = found.groups("")
            return _setting(start, value, remark, kind, system)
    return line


def _setting(start: str, value: str, remark: str, kind: str, system: System) -> str:
    """With the remark in the column where it was."""
    if kind == "unit_weight" and float(value) == SI.concrete:
        restated = f"{system.concrete:g}"
        remark = remark.replace(f"{SI.concrete:g}", restated)
    else:
        restated = _NUMBER.sub(lambda number: _rounded(system.from_si(float(number[0]), kind)), value.strip())
    return f"{start}{restated:<{len(value) - 1}} {remark}".rstrip()


def _rounded(value: float) -> str:
    return f"{float(f'{value:.2g}'):g}"
