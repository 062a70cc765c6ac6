"""Worked cases kept as JSON: a list of objects with these keys.

name, origin  what the case is, and where its numbers come from
problem       shaped like a problem file
expect        paths into the result, such as "active.faces.0.force", and their values
tolerance     relative; absolute where the value is zero
warnings      codes that must be among the warnings
exit          2 or 3, in place of `expect`, when the problem must be refused
"""

import json

import pytest

import poncelet

_REFUSALS = {2: poncelet.InputError, 3: poncelet.NoEquilibrium}
_KEYS = {"name", "origin", "problem", "expect", "tolerance", "warnings", "exit"}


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
    tolerance = case["tolerance"]
    assert case["expect"]
    for path, expected in case["expect"].items():
        close = pytest.approx(expected, rel=tolerance, abs=0 if expected else tolerance)
        assert value_at(result, path) == close, path
    codes = {warning["code"] for warning in result["warnings"]}
    assert codes >= set(case.get("warnings", ()))
    assert "check-failed" not in codes
