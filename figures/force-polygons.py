# Each trial wedge is held by three forces, whose triangle gives the wall's share. Plotted over the ground,
# those shares make a curve, and its highest point is the active force.
import poncelet
from poncelet.geometry import Construction

GAMMA, PHI, DELTA = 18, 30, 15
TRIALS = (79, 68, 49, 43, 38)  # the planes' angles to the horizontal

c = Construction("Coulomb’s polygons of forces", force_scale=50, force_unit="kN/m")
A, B = c.point("A", 0, 0), c.point("B", 0, -6)
toe, crest = c.point("_toe", -2, -6), c.point("_crest", -0.8, 0)
ground = c.line_at("ground", through=A, angle=0)
c.style(c.polygon("wall", A, B, toe, crest), "wall")
c.style(ground, "ground")
c.mark_length(toe, crest, "$H$ = 6 m", angle=90)

c.step("Draw trial planes from $B$ to the ground.")
planes = [c.line_at(f"plane {i}", through=B, angle=theta) for i, theta in enumerate(TRIALS, 1)]
tops = [c.intersect(f"C{i}", plane, ground) for i, plane in enumerate(planes, 1)]

c.step("Close each weight $W$ with the wall’s force $P$ and the reaction $R$, at $φ$ to the plane’s normal.")
shares = []
for i, (plane, top) in enumerate(zip(planes, tops, strict=True), 1):
    wedge, start = c.polygon(f"wedge {i}", A, B, top), c.point(f"start {i}", 2.8 * i - 4.4, -7.3)
    weight = c.force(f"W{i}", start=start, size=GAMMA * wedge.area, angle=270)
    push = c.line_at(f"line of P{i}", through=weight.end, angle=DELTA)
    reaction = c.turn(f"line of R{i}", plane, through=start, angle=90 - PHI)
    corner = c.intersect(f"corner {i}", push, reaction)
    shares.append(c.force(f"P{i}", start=weight.end, end=corner))
    c.style(shares[-1], "blue")
    c.force(f"R{i}", start=corner, end=start)
    c.style([wedge, start, push, reaction, corner], "hidden")

c.step("Set each force $P$ upright over its own plane, and join the ends by a curve.")
ends = []
for i, (top, share) in enumerate(zip(tops, shares, strict=True), 1):
    upright = c.line_at(f"ordinate {i}", through=top, angle=90)
    ends.append(c.lay_off(f"end {i}", upright, start=top, length=share.length))
    c.label(ends[-1], f"$P_{i}$")
curve = c.curve("curve", *ends)
c.style(curve, "strong", "green")

c.step("A tangent parallel to the ground touches it above the end $C$ of the slip plane.")
T = c.touch("T", curve, parallel=ground)
C = c.foot("C", T, ground)
force, slip = c.force("P", start=C, end=T), c.segment("slip plane", B, C)
c.style(force, "accent")
c.label(T, f"$P_a$ = {force.size:.1f} kN/m", toward=90)
c.label(force, "")
c.style(slip, "strong")
c.style(c.polygon("wedge", A, B, C), "tint")

if __name__ == "__main__":
    poncelet.draw(c).save("force-polygons.svg")
