import json
import math

import pytest

import poncelet
from support.readback import SVG, Figure
from support.seeds import seeds
from support.walls import HANDBOOK, plane_wall, solved


def drawn(problem, **options):
    return Figure(poncelet.draw(problem, **options).svg())


def wall(height=6, batter=0, wall_friction=0, slope=0, friction=30, side="active"):
    return {
        "side": side,
        "second_opinion": False,
        "wall": {"height": height, "batter": batter, "friction": wall_friction},
        "ground": {"slope": slope},
        "soil": {"unit_weight": 18, "friction": friction},
    }


@pytest.mark.parametrize("seed", seeds(100, 300))
def test_random_figure_is_clear_and_its_triangle_gives_the_force(seed):
    solution = solved(plane_wall, seed)
    given, figure = solution.problem.to_dict(), drawn(solution, style=("colour", "mono")[seed % 5 == 0])
    assert figure.faults() == []

    height, ground = given["wall"]["height"], given.get("ground", {})
    batter, slope = math.radians(given["wall"].get("batter", 0)), math.radians(ground.get("slope", 0))
    load = (
        2
        * ground.get("surcharge", 0)
        * math.cos(batter)
        * math.cos(slope)
        / math.cos(batter - slope)
        / height
    )
    (area,) = figure.areas("rebhann-triangle")
    force = (solution.active or solution.passive).force
    assert area * (given["soil"]["unit_weight"] + load) == pytest.approx(force, rel=1e-5)
    has_close_up = any(text.startswith("The wall, enlarged") for text in figure.texts)
    assert (figure.point("B") - figure.point("A")).imag > 24.99 or has_close_up
    assert figure.width == 170


@pytest.mark.parametrize(
    ("side", "force", "angle"), [("active", "315.1", "60.6°"), ("passive", "1628.7", "31.6°")]
)
def test_handbook_figure(side, force, angle):
    figure = drawn(HANDBOOK | {"side": side})
    assert any(f"{force} kN/m" in text for text in figure.texts)
    assert "δ = 10°" in figure.texts
    assert {f"θ = {angle}", "ε = 15°", "φ = 25°", "base line", "h = 8 m", *"ABCDEFHJ"} <= set(figure.texts)
    B, D, E, H = map(figure.point, "BDEH")
    assert abs(E - B) ** 2 == pytest.approx(abs(D - B) * abs(H - B), rel=1e-4)
    assert {group.get("data-step") for group in figure.root.iter(f"{SVG}g")} == {None, *"12345678"}


def test_default_scale_is_the_largest_that_fits():
    figure = drawn(HANDBOOK)
    assert (figure.scale, figure.width) == (150, 170)
    assert drawn(HANDBOOK, scale=125).width > 170


@pytest.mark.parametrize(
    "problem",
    [
        wall(slope=30, wall_friction=10),
        wall(slope=-30, wall_friction=10, side="passive"),
        wall(slope=29.999999, wall_friction=10),
        wall(slope=-29.9, side="passive"),
        wall(batter=20, wall_friction=29.9999, friction=40),
        wall(wall_friction=-30),
        wall(wall_friction=-29.99, side="passive"),
        wall(friction=0, side="passive"),
        wall(friction=0.01),
        wall(friction=89),
        wall(batter=-59.9),
        wall(batter=-89),
        wall(batter=79.9, wall_friction=10),
        wall(batter=89, side="passive"),
        wall(friction=40, wall_friction=30, slope=19.9, side="passive"),
        wall(slope=-80),
        wall(height=0.001),
        wall(height=1000),
    ],
    ids=str,
)
def test_edge_of_the_domain_is_still_clear(problem):
    assert drawn(problem).faults() == []


def test_far_triangle_is_brought_near_by_breaking_lines():
    figure = drawn(wall(slope=29.5, wall_friction=15))
    assert figure.width == 170
    assert any("cut out" in text for text in figure.texts)


@pytest.mark.parametrize(
    "problem",
    [
        wall(friction=35, wall_friction=23, slope=10, side="passive"),
        wall(friction=41, slope=-7.2, side="passive")
        | {
            "wall": {
                "friction": 23.7,
                "face": [{"height": 2.1, "batter": -10.4}, {"height": 3.8, "batter": -11.7}],
            }
        },
    ],
)
def test_a_huge_triangle_keeps_to_the_text_block_under_a_close_up(problem):
    drawing = poncelet.draw(problem | {"second_opinion": False})
    figure = Figure(drawing.svg())
    assert (figure.width, drawing.warnings, figure.faults()) == (170, (), [])
    assert figure.height <= 240
    assert any(text.startswith("The wall, enlarged") for text in figure.texts)


def test_an_angle_is_drawn_as_it_was_given():
    texts = drawn(HANDBOOK | {"wall": {"height": 8, "back_angle": 75}}, notes="none").texts
    assert "α = 75°" in texts
    assert not any("15°" in text for text in texts)


def test_a_bare_figure_shows_its_earthquake():
    # tan ω = 0.18 / 0.9
    figure = drawn(HANDBOOK | {"seismic": {"kh": 0.18, "kv": 0.1}}, notes="none")
    assert {"kh = 0.18", "kv = 0.1", "khW", "ω = 11.31°"} <= set(figure.texts)
    assert figure.faults() == []


def test_points_that_crowd_at_the_foot_are_lettered_in_an_inset():
    figure = drawn(wall(slope=29.5, wall_friction=15))
    assert any(text.startswith("Near B") for text in figure.texts)
    assert [figure.texts.count(name) for name in ("H′", "J′", "E′")] == [1, 1, 1]
    assert len(figure.all_points("E′")) == 1  # the inset is not to scale, so it has no hooks


def test_absurd_scale_is_refused_with_one_that_fits():
    with pytest.raises(poncelet.InputError, match="1:150"):
        poncelet.draw(HANDBOOK, scale=1)


def test_failed_check_is_printed(monkeypatch):
    monkeypatch.setattr("poncelet.statics.coulomb.formula.coefficient", lambda angles: 0.6)
    assert "CHECKS FAILED" in drawn(HANDBOOK).texts


def test_file_holds_its_own_problem():
    svg = poncelet.draw(HANDBOOK | {"title": "Стенка"}, style="mono").svg()
    assert poncelet.draw(json.loads(Figure(svg).root.find(f"{SVG}metadata").text)).svg() == svg


@pytest.mark.parametrize(
    "title", ['<script>"x"</script> & $a_b$ **{c}** ]]>', "挡土墙 wall", "W" * 300, "a b " * 70]
)
def test_title_stays_text(title):
    figure = drawn(HANDBOOK | {"title": title})
    assert figure.root.find(f"{SVG}title").text == title.strip()
    assert title.replace(" ", "") in "".join(figure.texts).replace(" ", "")
    assert not list(figure.root.iter(f"{SVG}script"))
    assert figure.faults() == []


def test_letters_that_the_font_lacks_become_live_text():
    spans = drawn(HANDBOOK | {"title": "挡土墙"}).root.iter(f"{SVG}tspan")
    assert [span.text for span in spans] == ["挡土墙"]
