"""A run that is interrupted, runs out of disk, or meets the files of an earlier one."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from poncelet.cli import main

posix = pytest.mark.skipif(sys.platform == "win32", reason="signals and limits of POSIX")


@pytest.fixture(autouse=True)
def _elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def write_table(*rows):
    Path("t.csv").write_text("\n".join(["name;h;gamma;phi", *rows]))


def command(before=""):
    code = f"import sys; from poncelet.cli import main; {before}; sys.exit(main(sys.argv[1:]))"
    return [sys.executable, "-c", code, "batch", "t.csv", "-o", "out"]


@posix
def test_ctrl_c_again_and_again_ends_the_run_and_keeps_the_old_key():
    write_table("old;6;18;30")
    main(["batch", "t.csv", "-o", "out"])
    old_key = Path("out/answers.csv").read_bytes()
    write_table(*(f"{number};6;18;30" for number in range(5000)))
    two_cores = "from poncelet.batch import pool; pool.cores = lambda: 2"
    # A run in the background ignores Ctrl-C, and its children inherit that.
    before = f"{two_cores}; import signal; signal.signal(signal.SIGINT, signal.default_int_handler)"
    with subprocess.Popen(command(before), stderr=subprocess.PIPE, start_new_session=True) as run:
        try:
            while not Path("out/0.svg").exists() and run.poll() is None:
                time.sleep(0.02)
            for _ in range(3):
                os.killpg(run.pid, signal.SIGINT)
                time.sleep(0.01)
            errors = run.communicate(timeout=60)[1]
        finally:
            run.kill()
    assert (run.returncode in (130, -signal.SIGINT), errors) == (True, b"")
    assert Path("out/answers.csv").read_bytes() == old_key
    assert not list(Path("out").glob(".*"))


@posix
def test_a_full_disk_is_an_error_and_freeing_it_is_the_remedy():
    write_table(*(f"{number};0;18;30" for number in range(500)))  # these write only their lines of the key
    full = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000))"
    run = subprocess.run(command(full), capture_output=True, text=True, check=False)
    assert (run.returncode, list(Path("out").iterdir())) == (2, [])
    assert "working files cannot be written" in run.stderr
    assert "Traceback" not in run.stderr
    assert main(["batch", "t.csv", "-o", "out"]) == 1
    assert Path("out/answers.xlsx").exists()


def test_the_figures_of_rows_that_now_fail_or_are_gone_are_named_and_kept(capsys):
    write_table("a;6;18;30", "b;7;18;30", "c;8;18;30")
    main(["batch", "t.csv", "-o", "out"])
    assert "earlier run" not in capsys.readouterr().err
    write_table("a;6;18;30", "b;7;heavy;30")
    for _ in range(2):  # though the last key no longer lists them
        main(["batch", "t.csv", "-o", "out"])
        assert ": b.svg, c.svg (2 in all)" in capsys.readouterr().err
    assert Path("out/c.svg").exists()
