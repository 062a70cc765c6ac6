"""The ground under a wall: its bearing capacity, and sliding on a layer in it."""

from poncelet.problem.body.virtual_back import as_given
from poncelet.problem.model import GravityWall, Problem
from poncelet.report.content.note import Note
from poncelet.report.content.wall import forces
from poncelet.statics.stability import front
from poncelet.statics.stability.capacity import is_undrained
from poncelet.statics.stability.verdicts import loading_name
from poncelet.statics.stability.working import Balance, Capacity, DeepSliding, StabilityWorking
from poncelet.statics.water import water_unit_weight
from poncelet.words import Phrase

_MOST_WORKED = 3  # layers, the worst first
_NQ = "exp(pi * tan(phi)) * tan(deg(45) + phi / 2)**2"


def write(
    note: Note, problem: Problem, body: GravityWall, working: StabilityWorking, *, static: bool = False
) -> None:
    def heading(key: str, layer: int | None) -> None:
        name = Phrase(f"report.{key}-layer" if layer else f"report.{key}", {"number": layer})
        note.heading("report.unshaken" if static else "report.as-named", 2, name=name)

    for one in working.capacities[:_MOST_WORKED]:
        heading("bearing", one.soil.layer)
        _loading(note, as_given(problem), body, working.balance, one)
        _capacity(note, body, one)
    for slide in working.slides[:_MOST_WORKED]:
        heading("deep-sliding", slide.soil.layer)
        _deep_sliding(note, problem, working, slide)
    if len(working.slides) > _MOST_WORKED:
        note.say("report.more-layers", count=len(working.slides))


def _loading(note: Note, real: Problem, body: GravityWall, balance: Balance, one: Capacity) -> None:
    """The width, the load on it, and the ground beside it."""
    state, soil = one.state, one.soil
    note.say(f"report.bearing-{body.bearing_method}", friction=soil.friction, cohesion=soil.cohesion)
    if name := loading_name(balance, state):
        note.say("report.bearing-loading", loading=name)
    note.let(
        Vall=state.vertical, e=state.bearing.eccentricity or 0, td=one.depth, sigmamax=state.bearing.peak
    )
    note.formula("Bp", one.width, "b - 2 * abs(e)" + (" + td" if one.depth else ""), "m", "effective-width")
    bands, terms = front.bands(real, body, one.depth), []
    for number, band in enumerate(bands, 1):
        note.let(**{f"gamma_{number}": band.unit_weight, f"zband_{number}": band.thickness})
        terms.append(f"gamma_{number} * zband_{number}")
    note.formula("qb", one.surcharge, " + ".join(terms) or "0", "kPa", "overburden")
    note.let(V=one.vertical, T=abs(state.horizontal), gamma=one.unit_weight, d=body.embedment)
    note.let(phi=soil.friction, c=soil.cohesion)
    if one.depth:
        under = [term for term, band in zip(terms, bands, strict=True) if band.top <= 0]
        note.formula("qd", one.between, " + ".join(under) or "0", "kPa", "between")
        note.formula("V", one.vertical, "Vall + qd * Bp", "kN-m", "deep-vertical")
    if one.water_beside or one.water_under:
        note.let(uf=one.water_beside, ub=one.water_under)
        note.say("report.bearing-total", beside=one.water_beside, under=one.water_under)
    if one.unit_weight != soil.unit_weight and not is_undrained(soil):
        note.say("report.bearing-buoyant", value=one.unit_weight)


