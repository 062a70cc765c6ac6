from pathlib import Path

import pytest


@pytest.fixture
def table(run):
    """Solve a template, edited, and give the lines with their spaces squeezed."""

    def solve(kind, *edits, lang="en"):
        text = run(f"new {kind}").out
        for old, new in edits:
            text = text.replace(old, new)
        Path("fill.toml").write_text(text, encoding="utf-8")
        outcome = run(f"solve fill.toml --lang {lang}")
        assert outcome.code == 0
        return [" ".join(line.split()) for line in outcome.out.splitlines()]

    return solve


def test_a_slot_has_forces_by_the_metre(table):
    # Janssen's slot, 1 m by 5 m: σ = 62.768 kPa, so the walls carry 100 − 62.768 kN/m.
    lines = table("silo", ('"circle"', '"slot"'), ("width = 4", "width = 1"), ("depth = 20", "depth = 5"))
    assert "Vertical stress 62.77 kPa" in lines
    assert "Friction on all the walls 37.23 kN/m" in lines
    assert "Walls + bottom = fill + surcharge 100.0 and 100.0 kN/m passed" in lines


def test_a_circle_has_whole_forces(table):
    assert "Walls + bottom = fill + surcharge 5026.5 and 5026.5 kN passed" in table("silo")  # 20 · 20 · 4π


def test_a_cell_is_shown_beside_janssen(table):
    # Deep down the middle is γa/4, the corner √5 and the mean 1.479 times that, and Janssen's value γR.
    deep = ("depth = 20", "depth = 900")
    english, russian = table("cell", deep), table("cell", deep, lang="ru")
    assert "Middle Corner Mean Janssen" in english
    assert "Shear along the length, 8 m 20.00 44.72 29.58 26.67 kPa" in english
    assert "Length: mean / middle = its integral 1.479 and 1.479 passed" in english
    assert "Касательное напряжение по длине, 8 м 20,00 44,72 29,58 26,67 кПа" in russian
