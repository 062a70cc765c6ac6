"""Errors and warnings in the page's terms: a field's label in place of its key, and no talk of files."""

import re
from typing import Any

from poncelet.errors import NoEquilibrium, Notice, Refusal, phrase_of, reworded, say
from poncelet.problem.keys import key_of
from poncelet.web.form import GROUPS, label_of
from poncelet.words import Phrase, Words

_NAMES_A_KEY = ("field", "other", "key")  # among a message's values
_DOTTED_KEY = re.compile(r"(?<![\w'\"])[a-z]+(?:\.[a-z_]+)+")  # in a message's own words


def refusal_for_page(error: Refusal, lang: str) -> dict[str, Any]:
    """`message` speaks of the file, for whoever edits the text, and `worded` of the form."""
    return error.to_dict() | {
        "message": say(error, lang),
        "worded": worded(error, lang),
        "no_equilibrium": isinstance(error, NoEquilibrium),
    }


def worded(message: Refusal | Notice, lang: str) -> str:
    words = Words(lang)
    text = say(reworded(message, _for_page(phrase_of(message), words)), lang)
    text = in_labels(text, words)
    return text[:1].upper() + text[1:]


def in_labels(text: str, words: Words) -> str:
    return _DOTTED_KEY.sub(lambda found: _name(found[0], words), text)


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
    table, _, key = field.rpartition(".")
    if table.startswith("measured"):
        label = words.say(f"page.{key}") if f"page.{key}" in words else key.upper()
        return words.say("page-message.label", label=label.rstrip(" 1:"))
    found = key_of(field)
    label = label_of(found, words) or "" if found else ""
    if not (found and label):
        return field
    label = words.say("page-message.label", label=label.rstrip(" 1:"))
    number = re.search(r"\[(\d+)\]", field)
    items = {group.path: group.item for group in GROUPS if group.item}
    item = "profile_point" if found.kind == "points" else items.get(found.table)
    if not (number and item):
        return label
    return f"{label} ({words.say(f'page.{item}').lower()} {number[1]})"
