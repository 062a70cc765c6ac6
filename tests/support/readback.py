"""Reads a figure back from its SVG text, sharing no code with the writer."""

import cmath
import math
import re
from functools import cache
from xml.etree import ElementTree

import numpy as np
import shapely

SVG = "{http://www.w3.org/2000/svg}"
_NUMBER = re.compile(r"-?\d+\.?\d*(?:e-?\d+)?")


def _numbers(text):
    return [float(number) for number in _NUMBER.findall(text)]


def _points(text):
    numbers = _numbers(text)
    return [complex(x, y) for x, y in zip(numbers[::2], numbers[1::2], strict=True)]


def _xy(points):
    return np.array(points, dtype=complex).view(float).reshape(-1, 2)


@cache
def _contour(route):
    """The corners of a box round one contour of relative lines and parabolas."""
    at, points = 0j, [0j]
    for segment in re.findall(r"[lq]([^lqz]*)", route):
        *control, end = (at + point for point in _points(segment))
        points += [(at + 2 * bend + end) / 4 for bend in control] + [end]
        at = end
    xs, ys = _xy(points).T
    return [complex(x, y) for x in (xs.min(), xs.max()) for y in (ys.min(), ys.max())]


def _arc(start, radius, end):
    """A minor arc that runs anticlockwise on the page."""
    chord = end - start
    if not chord:
        return [end]
    rise = math.sqrt(max(radius**2 - abs(chord) ** 2 / 4, 0))
    centre = (start + end) / 2 - 1j * rise * chord / abs(chord)
    sweep = cmath.phase((end - centre) / (start - centre))
    count = 4 + int(2 * abs(sweep) * math.sqrt(radius))
    return [centre + (start - centre) * cmath.exp(1j * sweep * n / count) for n in range(1, count + 1)]


def _subpaths(route):
    for subpath in route.split("M")[1:]:
        first, *arcs = subpath.split("A")
        points = _points(first)
        for arc in arcs:
            radius, *_, x, y = _numbers(arc)
            points += _arc(points[-1], radius, complex(x, y))
        yield points


def _label_box(group):
    transform = group.get("transform")
    origin = _points(re.search(r"translate\((.*?)\)", transform).group(1))[0]
    turn = re.search(r"rotate\((.*?)\)", transform)
    points = []
    for path in group.iter(f"{SVG}path"):
        (size,) = _numbers(path.get("transform"))
        for x, y, route in re.findall(r"M(-?\d+) (-?\d+)([^M]*)", path.get("d")):
            points += [(complex(int(x), int(y)) + corner) * size for corner in _contour(route)]
    points += [complex(float(text.get("x")), y) for text in group.iter(f"{SVG}text") for y in (0, -1)]
    xs, ys = _xy(points).T
    box = [complex(xs.min(), ys.min()), complex(xs.max(), ys.min())]
    box += [complex(xs.max(), ys.max()), complex(xs.min(), ys.max())]
    spin = cmath.exp(1j * math.radians(float(turn.group(1)))) if turn else 1
    return shapely.polygons(_xy([origin + corner * spin for corner in box]))


class Figure:
    """Coordinates are the SVG's own: millimetres, y down."""

    def __init__(self, svg):
        self.root = ElementTree.fromstring(svg)
        self.width, self.height = _numbers(self.root.get("viewBox"))[2:]
        self.scale = float(self.root.get("data-scale", "nan"))
        self.label_groups = [g for g in self.root.iter(f"{SVG}g") if g.get("class") == "label"]
        self.texts = [group.get("aria-label") for group in self.label_groups]

    def all_points(self, name):
        circles = (circle for circle in self.root.iter(f"{SVG}circle") if circle.get("data-point") == name)
        return [complex(float(circle.get("cx")), float(circle.get("cy"))) for circle in circles]

    def point(self, name):
        (only,) = self.all_points(name)
        return only

    def polygons(self, name):
        found = (shape for shape in self.root.iter(f"{SVG}polygon") if shape.get("data-name") == name)
        return [_points(shape.get("points")) for shape in found]

    def areas(self, name):
        """In square metres, by the sheet's scale."""
        return [
            shapely.polygons(_xy(corners)).area * (self.scale / 1000) ** 2 for corners in self.polygons(name)
        ]

    def label_boxes(self):
        return np.array([_label_box(group) for group in self.label_groups])

    def ink(self):
        """Every line but hatching, every arrowhead and every dot, with how far its ink spreads from it."""
        lettering = {child for group in self.label_groups for child in group.iter()}
        for element in self.root.iter():
            if element.tag == f"{SVG}path" and element not in lettering and element.get("class") != "hatch":
                for points in _subpaths(element.get("d")):
                    yield shapely.linestrings(_xy(points)), float(element.get("stroke-width")) / 2
            elif element.tag == f"{SVG}polygon" and min(bytes.fromhex(element.get("fill")[1:])) < 0x90:
                yield shapely.polygons(_xy(_points(element.get("points")))), 0
            elif element.tag == f"{SVG}circle":
                radius = float(element.get("r")) + float(element.get("stroke-width")) / 2
                yield shapely.Point(float(element.get("cx")), float(element.get("cy"))), radius

    def faults(self):
        """Labels that touch one another, a line or the edge, and lines that leave the sheet."""
        boxes, (lines, spreads) = self.label_boxes(), zip(*self.ink(), strict=True)
        sheet, tree = shapely.box(0.2, 0.2, self.width - 0.2, self.height - 0.2), shapely.STRtree(boxes)
        found = [f"{self.texts[n]!r} touches the edge" for n in np.flatnonzero(~shapely.within(boxes, sheet))]
        found += [
            f"{lines[n].bounds} leaves the sheet" for n in np.flatnonzero(~shapely.within(lines, sheet))
        ]
        pairs = tree.query(boxes, "intersects").T
        found += [f"{self.texts[one]!r} touches {self.texts[other]!r}" for one, other in pairs if one < other]
        touched = tree.query(lines, "dwithin", distance=np.array(spreads) + 0.05).T
        return found + [f"{self.texts[label]!r} touches a line at {lines[n].bounds}" for n, label in touched]
