from pathlib import Path

import docx
import pytest
from pypdf import PdfReader

FLAGS = "--height 8 --batter 15 --wall-friction 10 --unit-weight 20 --friction 25"
READERS = {
    "a.pdf": lambda name: "".join(page.extract_text() for page in PdfReader(name).pages),
    "a.docx": lambda name: "".join(docx.Document(name).element.xpath("//w:t/text()")),
    "a.HTML": lambda name: Path(name).read_text(encoding="utf-8"),
}


@pytest.mark.parametrize("name", READERS)
def test_the_extension_picks_the_format(run, name):
    assert run(f"report quay.toml -o {name}") == (0, f"Wrote {name}\n", "")
    assert "315.1" in READERS[name](name)


def test_flags_alone_in_russian(run):
    assert run(f"report {FLAGS} --side passive --lang ru -o a.html").code == 0
    assert "1628,7" in Path("a.html").read_text(encoding="utf-8")


def test_a_folder_takes_a_pdf(run):
    assert run("report quay.toml -o notes/").code == 0
    assert Path("notes/quay.pdf").read_bytes().startswith(b"%PDF")


def test_the_extension_is_checked_before_the_problem_is_read(run):
    outcome = run("report absent.toml -o a.odt")
    assert outcome.code == 2
    assert ".pdf, .docx, .html" in outcome.err


def test_the_output_is_required(run):
    outcome = run("report quay.toml")
    assert outcome.code == 2
    assert "--output" in outcome.err


def test_a_refusal_leaves_the_old_report(run):
    Path("a.html").write_text("old")
    assert run("report quay.toml --slope 40 -o a.html").code == 3
    assert Path("a.html").read_text() == "old"


def test_letters_that_the_pdf_cannot_set_are_named(run, write_wall):
    write_wall("east.toml", 'title = "Стена 壁"')
    assert "lack 壁," in run("report east.toml -o a.pdf").err
    assert run("report east.toml -o a.html").err == ""


@pytest.mark.parametrize("command", ["report {} -o again.html", "draw {} -o again.svg"])
def test_a_file_that_was_there_is_said_to_be_replaced(run, command):
    line = command.format("--height 6 --unit-weight 18 --friction 30")
    name = line.split()[-1]
    assert [run(line).out, run(line).out] == [f"Wrote {name}\n", f"Replaced {name}\n"]
