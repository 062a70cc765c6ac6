"""What is marked on Culmann's construction."""

import cmath
import math
from typing import cast

import numpy as np

from poncelet.figures.wedge import slip_line
from poncelet.figures.wedge.slip_line import named
from poncelet.geometry import Construction, Curve, Line, Point
from poncelet.problem.model import Problem
from poncelet.statics.wedge.culmann import steps
from poncelet.statics.wedge.culmann.choice import CLEAR_OF_LINES, Choice
from poncelet.words import Words
from poncelet.words.text import literal

# In heights of the wall:
_SHORTEST_SLOPE_LINE, _BASE_LINE, _PRODUCED, _HALF_TANGENT = 0.6, 0.12, 0.22, 0.24
_CRACK_STUB, _ROOM_FOR_CRACK = 0.05, 0.2

_ABOVE_CURVE, _ROOM_FOR_ANGLE = (
    0.5,
    0.3,
)  # of the critical plane past K; and the least that must be, of the whole
_APART = 0.04  # of the force: a dashed curve that is nowhere so far from the full one gets no name
_PARTING = 40  # degrees, between the names of the two extreme ordinates and square to the axis


def marked(words: Words, problem: Problem, side: str, choice: Choice, force_scale: float) -> Construction:
    c = steps.construct(choice, force_scale)
    for helper in named(c, "carry ", "wedge ", "plane K"):
        c.style(helper, "hidden")
    c.label(c["A"], toward=135)
    c.label(c["B"], toward=225)
    with c.during(c["slope"]):
        _lines(c, words, problem, choice)
    _trials(c, words, choice)
    if choice.peak:
        with c.during(tangent := c["tangent"]):
            half = cmath.rect(_HALF_TANGENT * problem.wall.height, math.radians(choice.slope))
            c.trim(tangent, _at(complex(c.points["K"]) - half), _at(complex(c.points["K"]) + half))
            c.style(tangent, "accent", "light")
            c.label(
                tangent,
                words("culmann.tangent"),
                along=0.15,
                toward=choice.slope + 90 * choice.stretch.equation.sign,
                optional=True,
            )
    if wedge := choice.stretch.wedge:
        slip_line.mark(c, wedge, slides=not choice.stands)
        slip_line.measure(c, words, wedge, at=_place_of_angle(c, choice))
        c.label(c["C"], toward=90)
    if choice.peak:
        _result(c, words, side, choice)
    if choice.unloaded:
        _without_loads(
            c,
            words,
            choice,
            "culmann.without_line_load" if choice.unloaded.line_load else "culmann.without_loads",
        )
    return c


def _place_of_angle(c: Construction, choice: Choice) -> Point | None:
    """High on an active plane, above the curve. At the foot its arc would cross every trial plane."""
    wedge = choice.stretch.wedge
    if not wedge or wedge.bent or not choice.peak or choice.stretch.equation.sign < 0:
        return None
    if steps.is_cracked(wedge):  # the curve fills the room beside its line
        return c.points["B"]
    K, C = complex(c.points["K"]), complex(c.points["C"])
    return _at(K + _ABOVE_CURVE * (C - K)) if abs(C - K) > _ROOM_FOR_ANGLE * abs(C - wedge.line[0]) else None


def _lines(c: Construction, words: Words, problem: Problem, choice: Choice) -> None:
    """The base line is drawn on past the foot, where it is clear of the wall and of the trial planes."""
    stretch, height, B = choice.stretch, problem.wall.height, c.points["B"]
    slope, base, sign = c["slope"], c["base"], stretch.equation.sign
    way = (
        1 if sign < 0 and stretch.face < len(problem.wall.faces) - 1 else -1
    )  # unless the wall goes on there
    c.trim(base, B, _at(stretch.foot + cmath.rect(way * _BASE_LINE * height, math.radians(choice.base))))
    c.label(base, words("line.base"), along=max(way, 0), toward=45 if sign > 0 else 135)
    with c.unlettered():
        c.lay_off("end of slope", cast(Line, slope), start=B, length=_SHORTEST_SLOPE_LINE * height)
    c.label(
        slope, words("line.slope" if choice.by_weights else "culmann.axis"), along=1, toward=choice.slope - 90
    )
    if not choice.by_weights:
        return
    key = "culmann.shaken_friction" if problem.seismic and problem.seismic.kh else "value.friction"
    c.mark_angle(*((0, slope) if choice.slope > 0 else (slope, 0)), words(key, value=sign * choice.slope))
    face = math.degrees(cmath.phase(way * (stretch.top_of_wedge - stretch.foot)))
    turn = (choice.base - face + 90) % 180 - 90
    if abs(turn) > CLEAR_OF_LINES:
        produced = c.line_at("face produced", through=B, angle=face)
        c.trim(produced, B, _at(stretch.foot + cmath.rect(_PRODUCED * height, math.radians(face))))
        c.style(produced, "black", "light", "dashed", optional=True)
        sides = (produced, base) if turn > 0 else (base, produced)
        c.mark_angle(*sides, words("culmann.base_turn"), radius=_PRODUCED * height, optional=True)


