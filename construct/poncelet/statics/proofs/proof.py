"""The outcome of one proof."""

from typing import NamedTuple

from poncelet.words import Phrase


class Proof(NamedTuple):
    statement: Phrase
    holds: bool
