"""What each label is called in [drawing.labels] and in the SVG. Users' files hold these names for good."""

from collections import Counter
from collections.abc import Sequence

from poncelet.words.text import Named, Text, named

_UNNAMED = "value"
LINES = ("base-line", "slope-line", "slip-plane")
# By the catalogue's key. Any other label is called by its key's last part.
_SIDES = ("active", "passive", "rest")  # sections of the catalogues; a sheet knows nothing of problems
_NAMES = {
    "terrain.strip_elastic": "strip",
    "terrain.line_load_elastic": "line-load",
    "elastic.symbol": "elastic-force",
    "rest.found-sloping": "rest-coefficient",
    "rest.found": "rest-coefficient",
    "line.base": "base-line",
    "line.slope": "slope-line",
    "line.slip": "slip-plane",
    "terrain.named_layer": "layer",
    "zones.name": "zone",
    "value.metres": "length",
    "value.metres_found": "length",
    "value.degrees": "angle",
    "value.number": "value",
    **{f"{side}.{key}": "force" for side in _SIDES for key in ("symbol", "face_symbol", "result")},
    **{f"{side}.total_symbol": "total-force" for side in _SIDES},
}


def family(text: Text) -> str:
    """The name that a label shares with its like: `B` for B₂, `layer` for that of any layer."""
    if not isinstance(text, Named):
        return _UNNAMED
    return _NAMES.get(text.key) or text.key.rpartition(".")[2].replace("_", "-").removesuffix("-symbol")


def named_as(original: Text, text: Text) -> Text:
    """Other words for the same label."""
    return named(text, original.key, original.suffix) if isinstance(original, Named) else text


def names(texts: Sequence[Text]) -> list[str]:
    """One for each label of a drawing. Those that would share a name are numbered in the order drawn."""
    plain = [family(text) + (text.suffix if isinstance(text, Named) else "") for text in texts]
    counts, numbers = Counter(plain), Counter[str]()
    found = []
    for name in plain:
        numbered = name
        while counts[name] > 1 and numbered in counts:
            numbers[name] += 1
            numbered = f"{name}-{numbers[name]}"
        found.append(numbered)
    return found
