"""The table of methods, and which of them a problem gets."""

from importlib import import_module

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
    "limit": "limit.method",
    "rest": "rest.method",
}
_OF_SIDE = {"rest": "rest"}  # a side that has its own method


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
