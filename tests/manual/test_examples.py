"""The README and the tutorials, followed as a reader would, in a folder that holds only `figures`.

An indented `poncelet` command is run. A block whose fence names a file is added to that file. The lines of a
`text` block must have been printed since the last one, and a `print` must give the numbers in its comment.
"""

import csv
import re
import shlex
import shutil
from pathlib import Path

import pytest
from markdown_it import MarkdownIt

from poncelet.cli import main

ROOT = Path(__file__).parents[2]
MEASUREMENT_IS_OFF = 1


@pytest.fixture
def follow(tmp_path, monkeypatch, capsys):
    shutil.copytree(ROOT / "figures", tmp_path / "figures")
    monkeypatch.chdir(tmp_path)

    def command(line):
        line, _, target = line.partition(" > ")
        arguments = shlex.split(line, comments=True)[1:]
        code = main(arguments)
        out, err = capsys.readouterr()
        assert code == (MEASUREMENT_IS_OFF if arguments[0] == "check" else 0), (line, err)
        # Only the table of variants and the blocked drain have warnings.
        unexpected = [said for said in err.splitlines() if "Blocked drain" not in said]
        assert not unexpected or "variants.csv" in line, (line, err)
        if target:
            Path(target).write_text(out, encoding="utf-8")
        return out

    def script(code):
        exec(code, {})
        printed = capsys.readouterr().out.split()
        for value, stated in zip(
            printed, " ".join(re.findall(r"print.*  # (.*)", code)).split(), strict=False
        ):
            assert f"{float(value):.{len(stated.partition('.')[2])}f}" == stated

    def page(name):
        printed, commands = "", 0
        for block in MarkdownIt().parse((ROOT / name).read_text(encoding="utf-8")):
            language, _, target = block.info.partition(" ")
            if block.type == "code_block":
                for line in re.findall(r"^poncelet (?!serve).*", block.content, re.MULTILINE):
                    printed += command(line)
                    commands += 1
            elif target:
                with Path(target).open("a", encoding="utf-8") as file:
                    file.write(block.content)
            elif language == "python":
                script(block.content)
                commands += 1
            elif language == "text":
                assert set(block.content.splitlines()) <= set(printed.splitlines())
                printed = ""
        assert commands

    return page


@pytest.mark.parametrize(
    "name",
    [
        "README.md",
        "docs/tutorial-student.md",
        "docs/tutorial-engineer.md",
        "docs/assignment.md",
        "docs/python.md",
    ],
)
def test_a_page_can_be_followed(follow, name):
    follow(name)


def test_the_author_gets_the_tasks_and_the_marks(follow):
    follow("docs/tutorial-author.md")
    assert all(map(Path.exists, map(Path, ["tasks/tasks.pdf", "answers/answers.xlsx", "plate.png"])))
    with Path("marks/answers.csv").open(encoding="utf-8-sig", newline="") as key:
        _, first, second = csv.reader(key)
    assert "failed" in first
    assert "mean proportional" in " ".join(first)
    assert "passed" in second
