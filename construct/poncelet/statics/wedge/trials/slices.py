"""Coulomb's equation for the slices of trial wedges. Angles are in radians, forces in kN/m.

A slice stands on a piece of the slip line of length L at θ, in soil of friction φ and cohesion c. It carries
V downward and H toward the wall. With u = θ − sφ, and the wall's force leaning ε + sφ₀ (Shkola and Voitenko):

    E cos(u − ε − sφ₀) = V sin u + H cos u − s·c·L cos φ
"""

import math
from typing import Any, NamedTuple

import numpy as np

from poncelet.problem.model import Soil
from poncelet.statics.wedge.trials.backfill import Backfill
from poncelet.statics.wedge.trials.slip_lines import Path
from poncelet.statics.wedge.trials.surface import Array


class Rates(NamedTuple):
    """What the wall must give for each unit of a slice's V, H and L. NaN where friction locks the slice."""

    down: Array
    across: Array
    length: Array
    denominator: Array  # cos(u − ε − sφ₀); at zero the reactions of wall and soil are parallel

    def force(self, load: Array, length: Array) -> Array:
        return np.asarray(load.real * self.down + load.imag * self.across + length * self.length)


def rates(sign: int, lean: float, theta: Array, friction: Any, cohesion: Any) -> Rates:
    u = theta - sign * friction
    sin, cos = np.sin(u), np.cos(u)
    denominator = cos * math.cos(lean) + sin * math.sin(lean)
    inverse = np.where(denominator > 0, 1 / denominator, np.nan)
    return Rates(sin * inverse, cos * inverse, -sign * cohesion * np.cos(friction) * inverse, denominator)


def strength(soil: Soil, theta: Array) -> tuple[Any, Any]:
    """φ and c on planes at θ."""
    degrees = np.degrees(theta) if soil.anisotropic else 0.0
    return np.radians(soil.frictions.at(degrees)), soil.cohesions.at(degrees)


class Slices(NamedTuple):
    """The slices on the pieces of a `Path`."""

    cells: Array
    before: Array  # the backfill's table at the near cut
    loads: Array
    forces: Array
    rates: Rates


def cut(fill: Backfill, lean: float, path: Path, span: Array) -> Slices:
    """Cut each wedge parallel to the face at the corners of its slip line, and balance the slices."""
    lengths = np.diff(path.stations, axis=0)
    middles = (path.levels[:-1] + path.levels[1:]) / 2
    cells = 2 * path.layers
    if fill.problem.water:
        cells = cells + (middles < fill.lines[-1, 0])

    inside = path.stations < path.stations[-1]
    spans, shares = fill.locate(path.reaches)
    spans, shares = np.where(inside, spans, span), np.where(inside, shares, path.share)
    before = np.where(path.stations[:-1] > 0, fill.carried(cells, spans[:-1], shares[:-1]), 0)
    over_a = fill.carried(cells, spans[1:], shares[1:]) - before
    under_a = -fill.densities[cells] * middles * np.diff(path.reaches, axis=0)
    loads = np.where(lengths > 0, over_a + under_a, 0)

    found = rates(fill.sign, lean, path.thetas, *_strengths(fill, path))
    found = found._replace(
        down=np.where(path.possible, found.down, np.nan),
        denominator=np.where(lengths > 0, found.denominator, 1),
    )
    return Slices(cells, before, loads, np.where(lengths > 0, found.force(loads, lengths), 0), found)


def _strengths(fill: Backfill, path: Path) -> tuple[Array, Array]:
    frictions, cohesions = fill.frictions[path.layers], fill.cohesions[path.layers]
    for layer in fill.anisotropic_layers:
        inside = path.layers == layer
        thetas = np.broadcast_to(path.thetas, inside.shape)[inside]
        frictions[inside], cohesions[inside] = strength(fill.soils[layer], thetas)
    return frictions, cohesions
