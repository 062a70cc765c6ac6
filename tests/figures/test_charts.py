"""Charts, read back from their SVG through their own axes' numbers, against Coulomb's formula."""

import math
import re

import numpy as np
import pytest

import poncelet
from poncelet.figures.drawing import encoded
from support.readback import SVG, Figure, _subpaths

WALL = {"wall": {"height": 6}, "soil": {"unit_weight": 18, "friction": 30}}
KA = {"x": "soil.friction", "range": [20, 45], "y": "active.coefficient"}


def coulomb(phi, delta=0, beta=0, sign=1):
    """For a vertical back."""
    phi, delta, beta = map(math.radians, (phi, delta, beta))
    root = math.sqrt(
        max(math.sin(phi + delta) * math.sin(phi - sign * beta), 0) / math.cos(delta) / math.cos(beta)
    )
    return math.cos(phi) ** 2 / math.cos(delta) / (1 + sign * root) ** 2


def curves(problem, chart, **options):
    """Each piece as rows of x and y."""
    figure = Figure(poncelet.draw(problem, chart=chart, notes="none", **options).svg())
    assert figure.faults() == []
    paths = [path for path in figure.root.iter(f"{SVG}path") if path.get("stroke")]
    frame = np.array(next(_subpaths(next(p for p in paths if p.get("stroke-width") == "0.25").get("d"))))
    numbers = [
        (float(text.replace("−", "-")), box.centroid)
        for text, box in zip(figure.texts, figure.label_boxes(), strict=True)
        if re.fullmatch(r"−?[\d.]+", text)
    ]
    xs = sorted(value for value, at in numbers if at.y > frame.imag.max() + 1.5)
    ys = sorted(value for value, at in numbers if at.y < frame.imag.max() + 1.5)
    pieces = [
        np.array(points) for p in paths if p.get("stroke-width") == "0.4" for points in _subpaths(p.get("d"))
    ]
    across, up = (frame.real.min(), frame.real.max()), (-frame.imag.max(), -frame.imag.min())
    return figure, [
        np.column_stack(
            [np.interp(piece.real, across, (xs[0], xs[-1])), np.interp(-piece.imag, up, (ys[0], ys[-1]))]
        )
        for piece in pieces
    ]


@pytest.mark.parametrize("width", [85, 170])
def test_each_curve_is_coulomb_s_even_between_its_points(width):
    figure, pieces = curves(WALL, KA | {"curves": {"wall.friction": [0, 10, 20]}}, width=width)
    assert figure.width <= width
    assert {"δ = 0°", "δ = 10°", "δ = 20°"} <= set(figure.texts)
    for delta, piece in zip((0, 10, 20), pieces, strict=True):
        assert piece[[0, -1], 0] == pytest.approx([20, 45], abs=0.01)
        phis = np.linspace(20, 45, 77)
        assert np.interp(phis, *piece.T) == pytest.approx([coulomb(phi, delta) for phi in phis], abs=0.001)


def test_a_curve_stops_where_the_slope_itself_would_slide():
    chart = {
        "x": "ground.slope",
        "range": [0, 40],
        "y": "active.coefficient",
        "curves": {"soil": {"friction": [23, 33]}},
    }
    for phi, piece in zip((23, 33), curves(WALL, chart)[1], strict=True):
        assert phi - 0.02 < piece[-1, 0] < phi + 0.01
        assert piece[-1, 1] == pytest.approx(math.cos(math.radians(phi)) ** 2, rel=0.003)


def test_a_share_of_the_friction_follows_it_along_the_curve():
    chart = KA | {"range": [20, 40], "y": "passive.coefficient"}
    for problem, more in (
        (WALL, {"curves": {"wall.friction": ["φ/2"]}}),
        (WALL | {"wall": {"height": 6, "friction": "φ/2"}}, {}),
    ):
        (piece,) = curves(problem, chart | more)[1]
        assert piece[:, 1] == pytest.approx(
            [coulomb(phi, phi / 2, sign=-1) for phi in piece[:, 0]], rel=0.003
        )


def test_a_result_without_limit_does_not_flatten_the_chart():
    chart = KA | {"y": "passive.coefficient", "curves": {"wall.friction": [0, "φ"]}}
    assert max(piece[:, 1].max() for piece in curves(WALL, chart)[1]) < 100
    assert max(piece[:, 1].max() for piece in curves(WALL, chart | {"y_range": [0, 10]})[1]) == pytest.approx(
        10
    )


