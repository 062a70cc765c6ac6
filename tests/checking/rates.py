"""How often the check is right about simulated students: `python tests/checking/rates.py 2000`."""

import random
import sys
from collections import Counter
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

import poncelet
from support import hand_drawings as students
from support.hand_drawings import CAREFUL, EXACT, HABITS, MISTAKES, ROUGH, SEVEN, UNLISTED

# A mistake is clear if, drawn exactly, it moves a length by both of these, the angle, or the force.
CLEAR_MM, CLEAR_SHARE, CLEAR_DEGREES = 4, 0.1, 4


def _is_clear(problem, mistake, scale):
    right, wrong = (
        students.hand_drawing(problem, random.Random(0), made, EXACT, scale=scale) for made in (None, mistake)
    )
    if not (right and wrong):
        return False
    least = {key: max(CLEAR_MM, CLEAR_SHARE * right[key]) for key in SEVEN}
    least |= {"slip_angle": CLEAR_DEGREES, "force": CLEAR_SHARE * right["force"]}
    return any(abs(wrong[key] - right[key]) > least[key] for key in SEVEN)


def outcomes(count, hands, mistakes=(None,), *, subsets=False, clear=False, on_face=False, seed=1):
    """A count of (the mistake made, what the check said)."""
    dice, found = random.Random(seed), Counter()
    while found.total() < count:
        problem, mistake = students.wall(dice), dice.choice(mistakes)
        scale = students.scale_for(problem, dice)
        how = {"scale": scale, "habit": dice.choice(HABITS), "on_face": on_face}
        measured = students.hand_drawing(problem, dice, mistake, dice.choice(hands), **how)
        if not measured or (clear and not _is_clear(problem, mistake, scale)):
            continue
        if subsets:
            measured = {key: measured[key] for key in ("scale", *dice.sample(SEVEN, dice.randint(1, 7)))}
        found[mistake, _said(poncelet.check(problem | {"measured": measured}), mistake)] += 1
    return found


def _said(verdict, mistake):
    if verdict.passed:
        return "passed"
    if verdict.diagnosis:
        return "named" if verdict.diagnosis == mistake else "misnamed"
    return "offered" if mistake in verdict.candidates else "unnamed"


def share(found, said):
    return sum(count for (_, outcome), count in found.items() if outcome == said) / found.total()


def main(count):
    both = (CAREFUL, ROUGH)
    trials = {
        "careful, honest": outcomes(count, [CAREFUL]),
        "rough, honest": outcomes(count, [ROUGH]),
        "rough, honest, any values": outcomes(count, [ROUGH], subsets=True),
        "rough, honest, on the face": outcomes(count, [ROUGH], on_face=True),
        "clear mistakes, seven values": outcomes(count, both, MISTAKES, clear=True),
        "any mistake, any values": outcomes(count, both, MISTAKES + UNLISTED, subsets=True),
        "unlisted mistakes, any values": outcomes(count, both, UNLISTED, subsets=True),
        "unlisted mistakes, seven values": outcomes(count, both, UNLISTED),
    }
    for name, found in trials.items():
        kinds = ("passed", "named", "offered", "unnamed", "misnamed")
        print(f"{name:<31}", *(f"{said} {share(found, said):6.1%} " for said in kinds))


if __name__ == "__main__":
    main(int(sys.argv[1]))
