"""Imported into a test module or a `conftest.py`, this spares its tests the time of the second opinion."""

import pytest

from poncelet.statics.doubts import second_opinion


@pytest.fixture(autouse=True)
def without_second_opinion(monkeypatch):
    monkeypatch.setattr(second_opinion, "is_due", lambda *_: False)
