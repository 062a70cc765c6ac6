"""The author's hand on a figure: labels hidden, reworded or moved, notes added, and what came of each."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from poncelet.errors import Notice
from poncelet.words.text import Text

_NEAREST_LISTED, _MOST_LISTED = 5, 12


class Edit(NamedTuple):
    hidden: bool = False
    text: Text = ()
    shift: complex = 0j  # mm


class Remark(NamedTuple):
    """A note, at a point that has our letter or at a place in the wall's axes."""

    text: Text
    at: str | complex


class Hand:
    """Shared by the canvases of one figure, which tell it what they met."""

    def __init__(
        self, edits: Mapping[str, Edit], remarks: Sequence[Remark] = (), wanted: Sequence[str] = ()
    ) -> None:
        self.wanted = wanted  # labels that are not to be left out for want of room
        self.edits, self.remarks = edits, remarks
        self.touching: set[str] = set()
        self.crowded_out: set[str] = set()
        self.left_out: dict[str, str] = {}  # by name, the text of each required label that found no room
        self._met: set[str] = set()
        self._anchored: set[int] = set()

    def edit(self, name: str, family: str) -> Edit:
        """What is asked for this label or, failing that, for all its like."""
        self._met |= {name, family}
        return self.edits.get(name) or self.edits.get(family) or Edit()

    def remarks_on(
        self, points: Mapping[str, complex], locate: Callable[[complex], complex | None]
    ) -> list[tuple[str, Text, complex]]:
        """The name, text and place on the paper of each note whose point a drawing shows."""
        found = []
        for number, (text, at) in enumerate(self.remarks, 1):
            place = _point(at, points) if isinstance(at, str) else locate(at)
            if place is not None:
                self._anchored.add(number)
                found.append((f"note-{number}", text, place))
        return found

    def warnings(self) -> list[Notice]:
        unknown = [name for name in self.edits if name not in self._met]
        adrift = [number for number in range(1, len(self.remarks) + 1) if number not in self._anchored]
        lost = list(self.left_out.values())
        listed = ", ".join(lost[:_MOST_LISTED]) + ("…" if lost[_MOST_LISTED:] else "")
        return [
            *([Notice("marks-left-out", count=len(lost), names=listed)] if lost else []),
            *(Notice("unknown-label", name=name, nearest=self._nearest(name)) for name in unknown),
            *(Notice("label-touches", name=name) for name in sorted(self.touching)),
            *(Notice("label-left-out", name=name) for name in sorted(self.crowded_out)),
            *(Notice("note-left-out", number=number) for number in adrift),
        ]

    def _nearest(self, name: str) -> str:
        from difflib import SequenceMatcher

        def unlikeness(other: str) -> tuple[float, str]:
            return -SequenceMatcher(None, name.casefold(), other.casefold()).ratio(), other

        return ", ".join(sorted(self._met, key=unlikeness)[:_NEAREST_LISTED])


def _point(letter: str, points: Mapping[str, complex]) -> complex | None:
    """On a broken back a bare letter is that of the lowest face drawn."""
    if letter in points:
        return points[letter]
    on_faces = [at for name, at in points.items() if re.fullmatch(re.escape(letter) + r"\d+", name)]
    return on_faces[-1] if on_faces else None
