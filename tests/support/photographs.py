"""A student's sheet, drawn and photographed with no help from the package. Points are complex, y upward."""

import cmath
import math

import numpy as np
from PIL import Image, ImageDraw, ImageFilter, ImageFont

A4 = (297, 210)
_PIXELS_IN_MM = 6
_PENCIL, _PAPER, _DESK = (70, 70, 78), (243, 240, 230), (120, 92, 66)


def _towards(degrees):
    return cmath.rect(1, math.radians(degrees))


def _meet(point, direction, other, other_direction):
    return point + direction * ((other - point) / other_direction).imag / (direction / other_direction).imag


def handbook_points(halfway=False):
    """h = 8 m, batter 15°, δ = 10°, φ = 25°, level ground, in m. `halfway` puts E midway from H to D."""
    A, B = 0j, complex(8 * math.tan(math.radians(15)), -8)
    slope, base = _towards(25), _towards(90 + 15 + 25 + 10)
    D, H = _meet(B, slope, A, 1), _meet(B, slope, A, base)
    J = H - 1j * slope * math.sqrt(abs(H - B) * abs(D - H))
    E = (H + D) / 2 if halfway else B + slope * abs(J - B)
    C = _meet(E, base, A, 1)
    return {"A": A, "B": B, "D": D, "H": H, "J": J, "E": E, "C": C, "F": E - slope * abs(C - E)}


def on_paper(at, mirrored=False):
    """At 1:100, in mm from the sheet's upper left corner."""
    x = 45 + 10 * at.real
    return (A4[0] - x if mirrored else x), 40 - 10 * at.imag


def sheet(points, mirrored=False):
    image = Image.new("RGB", [_PIXELS_IN_MM * side for side in A4], _PAPER)
    pen = ImageDraw.Draw(image)

    def pixel(at):
        return tuple(_PIXELS_IN_MM * value for value in on_paper(at, mirrored))

    def arc(centre, start, sweep):
        return [centre + (start - centre) * cmath.rect(1, sweep * n / 90) for n in range(91)]

    B, C, D, E, F, J = (points[name] for name in "BCDEFJ")
    paths = [[points[name] for name in run] for run in ("ABDA", "AHJ", "BCEFC")]
    paths += [arc((B + D) / 2, B, math.pi), arc(B, J, cmath.phase((E - B) / (J - B)))]
    paths += [arc(E, C, cmath.phase((F - E) / (C - E)))]
    for path in paths:
        pen.line([pixel(at) for at in path], _PENCIL, 2)
    for name, at in points.items():
        pen.text(pixel(at - 0.6 - 0.2j), name, _PENCIL, ImageFont.load_default(28))
    return image


def _projection(sources, targets):
    """The eight coefficients that Pillow takes, by solving the linear system of four pairs of points."""
    rows = []
    for (x, y), (u, v) in zip(sources, targets, strict=True):
        rows += [[x, y, 1, 0, 0, 0, -u * x, -u * y], [0, 0, 0, x, y, 1, -v * x, -v * y]]
    return np.linalg.solve(np.array(rows, float), np.array(targets, float).ravel())


def photographed(image, size, corners):
    """The picture, with the sheet's corners (clockwise from its upper left) at `corners`."""
    own = [(0, 0), (image.width, 0), image.size, (0, image.height)]
    back = tuple(_projection(corners, own))
    skewed = image.transform(
        size, Image.Transform.PERSPECTIVE, back, Image.Resampling.BICUBIC, fillcolor=_DESK
    )
    return skewed.filter(ImageFilter.GaussianBlur(0.5))


def tapped(points, dice, lens=0.02, curl=6, miss=0.3):
    """Where a student taps `points`, given in mm, on a photograph that the sheet's four corners straighten.

    The sheet bows up by as much as `curl` mm, the lens moves the picture's corners by as much as `lens` of
    their radius, and each tap has a standard deviation of `miss` mm. The sheet is A4, or as much larger as
    the drawing needs.
    """
    places = np.array(list(points.values()))
    middle = complex(places.real.max() + places.real.min(), places.imag.max() + places.imag.min()) / 2
    times = max(1, (np.ptp(places.real) + 30) / A4[0], (np.ptp(places.imag) + 30) / A4[1])
    width, height = A4[0] * times, A4[1] * times
    bow, barrel = dice.uniform(-curl, curl) * times, dice.uniform(-lens, lens)
    tilt, roll = math.radians(dice.uniform(0, 25)), _towards(dice.uniform(0, 360))

    def in_picture(at):
        lift, at = bow * (1 - (2 * at.real / width) ** 2), at * roll
        across, up = at.real, at.imag * math.cos(tilt) + lift * math.sin(tilt)
        seen = complex(across, up) / (1.3 * width + at.imag * math.sin(tilt) - lift * math.cos(tilt))
        seen *= 1 + barrel * abs(2 * seen) ** 2
        return seen.real, seen.imag

    def with_miss(at):
        return in_picture(at + complex(dice.gauss(0, miss), dice.gauss(0, miss)))

    corners = [complex(x * width / 2, y * height / 2) for x, y in ((-1, 1), (1, 1), (1, -1), (-1, -1))]
    flat = _projection([with_miss(at) for at in corners], [(at.real, at.imag) for at in corners])
    matrix = np.append(flat, 1).reshape(3, 3)
    straightened = {name: matrix @ (*with_miss(at - middle), 1) for name, at in points.items()}
    return {name: [x / w, y / w] for name, (x, y, w) in straightened.items()}
