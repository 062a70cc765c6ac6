"""The general trial wedge by brute force: cut out polygons, weigh them, and close the polygon of forces.

It takes a problem shaped like the file, with one plane face, and shares no code with the solver.
Points are complex numbers.
"""

import cmath
import itertools
import math

import numpy as np

FAR = 1e5


def heading(degrees):
    return cmath.rect(1, math.radians(degrees))


def cross(one, other):
    return one.real * other.imag - one.imag * other.real


def edges(polygon):
    return zip(polygon, polygon[1:] + polygon[:1], strict=True)


def area(polygon):
    return abs(sum(cross(start, end) for start, end in edges(polygon))) / 2


def left_part(polygon, point, direction):
    kept = []
    for start, end in edges(polygon):
        first, second = cross(direction, start - point), cross(direction, end - point)
        if first >= 0:
            kept.append(start)
        if first * second < 0:
            kept.append(start + (end - start) * first / (first - second))
    return kept


def strength(value, angle):
    if isinstance(value, dict):
        turn = heading(angle - value.get("bedding", 0))
        return value["along"] * turn.real**2 + value["across"] * turn.imag**2
    if isinstance(value, list):
        return float(np.interp(angle, *zip(*value, strict=True), period=180))
    return value


class Scan:
    def __init__(self, problem):
        self.wall, ground = problem["wall"], problem.get("ground", {})
        (face,) = self.wall.get("face", [self.wall])
        self.height, self.batter = face["height"], face.get("batter", 0)
        self.sign = -1 if problem.get("side") == "passive" else 1
        self.soils = problem["soil"] if isinstance(problem["soil"], list) else [problem["soil"]]
        self.tops = [0, *itertools.accumulate(soil["thickness"] for soil in self.soils[:-1])]
        corners = [0j] + [complex(x, y) for x, y in ground.get("profile", []) if x > 0]
        self.slope = ground.get("slope", 0)
        self.ground = [*corners, corners[-1] + FAR * heading(self.slope)]
        surcharge = {"offset": -FAR, "pressure": ground.get("surcharge", 0)}
        self.loads = [*problem.get("load", []), surcharge | {"tilt": ground.get("surcharge_tilt", 0)}]
        self.water = problem.get("water")
        self.kh, self.kv = (problem.get("seismic", {}).get(key, 0) for key in ("kh", "kv"))

    def on_face(self, depth):
        return depth * complex(math.tan(math.radians(self.batter)), -1)

    def on_ground(self, x):
        return complex(x, np.interp(x, [p.real for p in self.ground], [p.imag for p in self.ground]))

    def boundaries(self):
        for top, soil in zip(self.tops[1:], self.soils[1:], strict=True):
            yield self.on_face(top), heading(soil.get("dip", 0))

    def surface(self, foot, along):
        """The ground from A to where the plane first comes out, or None if it never does."""
        for count, (start, end) in enumerate(itertools.pairwise(self.ground), 1):
            first, second = cross(along, start - foot), cross(along, end - foot)
            if first > 0 >= second:
                return [*self.ground[:count], start + (end - start) * first / (first - second)]
        return None

    def weights(self, polygon):
        """The effective weight, and the weight that an earthquake shakes."""
        effective = shaken = 0
        for soil, boundary in itertools.zip_longest(self.soils, self.boundaries()):
            part = polygon
            if boundary:
                part = left_part(polygon, *boundary)
                polygon = left_part(polygon, boundary[0], -boundary[1])
            wet = area(left_part(part, -1j * self.water["depth"], -1)) if self.water else 0
            total = soil["unit_weight"] * (area(part) - wet)
            total += soil.get("saturated_unit_weight", soil["unit_weight"]) * wet
            shaken += total
            effective += total - (wet and wet * self.water.get("unit_weight", 9.81))
        return effective, shaken

    def carried(self, surface, near, far):
        """Each load's force and tilt on the ground between two cuts parallel to the face."""
        normal = heading(self.batter).conjugate()
        for start, end in itertools.pairwise(surface):
            first, second = (start * normal).real, (end * normal).real
            ends = [min(max((cut - first) / (second - first or 1e-300), 0), 1) for cut in (near, far)]
            left, right = sorted((start + (end - start) * share).real for share in ends)
            for load in self.loads:
                if "force" in load:
                    force = load["force"] * (left <= load["offset"] < right)
                else:
                    edge = load["offset"] + load.get("width", math.inf)
                    force = load["pressure"] * max(min(right, edge) - max(left, load["offset"]), 0)
                if force:
                    yield force, load.get("tilt", 0)

    def adhesion(self, depth):
        """No more than the cohesion, along the face, of the soil at the foot."""
        soil = self.soils[sum(top < depth - 1e-9 for top in self.tops[1:])]
        return min(self.wall.get("adhesion", 0), strength(soil.get("cohesion", 0), 90 + self.batter))

    def trial(self, angle, depth=None, wall_friction=None):
        """The force that holds the wedge over this plane, or None if no force can."""
        depth, sign = depth or self.height, self.sign
        wall_friction = self.wall.get("friction", 0) if wall_friction is None else wall_friction
        foot, along, up = self.on_face(depth), heading(angle), heading(90 + self.batter)
        surface = self.surface(foot, along)
        if surface is None:
            return None
        length = abs(surface[-1] - foot)
        cuts = [cross(way, at - foot) / (cross(way, along) or 1e-300) for at, way in self.boundaries()]
        cuts = [0, *sorted(cut for cut in cuts if 1e-9 < cut < length), length]
        adhesion = self.adhesion(depth)
        push, total = heading(self.batter + sign * wall_friction), 0
        for low, high in itertools.pairwise(cuts):
            near, far = foot + low * along, foot + high * along
            soil = self.soils[sum(cross(way, (near + far) / 2 - at) < 0 for at, way in self.boundaries())]
            piece = left_part([foot, *surface], near, -up)
            if high < length:
                piece = left_part(piece, far, up)
            effective, shaken = self.weights(piece)
            known = -1j * effective + sign * strength(soil.get("cohesion", 0), angle) * (high - low) * along
            reach = cross(near, up) if low else -FAR, cross(far, up) if high < length else 2 * FAR
            for force, tilt in self.carried(surface, *reach):
                known += force * heading(-90 - tilt)
                shaken += force
            known += shaken * complex(-sign * self.kh, self.kv)
            if not low:
                known += sign * adhesion * abs(foot) * up
            reaction = heading(angle + 90 - sign * strength(soil["friction"], angle))
            if cross(push, reaction) <= 1e-9:
                return None
            total -= cross(known, reaction) / cross(push, reaction)
        return total

    def critical(self, depth=None, wall_friction=None, planes=300):
        """The most critical force and its plane: an even fan, planes past every edge, then finer fans."""
        foot = self.on_face(depth or self.height)
        marks = self.ground[1:-1] + [
            self.on_ground(load["offset"] + reach)
            for load in self.loads[:-1]
            for reach in (0, load.get("width", 0))
        ]
        aims = [math.degrees(cmath.phase(mark - foot)) + miss for mark in marks for miss in (-1e-9, 1e-9)]
        aims.append(self.slope + 0.02)  # a very long wedge
        top = 90 + self.batter - 1e-6
        fan, step = np.linspace(-60, top, planes, retstep=True)

        def best(angles):
            tried = ((self.trial(angle, depth, wall_friction), angle) for angle in angles if angle <= top)
            return max((self.sign * force, angle) for force, angle in tried if force is not None)

        force, angle = best(fan.tolist() + aims)
        for _ in range(8):
            force, angle = best([angle + step * part / 4 for part in range(-4, 5)])
            step /= 4
        return self.sign * force, angle

    def stretches(self):
        """Top, bottom and wall friction of each stretch of the face within one layer."""
        for soil, top, bottom in zip(self.soils, self.tops, [*self.tops[1:], math.inf], strict=True):
            if top < self.height:
                yield top, min(bottom, self.height), soil.get("wall_friction", self.wall.get("friction", 0))

    def thrust(self, planes=300):
        """The force on the whole face with no tension crack, as horizontal + i·downward."""
        total = 0
        for top, bottom, friction in self.stretches():
            above = self.critical(top + 1e-8, friction, planes)[0] if top else 0
            size = self.critical(bottom, friction, planes)[0] - above
            total += size * heading(self.batter + self.sign * friction)
        return total
