"""A checking engineer works through the printed note, with none of the program's code or values."""

import cmath
import math
import random
import re
from collections import defaultdict
from itertools import pairwise
from pathlib import Path

import pytest

import poncelet
from poncelet.problem.schema import read_problem
from poncelet.report.content import compose, plates
from poncelet.report.document import Figure
from poncelet.report.writers import html, layout
from poncelet.statics.solving import solve_at_once
from support import printed_note, rankine, rigid_walls, spirals, walls
from support.cantilevers import random_cantilever
from support.printed_note import Formula, Table, number, numbers, points
from support.units import restated

GALLERY = Path(__file__).parents[3] / "figures"
# The job of docs/tutorial-engineer.md.
BERM = {
    "wall": {"height": 6, "batter": 5, "friction": 10},
    "ground": {"profile": [[1, 0], [3, 1]]},
    "soil": [
        {"unit_weight": 18, "friction": 32, "thickness": 2.5},
        {"unit_weight": 19, "saturated_unit_weight": 20.5, "friction": 24, "cohesion": 5, "dip": 4},
    ],
    "load": [{"offset": 3.5, "width": 2, "pressure": 30}],
    "water": {"depth": 4},
    "stability": {"crest_width": 3.2, "front_batter": 12},
}
QUAKE = {"seismic": {"kh": 0.1, "kv": 0.05}}


@pytest.fixture
def undrawn(monkeypatch):
    monkeypatch.setattr(plates, "add", lambda *_, **__: None)
    monkeypatch.setattr(plates, "section", lambda *_: None)


def _read(problem):
    return problem if isinstance(problem, poncelet.Problem) else read_problem(problem)


def printed(problem, lang="en"):
    return html.write(compose(solve_at_once(_read(problem)), lang)).decode()


def near(value, scale=0.0):
    """To the rounding of a few five-figure numbers, the largest of them about `scale`."""
    return pytest.approx(value, rel=3e-4, abs=2e-4 * abs(scale) + 1e-7)


def shoelace(corners):
    """The area and the centroid."""
    sides = list(pairwise([*corners, corners[0]]))
    twice = [(a.conjugate() * b).imag for a, b in sides]
    centroid = sum(part * (a + b) for part, (a, b) in zip(twice, sides, strict=True)) / (3 * sum(twice) or 1)
    return abs(sum(twice)) / 2, centroid


