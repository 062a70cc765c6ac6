"""The table of methods, and which of them a problem gets."""

from importlib import import_module

from msgspec import structs

from poncelet.errors import M, within
from poncelet.problem.model import Problem
from poncelet.statics.coulomb.poncelet import Poncelet
from poncelet.statics.method import Method
from poncelet.statics.wedge.methods import Culmann, Layers

# `auto` takes the first that suits.
METHODS: dict[str, Method] = {method.name: method for method in (Poncelet(), Layers(), Culmann())}
# These are taken only by name. Each module, under `statics`, has its `METHOD` and loads when it is asked for.
ON_REQUEST = {
    "rankine": "rankine.method",
    "spiral": "spiral.method",
    "rest": "rest.method",
}
_OF_SIDE = {"rest": "rest"}  # a side that has its own method
_PLANE_FALLS_SHORT = ("curved-surface", "no-plane-failure", "no-plane-fails")


def named(name: str) -> Method:
    if name in METHODS:
        return METHODS[name]
    method: Method = import_module(f"poncelet.statics.{ON_REQUEST[name]}").METHOD
    return method


def choose(problem: Problem) -> Method:
    """A method that is asked for by name is refused if it would have to ignore part of the problem."""
    name = _OF_SIDE.get(problem.side, problem.method)
    if name == "auto":
        return next(method for method in METHODS.values() if method.suits(problem))
    method = named(name)
    method.require_suitable(problem)
    return method


def pointing_to_spiral(message: M, problem: Problem) -> M:
    """A warning or a refusal about the plane, with the spiral offered if it can take the problem."""
    if message.code not in _PLANE_FALLS_SHORT:
        return message
    if named("spiral").obstacles(structs.replace(problem, side="passive")):
        return message
    from poncelet.statics.spiral.surfaces import Site

    site = Site.of(problem)
    if site.fan <= 0 and not site.cohesion:  # it would give the plane's answer again
        return message
    return within(message, "spiral" if problem.side == "passive" else "spiral-alone")
