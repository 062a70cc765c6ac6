"""The worst mechanism of a side: found on a coarse net of nodes, and then on finer ones round it.

After Smith and Gilbert, Application of discontinuity layout optimization to plane plasticity problems (2007).
"""

from typing import NamedTuple

import numpy as np

from poncelet.problem.model import Problem
from poncelet.statics import progress
from poncelet.statics.limit import blocks, nodes, slips
from poncelet.statics.limit.mechanism import Effort, NoOpinion, Opinion
from poncelet.statics.limit.programme import Budget, Optimum, Programme
from poncelet.statics.limit.site import TOUCHING, Array, Site
from poncelet.statics.limit.slips import Slips

MOST_NODES = 450
_REFINED_LINES = 24  # nodes are added round so many of a mechanism's lines, the most active first
_STILL = 1e-7  # of the wall's speed


class _Found(NamedTuple):
    nodes: Array
    candidates: int
    slips: Slips  # those that happen, each with its whole jump, the most active first
    optimum: Optimum


def analyse(problem: Problem, sign: int, effort: Effort) -> Opinion:
    """Raises `NoOpinion` unless at least the coarse net has an answer."""
    site, budget = Site(problem, sign), Budget(effort.work)
    net, cut_short = nodes.coarse(site), None
    likely = site.on_ground(net) | (net == site.foot)
    levels: list[_Found] = []
    progress.expect(effort.refinements + 1)
    for level in range(effort.refinements + 1):
        if levels:
            ends = slips.ends(site, levels[-1].nodes, levels[-1].slips)
            net = nodes.round_mechanism(site, *ends, nodes.SPACING / 2**level, _REFINED_LINES)
            likely = np.isin(net, ends)
        try:
            levels.append(_optimised(site, net, likely, budget, effort.toll))
        except NoOpinion as stop:
            progress.advance(effort.refinements + 1 - level)
            if not levels:
                raise
            cut_short = stop.reason
            break
        progress.advance(1)
    found = max(levels, key=lambda one: sign * one.optimum.force.real)
    # The soil that rests on the back goes with the wall, whatever else it does.
    force = complex(found.optimum.force - site.load(site.back[:-1], site.back[1:]).sum())
    force = force * site.stress * site.height if abs(force) > TOUCHING else 0j
    mechanism = blocks.mechanism(site, found.nodes, found.slips, force)
    counts = sum(one.nodes.size for one in levels), sum(one.candidates for one in levels)
    return Opinion(mechanism, *counts, cut_short=cut_short)


def _optimised(site: Site, net: Array, likely: Array, budget: Budget, toll: float) -> _Found:
    if net.size > MOST_NODES:
        raise NoOpinion("budget")
    possible = slips.between(site, net)
    optimum = Programme(site, net, possible, budget, toll).solve(likely)
    amounts = optimum.amounts
    happening = possible._replace(jump=possible.jump * amounts, dissipation=possible.dissipation * amounts)
    happening = happening.only(amounts > _STILL)
    start, end = slips.ends(site, net, happening)
    activity = np.abs(happening.jump * (end - start))
    return _Found(net, possible.cost.size // 2, happening.only(np.argsort(-activity, kind="stable")), optimum)
