# The reactions on all trial planes touch one curve. The wall's force, drawn from the common foot of the
# weights, can reach no farther than that curve, so the curve cuts off the active force.
import poncelet
from poncelet.geometry import Construction

GAMMA, PHI, DELTA, BETA = 18, 30, 20, 10
TRIALS = (76, 68, 60, 52, 46)  # the planes' angles to the horizontal

c = Construction("Engesser’s envelope", force_scale=55, force_unit="kN/m")
A, B = c.point("A", 0, 0), c.point("B", 0.8, -6)
toe, crest = c.point("_toe", -1.8, -6), c.point("_crest", -0.8, 0)
back, ground = c.line("back", B, A), c.line_at("ground", through=A, angle=BETA)
c.style(c.polygon("wall", A, B, toe, crest), "wall")
c.style(ground, "ground")
c.mark_length(toe, crest, "$H$ = 6 m", angle=90)

c.step("Draw trial planes from $B$ to the ground.")
planes = [c.line_at(f"plane {i}", through=B, angle=theta) for i, theta in enumerate(TRIALS, 1)]
tops = [c.intersect(f"C{i}", plane, ground) for i, plane in enumerate(planes, 1)]
c.mark_angle(0, planes[-1], "$θ$")

c.step("Lay off the weight $W$ of each wedge upward from $O$.")
origin = c.point("O", 10.5, -6)
upright = c.line_at("weights", through=origin, angle=90)
weights = []
for i, top in enumerate(tops, 1):
    wedge = c.polygon(f"wedge {i}", A, B, top)
    c.style(wedge, "hidden")
    weights.append(c.lay_off(f"W{i}", upright, start=origin, length=GAMMA * wedge.area / c.force_scale))

c.step("Through each, draw the reaction of its plane, at $θ − φ$ to the vertical.")
reactions = [
    c.turn(f"reaction {i}", plane, through=weight, angle=-90 - PHI)
    for i, (plane, weight) in enumerate(zip(planes, weights, strict=True), 1)
]

c.step("Draw the curve that touches them all.")
envelope = c.envelope("envelope", *reactions)
c.style(envelope, "strong", "green")
c.label(envelope, "envelope", optional=True)

c.step("From $O$, draw the wall’s force at $δ$ to the normal of the back. It ends on the curve, at $K$.")
K = c.intersect("K", c.turn("force line", back, through=origin, angle=DELTA - 90), envelope)
force = c.force("P", start=origin, end=K)
c.style(force, "accent")
c.label(force, f"$P_a$ = {force.size:.0f} kN/m")

if __name__ == "__main__":
    poncelet.draw(c).save("engesser.svg")
