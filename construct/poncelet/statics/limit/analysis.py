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
from poncelet.statics.limit.site import Array, Site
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
    progress.expect(effort.refinements + 1)
    net = nodes.coarse(site)
    found = _optimised(site, net, site.on_ground(net) | (net == site.foot), budget)
    crumbles, cut_short, count = found.optimum.crumbles, None, np.array([net.size, found.candidates])
    for level in range(1, effort.refinements + 1):
        progress.advance(1)
        ends = slips.ends(site, found.nodes, found.slips)
        net = nodes.round_mechanism(site, *ends, nodes.SPACING / 2**level, _REFINED_LINES)
        try:
            finer = _optimised(site, net, np.isin(net, ends), budget)
        except NoOpinion as stop:
            cut_short = stop.reason
            break
        crumbles, count = crumbles or finer.optimum.crumbles, count + np.array([net.size, finer.candidates])
        found = max(found, finer, key=lambda one: sign * one.optimum.force.real)
    progress.advance(1)
    # The soil that rests on the back goes with the wall, whatever else it does.
    force = (found.optimum.force - site.load(site.back[:-1], site.back[1:]).sum()) * site.stress * site.height
    mechanism = blocks.mechanism(site, found.nodes, found.slips, complex(force))
    return Opinion(mechanism, *count.tolist(), crumbles=crumbles, cut_short=cut_short)


def _optimised(site: Site, net: Array, likely: Array, budget: Budget) -> _Found:
    if net.size > MOST_NODES:
        raise NoOpinion("budget")
    possible = slips.between(site, net)
    optimum = Programme(site, net, possible, budget).solve(likely)
    amounts = optimum.amounts
    happening = possible._replace(jump=possible.jump * amounts, dissipation=possible.dissipation * amounts)
    happening = happening.only(amounts > _STILL)
    start, end = slips.ends(site, net, happening)
    activity = np.abs(happening.jump * (end - start))
    return _Found(net, possible.cost.size // 2, happening.only(np.argsort(-activity, kind="stable")), optimum)
