"""What a layer is called, on the section and in the notes under it."""

from poncelet.problem.model import Soil
from poncelet.words import Words
from poncelet.words.text import Text, literal, named, printable


def layer_name(words: Words, number: int, soil: Soil) -> Text:
    """Its number, and the name that the user gave it."""
    name = printable(soil.name)
    if not name:
        return words("terrain.layer", number=number)
    return words("terrain.named_layer", number=number, name=name)


def soil_name(name: str) -> Text:
    return named(literal(printable(name)), "soil")
