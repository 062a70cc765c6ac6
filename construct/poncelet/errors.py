"""The two ways a request can fail, and the warning that accompanies one that did not."""

from typing import Self

from poncelet.words import Phrase, Words


class Refusal(ValueError):
    """Base of both errors. `code` is stable, `field` is the key at fault, `message` is in English."""

    exit_code = 2

    def __init__(self, code: str, field: str | None = None, /, **values: object) -> None:
        super().__init__(code, field)
        self.code, self.field = code, field
        self._phrase = Phrase(f"error.{code}", {"field": field, **values})

    def _within(self, key: str, /, **values: object) -> Self:
        """Say where it happened: in which file, on which face, at which index."""
        self._phrase = Phrase(f"within.{key}", {"message": self._phrase, **values})
        return self

    def _say(self, lang: str) -> str:
        return Words(lang).say(self._phrase.key, **self._phrase.values)

    @property
    def message(self) -> str:
        return self._say("en")

    def to_dict(self) -> dict[str, str | None]:
        return {"code": self.code, "field": self.field, "message": self.message}

    def __str__(self) -> str:
        return self.message


class InputError(Refusal):
    """The input is missing, malformed or out of range."""


class NoEquilibrium(Refusal):
    """The input is valid, but the theory has no answer for it."""

    exit_code = 3


class Notice:
    """A warning that accompanies a result. `code` is stable, `message` is in English."""

    def __init__(self, code: str, phrase: Phrase | None = None, /, **values: object) -> None:
        self.code = code
        self._phrase = phrase or Phrase(f"warning.{code}", values)

    def _within(self, key: str, /, **values: object) -> "Notice":
        return Notice(self.code, Phrase(f"within.{key}", {"message": self._phrase, **values}))

    def _say(self, lang: str) -> str:
        return Words(lang).say(self._phrase.key, **self._phrase.values)

    @property
    def message(self) -> str:
        return self._say("en")

    def to_dict(self) -> dict[str, str]:
        return {"code": self.code, "message": self.message}

    def __repr__(self) -> str:
        return f"Notice({self.code!r}, {self.message!r})"
