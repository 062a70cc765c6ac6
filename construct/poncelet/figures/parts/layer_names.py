"""What a layer is called, on the section and in the notes under it."""

from poncelet.problem.model import Soil
from poncelet.words import Words
from poncelet.words.text import Text, literal, printable

_LONGEST_NAME = 18  # characters


def layer_name(words: Words, number: int, soil: Soil) -> Text:
    """Its number, and the start of the name that the user gave it."""
    name = printable(soil.name)
    if not name:
        return words("terrain.layer", number=number)
    return words("terrain.named_layer", number=number, name=short_name(name))


def short_name(name: str) -> Text:
    name = printable(name)
    return literal(name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1].rstrip() + "…")
