"""A report as a Word document, with real styles, numbering and equations, so that it can be edited."""

from collections.abc import Sequence
from io import BytesIO
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.part import Part as PackagePart
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm, Pt

from poncelet.report.document import Document, Figure, Formula, Heading, Items, Paragraph, Part, Table
from poncelet.report.formulas.lines import break_lines, width
from poncelet.report.formulas.nodes import row
from poncelet.report.formulas.omml import equation
from poncelet.report.page import BLOCK, PAGES
from poncelet.report.writers import layout
from poncelet.report.writers.word_flow import arranged
from poncelet.report.writers.word_styles import blank, element, new_list, set_numbering
from poncelet.sheet.writers.formats import encode
from poncelet.words import Words
from poncelet.words.text import Text, bold, plain

_ALIGNS = {0: WD_ALIGN_PARAGRAPH.LEFT, 0.5: WD_ALIGN_PARAGRAPH.CENTER, 1: WD_ALIGN_PARAGRAPH.RIGHT}
_SVG_EXTENSION = (
    f'<a:extLst {nsdecls("a", "r")}><a:ext uri="{{96DAC541-7B7A-43D3-8B79-37D633B846F1}}">'
    '<asvg:svgBlip xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main" r:embed="%s"/>'
    "</a:ext></a:extLst>"
)
_LONGEST_PROPERTY = 255  # letters
_FALLBACK_DPI = 200  # of the picture for programs that cannot show the SVG


def write(document: Document) -> bytes:
    file, words = blank(document.lang, PAGES[document.paper]), Words(document.lang)
    _describe(file, document)
    _fill(file.add_paragraph(style="Title"), document.title)
    _fill(file.add_paragraph(style="Subtitle"), document.subtitle)
    _add_title_block(file, document)
    for number, part in layout.numbered(arranged(document)):
        _add(file, part, number, words)
    _fill_margins(file.sections[0], document, words)
    return _undated(file)


def _fill_margins(section: Any, document: Document, words: Words) -> None:
    section.different_first_page_header_footer = True  # the first page has the title block instead
    section.header.paragraphs[0].add_run("\t".join(layout.running_header(document)))
    section.first_page_header.paragraphs[0].style = "Normal"
    for footer in (section.first_page_footer, section.footer):
        line = footer.paragraphs[0]
        line.add_run(f"{layout.program(words)}\t{words.say('typeset.page')} ")
        _add_field(line, "PAGE", "1")
        line.add_run(f" {words.say('typeset.of')} ")
        _add_field(line, "NUMPAGES", "1")


def _add_title_block(file: Any, document: Document) -> None:
    if not document.title_block:
        return
    rules = [(at, 4, "000000") for at in ("top", "left", "bottom", "right", "insideH", "insideV")]
    table = _new_table(file, [BLOCK / layout.TITLE_COLUMNS] * layout.TITLE_COLUMNS, rules)
    for fields in document.title_block:
        line, span = table.add_row(), layout.TITLE_COLUMNS // len(fields)
        line.height = Mm(layout.least_height(fields)) or None
        cells = line.cells
        for index, field in enumerate(fields):
            cell = cells[index * span].merge(cells[(index + 1) * span - 1])
            _fill(cell.paragraphs[0], field.label).style = "Field Label"
            _fill(cell.add_paragraph(style="Field Value"), field.value)
    _add_spacer(file)


def _new_table(file: Any, widths: Sequence[float], rules: Sequence[tuple[str, int, str]]) -> Any:
    """Each rule is its place, its weight in eighths of a point, and its ink."""
    table = file.add_table(0, len(widths))
    table.autofit = False
    borders = "".join(f'<w:{at} w:val="single" w:sz="{size}" w:color="{ink}"/>' for at, size, ink in rules)
    _xml(table).tblPr.xpath("w:tblLayout")[0].addprevious(element("tblBorders", "", borders))
    for column, size in zip(table.columns, widths, strict=True):
        column.width = Mm(size)
    return table


def _add_spacer(file: Any) -> None:
    """A table has no space after it, and two that touch become one."""
    spacer = file.add_paragraph().paragraph_format
    spacer.line_spacing, spacer.space_after = Pt(8), 0


def _xml(proxy: Any) -> Any:
    """The element behind a paragraph, a table or a row: python-docx has no public way to it."""
    return proxy._element  # noqa: SLF001


def _describe(file: Any, document: Document) -> None:
    """Replace the properties and the thumbnail of the library's template."""
    properties, package = file.core_properties, file.part.package
    del package.part_related_by(RELATIONSHIP_TYPE.CORE_PROPERTIES).element[:]
    properties.title, properties.language = plain(document.title)[:_LONGEST_PROPERTY], document.lang
    for key, relation in list(package.rels.items()):
        if relation.reltype == RELATIONSHIP_TYPE.THUMBNAIL:
            del package.rels[key]


