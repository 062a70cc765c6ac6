"""Imported into a test module or a `conftest.py`, this spares its tests the time of the second opinion."""

import pytest

from poncelet.statics.doubts import in_doubt


@pytest.fixture(autouse=True)
def without_second_opinion(monkeypatch):
    monkeypatch.setattr(in_doubt, "is_due", lambda *_: False)
