from pathlib import Path

import pytest

FLAGS = "--height 8 --batter 15 --wall-friction 10 --unit-weight 20 --friction 25"


def drawn():
    return sorted(path.as_posix() for path in Path().rglob("*.svg"))


def text(name):
    return Path(name).read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("side", "force", "angle"), [("active", "315.1", "60.6°"), ("passive", "1628.7", "31.6°")]
)
def test_the_handbook_figure(run, side, force, angle):
    assert run(f"draw {FLAGS} --side {side} -o figure.svg").code == 0
    assert force in text("figure.svg")
    assert angle in text("figure.svg")


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (FLAGS, "wall.svg"),
        ("quay.toml", "quay.svg"),
        ("quay.toml -o out", "out/quay.svg"),
        ("quay.toml -o v1.2/", "v1.2/quay.svg"),
        ("quay.toml -o new/a.svg", "new/a.svg"),
    ],
)
def test_says_where_it_draws(run, arguments, expected):
    assert run(f"draw {arguments}").out == f"Wrote {Path(expected)}\n"
    assert drawn() == [expected]


def test_a_flag_replaces_the_files_drawing_option(run, write_wall):
    write_wall("scaled.toml", "drawing.scale = 250")
    run("draw scaled.toml -o file.svg")
    run("draw scaled.toml --scale 200,0 -o flag.svg")
    assert 'data-scale="250"' in text("file.svg")
    assert 'data-scale="200"' in text("flag.svg")


def test_a_bad_file_does_not_stop_the_others(run, write_wall):
    write_wall("steep.toml", "ground.slope = 40")
    code, _, err = run("draw steep.toml absent.toml quay.toml -o out")
    assert (code, drawn()) == (2, ["out/quay.svg"])
    assert "steep.toml" in err
    assert "absent.toml" in err


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ("quay.toml old/Quay.toml -o out", "both be drawn"),
        ("quay.toml old/Quay.toml -o one.svg", "a folder"),
        ("quay.toml --style sepia", "--style"),
        ("quay.toml --scale 0", "--scale"),
        ("quay.toml --figure pie", "--figure"),
        ("quay.toml -o wall.bmp", "bmp"),
        ("quay.toml -o quay.toml/wall.svg", "cannot be written"),
        (f"quay.toml -o {'x' * 300}.svg", "cannot be written"),
    ],
    ids=lambda value: value[:40],
)
def test_refusals_write_nothing(run, write_wall, arguments, said):
    write_wall("old/Quay.toml")
    code, out, err = run(f"draw {arguments}")
    assert (code, out, drawn()) == (2, "", [])
    assert said in err


@pytest.mark.parametrize("output", ["", "-o ./problem.svg", "-o link.svg"])
def test_never_overwrites_an_input(run, write_wall, output):
    write_wall("problem.svg")
    Path("link.svg").hardlink_to("problem.svg")
    before = text("problem.svg")
    assert "input" in run(f"draw problem.svg {output}").err
    assert text("problem.svg") == before


def test_an_error_leaves_the_old_output(run):
    Path("quay.svg").write_text("old")
    assert run("draw quay.toml --slope 40").code == 3
    assert text("quay.svg") == "old"


def test_files_go_on_one_plate_with_the_flags_of_each(run, write_wall):
    write_wall("toe.toml", 'side = "passive"')
    flags = "--figure pressure --no-values --symbols force=E_a,height=H --width 120"
    assert run(f"draw quay.toml toe.toml --plate --columns 2 {flags} -o both.svg").code == 0
    svg = Path("both.svg").read_text("utf-8")
    assert 'width="120mm"' in svg
    assert all(f'aria-label="{text}"' in svg for text in ("(a)", "(b)", "Ea", "Ep", "H"))


def test_columns_need_a_plate(run):
    assert "Add --plate" in run("draw quay.toml --columns 1").err
    assert run("draw quay.toml --columns 1 --plate").code == 0
    assert Path("plate.svg").exists()
    assert run("draw quay.toml missing.toml --plate -o other.svg").code == 2
    assert not Path("other.svg").exists()