def _add(file: Any, part: Part, number: str, words: Words) -> None:
    match part:
        case Heading(text, level):
            _fill(file.add_paragraph(style=f"Heading {level}"), text)
        case Paragraph(text, caution):
            paragraph = _fill(file.add_paragraph(style="Caution" if caution else None), text)
            paragraph.paragraph_format.keep_with_next = layout.leads_on(part) or None
        case Items(items, numbered):
            # Each numbered list has a counter of its own, to start from 1.
            counter = new_list(file, "decimal", "%1.") if numbered else None
            for item in items:
                paragraph = _fill(
                    file.add_paragraph(style="List Number" if numbered else "List Bullet"), item
                )
                if counter:
                    set_numbering(_xml(paragraph), counter)
        case Table():
            if number:
                _add_caption(file, part, number, words).keep_with_next = True
            _add_table(file, part)
        case Figure():
            _add_picture(file, part)
            under = _add_caption(file, part, number, words)
            under.alignment = WD_ALIGN_PARAGRAPH.CENTER
            for remark in part.remarks:
                under.keep_with_next = True
                under = _fill(file.add_paragraph(style="Figure Remark"), remark).paragraph_format
        case Formula():
            _add_formula(file, part, words)


def _add_caption(file: Any, part: Figure | Table, number: str, words: Words) -> Any:
    name = layout.caption_name(part, words)
    paragraph = file.add_paragraph(f"{name} ", style="Caption")
    _add_field(paragraph, f"SEQ {name} \\* ARABIC", number)
    for run in paragraph.runs:
        run.bold = True
    return _fill(paragraph, layout.caption_text(part, words)).paragraph_format


def _add_field(paragraph: Any, code: str, shown: str) -> None:
    paragraph.add_run().element.append(element("fldChar", 'w:fldCharType="begin"'))
    paragraph.add_run().element.append(element("instrText", 'xml:space="preserve"', f" {code} "))
    paragraph.add_run().element.append(element("fldChar", 'w:fldCharType="separate"'))
    paragraph.add_run(shown)
    paragraph.add_run().element.append(element("fldChar", 'w:fldCharType="end"'))


def _add_table(file: Any, part: Table) -> None:
    rules = (("top", 6, "000000"), ("bottom", 6, "000000"), ("insideH", 2, layout.RULE_INK))
    table = _new_table(file, layout.column_widths(part), rules)
    may_end_page = {rows[-1] + bool(part.header) for rows in layout.kept_together(part)}
    rows = [tuple(map(bold, part.header)), *part.rows] if part.header else part.rows
    style = file.styles["Table Text"].style_id
    for index, texts in enumerate(rows):
        line, is_header = table.add_row(), bool(part.header) and not index
        _xml(line).get_or_add_trPr().append(element("cantSplit"))
        if is_header:
            _xml(line).trPr.append(element("tblHeader"))
        keeps_with_next = index not in may_end_page
        for cell, text, align in zip(line.cells, texts, part.aligns, strict=True):
            paragraph = _fill(cell.paragraphs[0], text)
            _xml(paragraph).style, paragraph.alignment = style, _ALIGNS[align]
            paragraph.paragraph_format.keep_with_next = keeps_with_next or None
    _add_spacer(file)


def _add_picture(file: Any, part: Figure) -> None:
    png = BytesIO(encode(part.sheet, ".png", dpi=_FALLBACK_DPI))
    picture = (
        file.add_paragraph(style="Figure")
        .add_run()
        .add_picture(png, Mm(part.sheet.width), Mm(part.sheet.height))
    )
    drawn = picture._inline  # noqa: SLF001
    drawn.docPr.set("descr", part.sheet.description)
    package = file.part.package
    name = package.next_partname("/word/media/figure%d.svg")
    svg = PackagePart(name, "image/svg+xml", layout.figure_svg(part).encode(), package)
    relation = file.part.relate_to(svg, RELATIONSHIP_TYPE.IMAGE)
    drawn.xpath(".//a:blip")[0].append(parse_xml(_SVG_EXTENSION % relation))


def _add_formula(file: Any, part: Formula, words: Words) -> None:
    if part.label:
        _fill(file.add_paragraph(), part.label).paragraph_format.keep_with_next = True
    lead, lines = break_lines(part, words)
    for index, line in enumerate(lines or [row()]):
        paragraph = file.add_paragraph(style="Formula")
        hang = width(lead) * layout.TYPE_SIZE * layout.POINT if index else 0
        paragraph.paragraph_format.left_indent = Mm(layout.FORMULA_INDENT + hang)
        paragraph.paragraph_format.keep_with_next = index < len(lines) - 1
        _xml(paragraph).append(parse_xml(equation(line if index else row(lead, line))))


def _fill(paragraph: Any, text: Text) -> Any:
    for run in text:
        font = paragraph.add_run(run.text).font
        font.italic, font.bold, font.subscript = run.italic or None, run.bold or None, run.subscript or None
    return paragraph


def _undated(file: Any) -> bytes:
    """The archive without its entries' times, so that the same report is the same bytes."""
    dated, result = BytesIO(), BytesIO()
    file.save(dated)
    with ZipFile(dated) as source, ZipFile(result, "w") as target:
        for name in source.namelist():
            target.writestr(ZipInfo(name), source.read(name), ZIP_DEFLATED)
    return result.getvalue()
