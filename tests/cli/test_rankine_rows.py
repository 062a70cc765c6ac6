import json
from pathlib import Path

import pytest


def test_a_method_column_asks_for_rankines_state(run):
    Path("t.csv").write_text("h,γ,φ,β,method\n6,18,30,20,rankine\n6,18,30,20,Ренкин\n", encoding="utf-8")
    code, out, _ = run("batch t.csv --json")
    assert code == 0
    assert [row["result"]["active"]["force"] for row in json.loads(out)] == pytest.approx(
        [134.203] * 2, rel=1e-5
    )
