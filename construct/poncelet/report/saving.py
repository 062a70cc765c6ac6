"""`write_report`."""

import warnings
from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from poncelet.errors import Notice, say
from poncelet.files import write_atomically
from poncelet.problem.model import Problem
from poncelet.problem.schema import read_drawing_options, read_problem
from poncelet.report.content import compose
from poncelet.report.writers.formats import cautions, writer_for
from poncelet.statics.results import Solution
from poncelet.statics.solving import solve


def write_report(
    subject: Solution | Problem | Mapping[str, Any],
    path: str | PathLike[str],
    *,
    lang: str | None = None,
    brief: bool = False,
) -> None:
    """Write the calculation note of a solution, or of a problem (which is solved first).

    path: its extension picks the format: .pdf, .docx or .html. A file is replaced whole or not at all.
    lang: "en" or "ru"; by default that of the problem's ``[drawing]`` table
    brief: a worked solution on two pages, in place of the full note

    The title block, the remarks and the paper come from the problem's ``[report]`` table.
    Letters that a PDF cannot show are named in a `UserWarning`.
    """
    target = Path(path)
    writer_for(target.suffix)  # refuses before any work is done
    asked = None if lang is None else read_drawing_options({"lang": lang}).lang
    if isinstance(subject, Solution):
        solution = subject
    else:
        solution = solve(subject if isinstance(subject, Problem) else read_problem(subject))
    lang = asked or solution.problem.drawing.lang
    for notice in saved(solution, target, lang, brief=brief):
        warnings.warn(say(notice, lang), stacklevel=2)


def saved(solution: Solution, target: Path, lang: str, *, brief: bool) -> tuple[Notice, ...]:
    """Gives what a user should know of the file."""
    document = compose(solution, lang, brief=brief)
    write_atomically(target, writer_for(target.suffix)(document))
    return cautions(document, target.suffix)
