"""The appearance of an XLSX workbook's sheets, which the fast reader of values leaves out."""

import posixpath
import re
from collections.abc import Iterator
from typing import IO
from xml.etree.ElementTree import Element, iterparse, parse
from zipfile import ZipFile

from poncelet.batch.sheets.appearance import UNSAVED_FORMULA, Appearance, Merge, Place
from poncelet.batch.sheets.formats import telling_format
from poncelet.files import MEGABYTE

_REFERENCE = re.compile(r"\$?([A-Z]{1,7})\$?(\d+)")
_WORTH_READING = re.compile(rb"mergeCell|[<:]f[ >/]|t=.e\b")


def place_of(reference: str) -> Place | None:
    if not (match := _REFERENCE.fullmatch(reference.upper())):
        return None
    column = 0
    for letter in match[1]:
        column = 26 * column + ord(letter) - ord("A") + 1
    return int(match[2]) - 1, column - 1


def appearances(archive: ZipFile) -> dict[str, Appearance]:
    """By the sheet's name."""
    book = _part(archive, "xl/workbook.xml")
    links = {link.get("Id"): link.get("Target", "") for link in _part(archive, "xl/_rels/workbook.xml.rels")}
    formats = _formats(_part(archive, "xl/styles.xml"))
    # A program that cannot calculate asks Excel to, and may store 0 meanwhile.
    uncalculated = any(mark.get("fullCalcOnLoad") in ("1", "true") for mark in book.iterfind("{*}calcPr"))
    found = {}
    for sheet in book.iterfind("{*}sheets/{*}sheet"):
        target = next((links.get(link, "") for name, link in sheet.items() if name.endswith("}id")), "")
        member = _member(archive, target[1:] if target.startswith("/") else f"xl/{target}")
        if member and (formats or _has_marks(archive, member)):
            with archive.open(member) as stream:
                found[sheet.get("name", "")] = _appearance(stream, formats, uncalculated)
        if member:
            found.setdefault(sheet.get("name", ""), Appearance()).comments += _comments(archive, member)
    return found


def _comments(archive: ZipFile, member: str) -> Iterator[str]:
    """The notes on a sheet's cells, and its text boxes."""
    folder, name = posixpath.split(member)
    for link in _part(archive, f"{folder}/_rels/{name}.rels"):
        if link.get("Type", "").endswith(("/comments", "/drawing")):
            part = _part(
                archive, posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/")
            )
            for text in (*part.iterfind(".//{*}comment"), *part.iterfind(".//{*}txBody/{*}p")):
                yield from filter(None, ["".join(run.text or "" for run in text.iterfind(".//{*}t"))])


def _member(archive: ZipFile, name: str) -> str | None:
    return next((one for one in archive.namelist() if one.lower() == name.lower()), None)


def _part(archive: ZipFile, name: str) -> Element:
    if not (member := _member(archive, name)):
        return Element("")
    with archive.open(member) as stream:
        return parse(stream).getroot()


def _formats(styles: Element) -> dict[str, str]:
    """The telling ones, by the number of the cell style."""
    own = {
        int(one.get("numFmtId", 0)): one.get("formatCode", "")
        for one in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    codes = (telling_format(int(one.get("numFmtId", 0)), own) for one in styles.iterfind("{*}cellXfs/{*}xf"))
    return {str(style): code for style, code in enumerate(codes) if code}


def _has_marks(archive: ZipFile, member: str) -> bool:
    """A quick look, which spares a plain sheet a second parsing."""
    with archive.open(member) as stream:
        before = b""
        while chunk := stream.read(MEGABYTE):
            if _WORTH_READING.search(before + chunk):
                return True
            before = chunk[-len("mergeCell") :]
    return False


def _appearance(stream: IO[bytes], formats: dict[str, str], uncalculated: bool) -> Appearance:
    appearance, row = Appearance(), -1
    for _, element in iterparse(stream):
        tag = element.tag.rpartition("}")[2]
        if tag == "row":
            row = int(element.get("r", row + 2)) - 1
            for place, cell in _cells(element, row):
                if text := _failure(cell, uncalculated):
                    appearance.texts[place] = text
                elif code := formats.get(cell.get("s", "0")):
                    appearance.formats[place] = code
            element.clear()
        elif tag == "mergeCell":
            first, _, last = element.get("ref", "").partition(":")
            if (start := place_of(first)) and (end := place_of(last)):
                appearance.merges.append(Merge(range(start[0], end[0] + 1), range(start[1], end[1] + 1)))
    return appearance


def _cells(element: Element, row: int) -> Iterator[tuple[Place, Element]]:
    place = (row, -1)
    for cell in element:
        place = place_of(cell.get("r", "")) or (row, place[1] + 1)
        if len(cell):
            yield place, cell


def _failure(cell: Element, uncalculated: bool) -> str:
    parts = {part.tag.rpartition("}")[2]: part.text for part in cell}
    value = parts.get("v")
    if cell.get("t") == "e":
        return value or "#N/A"
    is_empty_text = cell.get("t") in ("str", "inlineStr") and ("v" in parts or "is" in parts)
    if "f" in parts and ((not value and not is_empty_text) or (uncalculated and value == "0")):
        return UNSAVED_FORMULA
    return ""
