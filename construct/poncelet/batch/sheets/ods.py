"""The appearance of an ODS workbook's sheets. Each cell stores the text that it shows."""

import re
from contextlib import suppress
from itertools import product
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from poncelet.batch.sheets.appearance import UNSAVED_FORMULA, Appearance, Merge
from poncelet.batch.sheets.formats import Unclear

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_OUTSIDE_CELLS = (f"{_OFFICE}annotation", "{urn:oasis:names:tc:opendocument:xmlns:drawing:1.0}")
_MOST_ROUNDING = 0.5  # of the value; beyond this the format has scaled it, or taken its sign
_ONLY_DIGITS = re.compile(r"[-−+\d\s.,Ee#]*")


def appearances(archive: ZipFile) -> dict[str, Appearance]:
    """By the sheet's name."""
    found, appearance, row = {}, Appearance(), 0
    with archive.open("content.xml") as stream:
        for _, element in iterparse(stream):
            if element.tag == f"{_TABLE}table-row":
                rows = range(row, row + _count(element, "rows-repeated"))
                _read_row(element, rows, appearance)
                row = rows.stop
                element.clear()
            elif element.tag.startswith(_OUTSIDE_CELLS):
                lines = ["".join(line.itertext()) for line in element.iterfind(".//{*}p")]
                appearance.comments += filter(None, [" ".join(lines).strip()])
                element.clear()
            elif element.tag == f"{_TABLE}table":
                found[element.get(f"{_TABLE}name", "")] = appearance
                appearance, row = Appearance(), 0
    return found


def _count(element: Element, what: str) -> int:
    return abs(int(element.get(f"{_TABLE}number-{what}", 1)))


def _read_row(element: Element, rows: range, appearance: Appearance) -> None:
    column = 0
    for cell in element:
        columns = range(column, column + _count(cell, "columns-repeated"))
        column = columns.stop
        if text := _telling_text(cell):
            appearance.texts.update(dict.fromkeys(product(rows, columns), text))
        elif cell.get(f"{_OFFICE}value-type") == "float" and _error_shown(cell) > 1e-9:
            appearance.rounded.append((rows.start, columns.start))
        down, across = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
        if down * across > 1 and cell.get(f"{_OFFICE}value-type"):
            appearance.merges += (
                Merge(range(top, top + down), range(left, left + across))
                for top, left in product(rows, columns)
            )


def _telling_text(cell: Element) -> str:
    kind = cell.get(f"{_OFFICE}value-type")
    text = _text(cell)
    if kind == "percentage":
        return f"{100 * float(cell.get(f'{_OFFICE}value', 0)):.15g}%"
    if cell.get(f"{_TABLE}formula") and text.startswith(("#", "Err:", "Ошибка:")):
        return text
    if cell.get(f"{_TABLE}formula") and not kind and not len(cell):
        return UNSAVED_FORMULA
    if kind in ("float", "currency") and cell.find("{*}p") is not None and not text.strip():
        return Unclear(value) if float(value := cell.get(f"{_OFFICE}value", "0")) else ""
    is_scaled = kind == "float" and _error_shown(cell) > _MOST_ROUNDING
    return (
        text
        if kind in ("float", "currency", "time") and (is_scaled or not _ONLY_DIGITS.fullmatch(text))
        else ""
    )


def _text(cell: Element) -> str:
    return " ".join("".join(line.itertext()) for line in cell if line.tag.endswith("}p"))


def _error_shown(cell: Element) -> float:
    """How far the digits shown are from the value, whichever mark is the decimal one."""
    value, text = float(cell.get(f"{_OFFICE}value", 0)), re.sub(r"\s", "", _text(cell)).replace("−", "-")
    errors = []
    for digits in (text.replace(",", ""), text.replace(".", "").replace(",", ".")):
        with suppress(ValueError):
            errors.append(abs(float(digits) - value) / max(abs(value), 1))
    return min(errors, default=0)
