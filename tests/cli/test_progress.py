import io
import sys

import pytest

import poncelet
from poncelet.cli import progress

SAND = {"unit_weight": 18, "friction": 30}
LAYERED = {"wall": {"height": 6}, "soil": [SAND | {"thickness": 2}, SAND | {"thickness": 2}, SAND]}


class Screen(io.StringIO):
    def isatty(self):
        return True


@pytest.mark.parametrize(
    ("stream", "patience", "shown"), [(Screen, -1, True), (Screen, 1e9, False), (io.StringIO, -1, False)]
)
def test_only_a_long_solve_on_a_terminal_shows_a_bar(stream, patience, shown, monkeypatch):
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(progress, "_PATIENCE", patience)
    monkeypatch.setattr(sys, "stderr", stream())
    with progress.bar_for_long_solves("en"):
        poncelet.solve(LAYERED)
    assert ("3/3" in sys.stderr.getvalue()) == shown
