"""A slider's round trip to the page's server, against solving and drawing the same walls in process."""

import json
import sys
from http.client import HTTPConnection
from pathlib import Path
from random import Random

from measuring import side_by_side
from timed.warm_draw import random_wall

import poncelet


def measure(rounds):
    sys.path.append(str(Path(__file__).parents[2]))
    from support.serving import serving

    sent, drawn = Random(1), Random(1)
    with serving() as port:
        connection = HTTPConnection("127.0.0.1", port, timeout=60)

        def round_trip():
            connection.request("POST", "/api/solve", json.dumps({"problem": random_wall(sent)}))
            assert json.loads(connection.getresponse().read())["svg"]

        def in_process():
            poncelet.draw(poncelet.solve(random_wall(drawn))).svg()

        yield side_by_side(
            "slider round trip", round_trip, in_process, against="solve and draw", target=2, rounds=4 * rounds
        )
