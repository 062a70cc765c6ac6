"""The curve of the trial spirals' forces, over the ground."""

from poncelet.figures.ink.aids import join, unseen
from poncelet.figures.spiral import captions
from poncelet.geometry import Construction
from poncelet.problem.model import Problem
from poncelet.sheet.drafting import round_number
from poncelet.statics.spiral.surfaces import Trial
from poncelet.statics.spiral.trials import Trials
from poncelet.statics.spiral.working import SpiralWorking
from poncelet.words import Words
from poncelet.words.text import literal, named

# In heights of the wall:
_LIFT, _OVER_SURCHARGE, _HEIGHT, _NARROWEST, _AXIS_GAP, _TICK = 0.25, 0.2, 0.5, 0.65, 0.15, 0.03

_FINEST_TICK = 0.01  # of the force


def plot_forces(
    c: Construction, words: Words, problem: Problem, working: SpiralWorking, tried: Trials
) -> None:
    """Each over its surface, or spread out if those crowd. They differ little, so the axis is not from 0."""
    height, least, is_whole = problem.wall.height, working.spiral, captions.comes_out(working)
    plotted = [*tried.curve, *tried.shown, *filter(None, [least])]
    station = {trial: trial.exit if is_whole else trial.joint for trial in plotted}
    forces, xs = [trial.force for trial in plotted], [at.real for at in station.values()]
    first, last = min(trial.sweep for trial in plotted), tried.shown[-1].sweep
    tick = round_number(max(max(forces) - min(forces), _FINEST_TICK * min(forces)))
    low, high = min(forces) // tick * tick, (max(forces) // tick + 1) * tick
    is_spread, right = max(xs) - min(xs) < _NARROWEST * height, max(*xs, (_NARROWEST + _LIFT) * height)
    ground = max(map(problem.ground.level, (min(xs), right - _NARROWEST * height, right + _LIFT * height)))
    base = ground + (_LIFT + _OVER_SURCHARGE * bool(problem.ground.surcharge)) * height

    def at(trial: Trial) -> complex:
        spread = right - _NARROWEST * height * (last - trial.sweep) / (last - first)
        level = base + _HEIGHT * height * (trial.force - low) / (high - low)
        return complex(spread if is_spread else station[trial].real, level)

    c.style(c.locus("forces", lambda trial: unseen(c, "P", at(trial)), tried.curve), "accent", "light")
    for number, trial in enumerate([*tried.shown, *filter(None, [least])], 1):
        is_least, colour = trial is least, "accent" if trial is least else "blue"
        with c.during(c["O" if is_least else "curve"]):
            point = c.point(f"_force {number}", at(trial).real, at(trial).imag)
            text = words("spiral.least") if is_least else named(literal(str(number)), "trial", str(number))
            c.style(point, colour, "light")
            c.label(point, text, toward=(270 if is_spread else 90) if is_least else 135)
            if not is_spread:
                foot = unseen(c, f"station {number}", station[trial])
                join(c, f"riser {number}", foot, point, colour, "light", "dashed")

    if words("spiral.tick", value=low):  # a figure in symbols has no axis to read
        corner = complex(right + _AXIS_GAP * height, base)
        corners = (_TICK, 0, _HEIGHT * 1j, _TICK + _HEIGHT * 1j, (_HEIGHT + _AXIS_GAP) * 1j)
        *axis, title = (unseen(c, f"axis {n}", corner + height * to) for n, to in enumerate(corners))
        c.style([c.segment(f"axis {n}", *axis[n : n + 2]) for n in range(3)], "black", "light")
        c.label(axis[0], words("spiral.tick", value=low), toward=0)
        c.label(axis[-1], words("spiral.tick", value=high), toward=0)
        c.label(title, words("spiral.axis"), toward=90)