def _trials(c: Construction, words: Words, choice: Choice) -> None:
    wedge, height = choice.stretch.wedge, choice.stretch.equation.backfill.problem.wall.height
    for number, trial in enumerate(choice.trials, 1):
        with c.during(end := c.points[f"E{number}"]), c.unlettered():
            for piece in slip_line.pieces(c, f"plane {number}"):
                c.style(piece, "black", "light")
            c.style(end, "light")
            c.label(end, literal(str(number)), toward=trial.theta)
            if trial.crack > _CRACK_STUB * height / 10:
                # Only begun, if it would run into the critical crack or its dimension.
                is_behind = (
                    wedge
                    and steps.is_cracked(wedge)
                    and -_CRACK_STUB < (trial.exit - wedge.exit).real / height < _ROOM_FOR_CRACK
                )
                mouth = complex(end) + (trial.exit - complex(end)) * (
                    min(_CRACK_STUB * height / trial.crack, 1) if is_behind else 1
                )
                crack = c.segment(f"crack {number}", end, c.point(f"mouth {number}", mouth.real, mouth.imag))
                c.style(crack, "grey", "light", "dashed")
        if choice.plotted:
            with c.during(weight := c[f"W{number}"]):
                c.style(weight, "blue", "light" if choice.by_weights else "hidden")
                c.label(
                    weight,
                    words("culmann.weight", number=number) if choice.by_weights else "",
                    toward=choice.slope - 90,
                )
            c.style(c[f"P{number}"], "blue")
            c.label(c[f"P{number}"], "")
    for jump in named(c, "jump "):
        c.style(jump, "dashed", *(("black",) if "bare" in jump.name else ("strong", "blue")))


def _result(c: Construction, words: Words, side: str, choice: Choice) -> None:
    """The name of each extreme ordinate stands under its foot, turned away from the other's."""
    c.style(c["force"], "accent")
    for name in "GK":
        c.style(c[name], "accent")
    c.label(c["K"], "")
    parting = 0.0
    if "bare force" in c:
        G, bare = (complex(cast(Point, c[name])) - choice.stretch.foot for name in ("G", "G0"))
        parting = math.copysign(_PARTING, abs(G) - abs(bare))
        c.style(c["bare force"], "black", "dashed")
        c.label(c["G0"], words("culmann.unloaded_symbol"), toward=choice.slope - 90 - parting)
        c.label(c["K0"], "")
    c.label(c["G"], words(f"{side}.symbol"), toward=choice.slope - 90 + parting)


def _without_loads(c: Construction, words: Words, choice: Choice, name: str) -> None:
    if "bare curve" in c:
        c.style(c["bare curve"], "black", "light", "dashed", optional="limit" not in c)
        if _stands_apart(choice):
            ahead, curve = cmath.rect(1, math.radians(choice.slope)), cast(Curve, c["bare curve"])
            far = max(
                (point for piece in curve.pieces for point in piece),
                key=lambda at: (complex(at) / ahead).real,
            )
            c.style(place := c.point("_bare", far.x, far.y), "hidden", optional="limit" not in c)
            c.label(place, words(name), toward=choice.slope - 20, optional=True)
    for line in named(c, "bare tangent", "limit plane"):
        c.style(line, "black", "light", *(("dashed",) if line.name == "limit plane" else ()))
    for line in named(c, "carrying curve"):
        c.style(line, "light", "dashed")
    if "limit" in c:
        c.label(c["limit"], "")


def _stands_apart(choice: Choice) -> bool:
    """Whether the dashed curve can be told from the full one anywhere."""
    loaded, bare = (
        np.array([(trial.theta, trial.force) for piece in curve for trial in piece][::-1]).reshape(-1, 2).T
        for curve in (choice.curve, choice.bare_curve)
    )
    gaps = np.interp(bare[0], *loaded) - bare[1] if loaded.size else bare[1]
    return bool(np.abs(gaps).max() > _APART * choice.stretch.whole_force)


def _at(place: complex) -> Point:
    return Point(place.real, place.imag)
