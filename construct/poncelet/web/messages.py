"""Errors and warnings in the page's terms: a field's label in place of its key, and no talk of files."""

import re
from typing import Any

from poncelet.errors import NoEquilibrium, Notice, Refusal, phrase_of, reworded, say
from poncelet.problem.keys import KEYS, key_of
from poncelet.web.form import GROUPS, label_of, option_name
from poncelet.words import Phrase, Words

_NAMES_A_KEY = ("field", "other", "key")  # among a message's values
# In a message's own words: [table], table.key or a_key, and key = "choice".
_TABLE = re.compile(r"\[\[?([a-z.]+)\]\]?")
_KEY = re.compile(r"(?<![\w'\".])[a-z]+(?:[._][a-z]+)+")
_SETTING = re.compile(r'(?<![\w.])([a-z._]+) = (?:"([\w-]+)"|(true|false))')


def refusal_for_page(error: Refusal, lang: str) -> dict[str, Any]:
    """`message` speaks of the file, for whoever edits the text, and `worded` of the form."""
    return error.to_dict() | {
        "message": say(error, lang),
        "worded": worded(error, lang),
        "no_equilibrium": isinstance(error, NoEquilibrium),
    }


def worded(message: Refusal | Notice, lang: str) -> str:
    words = Words(lang)
    text = in_labels(say(reworded(message, _for_page(phrase_of(message), words)), lang), words)
    return text[:1].upper() + text[1:]


def in_labels(text: str, words: Words) -> str:
    def setting(found: re.Match[str]) -> str:
        key, name = key_of(found[1]), _name(found[1], words)
        if not key or name == found[1]:
            return found[0]
        value = option_name(key, found[2], words) if found[2] else words.say(f"page.flag_{found[3]}")
        return f"{name}: {words.say('page-message.label', label=value)}"

    def table(found: re.Match[str]) -> str:
        name = next((group.name for group in GROUPS if group.path == found[1]), None)
        return words.say("page-message.label", label=words.say(f"page.{name}")) if name else found[0]

    text = _TABLE.sub(table, _SETTING.sub(setting, text))
    return _KEY.sub(lambda found: _name(found[0], words), text)


def _for_page(phrase: Phrase, words: Words) -> Phrase:
    """The catalogues' [page-message] rewords an entry of any section: error.x by its error-x."""
    values = dict(phrase.values)
    for name, value in values.items():
        if isinstance(value, Phrase):
            values[name] = _for_page(value, words)
        elif name in _NAMES_A_KEY and isinstance(value, str):
            values[name] = _name(value, words)
    is_empty = phrase.key == "error.not-a-number" and not str(values["value"]).strip("' ")
    key = "error.missing-key" if is_empty else phrase.key
    own = "page-message." + key.replace(".", "-")
    return Phrase(own if own in words else key, values)


def _name(field: str, words: Words) -> str:
    """A key that the form does not show keeps its name, by which it is found in the text."""
    table, _, name = field.rpartition(".")
    if table.startswith(("measured", "answers")):
        own = next((word for word in (f"answer.{name}", f"page.{name}") if word in words), None)
        return words.say("page-message.label", label=words.say(own).rstrip(" 1:") if own else name.upper())
    key = key_of(field) or next((key for key in KEYS.values() if key.name == field), None)
    label = label_of(key, words) if key and not field.startswith("case") else None
    if not (key and label):
        return field
    label = words.say("page-message.label", label=label.rstrip(" 1:"))
    number = re.search(r"\[(\d+)\]", field)
    items = {group.path: group.item for group in GROUPS if group.item}
    item = "profile_point" if key.kind == "points" else items.get(key.table)
    return f"{label} ({words.say(f'page.{item}').lower()} {number[1]})" if number and item else label
