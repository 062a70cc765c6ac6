import shlex
from pathlib import Path
from typing import NamedTuple

import pytest

from poncelet.cli import main

# The handbook's wall: 315.1 kN/m at 60.6° active, 1628.7 kN/m at 31.6° passive.
HANDBOOK = "[wall]\nheight = 8\nbatter = 15\nfriction = 10\n[soil]\nunit_weight = 20\nfriction = 25\n"


class Outcome(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture
def write_wall():
    def write(name, top=""):
        Path(name).parent.mkdir(exist_ok=True)
        Path(name).write_text(f"{top}\n{HANDBOOK}", encoding="utf-8")

    return write


@pytest.fixture
def run(tmp_path, monkeypatch, capsys, write_wall):
    """Run a command line in a folder that holds only quay.toml, the handbook's wall."""
    monkeypatch.chdir(tmp_path)
    write_wall("quay.toml")
    return lambda line: Outcome(main(shlex.split(line)), *capsys.readouterr())
