"""What is marked on Culmann's construction."""

import math

from poncelet.figures.ink.aids import incline, join, line_of, place, points, turned, unseen
from poncelet.figures.wedge import captions, slip_line
from poncelet.figures.wedge.slip_line import named
from poncelet.geometry import Construction
from poncelet.problem.model import Problem
from poncelet.sheet.marks import bearing, polar
from poncelet.statics.wedge.culmann import steps
from poncelet.statics.wedge.culmann.choice import Choice
from poncelet.words import Words
from poncelet.words.text import literal

# In heights of the wall:
_SHORTEST_SLOPE_LINE, _BASE_LINE, _PRODUCED, _HALF_TANGENT = 0.6, 0.12, 0.22, 0.24
_CRACK_STUB = 0.05  # of a trial's crack, beside a critical one that it would run into

_ROOM_FOR_ANGLE = 0.3  # of the critical plane, that must be left above the curve
_PARTING = 40  # degrees, between the names of the two extreme ordinates and square to the axis


def marked(words: Words, problem: Problem, side: str, choice: Choice, force_scale: float) -> Construction:
    c = steps.construct(choice, force_scale)
    c.style(named(c, "carry ", "wedge ", "plane K", "plane _"), "hidden")
    c.label(c["A"], toward=135)
    c.label(c["B"], toward=225)
    with c.during(c["slope"]):
        _lines(c, words, problem, choice)
    _trials(c, words, choice, problem.wall.height)
    if wedge := choice.stretch.wedge:
        slip_line.mark(c, wedge, slides=not choice.stands)
        slip_line.measure(c, words, wedge, at=_place_of_angle(c, choice))
        c.label(c["C"], toward=90)
    if choice.peak:
        _result(c, words, side, choice, problem.wall.height)
    _without_loads(c, words, choice)
    return c


def _lines(c: Construction, words: Words, problem: Problem, choice: Choice) -> None:
    """The base line is drawn on past the foot, clear of the trial planes, unless the wall goes on there."""
    stretch, height, B = choice.stretch, problem.wall.height, c.points["B"]
    slope, base, sign = line_of(c, "slope"), line_of(c, "base"), stretch.equation.sign
    way = 1 if sign < 0 and stretch.face < len(problem.wall.faces) - 1 else -1
    c.trim(base, B, place(stretch.foot + polar(way * _BASE_LINE * height, choice.base)))
    c.label(base, words("line.base"), along=max(way, 0), toward=45 if sign > 0 else 135)
    c.lay_off("_end of slope", slope, start=B, length=_SHORTEST_SLOPE_LINE * height)
    name = words("line.slope" if choice.by_weights else "culmann.axis")
    c.label(slope, name, along=1, toward=choice.slope - 90)
    if choice.by_weights:
        key = "culmann.shaken_friction" if problem.seismic and problem.seismic.kh else "value.friction"
        incline(c, slope, words(key, value=sign * choice.slope))
        face = bearing(way * (stretch.top_of_wedge - stretch.foot))
        end = unseen(c, "produced", stretch.foot + polar(_PRODUCED * height, face))
        c.style(produced := c.segment("face produced", B, end), "black", "light", "dashed", optional=True)
        turn, text = (choice.base - face + 90) % 180 - 90, words("culmann.base_turn")
        turned(c, produced, base, turn, text, radius=_PRODUCED * height, optional=True)


def _trials(c: Construction, words: Words, choice: Choice, height: float) -> None:
    for number, trial in enumerate(choice.trials, 1):
        with c.during(end := c.points[f"E{number}"]):
            c.style([end, *slip_line.pieces(c, f"plane {number}")], "black", "light")
            c.label(end, literal(str(number)), toward=trial.theta)
            if trial.crack:
                share = _CRACK_STUB * height / trial.crack if steps.is_cracked(choice.stretch.wedge) else 1
                mouth = complex(end) + min(share, 1) * (trial.exit - complex(end))
                join(c, f"crack {number}", end, unseen(c, f"top {number}", mouth), "grey", "light", "dashed")
        if choice.plotted:
            weight, force = points(c, (f"W{number}", f"P{number}"))
            c.style([weight, force], "blue", "light")
            c.label(force, "")
            with c.during(weight):
                text = words("culmann.weight", number=number) if choice.by_weights else ""
                c.label(weight, text, toward=choice.slope - 90)
    c.style(named(c, "jump in curve"), "strong", "blue", "dashed")


def _place_of_angle(c: Construction, choice: Choice) -> complex | None:
    """High on an active plane, above the curve. At the foot its arc would cross every trial plane."""
    wedge = choice.stretch.wedge
    if not wedge or wedge.bent or not choice.peak or choice.stretch.equation.sign < 0:
        return None
    if steps.is_cracked(wedge):  # the curve fills the room beside its line
        return wedge.line[0]
    B, K, C = map(complex, points(c, "BKC"))
    return (K + C) / 2 if abs(C - K) > _ROOM_FOR_ANGLE * abs(C - B) else None


def _result(c: Construction, words: Words, side: str, choice: Choice, height: float) -> None:
    """The name of each extreme ordinate stands under its foot, turned away from the other's."""
    (B, G, K), under, parting = points(c, "BGK"), choice.slope - 90, 0.0
    with c.during(tangent := c["tangent"]):
        half = polar(_HALF_TANGENT * height, choice.slope)
        c.trim(tangent, place(complex(K) - half), place(complex(K) + half))
        c.style(tangent, "accent", "light")
        toward = under + 180 * (side == "active")
        c.label(tangent, words("culmann.tangent"), along=0.15, toward=toward, optional=True)
    c.style([c["force"], G, K], "accent")
    c.label(K, "")
    if "bare force" in c:
        foot, end = points(c, ("G0", "K0"))
        parting = math.copysign(_PARTING, B.distance(G) - B.distance(foot))
        c.style(c["bare force"], "black", "dashed")
        c.label(foot, words("culmann.unloaded_symbol"), toward=under - parting)
        c.label(end, "")
    c.label(G, words(f"{side}.symbol"), toward=under + parting)


def _without_loads(c: Construction, words: Words, choice: Choice) -> None:
    """On a small drawing the two curves would run together, so the dashed one goes, unless it is built on."""
    is_spare = "limit" not in c
    c.style(named(c, "bare curve", "jump in bare"), "black", "light", "dashed", optional=is_spare)
    c.style(named(c, "bare tangent", "limit plane"), "black", "light")
    c.style(named(c, "carrying curve", "limit plane"), "light", "dashed")
    if "_bare" in c and choice.unloaded:
        c.style(c["_bare"], "hidden", optional=is_spare)
        c.label(c["_bare"], captions.unloaded(words, choice.unloaded), toward=choice.slope - 20)
    if not is_spare:
        c.label(c["limit"], "")
