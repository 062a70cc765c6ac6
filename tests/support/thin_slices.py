"""Earth force on a plane wall by thin slices parallel to its face. It shares no code with the package.

A slice whose base, of length l, rises at θ needs from the wall, with u = θ − s·φ and s = ±1,

    dE·cos(u − ε − s·φ₀) = (w′ − kv·w)·sin u + s·kh·w·cos u + Σ q·sin(u + ρ) − s·c·l·cos φ

where w′ is its effective weight, w what an earthquake shakes, and q a load tilted ρ toward the wall.
A whole line adds all its slices. A cracked one stops under a crack between two, where the running sum
from the foot is greatest. A bent one turns at each boundary by s times half the change in φ.
Problems are tables shaped like a problem file, with isotropic soils and no adhesion.
Behind a face battered by ε, x is measured from the face: that shear keeps areas and makes the slices upright.
"""

import numpy as np

WATER = 9.81
SLICES = 120  # in each straight piece of a line
REACH = 30  # wall heights: a piece that meets nothing by then never comes out
HAIR = 1e-9  # m: keeps a piece from meeting the boundary that it starts on


class Site:
    def __init__(self, problem):
        assert not {"face", "adhesion"} & problem["wall"].keys()
        self.height = problem["wall"]["height"]
        self.wall_friction = np.radians(problem["wall"].get("friction", 0))
        self.batter = np.radians(problem["wall"].get("batter", 0))
        self.shear = np.tan(self.batter)
        self.sign = 1 if problem.get("side", "active") == "active" else -1
        self.may_crack = self.sign == 1 and problem.get("tension_cutoff", True)
        self.read_soils(problem["soil"] if isinstance(problem["soil"], list) else [problem["soil"]])
        self.read_ground(problem.get("ground", {}), problem.get("load", []))
        self.water_level = -problem.get("water", {}).get("depth", 1e9)
        self.kh, self.kv = (problem.get("seismic", {}).get(key, 0) for key in ("kh", "kv"))

    def read_soils(self, soils):
        def each(key):
            return np.array([soil.get(key, 0) for soil in soils], float)

        self.dry, self.cohesion = each("unit_weight"), each("cohesion")
        self.wet = np.array([soil.get("saturated_unit_weight", soil["unit_weight"]) for soil in soils])
        self.friction = np.radians(each("friction"))
        levels, gradients = -np.cumsum(each("thickness")[:-1]), np.tan(np.radians(each("dip")[1:]))
        self.boundaries = list(zip(levels, gradients / (1 + self.shear * gradients), strict=True))

    def read_ground(self, ground, loads):
        corners = [(0, 0), *ground.get("profile", [])]
        far, (x, y) = 1e4 * self.height, corners[-1]
        corners.append((x + far, y + far * np.tan(np.radians(ground.get("slope", 0)))))
        self.ground = np.array([(x + self.shear * y, y) for x, y in corners])
        assert (np.diff(self.ground[:, 0]) > 0).all(), "the ground falls more steeply than the face"
        surcharge = {"offset": 0, "pressure": ground.get("surcharge", 0)}
        self.loads = [*loads, surcharge | {"tilt": ground.get("surcharge_tilt", 0)}]

    def layer(self, x, y):
        return sum((y < level + gradient * x for level, gradient in self.boundaries), np.zeros(x.shape, int))

    def run_to_ground(self, x, y, rise):
        """How far to the right each line first meets the ground."""
        run = np.full(x.shape, np.inf)
        for (x0, y0), (x1, y1) in zip(self.ground, self.ground[1:], strict=False):
            gradient = (y1 - y0) / (x1 - x0)
            here = run_to_line(x, y, rise, y0 - gradient * x0, gradient)
            run = np.where((x + here >= x0) & (x + here <= x1), np.minimum(run, here), run)
        return run

    def weights(self, x, base):
        """Effective and total weight of the soil over points of a line, per metre of width."""
        top = np.interp(x, *self.ground.T)
        bottoms = [level + gradient * x for level, gradient in self.boundaries] + [base]
        effective = total = 0
        for dry, wet, bottom in zip(self.dry, self.wet, bottoms, strict=True):
            bottom = np.clip(bottom, base, np.maximum(top, base))
            under = np.maximum(np.minimum(top, self.water_level) - bottom, 0)
            weight = dry * (top - bottom - under) + wet * under
            effective, total, top = effective + weight - WATER * under, total + weight, bottom
        return effective, total

    def slices(self, x, y, angle, run, layer):
        """dE of each slice of one straight piece. Rows are lines."""
        x, y, angle, run, layer = (column[:, None] for column in (x, y, angle, run, layer))
        edges = x + run * np.linspace(0, 1, SLICES + 1)
        middle, width = (edges[:, :-1] + edges[:, 1:]) / 2, run / SLICES
        advance = np.cos(angle) + self.shear * np.sin(angle)
        base = y + (middle - x) * np.sin(angle) / advance
        effective, shaken = (width * w for w in self.weights(middle, base))
        u = angle - self.sign * self.friction[layer]
        push = effective * np.sin(u)
        on_ground = edges - self.shear * np.interp(edges, *self.ground.T)
        for load in self.loads:
            size, tilt = (
                load_between(load, on_ground[:, :-1], on_ground[:, 1:]),
                np.radians(load.get("tilt", 0)),
            )
            push = push + size * np.sin(u + tilt)
            shaken = shaken + size * np.cos(tilt)
        push += shaken * (self.sign * self.kh * np.cos(u) - self.kv * np.sin(u))
        push -= self.sign * self.cohesion[layer] * width / advance * np.cos(self.friction[layer])
        return push / np.cos(u - self.batter - self.sign * self.wall_friction)

    def forces(self, angles, bent, cracked):
        """E of the lines that leave the foot at these angles; NaN where a line is no mechanism."""
        x, y = np.zeros(angles.shape), np.full(angles.shape, -float(self.height))
        layer = self.layer(x, y + HAIR)
        at_foot = self.friction[layer]
        total, greatest = np.zeros(angles.shape), np.zeros(angles.shape)
        going, out = np.ones(angles.shape, bool), np.zeros(angles.shape, bool)
        for _ in self.dry:
            angle = angles + bent * self.sign * (self.friction[layer] - at_foot) / 2
            advance = np.cos(angle) + self.shear * np.sin(angle)
            rise = np.sin(angle) / advance
            reaction = angle - self.batter - self.sign * (self.friction[layer] + self.wall_friction)
            going &= (advance > 1e-6) & (np.cos(reaction) > 1e-6)
            going &= self.layer(x + 100 * HAIR, y + 100 * HAIR * rise) == layer
            to_ground = self.run_to_ground(x, y, rise)
            limits = [run_to_line(x, y, rise, *boundary) for boundary in self.boundaries]
            run = np.min([to_ground, np.full(x.shape, REACH * self.height), *limits], axis=0)
            run = np.where(going, run, 0)
            running = total[:, None] + np.cumsum(self.slices(x, y, angle, run, layer), axis=1)
            total, greatest = running[:, -1], np.maximum(greatest, running.max(axis=1))
            out |= going & (run == to_ground)
            going &= ~out & (run < REACH * self.height)
            x, y = x + run, y + run * rise
            layer = self.layer(x + 100 * HAIR, y + 100 * HAIR * rise)
        return greatest if cracked else np.where(out, total, np.nan)

    def worst(self, bent, cracked):
        """The greatest active or least passive force of one mechanism; NaN if it has no line."""
        angles, best = self.batter + np.radians(np.arange(-60.1, 90, 0.5)), np.nan
        for _ in range(3):
            forces = self.sign * self.forces(angles, bent, cracked)
            if np.isnan(forces).all():
                break
            best, step = np.fmax(best, np.nanmax(forces)), angles[1] - angles[0]
            angles = angles[np.nanargmax(forces)] + np.linspace(-step, step, 21)
        return float(self.sign * best)


def run_to_line(x, y, rise, level, gradient):
    with np.errstate(divide="ignore", invalid="ignore"):
        run = (level + gradient * x - y) / (rise - gradient)
    return np.where(run > HAIR, run, np.inf)


def load_between(load, left, right):
    if "force" in load:
        return load["force"] * ((left <= load["offset"]) & (load["offset"] < right))
    end = load["offset"] + load.get("width", np.inf)
    return load["pressure"] * (np.clip(right, load["offset"], end) - np.clip(left, load["offset"], end))


def mechanisms(problem):
    """The force of each mechanism, by (line, wedge), such as ("bent", "cracked")."""
    site = Site(problem)
    lines = ("straight", "bent") if site.boundaries else ("straight",)
    wedges = ("whole", "cracked") if site.may_crack else ("whole",)
    return {
        (line, wedge): site.worst(line == "bent", wedge == "cracked") for line in lines for wedge in wedges
    }


def governing_force(problem):
    worse = np.fmin if problem.get("side") == "passive" else np.fmax
    return float(worse.reduce(list(mechanisms(problem).values())))
