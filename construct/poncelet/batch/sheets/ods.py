"""The appearance of an ODS workbook's sheets. Each cell stores the text that it shows."""

import re
from itertools import product
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from poncelet.batch.sheets.appearance import UNSAVED_FORMULA, Appearance, Merge

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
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
        down, across = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
        if down * across > 1 and cell.get(f"{_OFFICE}value-type"):
            appearance.merges += (
                Merge(range(top, top + down), range(left, left + across))
                for top, left in product(rows, columns)
            )


def _telling_text(cell: Element) -> str:
    kind = cell.get(f"{_OFFICE}value-type")
    text = " ".join("".join(line.itertext()) for line in cell if line.tag.endswith("}p"))
    if kind == "percentage":
        return f"{100 * float(cell.get(f'{_OFFICE}value', 0)):.15g}%"
    if cell.get(f"{_TABLE}formula") and text.startswith(("#", "Err:", "Ошибка:")):
        return text
    if cell.get(f"{_TABLE}formula") and not kind and not len(cell):
        return UNSAVED_FORMULA
    return text if kind in ("float", "time") and not _ONLY_DIGITS.fullmatch(text) else ""
