"""The second drawing: the forces on the body over the critical surface, and their arms about the pole."""

from poncelet.figures.ink import ink
from poncelet.figures.ink.aids import area, join, line_of, place, points, turned, unseen
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.view import View
from poncelet.figures.parts import site as parts
from poncelet.figures.spiral import captions
from poncelet.geometry import Construction, Force
from poncelet.problem.model import Problem
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import bearing, unit
from poncelet.statics.spiral import steps
from poncelet.statics.spiral.trials import loads
from poncelet.statics.spiral.working import SpiralWorking
from poncelet.words import Words
from poncelet.words.text import named

# In heights of the wall:
_WEIGHT_ARROW, _SHEAR_ARROW, _SHEAR_GAP, _LEAST_ARM, _TOWARD_FAR_POLE = 0.24, 0.17, 0.045, 0.05, 1.4

_LEAST_LEAN = 5  # degrees; a smaller angle is lost in the arrow
_COHESION_AT = (0.3, 0.85)  # shares of the way along the slip surface
_LETTERS = {"A": 90, "B": 270, "C": 0, "D": -45, "F": 45, "O": 160}  # degrees from its point


def paint(desk: Desk, problem: Problem, record: Construction, scale: float) -> Canvas:
    canvas, view = desk.canvas(), View(scale)
    canvas.view, canvas.axes = view, parts.wall_axes(view, problem)
    ink(canvas, view, record, size=problem.wall.height)
    return canvas


def marked(words: Words, problem: Problem, working: SpiralWorking) -> Construction:
    """Arrows show where each force acts and which way, and not how large it is."""
    c, height, spiral = steps.free_body(working), problem.wall.height, working.spiral
    base = [*map(complex, steps.arc_of(c) if spiral else points(c, "BC"))]
    with c.during(c["A"]):
        unused = ("ground", "rankine", "cut", "slip spiral", "radius")
        c.style([c[name] for name in unused if name in c], "hidden")
        c.style(area(c, "body", (0j, *base, *([spiral.above_joint] if spiral else []))), "tint", "strong")
        for name, point in c.points.items():
            if name in _LETTERS:
                c.label(point, toward=_LETTERS[name])
    with c.during(c["force"]):
        _forces(c, words, problem, base)
    if spiral and captions.is_near(working, spiral.pole):
        _arms(c, words, working, height)
    elif spiral:
        c.style([c["O"], *(c[made.name] for made in c.steps[-1].records)], "hidden")
        start = line_of(c, "reaction").origin
        way = unit(spiral.pole - complex(start))
        far = unseen(c, "far", complex(start) + _TOWARD_FAR_POLE * height * way)
        join(c, "toward pole", start, far, "black", "light", "dashed")
        c.label(far, words("spiral.to-pole"), toward=90)
    return c


def _forces(c: Construction, words: Words, problem: Problem, base: list[complex]) -> None:
    height, friction = problem.wall.height, problem.soil.wall_friction
    force, weight = line_of(c, "force"), line_of(c, "weight")
    for name in (name for name in ("force", "thrust", "load-resultant", "reaction") if name in c):
        c.style(c[name], "push", "accent" if name == "force" else "black")
        c.label(c[name], words(f"spiral.{name}"))
    c.style(weight, "pull")
    c.trim(weight, weight.origin, place(complex(weight.origin) - 1j * _WEIGHT_ARROW * height))
    c.label(weight, words("spiral.weight"), along=0.5, toward=0)
    c.label(weight.origin, "")
    if abs(friction) >= _LEAST_LEAN:
        text = parts.symbol_of(words("value.wall_friction", value=friction))
        turned(c, force, 180 + problem.wall.faces[0].batter, friction, text, at=force.origin, optional=True)

    def shear(name: str, at: complex, ahead: complex, outward: complex) -> Force:
        """A small arrow along a face, outside the body."""
        tail = unseen(c, name, at + height * unit(ahead) * (_SHEAR_GAP * outward - _SHEAR_ARROW / 2))
        c.style(arrow := c.force(name, tail, size=_SHEAR_ARROW * height, angle=bearing(ahead)), "light")
        return arrow

    if "adhesion" in c:
        c.style(c["adhesion"], "light", "dashed")
        c.trim(c["adhesion"], *points(c, "BB"))
        c.label(shear("drag", base[0] / 4, base[0], -1j), words("spiral.adhesion"), toward=180)
    for share in _COHESION_AT if problem.soil.cohesive else ():
        index, rest = divmod(share * (len(base) - 1), 1)
        near, far = base[int(index) : int(index) + 2]
        arrow = shear(f"cohesion {share}", near + rest * (far - near), near - far, 1j)
        c.label(arrow, words("spiral.cohesion") if share == _COHESION_AT[-1] else "", toward=-60)


def _arms(c: Construction, words: Words, working: SpiralWorking, height: float) -> None:
    """That of an upright force is a dimension over the drawing."""
    pole = c.points["O"]
    c.style([c.segment(f"O{name}", pole, c.points[name]) for name in "BD"], "black", "light")
    c.style(c["to pole"], "black", "light", "dashed")
    for number, name in enumerate(loads(working), 1):
        text, at = named(words("spiral.arm", number=number), "arm", str(number)), line_of(c, name).origin
        if name in steps.UPRIGHT:
            c.mark_length(pole, at, text, angle=0, side="left" if at.x > pole.x else "right")
            continue
        (foot,) = points(c, [f"_foot {number}"])
        c.style(c[f"arm{number}"], "hidden" if foot.distance(pole) < _LEAST_ARM * height else "blue")
        c.label(c[f"arm{number}"], text)
        if name == "adhesion":
            c.trim(c[name], at, foot)
