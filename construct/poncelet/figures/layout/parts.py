"""One drawing of a figure that has several."""

from collections.abc import Iterable, Iterator, Sequence

from msgspec import structs

from poncelet.errors import InputError
from poncelet.figures.layout.figure import Figure, Item, Panel, Row, Section, Sketch, drawings
from poncelet.sheet.blocks import Block


def only(part: str, figures: Iterable[Figure]) -> Iterator[Figure]:
    """Each figure that has such a part, cut down to it. Names in a row narrow it: "passive wall"."""
    names: dict[str, None] = {}
    found = False
    for figure in figures:
        items = figure.items
        names |= dict.fromkeys(_names(items))
        for name in part.split():
            items = _named(name, items)
        if drawings(items):
            found = True
            yield structs.replace(figure, items=items, arrange=None, frame=None, least=0)
    if not found:
        raise InputError("no-such-part", "drawing.part", value=part, options=", ".join(filter(None, names)))


def _names(items: Sequence[Item]) -> Iterator[str]:
    for item in items:
        if isinstance(item, Panel | Sketch | Section):
            yield item.name
        if isinstance(item, Row | Section):
            yield from _names(item.items)


def _named(name: str, items: Sequence[Item]) -> list[Item]:
    """A drawing that is taken out of its row has the whole width, and no lettered caption."""
    kept: list[Item] = []
    for item in items:
        if isinstance(item, Block):
            continue
        if isinstance(item, Row):
            kept += _named(name, item.items)
        elif isinstance(item, Section):
            inner = item.items if item.name == name else _named(name, item.items)
            kept += [structs.replace(item, items=inner)] if inner else []
        elif item.name == name:
            alone = structs.replace(item, caption=())
            kept.append(structs.replace(alone, width=0) if isinstance(alone, Panel) else alone)
    return kept