class Engineer:
    """Reads from the top, and remembers what the note has shown so far."""

    def __init__(self, page):
        self.done, self.results, self.height = set(), defaultdict(list), None
        self.slices, self.unit_weights = [], set()
        text = printed_note.body_of(page).text
        self.results["b"] += map(number, re.findall(r"(?:base is|Ширина подошвы) b\s=\s([\d.,]+)", text))
        stated = re.findall(r"(?:force within|более чем на) ([\d.,]+)\s?%", text)
        self.tolerance = max(map(number, stated), default=0) / 100
        assert self.tolerance <= 0.01  # reached only beside a spike of the diagram
        for part in printed_note.read(page):
            if isinstance(part, Formula):
                self.formula(part)
            elif part.caption in CHECKS and not any("…" in row for row in part.rows):
                CHECKS[part.caption](self, part)
                self.done.add(CHECKS[part.caption].__name__)

    def formula(self, formula: Formula):
        if formula.substituted:
            value, doubt = formula.by_hand()
            assert abs(value - formula.result) <= 1.05 * doubt + 1e-5, formula
        self.results[formula.symbol].append(formula.result)
        if formula.symbol == "h":  # of a virtual back
            self.height = formula.result
        if formula.symbol in ("Fv", "Fв") and 0 < len(self.slices) <= 4:
            self.carried(formula, self.slices.pop(0))

    def carried(self, formula, sums):
        """The weight in a slice's formula is the sum of its rows."""
        assert (formula.inputs or [formula.result])[0] == near(sums["weight"])
        if sums["load"] and not sums["tilted"]:
            assert formula.inputs[1] == near(sums["load"])
        if sums["shaken"] and self.given.get("kv"):
            assert near(sums["shaken"]) in formula.inputs

    def data(self, table: Table):
        self.given = {row[1]: number(row[2]) for row in table.rows}
        self.height = self.given.get("h")
        self.unit_weights = {self.given.get("γ"), self.given.get("γsat", 0) - self.given.get("γw", 0)}

    def soils(self, table):
        for row in table.rows:
            self.unit_weights |= {table.value(row, "γ"), table.value(row, "γsat") - self.given.get("γw", 0)}

    def bases(self, table):
        self.slices = [defaultdict(float) for _ in table.rows]
        for row in table.rows:
            start, end = points(table.cell(row, "Ends of the base", "Концы основания"))
            base = cmath.rect(table.value(row, "L"), math.radians(table.value(row, "θ")))
            assert start + base == near(end, abs(start) + abs(end))
        if len(self.slices) > 4:
            self.slices = []

    def of_slice(self, table, row):
        index = int(table.value(row, "Slice", "Отсек") or 1) - 1
        return self.slices[index] if self.slices else defaultdict(float)

    def piece(self, table, row):
        area, corners = table.value(row, "S"), table.cell(row, "Corners", "Вершины")
        assert table.value(row, "W", "G") == near(area * table.value(row, "γ"))
        if "(" not in corners:
            return None
        found, centroid = shoelace(points(corners))
        assert found == near(area, max(map(abs, points(corners))) ** 2)
        return centroid

    def wedge_soil(self, table):
        for row in table.rows:
            self.piece(table, row)
            weight, shaken = table.value(row, "W", "G"), table.value(row, "Wsat", "Gsat")
            assert near(table.value(row, "γ"), 10) in list(self.unit_weights)
            if shaken:
                water = self.given["γw"] if "," in table.cell(row, "Layer", "Слой") else 0
                assert shaken == near(weight + water * table.value(row, "S"))
            self.of_slice(table, row)["weight"] += weight
            self.of_slice(table, row)["shaken"] += shaken

    def wedge_loads(self, table):
        for row in table.rows:
            if pressure := table.value(row, "Pressure", "Давление"):
                assert table.value(row, "Q") == near(
                    pressure * table.value(row, "Width covered", "Ширина участка")
                )
            self.of_slice(table, row)["load"] += table.value(row, "Q")
            self.of_slice(table, row)["tilted"] += abs(table.value(row, "Tilt ρ", "Наклон ρ"))

    def diagram(self, table):
        """The ordinates alone make each stretch's force and height, to the tolerance that is stated."""
        rows = [row[-4:] for row in table.rows] if len(table.header) > 3 else []
        whole = sum(abs(number(row[2])) for row in rows if not numbers(row[0]))
        force, moment, above = 0, 0, None
        for depth, ordinate, area, height in rows:
            if not numbers(depth):
                assert force == pytest.approx(number(area), abs=self.tolerance * whole)
                assert moment == pytest.approx(
                    number(area) * number(height), abs=self.tolerance * whole * self.height
                )
                force, moment, above = 0, 0, None
            elif not numbers(ordinate):
                force, moment = force + number(area), moment + number(area) * (self.height - number(depth))
            else:
                z, p = number(depth), number(ordinate)
                if above:
                    step = z - above[0]
                    own = (above[1] + p) / 2 * step
                    assert own == near(number(area), max(abs(p), abs(above[1])) * z)
                    force += own
                    moment += own * (self.height - z) + step**2 * (2 * above[1] + p) / 6
                above = z, p

    def section(self, table):
        *parts, total = table.rows
        for name, *cells in parts:
            width, height, area, x, y, about_x, about_y = map(number, cells)
            assert area == near(width * height / (2 if name in ("triangle", "треугольник") else 1))
            assert (about_x, about_y) == (near(area * x), near(area * y))
        for column in (3, 6, 7):
            values = [number(row[column]) for row in parts]
            assert number(total[column]) == near(sum(values), max(values))

    def heel(self, table):
        for row in table.rows:
            if table.cell(row, "S") and (centroid := self.piece(table, row)) and table.value(row, "S") > 0.1:
                assert complex(table.value(row, "x"), table.value(row, "y")) == near(
                    centroid, 20 * abs(centroid)
                )

    def moments(self, table):
        rows = [[number(cell) for cell in row[1:]] for row in table.rows]
        if len(table.header) < 7:  # nothing pushes
            return
        for name, (down, x, holding, across, y, turning) in zip(table.rows, rows[:-1], strict=False):
            assert holding - turning == near(down * x - across * y, holding + turning), name
            self.placed(name[0], down, x, across, y)
        for column in (0, 2, 3, 5):
            values = [row[column] for row in rows[:-1]]
            assert rows[-1][column] == near(sum(values), max(map(abs, values)))
        _, _, holding, driving, _, turning = rows[-1]
        self.results["T"].append(driving)
        if turning > 0:
            self.results["tipping"].append(holding / turning)

    def placed(self, name, down, x, across, y):
        """A force on a gravity wall stands where the note has found it."""
        width, batter = self.results["b"][-1], self.given.get("δ" if "γст" in self.given else "ε")
        if name in ("W", "G"):
            assert (down, x) == (self.results[name][-1], self.results[f"x{name}"][-1])
        elif name == "U":
            toe, heel = (self.results[head][-1] for head in ("u1", "u2")) if self.results["u1"] else (0, 1)
            centroid = (toe * width / 3 + heel * 2 * width / 3) / (toe + heel)  # of two triangles
            assert (-down, x) == (near(self.results["U"][-1], down), near(centroid))
        elif name in ("Pw", "Ew") and batter is not None:
            assert across in self.results[name]
            assert y in self.results["yw"]
            assert down == near(across * math.tan(math.radians(batter)))
        elif name.startswith("Δ"):
            assert y == near(0.6 * self.height)
        if name.lstrip("Δ")[0] in "PE" and down and batter is not None:
            assert x == near(width - y * math.tan(math.radians(batter)), width)

    def verdicts(self, table):
        """Each value was worked out above, and each outcome follows from the two numbers."""
        worked = {"F/T": ("ks", "kсдв"), "Mh/Mt": ("tipping",), "Mуд/Mопр": ("tipping",)}
        worked |= {"|e|/b": ("erel", "eотн")}
        for _, measure, *cases in table.rows:
            for compared, met in zip(cases[::2], cases[1::2], strict=True):
                if len(numbers(compared)) == 2:
                    value, limit = numbers(compared)
                    at_least = measure.startswith(("F", "M", "qu"))
                    assert (met in ("yes", "да")) == (value >= limit if at_least else value <= limit)
                    if measure in worked:
                        assert near(value) in [one for name in worked[measure] for one in self.results[name]]
                    elif measure.startswith("T"):
                        assert limit in self.results["Tu"]


