"""A dragged handle's round trip to the page's server, against solving and drawing such walls in process."""

import json
import sys
from http.client import HTTPConnection
from pathlib import Path
from random import Random

from measuring import side_by_side
from timed.warm_draw import random_wall

import poncelet

PANE = {"width": 120, "height": 130}  # mm, as in a window 1280 px wide


def measure(rounds):
    sys.path.append(str(Path(__file__).parents[2]))
    from support.serving import serving

    walls, hand = Random(1), Random(2)
    with serving() as port:
        connection = HTTPConnection("127.0.0.1", port, timeout=60)

        def ask(request):
            connection.request("POST", "/api/solve", json.dumps(request))
            return json.loads(connection.getresponse().read())

        def move(wall):
            """The request that takes one of the wall's handles a little way, as the page would send it."""
            pane = ask({"problem": wall, "pane": PANE})["pane"]
            handle = hand.choice(pane["handles"])
            to = [each + hand.uniform(-0.05, 0.05) * wall["wall"]["height"] for each in handle["at"]]
            drag = {"grip": handle["grip"], "start": handle["at"], "to": to}
            return {"problem": wall, "pane": PANE | {"hold": pane["hold"]}, "drag": drag}

        problems = [random_wall(walls) for _ in range(4 * rounds + 1)]
        moves, drawn = iter([move(wall) for wall in problems]), iter(problems)

        def round_trip():
            assert ask(next(moves))["pane"]["handles"]

        def in_process():
            poncelet.draw(poncelet.solve(next(drawn))).svg()

        yield side_by_side(
            "drag round trip", round_trip, in_process, against="solve and draw", target=1.5, rounds=4 * rounds
        )
