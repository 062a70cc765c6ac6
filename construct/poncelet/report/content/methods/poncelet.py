"""A plane or broken wall by Poncelet's construction, with Coulomb's formula beside it."""

from poncelet.figures.broken.pens import DISTINCT_FACES
from poncelet.figures.coulomb import findings
from poncelet.figures.layout import notes
from poncelet.problem.model import Problem
from poncelet.report.content import plates, resultant
from poncelet.report.content.note import Note, in_full
from poncelet.report.content.rounding import NoteWords
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.coulomb.steps import Case
from poncelet.statics.results import FaceResult, Solution, sides_of

_DEPTH_TO_HEIGHT = (
    "cos(eps) * cos(beta) / cos(eps - beta)"  # turns a depth below the ground into a height on the face
)
_PASSIVE_COSINE = "cos(phi + phi0 + beta - eps)"
_D_AT_INFINITY = (Case.PARALLEL_GROUND, Case.FLUID)


def write(note: Note, solution: Solution, side: str) -> None:
    problem, result, words = solution.problem, sides_of(solution)[side], note.words
    soil, ground, count = problem.soil, problem.ground, len(result.faces)
    note.let(gamma=soil.unit_weight, phi=soil.friction, phi0=soil.wall_friction)
    note.let(beta=ground.slope, q=ground.surcharge)
    resultant.earthquake(note, problem, result)
    chosen = in_full(count)
    if len(chosen) < count:
        note.say("report.some-faces", count=count)
    panels, caption = problem.drawing.panels, words(f"{side}.poncelet")
    is_together = count > 1 and (panels is False or (not panels and count <= DISTINCT_FACES))
    if note.illustrated and is_together:
        plates.add(note, plates.only(solution, side), "poncelet", caption, remarks=True)
    for index in chosen:
        face = _Face(note, problem, index, result.faces[index])
        if count > 1 or note.illustrated:
            note.heading("report.face" if count > 1 else "report.construction", 2, number=index + 1)
        note.words = NoteWords(words.lang, str(face.working.number or ""))
        face.introduce()
        if note.illustrated:
            note.say("report.steps")
            note.items(findings.step_captions(note.words, side, face.working), numbered=True)
        if note.illustrated and not is_together:
            named = words("figure.face", name=caption, number=index + 1) if count > 1 else caption
            plates.add(note, plates.only(solution, side, [index]), "poncelet", named, remarks=True)
        face.calculate()
        note.words = words
    resultant.write(note, solution, side)


