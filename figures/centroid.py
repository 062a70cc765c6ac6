# The areas of a section's simple parts are taken as forces, first downward and then sideways. A funicular
# polygon finds each resultant, and the two cross at the centroid of the whole.
import poncelet
from poncelet.geometry import Construction

CORNERS = {"A": (0, 0), "B": (8, 0), "C": (8, 1), "D": (3.6, 1), "E": (3.6, 6), "F": (2.2, 6), "H": (0.4, 1)}

c = Construction("The centroid of a wall, by funicular polygons", force_scale=4, force_unit="m²")
A, B, C, D, E, F, H = (c.point(name, *place) for name, place in CORNERS.items())
ledge, under_f = c.point("ledge", 0, 1), c.point("under F", 2.2, 1)
c.style(c.polygon("section", A, B, C, D, E, F, H, ledge), "strong", "tint")
c.style([A, B, C, D, E, F, H, ledge, under_f], "hidden")

c.step("Cut the section into a triangle and two rectangles, and mark their centroids.")
outlines = [(H, under_f, F), (under_f, D, E, F), (A, B, C, ledge)]
parts = [c.polygon(f"part {i}", *corners) for i, corners in enumerate(outlines, 1)]
for i, part in enumerate(parts, 1):
    c.label(part.centroid, f"$G_{i}$")


def resultant(tag, order, angle, start, pole, away):
    """The line of the resultant of the areas, when they all pull at `angle`."""
    corners, pole = [c.point(f"start{tag}", *start)], c.point(f"O{tag}", *pole)
    for i in order:
        area = c.force(f"area {i}{tag}", start=corners[-1], size=parts[i - 1].area, angle=angle)
        c.label(area, f"$A_{i}$")
        corners.append(area.end)
    rays = [c.segment(f"ray {i}{tag}", corner, pole) for i, corner in enumerate(corners)]
    pulls = [c.line_at(f"pull {i}{tag}", through=parts[i - 1].centroid, angle=angle) for i in order]
    knots = [c.lay_off(f"knot 0{tag}", pulls[0], start=parts[order[0] - 1].centroid, length=away)]
    strings = [c.parallel(f"string 0{tag}", rays[0], through=knots[0])]
    for i, ray in enumerate(rays[1:], 1):
        strings.append(c.parallel(f"string {i}{tag}", ray, through=knots[-1]))
        if i < len(pulls):
            knots.append(c.intersect(f"knot {i}{tag}", strings[-1], pulls[i]))
    c.style(pulls, "light", "dashed", "grey")
    for point in (corners[0], *knots):
        c.label(point, "")
    line = c.line_at(f"resultant{tag}", through=c.intersect(f"K{tag}", strings[0], strings[-1]), angle=angle)
    c.style(line, "accent", "dashed")
    return line


c.step("Let the areas pull downward. Strings parallel to the rays from $O$ meet at $K$, on their resultant.")
upright = resultant("", (1, 2, 3), 270, start=(-3.4, 0.6), pole=(-1.2, -1.8), away=3.8)
c.step("Let them pull sideways, and find $K$′ in the same way from the pole $O$′.")
level = resultant("′", (2, 1, 3), 0, start=(5.8, -3.6), pole=(8.2, -1.2), away=7.2)
c.step("The two resultants cross at the centroid $G$.")
c.style(c.intersect("G", upright, level), "accent")

if __name__ == "__main__":
    poncelet.draw(c).save("centroid.svg")
