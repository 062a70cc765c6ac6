from itertools import pairwise

import pytest

import poncelet
from poncelet.figures.drawing import sheet_of
from support.readback import SVG, Figure
from support.seeds import seeds
from support.walls import ASSIGNMENT, HANDBOOK, broken_wall, plane_wall, solved


def frame(problem, step, **options):
    return Figure(poncelet.draw(problem, step=step, **options).svg())


@pytest.mark.parametrize("seed", seeds(24, 50))
def test_random_steps_are_clear(seed):
    solution, lang = solved(broken_wall if seed % 2 else plane_wall, seed), ("en", "ru")[seed // 2 % 2]
    assert Figure(poncelet.draw(solution, figure="steps", lang=lang).svg()).faults() == []
    assert frame(solution, 1 + seed % 5, lang=lang).faults() == []


def test_frames_can_be_flipped_through():
    frames = [frame(HANDBOOK, step) for step in range(1, 9)]
    assert len({figure.root.get("viewBox") for figure in frames}) == 1
    places = [
        {group.get("aria-label"): group.get("transform") for group in figure.label_groups}
        for figure in frames
    ]
    for letter, first in zip("ADHJECF", (1, 2, 4, 5, 6, 7, 8), strict=True):
        assert [letter in found for found in places] == [step >= first for step in range(1, 9)]
        assert len({found[letter] for found in places[first - 1 :]}) == 1


def test_frames_of_several_constructions_share_a_view_box():
    assert len({frame(ASSIGNMENT, step).root.get("viewBox") for step in (1, 9, 20, 32, 33, 42)}) == 1


def test_new_strokes_are_strong_and_old_ones_grey():
    strokes = {}
    for group in frame(HANDBOOK, 4).root.iterfind(f"{SVG}g[@data-step]"):
        strokes.setdefault(group.get("data-step"), set()).update(
            path.get("stroke") for path in group.iterfind(f"{SVG}path")
        )
    assert strokes == {"1": {"#a0a0a0"}, "2": {"#a0a0a0"}, "3": {"#a0a0a0"}, "4": {"#1f5596"}}


@pytest.mark.parametrize(
    ("options", "code"),
    [
        ({"step": 11}, "no-such-step"),
        ({"step": 0}, "out-of-range"),
        ({"step": 1.5}, "not-whole"),
        ({"step": 1, "figure": "pressure"}, "step-needs-steps"),
    ],
)
def test_bad_step(options, code):
    with pytest.raises(poncelet.InputError) as caught:
        poncelet.draw(HANDBOOK, **options)
    assert caught.value.code == code


def test_the_diagrams_follow_every_construction():
    def caption(problem, step):
        return sheet_of(poncelet.draw(problem, step=step)).captions[step - 1]

    assert "78.8" in caption(HANDBOOK, 9)  # 2 × 315.13 / 8
    assert "2.67" in caption(HANDBOOK, 10)  # 8 / 3
    assert "base line" in caption(ASSIGNMENT, 9)
    assert "diagram" in caption(ASSIGNMENT, 33)


def test_the_sheet_never_doubles_between_near_widths():
    solution = poncelet.solve(HANDBOOK)
    sheets = (poncelet.draw(solution, figure="steps", width=width) for width in range(85, 215, 10))
    heights = [sheet_of(drawing).height for drawing in sheets]
    assert max(max(pair) / min(pair) for pair in pairwise(heights)) < 1.6, heights
