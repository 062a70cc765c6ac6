"""From the author's [drawing] table to the hand on a figure's labels."""

from poncelet.errors import Notice
from poncelet.problem.model import DrawingOptions, LabelEdit
from poncelet.sheet.blocks import Block
from poncelet.sheet.labels.hand import Edit, Hand, Remark
from poncelet.sheet.labels.names import LINES
from poncelet.sheet.marks import Label
from poncelet.words import catalogue, renamings
from poncelet.words.notation import renamed, symbols_in
from poncelet.words.spelling import current
from poncelet.words.text import Named, with_symbols


def hand_of(options: DrawingOptions, zoom: float) -> Hand:
    """Shifts are in millimetres of the finished sheet, which is magnified `zoom` times."""

    def edit(asked: LabelEdit) -> Edit:
        return Edit(asked.hidden, with_symbols(asked.text), asked.shift / zoom)

    ours = {shown: letter for letter, shown in options.renaming}
    remarks = []
    for note in options.note:
        at = note.at
        if isinstance(at, str):
            at = ours.get(at) or ours.get(at[0], at[0]) + at[1:]
        remarks.append(Remark(with_symbols(note.text), at))
    return Hand(
        {asked.name: edit(asked) for asked in options.labels}, remarks, LINES if options.terms else ()
    )


def clashes(body: Block, lang: str) -> list[Notice]:
    """One for each of the author's symbols that the drawing's labels also use for something else."""
    if not current().symbols:
        return []
    entries, table = catalogue(lang), renamings(current().symbols, lang)
    texts = [mark.text for mark in body.flattened() if isinstance(mark, Label)]
    keys = {text.key for text in texts if isinstance(text, Named)}
    meanings: dict[str, list[str]] = {}
    for ours in sorted({symbol for key in keys for symbol in symbols_in(entries.get(key, ""))}):
        meanings.setdefault(renamed(ours, table), []).append(ours)
    return [
        Notice("symbol-clash", symbol=shown, other=shown if shown in several else several[0])
        for shown, several in meanings.items()
        if len(several) > 1
    ]
