"""The whole judgement of a wall: its verdicts, its joints, and the doubts on a pass."""

from collections.abc import Sequence

from msgspec import structs

from poncelet.errors import Notice
from poncelet.problem.body.virtual_back import as_given
from poncelet.problem.model import Problem
from poncelet.statics.findings import Outdone, Reservation, WorseMechanism
from poncelet.statics.results import SideResult, StabilityResult, StabilityVerdict
from poncelet.statics.stability import cautions
from poncelet.statics.stability.assessment import assess
from poncelet.statics.stability.joints import course_above, joint_of
from poncelet.statics.stability.trials import trials, verdicts_of
from poncelet.statics.stability.verdicts import GOVERNING, tried, with_verdicts
from poncelet.statics.stability.working import StabilityWorking


def judged(problem: Problem, loading: SideResult, findings: Sequence[Notice]) -> StabilityResult:
    """`problem` is as the methods see it, and `findings` are what the doubts made of the `loading` side.

    A doubt that can be tried is a reservation only if the wall then fails. The others always are.
    """
    body, result = problem.stability, assess(problem, loading)
    assert body
    verdicts = [*result.verdicts, *_on_the_force(problem, loading, findings, result)]
    passed = all(verdict.passed for verdict in verdicts)
    made = tuple(trials(problem, body, loading, findings)) if passed else ()
    untried = [
        one for one in findings if isinstance(one, Reservation) and not isinstance(one, WorseMechanism)
    ]
    sunk = [trial for trial in made if not trial.passed]
    result = with_verdicts(result, verdicts, [one.code for one in untried] + [one.code for one in sunk])
    said = {finding.code for finding in findings}
    warnings = (
        *cautions.of_the_body(problem, body),
        *(Reservation(trial.code, said=tried(trial)) for trial in sunk if trial.code not in said),
        *cautions.of_failure(problem, result),
    )
    courses = tuple(course_above(as_given(problem), body, height) for height in body.joints)
    working = structs.replace(StabilityWorking.of(result), warnings=warnings, trials=made, courses=courses)
    return structs.replace(result, joints=tuple(map(joint_of, courses, body.joints)), _working=working)


def _on_the_force(
    problem: Problem, loading: SideResult, findings: Sequence[Notice], own: StabilityResult
) -> list[StabilityVerdict]:
    """A wall passes under no force that has failed its checks, and must stand the force that governs too."""
    failed = sum(not check.passed for check in loading.checks)
    verdicts = [StabilityVerdict("checks", float(failed), 0.0, passed=False)] if failed else []
    pulls = not problem.tension_cutoff and any(soil.cohesive for soil in problem.soils)
    if problem.side == "rest" or not (pulls or any(isinstance(finding, Outdone) for finding in findings)):
        return verdicts
    known = {verdict.name for verdict in own.verdicts if not verdict.passed}
    governing = verdicts_of(structs.replace(as_given(problem), method="auto", tension_cutoff=True))
    missed = (verdict for verdict in governing if not verdict.passed and verdict.name not in known)
    return verdicts + [structs.replace(verdict, name=GOVERNING + verdict.name) for verdict in missed]
