"""A mechanism's force again, from its blocks: each is weighed as a polygon, and not line by line."""

import math
from itertools import pairwise

import numpy as np

from poncelet.problem.model import Problem, Seismic
from poncelet.statics.limit.mechanism import Block, Mechanism
from poncelet.statics.limit.site import Site
from poncelet.statics.limit.slips import work
from poncelet.statics.results import Check, compare
from poncelet.statics.weighing import polygon, soil_weight

_TOLERANCE = 2e-3  # slivers of blocks are left out
_LEAST_FORCE = 1e-2  # of γh²: the error of a smaller force is judged against this
_ON_THE_GROUND = 1e-5  # of the wall's height


def balance_of_work(problem: Problem, sign: int, mechanism: Mechanism) -> Check:
    """The wall takes the work of the weights and the loads, less what the slip lines use up."""
    site = Site(problem, sign)
    done = math.fsum(work(_force_on(site, block), block.velocity) for block in mechanism.blocks)
    left = done - sum(line.dissipation for line in mechanism.lines)
    floor = _LEAST_FORCE * site.stress * site.height
    return compare("work", mechanism.horizontal, sign * left, _TOLERANCE, floor)


def _force_on(site: Site, block: Block) -> complex:
    problem, quake = site.problem, site.problem.seismic or Seismic()
    effective, total = soil_weight(problem, polygon(block.outline), problem.soils)
    force = -1j * effective + total * complex(-site.sign * quake.kh, quake.kv)
    corners = np.array([*block.outline, block.outline[0]]) / site.height
    for edge in pairwise(corners):
        points = np.array([*edge, sum(edge) / 2])
        if (np.abs(points.imag - site.ground.level(points.real)) < _ON_THE_GROUND).all():
            force += site.on_surface(points.real.min(), points.real.max()) * site.stress * site.height
    return complex(force)
