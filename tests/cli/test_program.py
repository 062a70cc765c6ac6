import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import poncelet
from poncelet.cli.commands.new import TEMPLATES
from poncelet.cli.terminal import Terminal
from poncelet.words import Phrase


def launch(*arguments, stdout=subprocess.PIPE, **environment):
    command = [sys.executable, "-m", "poncelet", *arguments]
    return subprocess.run(command, stdout=stdout, stderr=subprocess.PIPE, env=os.environ | environment)


def test_version(run):
    assert run("--version") == (0, f"poncelet {poncelet.__version__}\n", "")


@pytest.mark.parametrize("line", ["", "--help", "solve --help", "draw -h", "new --help", "prove --help"])
def test_help_has_an_example(run, line):
    code, out, _ = run(line)
    assert code == 0
    assert "poncelet" in out.partition("Example")[2]


def test_a_mistyped_command_gets_a_suggestion(run):
    code, _, err = run("sovle")
    assert code == 2
    assert "'solve'" in err


@pytest.mark.parametrize("kind", ["", *TEMPLATES])
def test_every_template_solves(run, kind):
    template = run(f"new {kind}").out
    assert template.isascii()  # so that `> wall.toml` is safe in any shell's encoding
    Path("fresh.toml").write_text(template)
    assert run("solve fresh.toml").code == 0


def test_an_unknown_kind_lists_the_known(run):
    code, _, err = run("new ../../words/en")
    assert code == 2
    assert "wall" in err


@pytest.mark.parametrize(("verdicts", "status"), [((True, True), 0), ((False, True), 1)])
def test_prove_reports_every_proof(run, monkeypatch, verdicts, status):
    from poncelet.statics import proofs

    results = [proofs.Proof(Phrase("summary.force"), holds) for holds in verdicts]
    monkeypatch.setattr(proofs, "prove_all", lambda: iter(results))
    code, out, _ = run("prove")
    assert (code, out.count("Force"), out.count("NOT PROVED")) == (status, 2, status)


def test_json_has_null_for_what_is_not_finite(capsys):
    Terminal(as_json=True).write_json({"values": [float("nan"), float("inf"), 0.1]})
    assert json.loads(capsys.readouterr().out) == {"values": [None, None, 0.1]}


def test_a_console_without_greek(run, write_wall):
    write_wall("titled.toml", 'title = "Стена 壁"')
    done = launch("solve", "titled.toml", PYTHONIOENCODING="cp866")
    assert (done.returncode, done.stderr) == (0, b"")
    assert "Стена" in done.stdout.decode("cp866")
    assert b"gamma x area" in done.stdout


def test_a_closed_pipe(run):
    reader, writer = os.pipe()
    os.close(reader)
    done = launch("solve", "quay.toml", stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (0, b"")


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_disk_is_an_error(run):
    with Path("/dev/full").open("wb") as full:
        done = launch("solve", "quay.toml", "--json", stdout=full)
    assert done.returncode == 2
    assert done.stderr.startswith(b"Error: standard output cannot be written")


@pytest.mark.parametrize("dash", ["\N{EM DASH}", "\N{EN DASH}", "\N{MINUS SIGN}" * 2])
def test_a_flag_pasted_from_a_word_processor(run, dash):
    assert run(f"solve quay.toml {dash}side passive") == run("solve quay.toml --side passive")
