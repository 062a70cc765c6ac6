"""The menu of examples: the gallery's problems, with their titles and names in the page's language."""

import json
import re
from pathlib import Path
from typing import Any

from poncelet.problem.reading import parse_document
from poncelet.problem.schema import read_problem
from poncelet.web.asking import as_typed
from poncelet.words import Words, catalogue

_QUOTED_VALUE = re.compile(r'^([\w-]+) = "(.*)"$', re.MULTILINE)
_COMMENT = re.compile(r"^#.*\n", re.MULTILINE)


def examples(words: Words) -> list[dict[str, Any]]:
    texts = json.loads(Path(__file__).with_name("examples.json").read_text(encoding="utf-8"))
    return [_example(name, text, words) for name, text in texts.items()]


def _example(name: str, text: str, words: Words) -> dict[str, Any]:
    title, problem = words.say(f"example.{name}"), read_problem(parse_document(text))
    if problem.drawing.lang != words.lang:
        text = _translated(text, title, problem.drawing.lang, words.lang)
        problem = read_problem(parse_document(text))
    return {"name": name, "title": title, "text": text, "problem": as_typed(parse_document(text), problem)}


def _translated(text: str, menu_title: str, source: str, target: str) -> str:
    """By the catalogues' [example-text]. A title that is not there gives way to the menu's."""
    entries = catalogue(source).items()
    known = {entry: catalogue(target)[key] for key, entry in entries if key.startswith("example-text.")}

    def line(found: re.Match[str]) -> str:
        key, value = found.groups()
        otherwise = {"title": menu_title, "lang": target}.get(key, value)
        return f"{key} = {json.dumps(known.get(value, otherwise), ensure_ascii=False)}"

    return _QUOTED_VALUE.sub(line, _COMMENT.sub("", text))
