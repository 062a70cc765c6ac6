"""XLSX and ODS workbooks, measured before they are read: a small file can unpack to fill any memory."""

import sys
import zlib
from collections.abc import Sequence
from io import BytesIO
from xml.etree.ElementTree import ParseError
from xml.parsers import expat
from zipfile import BadZipFile, ZipFile

from poncelet.batch import limits
from poncelet.batch.sheets import ods, xlsx
from poncelet.batch.sheets.appearance import Appearance
from poncelet.errors import InputError
from poncelet.extras import require
from poncelet.files import MEGABYTE

_ELEMENTS_A_CELL = 3


def read_sheets(data: bytes) -> list[tuple[str, Sequence[Sequence[object]], Appearance]]:
    """Each sheet that holds anything, with its name; hidden ones last."""
    calamine = require("python_calamine", "tables")
    try:
        _measure(data)
        book = calamine.CalamineWorkbook.from_filelike(BytesIO(data))
        listed = [sheet for sheet in book.sheets_metadata if sheet.typ == calamine.SheetTypeEnum.WorkSheet]
        listed.sort(key=lambda sheet: sheet.visible != calamine.SheetVisibleEnum.Visible)
        sheets = [book.get_sheet_by_name(sheet.name) for sheet in listed]
        with ZipFile(BytesIO(data)) as archive:
            looks = (xlsx if "xl/workbook.xml" in archive.namelist() else ods).appearances(archive)
        shown = [(sheet, looks.get(sheet.name, Appearance())) for sheet in sheets if sheet.height]
        return [(one.name, look.apply(one.to_python(skip_empty_area=False)), look) for one, look in shown]
    except InputError:
        raise
    except (
        BadZipFile,
        EOFError,
        OSError,
        OverflowError,
        ParseError,
        RuntimeError,
        ValueError,
        calamine.CalamineError,
        expat.ExpatError,
        zlib.error,
    ):
        raise InputError("bad-workbook") from None


def _too_large() -> InputError:
    return InputError("workbook-too-large", limit=limits.UNPACKED_SIZE // MEGABYTE, cells=limits.CELLS)


def _measure(data: bytes) -> None:
    extent, unpacked = _Extent(), 0
    with ZipFile(BytesIO(data)) as archive:
        if not {"xl/workbook.xml", "content.xml"} & set(archive.namelist()):
            raise InputError("bad-workbook")
        if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_SIZE:
            raise _too_large()
        for member in archive.infolist():
            member.file_size = sys.maxsize  # the declared size may be false, so count what comes out
            parser = expat.ParserCreate()
            parser.StartElementHandler = extent.meet
            with archive.open(member) as stream:
                while chunk := stream.read(MEGABYTE):
                    unpacked += len(chunk)
                    if unpacked > limits.UNPACKED_SIZE:
                        raise _too_large()
                    if member.filename.lower().endswith(".xml"):
                        parser.Parse(chunk)


class _Extent:
    """Follows the sheets' XML. The reader fills a whole rectangle, however few of its cells hold values."""

    def __init__(self) -> None:
        self._elements = self._earlier_cells = 0
        self._row = self._column = self._height = self._width = 0

    def meet(self, element: str, attributes: dict[str, str]) -> None:
        self._elements += 1
        if self._elements > _ELEMENTS_A_CELL * limits.CELLS:
            raise _too_large()
        match element.rpartition(":")[2]:
            case "c":
                self._column += 1
                if place := xlsx.place_of(attributes.get("r", "")):
                    self._row, self._column = place[0] + 1, place[1] + 1
            case "v" | "is" | "f":
                self._hold()
            case "row":
                self._row, self._column = int(attributes.get("r", self._row + 1)), 0
            case "table-row":
                self._row += abs(int(attributes.get("table:number-rows-repeated", 1)))
                self._column = 0
            case "table-cell" | "covered-table-cell":
                self._column += abs(int(attributes.get("table:number-columns-repeated", 1)))
                if any(name.startswith(("office:", "table:formula")) for name in attributes):
                    self._hold()
            case "sheetData" | "table":
                self._earlier_cells += self._height * self._width
                self._row = self._column = self._height = self._width = 0

    def _hold(self) -> None:
        if self._row > self._height or self._column > self._width:
            self._height, self._width = max(self._height, self._row), max(self._width, self._column)
            if self._earlier_cells + self._height * self._width > limits.CELLS:
                raise _too_large()
