"""A user's construction with ten times the points: scattered, round a ring, and in a fan of lines."""

import math
from random import Random

from measuring import side_by_side

import poncelet
from poncelet.geometry import Construction


def scattered(count):
    c, random = Construction(), Random(count)
    for n in range(count):
        c.point(f"P{n}", random.uniform(0, 16), random.uniform(0, 12))
    return c


def ring(count):
    c, turn = Construction(), math.tau / count
    points = [c.point(f"P{n}", math.cos(n * turn), math.sin(n * turn)) for n in range(count)]
    for n in range(count):
        c.line(f"side {n}", points[n - 1], points[n])
    return c


def fan(count):
    c = Construction()
    B, ground = c.point("B", 0, -6), c.line_at("ground", through=c.point("A", 0, 0), angle=0)
    for n in range(count):
        c.intersect(f"C{n}", c.line_at(f"plane {n}", through=B, angle=89 - 60 * n / count), ground)
    return c


def measure(rounds):
    for make in (scattered, ring, fan):
        yield side_by_side(
            f"1,000 points, {make.__name__}",
            lambda make=make: poncelet.draw(make(1000)).svg(),
            lambda make=make: poncelet.draw(make(100)).svg(),
            against="100 points",
            target=15,
            rounds=max(rounds // 3, 1),
        )
