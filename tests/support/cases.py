"""Worked cases kept as JSON: a list of objects with these keys.

name, origin  what the case is, and where its numbers come from
problem       shaped like a problem file
expect        paths into the result, such as "active.faces.0.force", and their values
tolerance     of `expect`: relative; absolute where the value is zero
at_least      paths, and the least that each may be
at_most       paths, and the most
warnings      codes that must be among the warnings
no_warnings   codes that must not
exit          2 or 3, in place of the rest, when the problem must be refused

A case that asks for nothing must solve, and pass the checks of its arithmetic.
"""

import json

import pytest

import poncelet

_REFUSALS = {2: poncelet.InputError, 3: poncelet.NoEquilibrium}
_DEMANDS = {"expect", "at_least", "at_most", "warnings", "no_warnings", "exit"}
_KEYS = {"name", "origin", "problem", "tolerance"} | _DEMANDS


def each_case(path):
    """Run the decorated test once for each `case` of a file."""
    cases = json.loads(path.read_text(encoding="utf-8"))
    return pytest.mark.parametrize("case", cases, ids=[case["name"] for case in cases])


def value_at(result, path):
    for key in path.split("."):
        result = result[int(key) if isinstance(result, list) else key]
    return result


def check_case(case):
    assert case.keys() <= _KEYS
    assert case["origin"]
    if "exit" in case:
        with pytest.raises(_REFUSALS[case["exit"]]):
            poncelet.solve(case["problem"])
        return
    result = poncelet.solve(case["problem"]).to_dict()
    for path, expected in case.get("expect", {}).items():
        found = value_at(result, path)
        if isinstance(expected, bool | str | None):
            assert (type(found), found) == (type(expected), expected), path
        else:
            tolerance = case["tolerance"]
            assert found == pytest.approx(expected, rel=tolerance, abs=0 if expected else tolerance), path
    for path, least in case.get("at_least", {}).items():
        assert value_at(result, path) >= least, path
    for path, most in case.get("at_most", {}).items():
        assert value_at(result, path) <= most, path
    codes = {warning["code"] for warning in result["warnings"]}
    assert codes >= set(case.get("warnings", ()))
    assert not codes & {"check-failed", *case.get("no_warnings", ())}
