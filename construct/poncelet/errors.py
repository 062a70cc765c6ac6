"""The two ways a request can fail, and the warning that accompanies one that did not.

The classes are public, so what only the package needs of them is in functions beside them.
"""

import copy
from typing import TypeVar

from poncelet.words import Phrase, Words
from poncelet.words.units import System, current_system, measured_in


class _Message:
    """Words that are chosen once the language is known."""

    code: str
    _phrase: Phrase
    _system: System  # of its numbers: the one in use when it arose

    @property
    def message(self) -> str:
        return say(self, "en")


class Refusal(_Message, ValueError):
    """Base of both errors. `code` is stable, `field` is the key at fault, `message` is in English."""

    exit_code = 2

    def __init__(self, code: str, field: str | None = None, /, **values: object) -> None:
        super().__init__(code, field)
        self.code, self.field = code, field
        self._phrase = Phrase(f"error.{code}", {"field": field, **values})
        self._system = current_system()

    def to_dict(self) -> dict[str, str | None]:
        return {"code": self.code, "field": self.field, "message": self.message}

    def __str__(self) -> str:
        return self.message


class InputError(Refusal):
    """The input is missing, malformed or out of range."""


class NoEquilibrium(Refusal):
    """The input is valid, but the theory has no answer for it."""

    exit_code = 3


class Notice(_Message):
    """A warning that accompanies a result. `code` is stable, `message` is in English."""

    def __init__(self, code: str, /, **values: object) -> None:
        self.code = code
        self._phrase = Phrase(f"warning.{code}", values)
        self._system = current_system()

    def to_dict(self) -> dict[str, str]:
        return {"code": self.code, "message": self.message}

    def __repr__(self) -> str:
        return f"Notice({self.code!r}, {self.message!r})"


M = TypeVar("M", bound=_Message)


def phrase_of(message: _Message) -> Phrase:
    return message._phrase


def say(message: _Message, lang: str) -> str:
    """An error or a warning as plain text."""
    phrase = phrase_of(message)
    with measured_in(message._system):
        return Words(lang).say(phrase.key, **phrase.values)


def reworded(message: M, phrase: Phrase) -> M:
    """The same error or warning, with the same code, in other words."""
    other = copy.copy(message)
    other._phrase = phrase
    return other


def within(message: M, key: str, /, **values: object) -> M:
    """With where it happened: in which file, on which face, at which index."""
    return reworded(message, Phrase(f"within.{key}", {"message": phrase_of(message), **values}))
