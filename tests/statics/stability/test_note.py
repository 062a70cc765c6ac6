"""Every line that the note prints of a wall follows, on a calculator, from the numbers printed in it."""

from random import Random

import pytest
from pytest import approx

import poncelet
from poncelet.report.content import compose, plates
from poncelet.report.writers import html
from support import printed_note
from support.printed_note import Formula, number, points
from support.sections import TAPERED, fifty_corners, random_section

SAND = {"unit_weight": 19, "saturated_unit_weight": 20.5, "friction": 34}
TEE = {"crest_width": 0.35, "toe": 0.8, "heel": 3, "slab": 0.5, "embedment": 1}


def over_a_weak_layer(layer, body=(), **tables):
    site = {"second_opinion": False, "wall": {"height": 5}, "ground": {"surcharge": 10}}
    return site | {"soil": [SAND | {"thickness": 6}, layer], "stability": TEE | dict(body)} | tables


CLAY, SILT = (
    {"unit_weight": 17, "friction": 0, "cohesion": 60},
    {"unit_weight": 18, "friction": 18, "cohesion": 8},
)
WALLS = {
    "tapered": TAPERED,
    "fifty corners": fifty_corners(Random(0)),
    "clay": over_a_weak_layer(CLAY, water={"depth": 5.5}),
    "soft clay": over_a_weak_layer(CLAY | {"cohesion": 10}),
    "clay, by Das": over_a_weak_layer(CLAY, {"bearing_method": "general", "embedment": 5, "toe_soil": True}),
    "silt, shaken": over_a_weak_layer(
        SILT, {"front_water": 0.6, "toe_soil": True}, water={"depth": 4}, seismic={"kh": 0.08}
    ),
    "silt, by Das": over_a_weak_layer(SILT, {"bearing_method": "general", "joints": [0.5]}),
    "moving": over_a_weak_layer(SILT, soil=SAND, load=[{"force": 30, "offset_range": [0, 5]}]),
} | {f"random {seed}": random_section(Random(seed), stepped=bool(seed % 2)) for seed in range(10)}


def read(problem, lang, monkeypatch):
    monkeypatch.setattr(plates, "add", lambda *_, **__: None)
    return list(printed_note.read(html.write(compose(poncelet.solve(problem), lang)).decode()))


@pytest.mark.parametrize("name", WALLS)
def test_each_formula_and_each_weight_recomputes(name, monkeypatch):
    parts = read(WALLS[name], ("en", "ru")[len(name) % 2], monkeypatch)
    for part in parts:
        if isinstance(part, Formula) and part.substituted:
            value, doubt = part.by_hand()
            assert abs(value - part.result) <= 1.05 * doubt + 1e-5, part
        elif not isinstance(part, Formula) and part.caption in (
            "The soil that the wall carries",
            "Грунт, который несёт стена",
        ):
            for row in part.rows:
                if "(" in (corners := part.cell(row, "Corners", "Вершины")):
                    ring = points(corners)
                    area = (
                        abs(
                            sum(
                                (a.conjugate() * b).imag
                                for a, b in zip(ring, [*ring[1:], ring[0]], strict=True)
                            )
                        )
                        / 2
                    )
                    assert area * part.value(row, "γ") == approx(
                        part.value(row, "W", "G"), rel=2e-3, abs=0.02
                    )


def test_the_tapered_cantilever_is_worked_from_its_sizes_to_its_factors(monkeypatch):
    parts = read(TAPERED, "en", monkeypatch)
    results = {part.symbol: part.result for part in parts if isinstance(part, Formula)}
    expected = {
        "W1": 84.888,
        "W2": 66.024,
        "Pf": 214.97,
        "ks": 2.7285,
        "ko": 2.9803,
        "B′": 3.1894,
        "Nq": 6.3994,
    }
    expected |= {"Nc": 14.835, "Nγ": 5.3863, "qu": 570.88, "kb": 3.0184}
    assert {name: results[name] for name in expected} == approx(expected, rel=2e-4)
    (table,) = (part for part in parts if getattr(part, "caption", "").startswith("Forces, arms"))
    *rows, total = ([number(cell) for cell in row[1:]] for row in table.rows)
    assert [sum(row[column] for row in rows) for column in (0, 2, 3, 5)] == approx(
        [total[n] for n in (0, 2, 3, 5)], rel=2e-4
    )
    assert all(
        holding - turning == approx(down * x - across * y, rel=1e-3)
        for down, x, holding, across, y, turning in rows
    )
