import json
import tomllib
from pathlib import Path

import pytest

import poncelet
from poncelet.figures.table import FIGURES, figures_for
from poncelet.problem.model import methods as choices
from poncelet.problem.output import drawing
from poncelet.statics.methods import METHODS, ON_REQUEST, named
from support.readback import SVG, Figure
from support.walls import HANDBOOK

SHAKEN_LAYERS = tomllib.loads(
    (Path(__file__).parents[2] / "figures/layers-earthquake.toml").read_text("utf-8")
)


def described(figure):
    return figure.root.find(f"{SVG}desc").text


def test_problem_file_names_the_figures_and_methods_of_the_tables():
    assert sorted(drawing.FIGURES) == sorted(FIGURES)
    assert [named(name).name for name in choices.METHODS] == list(choices.METHODS)
    assert {*METHODS, *ON_REQUEST} == {*choices.METHODS, "rest"}


@pytest.mark.parametrize(
    ("method", "names"),
    [
        ("poncelet", "poncelet steps rebhann forces pressure limit culmann task assignment"),
        ("culmann", "culmann steps pressure limit task assignment"),
        ("layers", "layers pressure limit culmann task assignment"),
    ],
)
def test_method_s_own_figure_comes_first(method, names):
    assert figures_for(poncelet.solve(HANDBOOK | {"method": method})) == names.split()


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_figure_by_another_method_gives_both_forces(lang):
    figure = Figure(poncelet.draw(SHAKEN_LAYERS, figure="culmann", lang=lang).svg())
    shown = f"{poncelet.solve(SHAKEN_LAYERS | {'method': 'culmann'}).active.force:.1f}"
    assert shown != "273.0"
    for text in (described(figure), " ".join(figure.texts)):
        assert all(part in text.replace(",", ".") for part in (shown, "273.0", "culmann", "layers"))
    assert shown in described(figure).replace(",", ".").rsplit("=", 1)[1]
    assert figure.faults() == []


def test_figure_by_another_method_keeps_the_user_s_problem():
    figure = Figure(poncelet.draw(SHAKEN_LAYERS, figure="culmann").svg())
    saved = json.loads("".join(figure.root.find(f"{SVG}metadata").itertext()))
    assert poncelet.solve(saved).active.method == "layers"


def test_methods_that_agree_need_no_remark():
    assert "own method" not in described(Figure(poncelet.draw(HANDBOOK, figure="culmann").svg()))


def test_warnings_on_the_sheet_are_those_of_the_method_shown():
    problem = SHAKEN_LAYERS | {"method": "layers", "ground": {"slope": 5}}
    assert "layers-unsafe" in [warning.code for warning in poncelet.solve(problem).warnings]

    def cautions(problem):
        texts = Figure(poncelet.draw(problem, figure="culmann", lang="en").svg()).texts
        return [text for text in texts if text.startswith("Caution")]

    assert cautions(problem) == cautions(problem | {"method": "culmann"})
