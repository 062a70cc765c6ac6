"""What is drawn: a plan of figures, and what a solution adds to any figure of it."""

import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from msgspec import structs

from poncelet.errors import Notice, phrase_of
from poncelet.figures.layout import notes
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Plan, choices, only
from poncelet.figures.layout.frame import Frame
from poncelet.problem.measured import relettered
from poncelet.problem.model import DrawingOptions
from poncelet.problem.output.drawing import as_table
from poncelet.problem.output.notation import spelling_of
from poncelet.sheet.blocks import Block
from poncelet.sheet.labels.hand import Hand
from poncelet.sheet.marks import Label
from poncelet.statics.findings import CheckFailed, Reservation
from poncelet.statics.results import Solution, elastic_part, sides_of
from poncelet.words import Words, catalogue, listed, renamings
from poncelet.words.notation import renamed, symbols_in
from poncelet.words.spelling import current, spelt
from poncelet.words.text import Named, Text
from poncelet.words.units import System, current_system, measured_in


class Subject(NamedTuple):
    plan: Plan
    solution: Solution | None = None  # gives the title, the warnings and the file's metadata
    own: Solution | None = None  # by the problem's own method, if the figure shows another's
    soil_only: bool = False  # the drawings leave out the elastic loads
    in_report: bool = False
    system: System | None = None  # of units, if it has no solution

    @property
    def units(self) -> System:
        return self.solution.problem.system if self.solution else self.system or current_system()

    @contextmanager
    def speaking(self, options: DrawingOptions) -> Iterator[None]:
        """In its units, and the author's letters and symbols."""
        with (
            measured_in(self.units),
            spelt(spelling_of(self.solution.problem if self.solution else None, options)),
        ):
            yield

    def figures(
        self, options: DrawingOptions, frame: Frame, hand: Hand | None = None
    ) -> Iterator[tuple[Desk, Figure]]:
        """From the best to the sparest, each complete. The views on one sheet share a `hand`."""
        sides = sides_of(self.solution).values() if self.solution else ()
        soil_only = self.soil_only and any(map(elastic_part, sides))
        desk = Desk(options, frame, in_report=self.in_report, soil_only=soil_only, hand=hand)
        figures = choices(self.plan(desk))
        for figure in only(options.part, figures) if options.part else figures:
            complete = self._completed(desk, figure, options)
            yield desk, complete if options.values else _in_symbols(complete)

    def _completed(self, desk: Desk, figure: Figure, asked: DrawingOptions) -> Figure:
        solution, words = self.solution, desk.words
        if solution is None:
            return figure
        values, remarks = [*figure.values], [*_differences(words, solution, self.own), *figure.remarks]
        brief = figure.brief or [notes.results(words, solution)]
        if desk.soil_only:
            added = notes.elastic_sum(words, solution)
            values.append(desk.column("elastic.with", added))
            remarks += [words("elastic.left-out"), words("elastic.doubled")]
            brief = [listed(words, *added)]
        return structs.replace(
            figure,
            title=solution.problem.title,
            values=values,
            remarks=remarks,
            brief=[line for line in brief if line],
            cautions=cautions(desk, solution, figure.said),
            summary=notes.forces(words, solution),
            source=_source(self.own or solution, asked),
        )


def _in_symbols(figure: Figure) -> Figure:
    """Without the results. Of a remark that needs its numbers the catalogue has left nothing."""
    remarks = [remark for remark in figure.remarks if remark]
    return structs.replace(figure, values=(), remarks=remarks, brief=(), cautions=(), summary="")


def _differences(words: Words, shown: Solution, own: Solution | None) -> Iterator[Text]:
    """Says so if the force that is `shown` is not the one by the problem's `own` method."""
    for side, other in sides_of(own).items() if own and current().values else ():
        result = sides_of(shown)[side]
        force, own_force = (words(f"{side}.force", value=each.force) for each in (result, other))
        if force != own_force:  # as they are printed
            names = {"method": result.method, "own_method": other.method}
            yield words("figure.other_method", force=force, own_force=own_force, **names)


def cautions(desk: Desk, solution: Solution, said: Sequence[str]) -> list[Text]:
    unsaid = [warning for warning in solution.warnings if warning.code not in said]
    if not desk.has_notes:  # even a line of results must carry these
        unsaid = [
            one for one in unsaid if isinstance(one, CheckFailed | Reservation) or one.code == "unstable"
        ]
    return [desk.words("figure.caution", message=phrase_of(warning)) for warning in unsaid]


def _source(solution: Solution, asked: DrawingOptions) -> str:
    """The problem and the drawing's options as JSON, from which the figure can be drawn again."""
    problem = solution.problem
    document = problem.to_dict() | {"drawing": as_table(asked)}
    if "measured" in document:
        document["measured"] = relettered(document["measured"], problem.drawing, asked)
    return json.dumps(document, ensure_ascii=False)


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
