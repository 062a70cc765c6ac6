"""Making tables as spreadsheets save them, and Coulomb's formula apart from the package."""

import csv
import io
from math import cos, radians, sin, sqrt, tan
from pathlib import Path

import openpyxl

from support.archives import zipped

PLAIN = ["No", "H", "γ", "φ"]
TONNE, FOOT, PCF = 9.80665, 0.3048, 0.15708746


def coulomb(h, gamma, phi, wall=0, slope=0, batter=0, q=0):
    phi, wall, slope, batter = map(radians, (phi, wall, slope, batter))
    root = sqrt(sin(phi + wall) * sin(phi - slope) / (cos(batter + wall) * cos(batter - slope)))
    k = cos(phi - batter) ** 2 / (cos(batter) ** 2 * cos(batter + wall) * (1 + root) ** 2)
    return k * (gamma * h**2 / 2 + q * h / (1 + tan(batter) * tan(slope)))


def book(*rows, merges=(), **formats):
    workbook, file = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        workbook.active.append(row)
    for merge in merges:
        workbook.active.merge_cells(merge)
    for place, code in formats.items():
        workbook.active[place].number_format = code
    workbook.save(file)
    return file.getvalue()


def one_cell(heading, value, code="General"):
    return book([*PLAIN, heading], [1, 6, 18, 30, value], E2=code)


def ods(*rows):
    def cell(value):
        if isinstance(value, tuple):
            return "<table:table-cell {}><text:p>{}</text:p></table:table-cell>".format(*value)
        if value is None:
            return "<table:covered-table-cell/>"
        kind = '"string"' if isinstance(value, str) else f'"float" office:value="{value}"'
        return cell((f"office:value-type={kind}", value))

    names = ("office", "table", "text")
    spaces = " ".join(f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in names)
    body = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
    content = (
        f'<office:document-content {spaces}><office:body><office:spreadsheet><table:table table:name="a">'
        f"{body}</table:table></office:spreadsheet></office:body></office:document-content>"
    )
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": kind, "META-INF/manifest.xml": "<manifest/>", "content.xml": content})


def forces(rows):
    return {row["name"]: row["result"]["active"]["force"] if "result" in row else row for row in rows}


def key():
    with Path("out/answers.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))
