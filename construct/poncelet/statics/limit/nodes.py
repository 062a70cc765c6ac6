"""Where slip lines may meet: a coarse net through the soil, and then finer ones round a mechanism."""

import numpy as np
import shapely

from poncelet.statics.limit.site import TOUCHING, Array, Boundary, Site

# In heights of the wall. The net widens away from the wall, and a passive mechanism reaches the farther.
SPACING = 0.2
_COLUMNS = {
    1: (0.15, 0.3, 0.45, 0.6, 0.8, 1.0, 1.25, 1.5, 1.9, 2.4, 3.1, 4.0, 6.0),
    -1: (0.2, 0.45, 0.7, 1.0, 1.3, 1.65, 2.0, 2.5, 3.1, 3.9, 5.0, 6.5, 9.0),
}
_ROWS = (3.0, 2.0, 1.4, 0.9, 0.5, 0.2, 0.0, -0.2, -0.4, -0.6, -0.8, -1.0, -1.2, -1.5, -2.0)
_FAR_EXITS = (15, 40, 250)  # on the ground alone: under a slope near φ the wedge is very long
_MOST_FEATURES = 24  # of the corners of the ground, and of the edges of loads
_CROWDED = 0.3  # of the spacing: a node that could be anywhere is not put so near another, or near an edge
_ROUND = np.exp(2j * np.pi * np.arange(6) / 6)


def coarse(site: Site) -> Array:
    columns, rows = np.array(_COLUMNS[site.sign]), np.array(_ROWS)
    columns = np.append(np.arange(0, site.back.real.min(), -SPACING)[::-1], columns)
    columns = np.append(columns, columns[-3:] + max(site.foot.real - 1, 0))
    on_ground = np.concatenate((columns, (columns[1:] + columns[:-1]) / 2, _FAR_EXITS))
    net = (columns[:, None] + 1j * rows).ravel()
    guided = [_on_back(site, rows[rows < 0]), _on_ground(site, on_ground)]
    guided += [_on_line(np.append(site.foot.real, columns), line) for line in site.changes_of_strength()]
    return _gathered(site, fixed(site), guided, net, SPACING / 2)


def fixed(site: Site) -> Array:
    """The corners of the back and of the ground, the edges of the loads, and the ends of the boundaries."""
    soils, changes = site.problem.soils, site.changes_of_strength()
    contacts = [(soil.frictions, soil.cohesions, soil.wall_friction) for soil in soils]
    depths = [
        -soil.top.imag
        for soil, upper, lower in zip(soils[1:], contacts, contacts[1:], strict=False)
        if upper != lower
    ]
    on_back = _on_back(site, -np.array([depth / site.height for depth in depths if depth < site.height]))
    outcrops = [site.ground.crossings(line)[:_MOST_FEATURES] for line in changes]
    on_ground = _on_ground(site, np.concatenate((_ground_corners(site), _load_edges(site), *outcrops)))
    return np.concatenate((site.back, on_back, on_ground[on_ground.real <= _COLUMNS[site.sign][-1]]))


def round_mechanism(site: Site, start: Array, end: Array, spacing: float, most: int) -> Array:
    """The ends of its lines, with neighbours that they might move to, and places where a line might bend."""
    kept = np.append(fixed(site), (start, end))
    start, end = start[:most], end[:most]
    used = np.unique(np.append(start, end))
    step = spacing * _widening(used)
    shifts = np.array([[-1], [1]]) * step
    on_back, on_ground = site.on_back(used), site.on_ground(used)
    middles = (start + end) / 2
    guided = [
        _on_back(site, np.append((used.imag + shifts)[:, on_back], middles[site.on_back(middles)].imag)),
        _on_ground(site, (used.real + np.vstack((shifts, 2 * shifts)))[:, on_ground].ravel()),
    ]
    free = ~(on_back | on_ground)
    for line in site.changes_of_strength():
        near = np.abs(line.level(used.real) - used.imag) < step
        over_start, over_end = (point.imag - line.level(point.real) for point in (start, end))
        cuts = over_start * over_end < -TOUCHING
        crossings = start[cuts] + (end - start)[cuts] * over_start[cuts] / (over_start - over_end)[cuts]
        xs = np.append(used.real[near], crossings.real)
        guided.append(_on_line((xs + np.array([[0], [-1], [1]]) * spacing * _widening(xs)).ravel(), line))
    long = np.abs(end - start) > 3 * spacing
    aside = 0.5j * spacing * ((end - start) / np.abs(end - start))[long]
    net = np.concatenate(
        ((used + step * _ROUND[:, None])[:, free].ravel(), middles[long] + aside, middles[long] - aside)
    )
    return _gathered(site, kept, guided, net, spacing)


def _widening(points: Array) -> Array:
    return np.asarray(np.maximum(np.abs(points.real), 1))


def _gathered(site: Site, kept: Array, guided: list[Array], net: Array, spacing: float) -> Array:
    """All that are `kept`, and those of the rest that are in the soil and not crowded."""
    nodes = _spaced(kept[:0], kept, TOUCHING)
    for points in guided:
        points = points[site.holds(points)]
        # Only a node on the same guide crowds one: a seam may be thinner than any spacing.
        nodes = np.append(
            nodes, _spaced(nodes, _spaced(points[:0], points, _CROWDED * spacing), 1e-4 * spacing)
        )
    net = net[site.holds(net, _CROWDED * spacing)]
    return np.sort(np.append(nodes, _spaced(nodes, net, _CROWDED * spacing)))


def _spaced(earlier: Array, points: Array, gap: float) -> Array:
    """Those that are no nearer than `gap` to any before them."""
    near = np.abs(points[:, None] - np.append(earlier, points)) < gap
    return np.asarray(points[~np.tril(near, earlier.size - 1).any(axis=1)])


def _on_back(site: Site, levels: Array) -> Array:
    return np.asarray(site.back_at(levels) + 1j * levels)[levels < 0]


def _on_ground(site: Site, xs: Array) -> Array:
    return np.asarray(xs + 1j * site.ground.level(xs))[xs > 0]


def _on_line(xs: Array, line: Boundary) -> Array:
    points = xs + 1j * line.level(xs)
    return np.asarray(points[points.imag > 2 * _ROWS[-1]])


def _load_edges(site: Site) -> Array:
    return site.load_edges[:_MOST_FEATURES]


def _ground_corners(site: Site) -> Array:
    """The most marked of them."""
    ground, tolerance = shapely.linestrings(site.ground.xs, site.ground.ys), 1e-3
    while len(corners := shapely.get_coordinates(shapely.simplify(ground, tolerance))) > _MOST_FEATURES:
        tolerance *= 2
    return np.asarray(corners[:, 0])