def _capacity(note: Note, body: GravityWall, one: Capacity) -> None:
    general, undrained = body.bearing_method == "general", is_undrained(one.soil)
    lines = {"Nq": _NQ, "Nc": "(Nq - 1) / tan(phi)", "Ng": f"2 * (Nq {'+' if general else '-'} 1) * tan(phi)"}
    if undrained:
        lines = {"Nc": "pi + 2"}
    lines |= _by_das(body, one) if general else _by_en1997(one)
    if not one.capacity and not general and undrained:
        note.paragraph(note.words("report.bears-nothing"), caution=True)
        return
    labels = {
        "Nq": "bearing-factors",
        "Nc": "bearing-factors" * undrained,
        "psi": "load-lean",
        "ki": "load-lean",
    }
    for name, expression in lines.items():
        label = "depth-factors" if name == "kd" else labels.get(name, "")
        note.formula(name, one.factors[name], expression, "degrees" if name == "psi" else "", label)
    terms = [
        "c * Nc * ic" + " * dc" * general,
        "qb * Nq * iq" + " * dq" * general,
        "gamma * Bp * Ng * ig / 2",
    ]
    if undrained:
        beside = "(qb + uf)" if one.water_beside else "qb"
        terms = [terms[0], beside + " * iq" * general]
    note.formula("qu", one.capacity, " + ".join(terms), "kPa", "capacity")
    pressure = "sigmamax * (Bp - td) / Bp + qd" if one.depth else "sigmamax"
    pressure = (pressure if general else "V / Bp") + " + ub" * bool(one.water_under)
    note.formula("sigma", one.pressure, pressure, "kPa", "bearing-pressure")
    note.formula("kb", one.factor, "qu / sigma", label="bearing-factor")


def _by_en1997(one: Capacity) -> dict[str, str]:
    if is_undrained(one.soil):
        return {"ic": "(1 + sqrt(1 - T / (Bp * c))) / 2" if one.factors["ic"] else "0"}
    lines = {"ki": "1 - T / (V + Bp * c / tan(phi))", "iq": "ki**2", "ig": "ki**3"}
    lines["ic"] = "iq - (1 - iq) / (Nc * tan(phi))"
    return {name: line if one.factors[name] else f"max({line}, 0)" for name, line in lines.items()}


def _by_das(body: GravityWall, one: Capacity) -> dict[str, str]:
    lines = {"psi": "atan(T / V)", "iq": "(1 - psi / deg(90))**2", "ic": "iq"}
    ratio = "(d + td) / Bp" if one.depth else "d / Bp"
    deep = f"atan({ratio}) * pi / deg(180)" if body.embedment + one.depth > one.width else ratio
    if is_undrained(one.soil):
        return lines | {"kd": deep, "dc": "1 + 0.4 * kd"}
    lines |= {"ig": "(1 - psi / phi)**2" if one.factors["ig"] else "0", "kd": deep}
    return lines | {
        "dq": "1 + 2 * tan(phi) * (1 - sin(phi))**2 * kd",
        "dc": "dq - (1 - dq) / (Nc * tan(phi))",
    }


def _deep_sliding(note: Note, problem: Problem, working: StabilityWorking, slide: DeepSliding) -> None:
    balance, soil = working.balance, slide.soil
    note.say("report.deep-block", depth=slide.depth, friction=soil.friction, cohesion=soil.cohesion)
    if slide.thrust is None:
        note.paragraph(note.words("report.deep-no-answer"), caution=True)
        return
    if slide.front:
        forces.in_front(note, slide.front, "Pdeep", rankine=True)
    note.let(V=balance.vertical, T=balance.driving, phi=soil.friction, c=soil.cohesion, Wd=slide.between)
    note.let(Ptot=working.active.total_horizontal, Pd=slide.thrust, Fi=slide.inertia, td=slide.depth)
    driving = "T"
    if slide.depth:
        note.say(
            "report.deep-thrust",
            thrust=slide.thrust,
            own=working.active.total_horizontal,
            weight=slide.between,
        )
        driving += " + Pd - Ptot" + " - Pwd" * bool(slide.water) + " + Fi" * bool(slide.inertia)
    if slide.inertia:
        note.say("report.deep-inertia", value=slide.inertia)
    if slide.water:
        assert problem.stability
        level = front.level_in_front(as_given(problem), problem.stability)
        note.let(gammaw=water_unit_weight(problem), hfront=level)
        wet = "(hfront + td)**2" if level < 0 else "((hfront + td)**2 - hfront**2)"
        note.formula("Pwd", slide.water, f"gammaw * {wet} / 2", "kN-m", "deep-water")
    note.formula("Td", slide.driving, driving, "kN-m", "deep-driving")
    terms = ["(V + Wd) * tan(phi) + b * c"] if balance.vertical + slide.between > 0 else []
    note.formula(
        "Fd", slide.resisting, " + ".join(terms + ["Pdeep"] * bool(slide.front)) or "0", "kN-m", "resisting"
    )
    if slide.factor is not None:
        note.formula("kds", slide.factor, "Fd / Td", label="deep-factor")
