"""`write_report`."""

import warnings
from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from poncelet.errors import say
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
    write = writer_for(target.suffix)
    asked = None if lang is None else read_drawing_options({"lang": lang}).lang
    if isinstance(subject, Solution):
        solution = subject
    else:
        solution = solve(subject if isinstance(subject, Problem) else read_problem(subject))
    document = compose(solution, asked or solution.problem.drawing.lang, brief=brief)
    write_atomically(target, write(document))
    for notice in cautions(document, target.suffix):
        warnings.warn(say(notice, document.lang), stacklevel=2)
