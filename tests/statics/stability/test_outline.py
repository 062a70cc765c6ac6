"""Any section, by its corners."""

from random import Random

import pytest
from pytest import approx

import poncelet
from support.cantilevers import random_cantilever, tan
from support.gravity import random_gravity_wall
from support.sections import by_slices, fifty_corners, random_section

FACTORS = ("weight", "driving", "sliding_factor", "overturning_factor", "eccentricity", "toe_pressure")
SAND = {"unit_weight": 18, "friction": 30}
TEE = [[0, 0], [3, 0], [3, 0.5], [1, 0.5], [1, 4], [0.6, 4], [0.6, 0.5], [0, 0.5]]


def wall(outline, height=4, **more):
    return {"wall": {"height": height}, "soil": SAND, "stability": {"outline": outline, **more}}


def factors(problem):
    result = poncelet.solve(problem | {"second_opinion": False}).stability
    return {name: getattr(result, name) for name in (*FACTORS, "outcome")} | {
        "doubts": str(result.reservations)
    }


def alike(expected, tolerance=1e-6):
    return {
        name: approx(one, rel=tolerance, abs=tolerance) if isinstance(one, float) else one
        for name, one in expected.items()
    }


@pytest.mark.parametrize("seed", range(60))
def test_random_sections_and_their_joints_agree_with_thin_slices(seed):
    stepped = bool(seed % 2)
    problem = random_section(Random(seed), stepped=stepped)
    joint = 0.15 * problem["wall"]["height"]
    problem["stability"]["joints"] = [joint]
    result = poncelet.solve(problem).to_dict()["stability"]
    for found, level in ((result, 0), (result["joints"][0], joint)):
        expected = by_slices(problem, stepped=stepped, joint=level)
        assert {name: found[name] for name in expected} == approx(
            expected, rel=5e-4, abs=0.02 if level else 1e-3
        )


@pytest.mark.parametrize("seed", range(20))
def test_a_cantilever_written_as_an_outline_is_the_same_wall(seed):
    problem = random_cantilever(Random(seed), general=seed % 4 == 0)
    if seed % 4 == 0:
        problem["soil"][1]["dip"] = -3
    body, height = problem["stability"], problem["wall"]["height"]
    toe, slab = body["toe"], body["slab"]
    crest = toe + (height - slab) * tan(body["front_batter"])
    top = crest + body["crest_width"]
    foot = top + (height - slab) * tan(problem["wall"]["batter"])
    end = foot + body["heel"]
    corners = [
        [0, 0],
        [end, 0],
        [end, slab],
        [foot, slab],
        [top, height],
        [crest, height],
        [toe, slab],
        [0, slab],
    ]
    rest = {"outline": corners, "unit_weight": 24, "base_friction": body["base_friction"]}
    assert factors(problem | {"wall": {"height": height}, "stability": rest}) == alike(factors(problem))


@pytest.mark.parametrize("seed", range(20))
def test_a_gravity_wall_written_as_an_outline_is_the_same_wall(seed):
    problem = random_gravity_wall(Random(seed), 1 + seed % 3)
    body, faces = dict(problem["stability"]), problem["wall"]["face"]
    height = sum(face["height"] for face in faces)
    crest = height * tan(body.pop("front_batter"))
    corners = [[0, 0], [crest, height], [crest + body.pop("crest_width"), height]]
    for face in faces:
        x, y = corners[-1]
        corners.append([x + face["height"] * tan(face["batter"]), y - face["height"]])
    back = {"height": height, "friction": problem["wall"]["friction"]}
    assert factors(problem | {"wall": back, "stability": body | {"outline": corners}}) == alike(
        factors(problem)
    )


