"""The advice of every error and doubt is followed, and must work. The cases are in support/advice.py."""

import re
import shlex
from pathlib import Path

import pytest

from poncelet.words import catalogue
from support.advice import CASES, NOT_THE_USERS_TEXT

ADVISING = {
    key: text for key, text in catalogue("en").items() if key.startswith(("error.", "mistyped.", "likely."))
}


def wording(name):
    """A pattern for the catalogue's entry, in which each value is a group of its own name."""
    template = ADVISING.get(f"error.{name}") or ADVISING[name]
    pattern, seen = r".*[:.] ", set()
    for number, part in enumerate(re.split(r"(\{[^}]*\}|<[a-z_]+>)", template)):
        slot = re.match(r"\{(\w+)", part)
        if number % 2 == 0:
            pattern += re.escape(part.replace("$", "").replace("−", "-").replace("\N{NO-BREAK SPACE}", " "))
        elif slot and slot[1] not in seen:
            seen.add(slot[1])
            pattern += f"(?P<{slot[1]}>.*?)"
        else:
            pattern += ".*?"
    return pattern + r"(?:\s|$)"


def attempt(run, command, text):
    # A surrogate in the text stands for one byte that is not UTF-8.
    data = text.encode("utf-8", "surrogateescape")
    for name in {"p.toml", "p.csv", "p.svg", "p.xlsx"} & set(shlex.split(command)):
        Path(name).write_bytes(data)
    return run(command)


def filled(remedy, values):
    return re.sub(r"<(\w+)>", lambda slot: values[slot[1]], remedy)


def test_every_message_has_a_case():
    covered = {case.message for case in CASES} | set(NOT_THE_USERS_TEXT)
    messages = {key.removeprefix("error.") for key in ADVISING}
    assert sorted(covered - messages) == []
    # The rest are earned, and their advice followed, beside the tests of the part that raises them.
    tests = "".join(path.read_text(encoding="utf-8") for path in Path(__file__).parents[1].rglob("test_*.py"))
    assert sorted(code for code in messages - covered if f'"{code}"' not in tests) == []


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.message)
def test_following_the_advice_works(run, case):
    refused = attempt(run, case.command, case.text)
    said = re.search(wording(case.message), refused.err)
    assert said, refused.err
    assert refused.code or case.message.startswith("likely.")
    assert case.remedies
    for old, remedy in case.remedies:
        new = filled(remedy, said.groupdict())
        outcome = attempt(run, case.command.replace(old, new), case.text.replace(old, new))
        assert outcome.code == 0, (new, outcome.err)
        assert not re.search(wording(case.message), outcome.err), new