def test_one_layer_can_be_varied_and_a_silo_too():
    layers = WALL | {"side": "rest", "soil": [WALL["soil"] | {"thickness": 2}, WALL["soil"]]}
    (piece,) = curves(layers, {"x": "soil[2].friction", "range": [20, 40], "y": "rest.force"})[1]
    # Jaky's K₀ on 36 kN/m of vertical stress in the upper layer, and on 288 in the lower.
    assert piece[:, 1] == pytest.approx(18 + 288 * (1 - np.sin(np.radians(piece[:, 0]))), rel=0.002)
    silo = {"shape": "slot", "width": 2, "depth": 9, "wall_friction": 45, "lateral_ratio": 0.5}
    fill = {"silo": silo, "soil": {"unit_weight": 10, "friction": 45}}
    (piece,) = curves(fill, {"x": "silo.depth", "range": [1, 10], "y": "silo.wall_pressure"})[1]
    assert piece[:, 1] == pytest.approx(10 * (1 - np.exp(-piece[:, 0] / 2)), rel=0.002)  # Janssen's


def test_the_problem_itself_need_have_no_answer_and_its_chart_is_its_figure(tmp_path):
    drawing = poncelet.draw(WALL | {"ground": {"slope": 35}, "chart": KA})
    assert "Active coefficient Ka" in Figure(drawing.svg()).texts
    drawing.save(tmp_path / "a.svg")
    assert poncelet.draw(poncelet.load(tmp_path / "a.svg")).svg() == drawing.svg()
    assert all(encoded(drawing, extension) for extension in (".pdf", ".dxf", ".tex"))


def test_what_is_varied_is_not_listed_as_given():
    said = " ".join(
        Figure(poncelet.draw(WALL, chart=KA | {"curves": {"wall.friction": [5, 10]}}).svg()).texts
    )
    assert "γ = 18" in said
    assert "φ = 30°" not in said
    assert "δ = 0°" not in said


def test_a_curve_with_no_value_is_warned_of():
    drawing = poncelet.draw(WALL, chart=KA | {"curves": {"ground.slope": [0, 50]}})
    assert "ground.slope = 50" in next(one.message for one in drawing.warnings if one.code == "empty-curve")


@pytest.mark.parametrize(
    ("code", "wrong", "advice"),
    [
        ("cannot-vary", {"x": "friction"}, "soil.friction"),
        ("cannot-vary", {"x": "drawing.scale"}, None),
        ("not-a-result", {"y": "Ka"}, "active.coefficient"),
        ("not-a-result", {"y": "active.coeficient"}, "active.coefficient"),
        ("not-a-result", {"y": "active.diagram"}, "active.coefficient"),
        ("no-such-result", {"y": "stability.sliding_factor"}, None),
        ("empty-range", {"range": [30, 30]}, None),
        ("out-of-range", {"range": [20, 450]}, None),
        ("bad-curves", {"curves": [0, 10]}, None),
        ("both-given", {"curves": {"soil.friction": [30]}}, None),
        ("not-a-number", {"curves": {"wall.friction": [0, "ten"]}}, None),
        ("which-of-several", {"x": "soil[2].friction"}, "soil[1].friction"),
    ],
)
def test_a_bad_chart_is_refused_with_advice_that_works(code, wrong, advice):
    with pytest.raises(poncelet.InputError) as refusal:
        poncelet.draw(WALL, chart=KA | wrong)
    assert refusal.value.code == code
    if advice:
        assert advice in refusal.value.message
        assert not poncelet.draw(WALL, chart=KA | dict.fromkeys(wrong, advice)).warnings


def test_a_chart_takes_no_scale():
    with pytest.raises(poncelet.InputError, match="set the width"):
        poncelet.draw(WALL, chart=KA, scale=100)
    assert Figure(poncelet.draw(WALL, chart=KA, width=90, height=60, notes="none").svg()).height <= 60


def test_what_follows_the_varied_key_is_not_listed_as_given_either():
    rough = WALL | {"wall": {"height": 6, "friction": "2/3 φ"}}
    said = " ".join(Figure(poncelet.draw(rough, chart=KA).svg()).texts)
    assert "h = 6 m" in said
    assert "δ =" not in said