@pytest.mark.parametrize("seed", range(40))
def test_shrinking_a_part_to_nothing_moves_neither_answer_nor_reservations(seed):
    dice = Random(seed)
    problem = random_cantilever(dice, general=seed % 5 == 0)
    if seed % 5 and seed % 2:
        problem["ground"] = {"profile": [[dice.uniform(0.5, 3), dice.uniform(-0.4, 0.8)], [7, 0.5]]}
    if seed % 4 == 1:
        problem["load"] = [{"offset": dice.choice([0, 1.5, 9]), "force": 20}]
    problem["wall"]["batter"] = 0
    key = ("heel", "toe", "embedment", "front_water", "heel")[seed // 8]
    nothing, little = (problem | {"stability": problem["stability"] | {key: size}} for size in (0, 1e-6))
    assert factors(little) == alike(factors(nothing), 1e-3)


@pytest.mark.parametrize(
    "corners",
    [
        [[0, 0], [2.500001, 0], [2.500001, 2], [2.5, 2], [2.5, 4], [0, 4]],
        [[0, 0], [2.5, 0], [2.5, 4.000001], [0, 4.000001]],
        [[0, 0], [1, 0], [2.5, 0], [2.5, 1], [2.5, 4], [2.5, 4], [0, 4], [0, 0]],
    ],
    ids=["a tread of nothing", "a crown of nothing", "corners in line, and closed"],
)
def test_corners_that_add_nothing_change_nothing(corners):
    rough = {"wall": {"height": 4, "friction": 20}}
    plain = {"soil": SAND, "stability": {"crest_width": 2.5}}
    assert factors(wall(corners) | rough) == alike(factors(plain | rough), 1e-5)


def test_a_tapered_heel_and_an_upstand_carry_soil():
    corners = [[0, 0], [3, 0], [3, 1], [2.8, 1], [2.8, 0.3], [1, 0.5], [1, 4], [0.6, 4], [0.6, 0.5], [0, 0.5]]
    result = poncelet.solve(wall(corners)).stability
    under_soil = 0.2 * 1 + 1.8 * 0.4
    assert result.virtual_back.soil_weight == approx(18 * (2 * 4 - under_soil))
    assert result.weight == approx(25 * (under_soil + 0.4 * 4 + 0.6 * 0.5))


@pytest.mark.parametrize("left_out", ["toe", "heel", "base_width"])
def test_any_two_of_toe_heel_and_base_give_the_third(left_out):
    sizes = {"toe": 0.6, "heel": 2, "base_width": 3 + 3.5 * tan(2)}
    body = {"crest_width": 0.4, "front_batter": 2, "slab": 0.5} | sizes
    del body[left_out]
    solution = poncelet.solve({"wall": {"height": 4}, "soil": SAND, "stability": body})
    found = solution.problem.stability
    assert (found.toe, found.heel, solution.stability.base_width) == approx(tuple(sizes.values()))


def test_an_outline_is_saved_and_still_has_the_released_sizes():
    problem = poncelet.solve(wall(TEE, 3.5, front_coefficient="Rankine", embedment=1, joints=[0.5])).problem
    body = problem.stability
    assert (body.crest_width, body.toe, body.heel, body.slab) == approx((0.4, 0.6, 2, 0.5))
    assert body.stem(problem.wall).base_width == approx(0.4)
    assert poncelet.solve(problem.to_dict()).problem.stability == body


def test_fifty_corners_have_every_doubt_tried():
    solution = poncelet.solve(fifty_corners(Random(1)))
    assert len(solution.problem.to_dict()["stability"]["outline"]) == 50
    tried = [trial.code for trial in solution.stability._working.trials]
    assert tried == ["dry-crack", "dry-front", "load-beyond-wedge", "load-over-heel"]


SQUARE = [[0, 0], [3, 0], [3, 4], [0, 4]]
ZIGZAG = [[3 - 0.01 * (n % 2), n / 15] for n in range(61)]


@pytest.mark.parametrize(
    ("corners", "code", "number", "mended"),
    [
        ([[0, 0], [2, 0], [0, 4], [1, 4]], "outline-crosses", 2, [[0, 0], [2, 0], [1, 4], [0, 4]]),
        ([[0, 0], [2, 0], [0, 2], [2, 4], [0, 4]], "outline-crosses", 2, SQUARE),
        (
            [[0, 0], [2.5, -0.26], [2.9, 4], [1.4, 4.1]],
            "outline-base",
            2,
            [[0, 0], [2.5, 0], [2.9, 4], [1.4, 4.1]],
        ),
        ([[0, 0], [2.5, 0.2], [2.5, 4], [0, 4]], "outline-base", 2, SQUARE),
        ([[0, 0], [1, 0], [3, 0.3], [3, 4], [0, 4]], "outline-base", 3, SQUARE),
        ([[0, 0], [1, 0], [1, -0.5], [2, -0.5], [2, 0], [3, 0], [3, 4], [0, 4]], "outline-base", 3, SQUARE),
        ([[0, 0], [1, 0], [1, 0.5], [2, 0.5], [2, 0], [3, 0], [3, 4], [0, 4]], "outline-base", 6, SQUARE),
        ([[0, 0.5], [2, 0.5], [2, 0], [3, 0], [3, 4], [0, 4]], "outline-toe", 3, SQUARE),
        ([[10, 20], [13, 20], [13, 24], [10, 24]], "outline-toe", 1, SQUARE),
        ([[0, 0], [3, 0], [2, 3.5], [1, 3]], "outline-below-fill", 3, [[0, 0], [3, 0], [2, 4], [1, 3]]),
        (
            [[0, 0], [2, 0], [2, 2], [3, 2], [3, 2.3], [1, 2.3], [1, 4], [0, 4]],
            "outline-behind-heel",
            5,
            [[0, 0], [3, 0], [3, 2.3], [1, 2.3], [1, 4], [0, 4]],
        ),
        ([[0, 0], [3, 0]], "outline-no-area", None, SQUARE),
        ([[0, 0], [1, 2], [2, 4]], "outline-no-area", None, SQUARE),
        ([[0, 0]], "outline-no-area", None, SQUARE),
        ([[0, 0], *ZIGZAG, [0, 4]], "outline-faces", None, [[0, 0], *ZIGZAG[::3], [0, 4]]),
        ([[0, 0], *[[3, n / 25] for n in range(101)], [0, 4]], "too-many", None, SQUARE),
    ],
)
def test_a_bad_outline_is_refused_by_its_corner_and_the_advice_mends_it(corners, code, number, mended):
    with pytest.raises(poncelet.InputError) as refusal:
        poncelet.solve(wall(corners))
    assert (refusal.value.code, refusal.value.field) == (
        code,
        "stability.outline" + (f"[{number}]" if number else ""),
    )
    assert factors(wall(mended))["weight"] > 0


@pytest.mark.parametrize(
    ("problem", "code"),
    [
        (wall(TEE, crest_width=1), "both-given"),
        (wall(TEE) | {"wall": {"height": 4, "batter": 5}}, "both-given"),
        (wall(TEE) | {"wall": {"face": [{"height": 2}, {"height": 2}]}}, "both-given"),
        (wall(TEE, joints=[4]), "joint-outside"),
        (wall(TEE, front_water=4.1), "out-of-range"),
        (wall(TEE, force=[{"at": [1, 4]}]), "missing-key"),
        (wall(TEE, force=[{"vertical": 5}]), "missing-key"),
        (wall(TEE) | {"ground": {"profile": [[1, -3.6], [1.5, 0]]}}, "heel-uncovered"),
        ({"wall": {"height": 4}, "soil": SAND, "foundation": SAND}, "needs-other"),
    ],
)
def test_what_does_not_go_with_an_outline_is_refused(problem, code):
    with pytest.raises(poncelet.InputError) as refusal:
        poncelet.solve(problem)
    assert refusal.value.code == code


def test_a_joint_just_under_the_top_and_a_base_just_long_enough_are_taken():
    assert poncelet.solve(wall(TEE, joints=[3.99])).stability.joints[0].vertical == approx(25 * 0.4 * 0.01)
    body = {"crest_width": 1, "slab": 1, "toe": 1, "base_width": 2}
    assert (
        poncelet.solve({"wall": {"height": 4}, "soil": SAND, "stability": body}).problem.stability.heel == 0
    )


def test_fill_below_the_crest_is_not_to_be_drawn_as_a_step_in_the_ground():
    sizes = {"crest_width": 0.3, "toe": 0.6, "heel": 1.8, "slab": 0.4}
    stepped = {"wall": {"height": 4}, "soil": SAND, "stability": sizes, "second_opinion": False}
    with pytest.raises(poncelet.InputError, match=r"stability\.outline"):
        poncelet.solve(stepped | {"ground": {"profile": [[0, -1]]}})
    narrow = poncelet.solve(stepped | {"ground": {"profile": [[0.05, -1]]}})
    assert "rough-profile" in [warning.code for warning in narrow.warnings]
    corners = [[0, 0], [2.7, 0], [2.7, 0.4], [0.9, 0.4], [0.9, 4], [0.6, 4], [0.6, 0.4], [0, 0.4]]
    advised = poncelet.solve(wall(corners, 3))
    assert (advised.active.force, advised.stability.outcome) == (approx(27), "passed")
