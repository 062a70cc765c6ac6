"""How often the check is right about simulated students: `python tests/checking/rates.py 1000`."""

import random
import sys
from collections import Counter
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

import poncelet
from support import hand_drawings as students
from support.hand_drawings import ASTRAY, CAREFUL, EXACT, HABITS, MISTAKES, ROUGH, SEVEN, UNLISTED
from support.photographs import tapped

# A mistake is clear if, drawn exactly, it moves a length by both of these, the angle, or the force.
CLEAR_MM, CLEAR_SHARE, CLEAR_DEGREES = 4, 0.1, 4
# The mistakes that do nothing but set one line off at a wrong angle.
ON_THE_LINE = {
    "slope-line-angle": ("slope-line-from-ground", "frictions-swapped"),
    "base-line-angle": ("wall-friction-omitted", "base-line-from-vertical", "wall-friction-reversed"),
    "ground-angle": ("slope-ignored", "slope-reversed"),
}
SAID = ("passed", "too-coarse", "named", "by its cause", "offered", "unnamed", "misnamed")


def _is_clear(problem, mistake, scale):
    right, wrong = (
        students.hand_drawing(problem, random.Random(0), made, EXACT, scale=scale) for made in (None, mistake)
    )
    if not (right and wrong):
        return False
    least = {key: max(CLEAR_MM, CLEAR_SHARE * right[key]) for key in SEVEN}
    least |= {"slip_angle": CLEAR_DEGREES, "force": CLEAR_SHARE * right["force"]}
    return any(abs(wrong[key] - right[key]) > least[key] for key in SEVEN)


def outcomes(count, hands, mistakes=(None,), *, given="seven", clear=False, on_face=False, seed=1):
    """A count of what the check said. `given` is "seven" values, "any" of them, a "photograph", or the
    "points" of the construction's record."""
    dice, found = random.Random(seed), Counter()
    while found.total() < count:
        problem, mistake = students.wall(dice), dice.choice(mistakes)
        scale = students.scale_for(problem, dice)
        how = {"scale": scale, "habit": dice.choice(HABITS), "on_face": on_face}
        sheet = students.draw(problem, dice, mistake, dice.choice(hands), **how)
        if not sheet or (clear and not _is_clear(problem, mistake, scale)):
            continue
        measured = sheet.measured
        if given == "any":
            measured = {key: measured[key] for key in ("scale", *dice.sample(SEVEN, dice.randint(1, 7)))}
        if given == "photograph":
            measured = {"scale": scale, "points": tapped(sheet.points, dice)}
        if given != "points":
            found[_said(poncelet.check(problem | {"measured": measured}), mistake)] += 1
        elif "J" in (record := poncelet.construction(problem)):
            points = {name: [at.real, at.imag] for name, at in sheet.points.items()}
            found[_said(poncelet.check(record, points=points, scale=scale), mistake)] += 1
    return found


def _said(verdict, mistake):
    """ "By its cause": a line astray fell where a classic mistake puts it, and got that mistake's name."""
    if verdict.outcome != "failed":
        return verdict.outcome
    if not verdict.diagnosis:
        return "offered" if mistake in verdict.candidates else "unnamed"
    if mistake in (verdict.diagnosis, *ON_THE_LINE.get(verdict.diagnosis, ())):
        return "named"
    return "by its cause" if verdict.diagnosis in ON_THE_LINE.get(mistake, ()) else "misnamed"


def share(found, *said):
    return sum(found[one] for one in said) / found.total()


def accused(found):
    return 1 - share(found, "passed", "too-coarse")


BOTH, ANY = (CAREFUL, ROUGH), MISTAKES + ASTRAY + UNLISTED
TRIALS = {
    "careful": {"hands": [CAREFUL]},
    "rough": {"hands": [ROUGH]},
    "rough, any values": {"hands": [ROUGH], "given": "any"},
    "rough, on the face": {"hands": [ROUGH], "on_face": True},
    "careful, photograph": {"hands": [CAREFUL], "given": "photograph"},
    "rough, photograph": {"hands": [ROUGH], "given": "photograph"},
    "careful, as any construction": {"hands": [CAREFUL], "given": "points"},
    "rough, as any construction": {"hands": [ROUGH], "given": "points"},
    "a line astray": {"hands": BOTH, "mistakes": ASTRAY},
    "a line astray, photograph": {"hands": BOTH, "mistakes": ASTRAY, "given": "photograph"},
    "a clear classic mistake": {"hands": BOTH, "mistakes": MISTAKES, "clear": True},
    "any mistake": {"hands": BOTH, "mistakes": ANY},
    "any mistake, any values": {"hands": BOTH, "mistakes": ANY, "given": "any"},
}

if __name__ == "__main__":
    for name in sys.argv[2:] or TRIALS:
        counted = outcomes(int(sys.argv[1]), **TRIALS[name])
        print(f"{name:<29}", *(f"{said} {share(counted, said):5.1%} " for said in SAID), flush=True)
