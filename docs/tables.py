"""Writes the manual's tables of keys and codes from their declarations. `make gallery` runs it.

A page asks for a table with a comment, such as ``<!-- keys: wall ground -->`` or ``<!-- warnings -->``, and
the table replaces whatever stands between that and the next ``<!-- end -->``.
"""

import re
from collections.abc import Iterator
from pathlib import Path

import poncelet.words
from poncelet.files import write_atomically
from poncelet.problem.keys import Key, keys_of
from poncelet.words.units import SI

DOCS = Path(__file__).resolve().parent
CATALOGUE = Path(poncelet.words.__file__).with_name("en.toml")
REQUEST = re.compile(r"(<!-- (keys|warnings|errors):?(.*?) -->\n).*?(<!-- end -->)", re.DOTALL)
KIND_NAMES = {"degrees": "angle", "force_run": "force", "unit_weight": "weight", "lines": "text", "other": ""}
KIND_NAMES |= {"flag": "yes/no", "table": "tables"}


def key_table(tables: list[str]) -> str:
    """ "top" stands for the keys above the first table."""
    rows = ["| key | meaning | value | default |", "|---|---|---|---|"]
    for table in tables:
        for key in keys_of("" if table == "top" else table):
            if key.about and key.kind != "table":
                name = key.name if table == tables[0] else key.field.removeprefix(f"{tables[0]}.")
                rows.append(f"| `{name}` | {_meaning(key)} | {_value(key)} | {_default(key)} |")
    return "\n".join(rows).replace("|  |", "| |")


def _meaning(key: Key) -> str:
    replaced = ", ".join(f"`{name}`" for name in key.replaces)
    return f"{key.about}; replaces {replaced}" if replaced else key.about


def _value(key: Key) -> str:
    if key.kind == "choice":
        return ", ".join(f"`{option}`" for option in key.options)
    if key.bounds and not key.measures:
        unit = {"degrees": "°", "mm": " mm"}.get(key.kind, "")
        return f"{key.bounds[0]:g}…{key.bounds[1]:g}{unit}".replace("-", "−").replace("1e+09", "")
    return KIND_NAMES.get(key.kind, key.kind)


def _default(key: Key) -> str:
    default = getattr(SI, key.customary) if key.customary else key.default
    if key.required or key.otherwise or default is None:
        return "required" if key.required else key.otherwise
    return f"{default:g}" if isinstance(default, float) else f"`{str(default).lower()}`"


def codes(section: str) -> Iterator[tuple[str, str, str]]:
    """The group, code and meaning of each entry. "## " starts a group, and "# " explains the next entry."""
    text = CATALOGUE.read_text(encoding="utf-8").partition(f"\n[{section}]\n")[2].partition("\n[")[0]
    group = meaning = ""
    for line in filter(None, text.splitlines()):
        if line.startswith("## "):
            group = line[3:]
        elif line.startswith("# "):
            meaning = line[2:]
        else:
            yield group, line.partition(" = ")[0], meaning
            meaning = ""


def _grouped(section: str) -> dict[str, list[tuple[str, str]]]:
    groups: dict[str, list[tuple[str, str]]] = {}
    for group, code, meaning in codes(section):
        groups.setdefault(group, []).append((code, meaning))
    return groups


def warning_lists() -> str:
    return "\n\n".join(
        f"### {group}\n\n" + "\n".join(f"- `{code}`: {meaning}" for code, meaning in entries)
        for group, entries in _grouped("warning").items()
    )


def error_table() -> str:
    rows = (
        f"| {group} | {', '.join(f'`{code}`' for code, _ in entries)} |"
        for group, entries in _grouped("error").items()
    )
    return "\n".join(("| about | codes |", "|---|---|", *rows))


def filled(page: str) -> str:
    def table(request: re.Match[str]) -> str:
        makers = {
            "keys": lambda: key_table(request[3].split()),
            "warnings": warning_lists,
            "errors": error_table,
        }
        return f"{request[1]}\n{makers[request[2]]()}\n\n{request[4]}"

    return REQUEST.sub(table, page)


if __name__ == "__main__":
    for path in DOCS.glob("*.md"):
        before = path.read_text(encoding="utf-8")
        if (after := filled(before)) != before:
            write_atomically(path, after.encode())