class _Face:
    """The working of one face. Below the first, AB is the face produced to the ground."""

    def __init__(self, note: Note, problem: Problem, index: int, result: FaceResult) -> None:
        self.note, self.problem, self.index, self.result = note, problem, index, result
        self.working = FaceWorking.of(result)
        self.active, self.shaken = note.side == "active", notes.is_shaken(problem)
        self.plus, self.minus = "+-" if self.active else "-+"
        self.phi = "phi - omega" if self.shaken else "phi"  # the angle of the slope line
        self.suffix = f"_{index + 1}" if self.working.number else ""
        self.h = "hf" if index else f"h{self.suffix}"  # the height of AB
        self.whole_force = "Pab" if index else f"P{self.suffix}"  # on all of AB

    def introduce(self) -> None:
        note, face, top = self.note, self.problem.wall.faces[self.index], self.working.top
        note.let(eps=face.batter, x0=top.real, z0=-top.imag, **{f"h{self.suffix}": face.height})
        if self.index:
            note.say("report.fictitious", x=top.real, z=-top.imag, batter=face.batter)
            note.formula(
                "hf",
                self.working.height,
                f"h{self.suffix} + (z0 + x0 * tan(beta)) * ({_DEPTH_TO_HEIGHT})",
                "m",
                "fictitious",
            )

    def calculate(self) -> None:
        if self.working.case is Case.SELF_SUPPORTING:
            self.note.say("report.self-supporting")
            return
        self._subheading("report.lengths")
        self._lengths()
        self._force()
        self._subheading("report.by-formula")
        self._coulomb()
        self._subheading("report.ordinates")
        self._share()

    def _subheading(self, key: str) -> None:
        if not self.working.number:
            self.note.heading(key, 2)

    def _length(self, name: str, expression: str, label: str) -> None:
        points = self.working.construction.points
        self.note.formula(name, points[name[0]].distance(points[name[1]]), expression, "m", label)

    def _lengths(self) -> None:
        note, working, phi, minus = self.note, self.working, self.phi, self.minus
        turned = f" {minus} omega" if self.shaken else ""
        note.formula("psi", working.angles.psi, f"deg(90) - eps {minus} phi0{turned}", label="psi")
        self._length("AB", f"{self.h} / cos(eps)", "AB")
        if working.case in _D_AT_INFINITY:
            endless = (
                f"AB * cos({phi} - eps) / sin(psi)"
                if self.active
                else f"AB * cos(eps - beta) / {_PASSIVE_COSINE}"
            )
            self._length("CE", endless, "CE")
            return
        self._length("BD", f"AB * cos(eps - beta) / sin({phi} {minus} beta)", "BD")
        if "H" in working.construction.points:
            self._length("BH", "AB * sin(phi + phi0) / sin(psi)", "BH")
            self._length("BE", "sqrt(BD * BH)", "BE")
        else:
            self._length("BE", "0" if working.case is Case.H_AT_B else "BD", "BE")
        if self.active:
            self._length("CE", f"AB * BD * cos({phi} - eps) / ((BD + BE) * sin(psi))", "CE")
        else:
            self._length("CE", f"(BD + BE) * sin({phi} + beta) / {_PASSIVE_COSINE}", "CE")
        start = f"deg(90) {self.plus} phi{turned}"
        slip = f"{start} - atan((BE - CE * cos(psi)) / (CE * sin(psi)))"
        note.formula("theta", self.result.slip_angle or 0.0, slip, label="theta")

    @property
    def _gamma(self) -> str:
        return "gamma1" if self.shaken or self.problem.ground.surcharge else "gamma"

    def _force(self) -> None:
        """By Rebhann's triangle."""
        note, working = self.note, self.working
        note.formula("S", self.result.rebhann_area or 0.0, "CE**2 * sin(psi) / 2", "m2", "triangle")
        if self._gamma != "gamma":
            weight = "gamma"
            if self.problem.ground.surcharge:
                weight = f"(gamma + 2 * q * cos(eps) * cos(beta) / ({self.h} * cos(eps - beta)))"
            if self.shaken:
                weight += " * ((1 - kv) / cos(omega))"
            note.formula("gamma1", working.unit_weight, weight, "kN-m3", "reduced-weight")
        note.formula(self.whole_force, working.constructed_force, f"{self._gamma} * S", "kN-m", "by-triangle")

    def _coulomb(self) -> None:
        note, working, phi = self.note, self.working, self.phi
        root = f"sqrt(sin(phi + phi0) * sin({phi} {self.minus} beta) / (sin(psi) * cos(eps - beta)))"
        # In these cases the root is zero.
        bracket = "" if working.case in (*_D_AT_INFINITY, Case.H_AT_B) else f" * (1 + {root})**2"
        turned = "cos(omega) * " if self.shaken else ""
        coefficient = (
            f"cos({phi} - eps)**2 / ({turned}cos(eps)**2 * sin(psi){bracket})"
            if self.active
            else f"sin(psi) * cos(eps - beta)**2{bracket} / ({turned}cos(eps)**2 * {_PASSIVE_COSINE}**2)"
        )
        note.formula("K", working.coefficient, coefficient, label="mononobe" if self.shaken else "coulomb")
        factor = "K * cos(omega)" if self.shaken else "K"
        force = f"{self._gamma} * {self.h}**2 * {factor} / 2"
        note.formula(self.whole_force, working.formula_force, force, "kN-m", "by-formula")

    def _share(self) -> None:
        """The face's own part of the diagram: its ordinates, force and point of action."""
        note, result, suffix, h = self.note, self.result, self.suffix, f"h{self.suffix}"
        _, upper, lower = self.working.ordinates
        factor = "(1 - kv) * K" if self.shaken else "K"
        load = [f"q * ({_DEPTH_TO_HEIGHT})"] if self.problem.ground.surcharge else []
        above = [f"gamma * (hf - {h})", *load] if self.index else load
        if above:
            note.formula("pt", upper, f"{factor} * ({' + '.join(above)})", "kPa", "top-ordinate")
        down = " + ".join([f"gamma * {self.h}", *load])
        note.formula(
            "pb", lower, f"{factor} * ({down})" if load else f"{factor} * {down}", "kPa", "foot-ordinate"
        )
        if self.index:
            note.formula(f"P{suffix}", result.force, f"(pt + pb) / 2 * {h}", "kN-m", "share")
        note.let(**{f"P{suffix}": result.force})
        if result.height_of_action is not None:
            below = sum(face.height for face in self.problem.wall.faces[self.index + 1 :])
            note.let(y0=below)
            centroid = f"{h} * (2 * pt + pb) / (3 * (pt + pb))" if above else f"{h} / 3"
            label = "centroid"
            if below:
                centroid, label = f"y0 + {centroid}", "centroid-raised"
            note.formula(f"y{suffix}", result.height_of_action, centroid, "m", label)
        lean = f"eps {self.plus} phi0"
        note.formula(f"Ph{suffix}", result.horizontal, f"P{suffix} * cos({lean})", "kN-m", "components")
        note.formula(f"Pv{suffix}", result.vertical, f"P{suffix} * sin({lean})", "kN-m")
