import os

import pytest

from poncelet.batch import pool
from poncelet.errors import InputError


@pytest.fixture(autouse=True)
def two_cores(monkeypatch):
    monkeypatch.setattr(pool, "cores", lambda: 2)


def test_results_come_in_order_and_the_stream_is_read_only_a_little_ahead():
    numbers = iter(range(200))
    results = pool.in_order(str, numbers, 200, 2)
    assert next(results) == "0"
    assert numbers.__length_hint__() > 150
    assert list(results) == [str(number) for number in range(1, 200)]


def test_a_handful_is_done_in_this_process():
    assert list(pool.in_order(lambda _: os.getpid(), range(3), 3, 1)) == [os.getpid()] * 3


def test_a_worker_that_dies_is_an_error_and_not_a_hang():
    with pytest.raises(InputError, match="process stopped"):
        list(pool.in_order(os._exit, [1] * 8, 8, 1))
