"""A template as `poncelet new` prints it: explained from the keys' declarations, and in any units."""

import re

from poncelet.problem.keys import KEYS, Key
from poncelet.words import catalogue
from poncelet.words.units import SI, System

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
_HEADING = re.compile(r"(?:# )?\[+([\w.]+)\]+")
_SETTING = re.compile(r"((?:# )?([\w.]+) = )([^#]*)(#.*)?")
_REMARK_COLUMN = 26


def in_units(template: str, system: System) -> str:
    """The template is written in SI. Its numbers are restated as round ones."""
    table, lines = "", []
    for line in template.splitlines():
        heading, setting = _HEADING.match(line), _SETTING.fullmatch(line)
        table = heading[1] if heading else table
        key = setting and KEYS.get(f"{table}.{setting[2]}".lstrip("."))
        lines.append(_said_in(system, _setting(setting, key, system) if setting and key else line))
        if key and key.field == "title" and system != SI:
            lines.append(f'units = "{system.name}"')
    return "\n".join(lines)


def _said_in(system: System, line: str) -> str:
    for said, key in _SAID.items() if system != SI else ():
        line = re.sub(said, _unit(key, system), line)
    return line


def _unit(kind: str, system: System) -> str:
    return catalogue("en")[f"units-{system.name}.{kind}"].replace("³", "3").replace("²", "2")


def _setting(found: re.Match[str], key: Key, system: System) -> str:
    """One that has no remark of its own gets that of its declaration."""
    start, _, value, remark = found.groups("")
    value = value.strip()
    if key.customary and float(value) == getattr(SI, key.customary):
        value = f"{getattr(system, key.customary):g}"
        remark = remark.replace(f"{getattr(SI, key.customary):g}", value)
    elif (kind := key.measures) and system != SI:
        value = _NUMBER.sub(lambda number: _rounded(system.from_si(float(number[0]), kind)), value)
    if not remark and key.kind != "text":
        remark = f"# {_explained(key)}"
    return f"{start + value:<{_REMARK_COLUMN}} {remark}".rstrip()


def _explained(key: Key) -> str:
    said = key.about
    if key.measures and key.measures != "length":  # the template's first line gives the unit of length
        said += f", in {_unit(key.measures, SI)}"
    if isinstance(key.default, float) or key.otherwise:
        said += f" (default: {key.otherwise or format(key.default, 'g')})"
    said = said.replace("…", "...").replace("φ", "friction")  # so that any shell can save it
    return said.replace("`", '"' if key.kind == "choice" else "")


def _rounded(value: float) -> str:
    return f"{float(f'{value:.2g}'):g}"
