from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import poncelet

quick = settings(max_examples=40)
faces = st.fixed_dictionaries({"height": st.floats(0.5, 6), "batter": st.floats(-15, 25)})
sites = st.fixed_dictionaries(
    {
        "side": st.just("both"),
        "wall": st.fixed_dictionaries(
            {"friction": st.floats(0, 15), "face": st.lists(faces, min_size=1, max_size=3)}
        ),
        "ground": st.fixed_dictionaries({"slope": st.floats(-12, 12), "surcharge": st.floats(0, 40)}),
        "soil": st.fixed_dictionaries({"unit_weight": st.floats(15, 22), "friction": st.floats(20, 38)}),
    }
)


def wall(*faces, side="active"):
    return {
        "side": side,
        "wall": {"friction": 25, "face": [{"height": height, "batter": batter} for height, batter in faces]},
        "soil": {"unit_weight": 18, "friction": 35},
    }


def area_and_centroid(diagram):
    """By Simpson's rule, which is exact for straight stretches."""
    area = moment = 0
    for (top, upper), (foot, lower) in pairwise(diagram):
        area += (foot - top) * (upper + lower) / 2
        moment += (foot - top) * (top * upper + (top + foot) * (upper + lower) + foot * lower) / 6
    return area, moment / area


@quick
@given(sites, st.integers(0, 2), st.floats(0.02, 0.98))
def test_cutting_a_plane_face_changes_nothing(problem, index, share):
    pieces = list(problem["wall"]["face"])
    index %= len(pieces)
    face = pieces[index]
    pieces[index : index + 1] = [face | {"height": face["height"] * part} for part in (share, 1 - share)]
    whole = poncelet.solve(problem).to_dict()
    cut = poncelet.solve(problem | {"wall": problem["wall"] | {"face": pieces}}).to_dict()
    for side in ("active", "passive"):
        for name in ("force", "horizontal", "vertical", "height_of_action", "slip_angle"):
            assert cut[side][name] == pytest.approx(whole[side][name], rel=1e-7, abs=1e-7), (side, name)


@quick
@given(sites)
def test_each_diagram_gives_its_force_and_height(problem):
    solution = poncelet.solve(problem)
    height = sum(face["height"] for face in problem["wall"]["face"])
    for side in (solution.active, solution.passive):
        for index, face in enumerate(side.faces):
            area, depth = area_and_centroid(side.diagram[2 * index : 2 * index + 2])
            assert area == pytest.approx(face.force)
            assert height - depth == pytest.approx(face.height_of_action)


@pytest.mark.parametrize(("side", "batter"), [("active", 70), ("passive", -35)])
def test_a_face_without_a_solution_is_named(side, batter):
    with pytest.raises(poncelet.NoEquilibrium, match=r"^Face 2: "):
        poncelet.solve(wall((2, 0), (2, batter), (2, 0), side=side))


def test_fifty_faces_are_the_limit():
    fifty = poncelet.solve(wall(*[(0.1, 5)] * 50)).active
    assert fifty.force == pytest.approx(poncelet.solve(wall((5, 5))).active.force)
    with pytest.raises(poncelet.InputError, match="limit of 50") as refusal:
        poncelet.solve(wall(*[(0.1, 5)] * 51))
    assert refusal.value.field == "wall.face"
