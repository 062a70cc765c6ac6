"""An empty Word document with the report's page, styles and numbering."""

from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from poncelet.report.heights import STYLES
from poncelet.report.page import BLOCK, Page
from poncelet.report.writers import layout

_FONT = "Times New Roman"  # on every machine, with Greek and Cyrillic
_LIST_INDENT = '<w:pPr><w:ind w:left="425" w:hanging="425"/></w:pPr>'


def element(name: str, attributes: str = "", children: str = "") -> Any:
    return parse_xml(f"<w:{name} {nsdecls('w')} {attributes}>{children}</w:{name}>")


def blank(lang: str, page: Page) -> Any:
    file: Any = docx.Document()
    section = file.sections[0]
    section.page_width, section.page_height = Mm(page.width), Mm(page.height)
    section.left_margin = section.right_margin = Mm(page.side_margin)
    section.top_margin = section.bottom_margin = Mm(page.margin)
    section.header_distance = section.footer_distance = Mm(page.margin / 2)
    for language in file.styles.element.xpath("//w:lang"):
        language.set(qn("w:val"), lang)
    for mode in file.settings.element.xpath("//w:compatSetting[@w:name='compatibilityMode']"):
        mode.set(qn("w:val"), "15")
    for name, measures in STYLES.items():
        _restyle(file.styles, name, *measures)
    _number_headings(file)
    for name in ("Figure", "Figure Remark"):
        file.styles[name].paragraph_format.alignment = WD_ALIGN_PARAGRAPH.CENTER
    for name in ("Header", "Footer"):
        file.styles[name].paragraph_format.tab_stops.add_tab_stop(Mm(BLOCK), WD_TAB_ALIGNMENT.RIGHT)
    for name in ("Header", "Footer", "Field Label"):
        file.styles[name].font.color.rgb = RGBColor.from_string(layout.LABEL_INK)
    set_numbering(file.styles["List Bullet"].element, new_list(file, "bullet", "•"))
    return file


def new_list(file: Any, kind: str, label: str) -> int:
    return _add_numbering(file, _level(0, kind, label, "", _LIST_INDENT))


def set_numbering(owner: Any, identifier: int, level: int = 0) -> None:
    numbering = owner.get_or_add_pPr().get_or_add_numPr()
    numbering.get_or_add_ilvl().val = level
    numbering.get_or_add_numId().val = identifier


def _restyle(styles: Any, name: str, size: float, bold: bool, before: float, after: float) -> None:
    if name not in styles:
        styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH).base_style = styles["Normal"]
    style = styles[name]
    for inherited in style.element.xpath("w:pPr | w:rPr"):
        style.element.remove(inherited)
    properties = style.element.get_or_add_pPr()
    if name == "Header":
        properties.append(element("pBdr", "", '<w:bottom w:val="single" w:sz="4" w:space="3"/>'))
    if name == "Caution":
        edge = f'<w:left w:val="single" w:sz="18" w:space="6" w:color="{layout.CAUTION_INK}"/>'
        properties.append(element("pBdr", "", edge))
        properties.append(element("shd", f'w:val="clear" w:fill="{layout.CAUTION_TINT}"'))
        style.paragraph_format.left_indent = Mm(3)
    style.font.name, style.font.size, style.font.bold = _FONT, Pt(size), bold
    spacing = style.paragraph_format
    spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(before), Pt(after), 1.0
    spacing.keep_with_next, spacing.widow_control = bold or name == "Figure", True


def _number_headings(file: Any) -> None:
    indent = '<w:pPr><w:ind w:left="510" w:hanging="510"/></w:pPr>'
    levels = [
        _level(level, "decimal", label, f'<w:pStyle w:val="Heading{level + 1}"/>', indent)
        for level, label in enumerate(("%1", "%1.%2"))
    ]
    identifier = _add_numbering(file, *levels)
    for level in range(len(levels)):
        style = file.styles[f"Heading {level + 1}"].element
        set_numbering(style, identifier, level)
        style.pPr.append(element("outlineLvl", f'w:val="{level}"'))


def _level(level: int, kind: str, label: str, style: str, indent: str) -> str:
    return (
        f'<w:lvl w:ilvl="{level}"><w:start w:val="1"/><w:numFmt w:val="{kind}"/>{style}'
        f'<w:lvlText w:val="{label}"/><w:lvlJc w:val="left"/>{indent}</w:lvl>'
    )


def _add_numbering(file: Any, *levels: str) -> int:
    numbering = file.part.numbering_part.element
    known = numbering.xpath("w:abstractNum")
    known[-1].addnext(element("abstractNum", f'w:abstractNumId="{len(known)}"', "".join(levels)))
    return int(numbering.add_num(len(known)).numId)
