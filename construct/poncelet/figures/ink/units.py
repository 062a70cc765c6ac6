"""A record's own unit: its size on the paper, its name, and the bars that show its scales."""

import re

from poncelet.figures.layout import scales
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.view import mm_in_unit
from poncelet.geometry import Construction
from poncelet.sheet import drafting
from poncelet.sheet.blocks import Block
from poncelet.words import Words
from poncelet.words.text import Text, with_symbols
from poncelet.words.units import SI, US, System

_STRESS = re.compile(
    r"[kMG]?Pa|[кМГ]?Па|[pk]s[fi]|tsf|bar|([kM]?N|[кМ]?Н|tf?|kgf?|тс|кгс)/([cm]?m|[см]?м)\^?[²2]"
)
_MILLIMETRES = {"mm": 1, "cm": 10, "m": 1000, "km": 1e6, "in": 25.4, "ft": 304.8}
_MILLIMETRES |= {"мм": 1, "см": 10, "м": 1000, "км": 1e6}
_MM_IN_CM = 10
_LONGEST_BAR, _BAR_SHARE = 30, 0.25  # mm, and of a narrow sheet's width


def is_stress(record: Construction) -> bool:
    return bool(record.unit and _STRESS.fullmatch(record.unit))


def is_length(record: Construction) -> bool:
    return not record.unit or record.unit in _MILLIMETRES


def system_of(record: Construction) -> System:
    """That in which a record is drawn by itself. Feet and inches take the scales of American practice."""
    return US if record.unit in ("ft", "in") else SI


def mm_to_unit(record: Construction, scale: float) -> float:
    """On the paper, at 1:`scale`. A unit that is no length is drawn as the system's unit of length."""
    return _MILLIMETRES.get(record.unit or "", mm_in_unit()) / scale


def unit_text(words: Words, unit: str | None) -> Text:
    """In the reader's language, if the catalogue knows it."""
    if not unit:
        return words("ink.length-unit")
    return words(f"units-own.{unit}") if f"units-own.{unit}" in words else with_symbols(unit)


def unit_bar(desk: Desk, record: Construction, scale: float) -> Block:
    """A length is to a scale of 1:N, and anything else so much to the centimetre."""
    if not record.unit:
        return desk.scale_bar(scale)
    words, mm, unit = desk.words, mm_to_unit(record, scale), unit_text(desk.words, record.unit)
    if is_length(record):
        return bar(desk, mm, words("figure.scale", scale=desk.stated(scale)), unit)
    return bar(desk, mm, words("ink.scale", value=_MM_IN_CM / mm / desk.frame.zoom, unit=unit), unit)


def force_bar(desk: Desk, record: Construction, scale: float) -> Block:
    mm, name = mm_to_unit(record, scale) / record.force_scale, record.force_unit
    return bar(desk, mm, desk.words("ink.forces"), unit_text(desk.words, name) if name else (), "force-scale")


def bar(desk: Desk, mm: float, before: Text, unit: Text, name: str = "") -> Block:
    value = drafting.round_number(min(_LONGEST_BAR, _BAR_SHARE * desk.width) / mm)
    after = desk.words("ink.quantity", value=value, unit=unit)
    return drafting.graduated_bar(value * mm, scales.bar_divisions(value), before, after, name)
