"""The page's form. Its folds are listed here, and their fields follow from the declaration of the keys."""

from typing import Any, NamedTuple

from poncelet.problem.keys import Key, keys_of
from poncelet.words import Words
from poncelet.words.units import current_system

_OF_A_FACE = {key.name for key in keys_of("wall.face")}
_UNSAID = {"drawing.paper": "none", "report.paper": "usual"}  # the word for leaving a choice out


class Group(NamedTuple):
    """One fold of the form."""

    name: str  # its heading, in the catalogues' [page]
    path: str  # its table; "" is the top of the file
    serves: tuple[str, ...] = ("wall",)  # the problems that have it: a wall, one with a section, or a silo
    item: str = ""  # the word for one of its tables, if there may be several
    starts: tuple[tuple[str, dict[str, Any]], ...] = ()  # each button that adds a table, and that in SI
    optional: bool = False
    folded: bool = True


_STRIP, _LINE = {"offset": 1, "pressure": 20, "width": 2}, {"offset": 2, "force": 30}
_SECTION, _SAND = {"crest_width": 2, "front_batter": 10}, {"unit_weight": 20, "friction": 30}
_FORCE = {"vertical": 10, "at": [0, 0]}
GROUPS = (
    Group("problem", "", folded=False),
    Group("problem", "", ("silo",), folded=False),
    Group("faces", "wall.face", item="face", starts=(("add_face", {"height": 2}),), folded=False),
    Group("wall", "wall", folded=False),
    Group("silo", "silo", ("silo",), folded=False),
    Group("soil", "soil", item="layer", starts=(("add_layer", {"thickness": 2}),), folded=False),
    Group("soil", "soil", ("silo",), folded=False),
    Group("ground", "ground", folded=False),
    Group(
        "load", "load", item="one_load", starts=(("add_strip", _STRIP), ("add_line", _LINE)), optional=True
    ),
    Group("water", "water", starts=(("add_water", {"depth": 2}),), optional=True),
    Group("seismic", "seismic", starts=(("add_seismic", {"kh": 0.1}),), optional=True),
    Group("stability", "stability", starts=(("add_stability", _SECTION),), optional=True),
    Group("forces", "stability.force", ("section",), "one_force", (("add_force", _FORCE),), optional=True),
    Group("foundation", "foundation", ("section",), starts=(("add_foundation", _SAND),), optional=True),
    Group("drawing", "drawing", ("wall", "silo")),
    Group("report", "report", ("wall", "silo")),
)


def label_of(key: Key, words: Words) -> str | None:
    """None for a key that has no field."""
    word = f"page.{key.label or key.name}"
    shown = key.in_form and any(f"{key.table}.".startswith(f"{group.path}.") for group in GROUPS)
    return words.say(word) if shown and word in words else None


def described(words: Words) -> list[dict[str, Any]]:
    """The form as the page takes it, in a language and the current units."""
    return [
        group._asdict()
        | {
            "rows": [_row(key, words) for key in keys_of(group.path) if _has_field(group, key)],
            "starts": {word: _start(group, table) for word, table in group.starts},
        }
        for group in GROUPS
    ]


def _has_field(group: Group, key: Key) -> bool:
    if group.serves == ("silo",) and group.path != "silo" and not key.in_silo:
        return False
    return key.in_form and key.kind != "table" and not (group.path == "wall" and key.name in _OF_A_FACE)


def _row(key: Key, words: Words) -> dict[str, Any]:
    """A rival that is shown only when it is given hides this field. Any other is cleared by it."""
    system, symbol = current_system().name, f"report-symbol.{key.symbol}"
    hiding = [other.name for other in keys_of(key.table) if other.name in key.rivals and other.when]
    usual = _UNSAID.get(key.field, key.default)
    options = dict.fromkeys((str(usual), *key.options)) if key.kind == "choice" else ()
    return {
        "key": key.name,
        "kind": key.kind,
        "label": label_of(key, words) or key.name,
        "symbol": [run._asdict() for run in words(symbol)] if symbol in words else [],
        "unit": _unit(key, words),
        "slider": key.slider.get(system, key.slider["si"]) if isinstance(key.slider, dict) else key.slider,
        "default": key.usual,
        "options": [(option, option_name(key, option, words)) for option in options],
        "required": key.required or (key.name in key.when and key.default is None and not key.otherwise),
        "settles": key.settles,
        "empty": key.empty,
        "more": key.more,
        "when": key.when,
        "unless": hiding,
        "clears": [name for name in key.rivals if name not in hiding],
    }


def option_name(key: Key, option: str, words: Words) -> str:
    """One with no word, such as A4, is its own name."""
    names = (f"page.{key.name}_{option}", f"page.{option}")
    return next((words.say(name) for name in names if name in words), option)


def _unit(key: Key, words: Words) -> str:
    if key.measures:
        return words.say(f"units-{current_system().name}.{key.measures}")
    return words.say(f"page.unit_{key.kind}") if key.kind in ("degrees", "mm") else ""


def _start(group: Group, table: dict[str, Any]) -> dict[str, Any]:
    """In round numbers of the current units."""
    return table | {
        key.name: float(f"{current_system().from_si(table[key.name], key.kind):.1g}")
        for key in keys_of(group.path)
        if key.name in table and key.measures == key.kind
    }