CHECKS = {
    caption: check
    for check, captions in {
        Engineer.data: ("Main quantities", "Основные величины"),
        Engineer.soils: ("Soils, from the top down", "Грунты, сверху вниз"),
        Engineer.bases: ("The slip line", "Линия скольжения"),
        Engineer.wedge_soil: ("Weight of the soil", "Вес грунта"),
        Engineer.wedge_loads: ("Loads on the wedge", "Нагрузки на призме"),
        Engineer.diagram: ("The pressure diagram", "Эпюра давления"),
        Engineer.section: (
            "Parts of the section, from the front to the back",
            "Parts of the stem, from the front to the back",
            "Части сечения, от передней грани к задней",
            "Части стойки, от передней грани к задней",
        ),
        Engineer.heel: ("The soil that the wall carries", "Грунт, который несёт стена"),
        Engineer.moments: (
            "Forces, arms and moments about the toe O",
            "Силы, плечи и моменты относительно переднего ребра O",
        ),
        Engineer.verdicts: ("Stability against its limits", "Условия устойчивости"),
    }.items()
    for caption in captions
}


@pytest.mark.usefixtures("undrawn")
@pytest.mark.parametrize("quake", [{}, QUAKE], ids=["static", "shaken"])
@pytest.mark.parametrize(("lang", "units"), [("en", "si"), ("ru", "si"), ("en", "us")])
def test_the_tutorials_job_recomputes(quake, lang, units):
    engineer = Engineer(printed(restated(BERM | quake, units), lang))
    assert engineer.done == {check.__name__ for check in CHECKS.values()} - {"heel"}
    assert engineer.tolerance == 0.001
    assert len(engineer.results["T"]) == (3 if quake else 1)


