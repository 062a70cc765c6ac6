"""What Windows does otherwise, simulated."""

import errno
import io
import os
import sys
from pathlib import Path

import pytest

from poncelet import files
from poncelet.cli import terminal


@pytest.fixture
def windows(monkeypatch):
    for module in (files, terminal):
        monkeypatch.setattr(module, "on_windows", lambda: True)
    monkeypatch.delenv("PYTHONIOENCODING", raising=False)


@pytest.fixture
def drive_without_numbers(monkeypatch):
    stat = Path.stat

    def unnumbered(path, **options):
        mode, _, *rest = stat(path, **options)
        return os.stat_result((mode, 0, *rest))

    monkeypatch.setattr(Path, "stat", unnumbered)


def test_files_numbered_zero_are_told_apart(run, drive_without_numbers):
    assert [run("draw quay.toml").code for _ in range(2)] == [0, 0]
    assert run("draw quay.svg").code == 0
    assert Path("quay-redrawn.svg").exists()


def test_an_input_numbered_zero_is_still_guarded(run, write_wall, drive_without_numbers):
    write_wall("text.svg")
    assert "one of the input files" in run("draw text.svg -o ./text.svg").err


def redirect(monkeypatch, raw, encoding):
    stream = io.TextIOWrapper(raw, encoding)
    monkeypatch.setattr(sys, "stdout", stream)
    return stream


@pytest.mark.parametrize("code_page", ["cp1252", "cp1251"])
def test_redirected_russian_is_utf8(run, windows, monkeypatch, code_page):
    stream = redirect(monkeypatch, io.BytesIO(), code_page)
    assert run("solve quay.toml --lang ru").code == 0
    assert "Коэффициент λ" in stream.buffer.getvalue().decode("utf-8")


def test_the_users_encoding_is_kept_and_russian_spelt_out(run, windows, monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "cp1252")
    stream = redirect(monkeypatch, io.BytesIO(), "cp1252")
    assert run("solve quay.toml --lang ru").code == 0
    assert b"Sila davleniya" in stream.buffer.getvalue()
    assert b"\\u" not in stream.buffer.getvalue()


def test_a_closed_pipe_is_an_invalid_argument(run, windows, monkeypatch):
    class Closed(io.FileIO):
        def write(self, _):
            raise OSError(errno.EINVAL, "Invalid argument")

    with Closed("pipe", "w") as pipe:
        redirect(monkeypatch, pipe, "utf-8")
        assert run("solve quay.toml") == (0, "", "")


@pytest.mark.parametrize(("refusals", "code"), [(2, 0), (99, 2)])
def test_a_file_that_another_program_holds(run, windows, monkeypatch, refusals, code):
    Path("quay.svg").write_text("old")
    replace, attempts = Path.replace, []

    def held(draft, path):
        attempts.append(path)
        if len(attempts) <= refusals:
            raise PermissionError(errno.EACCES, "Access is denied")
        return replace(draft, path)

    monkeypatch.setattr(Path, "replace", held)
    monkeypatch.setattr(files.time, "sleep", lambda _: None)
    outcome = run("draw quay.toml")
    assert outcome.code == code
    assert (
        ("open in another program" in outcome.err) == (Path("quay.svg").read_bytes() == b"old") == bool(code)
    )
    assert sorted(path.name for path in Path().iterdir()) == ["quay.svg", "quay.toml"]


@pytest.mark.parametrize("name", ["con.svg", "NUL.svg", "com1.old.svg", "scale-1:50.svg"])
def test_a_reserved_name_is_refused(run, windows, name):
    assert "Windows does not allow" in run(f"draw quay.toml -o {name}").err
    assert run("draw quay.toml -o console.svg").code == 0


@pytest.mark.parametrize("name", ["quay.toml", "quay.svg"])
def test_a_file_that_powershell_saved_as_utf16(run, name):
    run("draw quay.toml")
    Path(name).write_text(Path(name).read_text("utf-8"), "utf-16", newline="\r\n")
    assert "315.1" in run(f"solve {name}").out
