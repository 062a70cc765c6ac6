"""The composer of a figure that may be by another method than the problem's."""

from collections.abc import Sequence

from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.frame import Frame
from poncelet.figures.layout.subject import _source
from poncelet.problem.model import DrawingOptions
from poncelet.sheet.blocks import Block
from poncelet.sheet.marks import Sheet
from poncelet.statics.results import Solution, sides_of
from poncelet.words.text import Text


class Comparing(Composer):
    """Says on the sheet if the force that is `shown` is not the one by the problem's `own` method."""

    def __init__(self, options: DrawingOptions, shown: Solution, frame: Frame, *, own: Solution) -> None:
        super().__init__(options, shown, frame)
        self._own = own
        self._differences = []
        for side, result in sides_of(shown).items():
            other = sides_of(own)[side]
            if result is other:
                continue
            force, own_force = (self.words(f"{side}.force", value=each.force) for each in (result, other))
            if force != own_force:  # as they are printed
                names = {"method": result.method, "own_method": other.method}
                self._differences.append(
                    self.words("figure.other_method", force=force, own_force=own_force, **names)
                )

    def sheet(
        self,
        body: Block,
        heading: Text,
        values: Sequence[Block] = (),
        notes: Sequence[Text] = (),
        bar_scale: float | None = None,
    ) -> Sheet:
        return super().sheet(body, heading, values, [*self._differences, *notes], bar_scale)

    def _source(self) -> str:
        return _source(self._own, self._asked)