@pytest.mark.usefixtures("undrawn")
@pytest.mark.parametrize("path", sorted(GALLERY.glob("*.toml")), ids=lambda path: path.stem)
def test_the_gallery_recomputes(path):
    assert Engineer(printed(poncelet.load(path), "ru" if len(path.stem) % 2 else "en")).done


def cantilever(dice):
    problem = random_cantilever(dice, general=dice.random() < 0.5)
    return problem | dice.choice([{}, {"seismic": {"kh": 0.08, "kv": 0.04}}])


@pytest.mark.usefixtures("undrawn")
@pytest.mark.parametrize("seed", range(9))
@pytest.mark.parametrize(
    "make", [walls.general_site, walls.general_gravity_wall, cantilever, rankine.layered, spirals.random_wall]
)
def test_random_jobs_recompute(make, seed):
    lang, units = [("en", "si"), ("ru", "si"), ("en", "us")][seed % 3]
    assert Engineer(printed(restated(walls.solved(make, seed).problem.to_dict(), units), lang)).results


@pytest.mark.usefixtures("undrawn")
@pytest.mark.parametrize("seed", random.Random(1).sample(range(100), 6))
def test_rigid_walls_recompute(seed):
    assert Engineer(printed(rigid_walls.any_wall(seed))).results


@pytest.mark.usefixtures("undrawn")
def test_a_line_load_at_the_wall_has_its_row():
    page = printed(walls.HANDBOOK | {"load": [{"offset": 0, "force": 50}]})
    assert "concentrated force" in page
    assert "diagram" in Engineer(page).done


@pytest.mark.usefixtures("undrawn")
@pytest.mark.parametrize("wrong", ["157.28", "265.62", "46.272", "2.6740", "710.31", "1.0097"])
def test_the_engineer_catches_a_misprint(wrong):
    page = printed(BERM | QUAKE)
    before, found, after = page.rpartition(f">{wrong}")
    assert found
    with pytest.raises(AssertionError):
        Engineer(before + found.replace(wrong, f"{float(wrong) * 1.01:.5g}") + after)


@pytest.mark.usefixtures("undrawn")
@pytest.mark.parametrize("lang", ["en", "ru"])
def test_one_quantity_has_one_rounding(lang):
    problem = BERM | QUAKE | {"soil": [BERM["soil"][0] | {"unit_weight": "115 pcf"}, BERM["soil"][1]]}
    solution = poncelet.solve(problem)
    side, wall = solution.active, solution.stability
    page = printed(problem, lang)
    first, second = page.index("<main>") + len("<main>"), page.index("<h2>")  # the outcome is shorter
    leaves = printed_note.body_of(page[:first] + page[second:]).find("td", "p", "li", "mn", "h2", "h3")
    shown = {one.replace(",", ".") for leaf in leaves for one in re.findall(r"\d+[.,]\d+", leaf.text)}
    values = [
        math.degrees(math.atan(0.1 / 0.95)),
        18.065058,
        side.force,
        side.height_of_action,
        side.slip_angle,
    ]
    for value in [*values, wall.sliding_factor, wall.overturning_factor, wall.eccentricity, wall.weight]:
        assert {f"{value:#.{figures}g}" for figures in range(3, 10)} & shown == {f"{value:#.5g}"}


@pytest.mark.usefixtures("undrawn")
def test_the_static_case_stands_beside_the_earthquake():
    def results(problem):
        tables = [part for part in printed_note.read(printed(problem)) if isinstance(part, Table)]
        return {row[0]: row[-2] for table in tables[1:3] for row in table.rows if row[-2] != "—"}

    assert results(BERM | QUAKE) == results(BERM)


@pytest.mark.usefixtures("undrawn")
def test_the_limits_say_what_is_not_checked_and_what_was_not_read():
    text = printed_note.body_of(printed(BERM)).text
    limits, _, sources = text.partition("Limits of this note")[2].partition("Sources")
    named = ("Not judged", "bearing", "settlement", "partial factors", "not read")
    assert [words for words in named if words not in limits] == []
    assert "not read" not in sources.lower()


def test_the_table_of_moments_is_not_in_the_picture():
    *_, figure = (part for part in compose(poncelet.solve(BERM)).parts if isinstance(part, Figure))
    assert "holding" not in layout.figure_svg(figure)
