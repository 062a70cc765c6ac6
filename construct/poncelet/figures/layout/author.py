"""From the author's [drawing] table to the hand on a figure's labels."""

from poncelet.problem.model import DrawingOptions, LabelEdit
from poncelet.sheet.labels.hand import Edit, Hand, Remark
from poncelet.sheet.labels.names import LINES
from poncelet.words.text import with_symbols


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
