"""What a program can see of Poncelet: its Python names, its commands' flags and the hooks of an SVG."""

import inspect
import re
from xml.etree import ElementTree

_CALLED_BY_SYNTAX = ("__getitem__", "__contains__", "__complex__")


def parameters(function):
    """Each as [name, kind, default]; the default is its repr, or None if the argument is required."""
    return [
        [name, one.kind.name, None if one.default is one.empty else repr(one.default)]
        for name, one in inspect.signature(function).parameters.items()
    ]


def members(kind):
    """A class's public attributes, without those that it inherits from Python or a library."""
    ours = [base for base in kind.__mro__ if base.__module__.startswith("poncelet")]
    names = {name for base in ours for name in vars(base)}
    return sorted(name for name in names if not name.startswith("_") or name in _CALLED_BY_SYNTAX)


def flags(help_text):
    """Each flag of a help page, with whether it takes a value."""
    rows = re.findall(r"^  (-[\w-]+(?:, -[\w-]+)*)( \S+)?(?:  |$)", help_text, re.MULTILINE)
    return {flag: bool(value) for spellings, value in rows for flag in spellings.split(", ")}


def hooks(svg):
    """The documented hooks that occur, as selectors."""
    found = set()
    for element in ElementTree.fromstring(svg).iter():
        tag = element.tag.rpartition("}")[2]
        if tag in ("title", "desc", "metadata") and element.text:
            found.add(tag)
        if element.get("data-scale"):
            found.add(f"{tag}[data-scale]")
        for name in ("data-point", "data-name", "data-step"):
            if name in element.attrib:
                found.add(f"{tag}[{name}={element.get(name)}]")
        classes = element.get("class", "").split()
        if "label" in classes and element.get("aria-label"):
            found.add(f"{tag}.label[aria-label]")
        if "hatch" in classes:
            found.add(".hatch")
    return found
