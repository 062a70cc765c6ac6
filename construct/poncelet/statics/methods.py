"""The table of methods, and which of them a problem gets."""

from importlib import import_module

from poncelet.errors import InputError
from poncelet.problem.model import Problem
from poncelet.statics.coulomb.poncelet import Poncelet
from poncelet.statics.method import Method
from poncelet.statics.spiral.method import Spiral
from poncelet.statics.wedge.methods import Culmann, Layers
from poncelet.words import Phrase

# `auto` takes the first that suits.
METHODS: dict[str, Method] = {method.name: method for method in (Poncelet(), Layers(), Culmann(), Spiral())}
# These are taken only by name. Each module, under `statics`, has its `METHOD` and loads when it is asked for.
_ON_REQUEST = {
    "rankine": "rankine.method",
}


def named(name: str) -> Method:
    if name in METHODS:
        return METHODS[name]
    method: Method = import_module(f"poncelet.statics.{_ON_REQUEST[name]}").METHOD
    return method


def choose(problem: Problem) -> Method:
    """A method that is asked for by name is refused if it would have to ignore part of the problem."""
    if problem.side == "rest":
        from poncelet.statics.rest.method import AtRest  # a plain wall starts without it

        at_rest = AtRest()
        at_rest.require_suitable(problem)
        return at_rest
    if problem.method == "auto":
        return next(method for method in METHODS.values() if method.suits(problem))
    method = named(problem.method)
    obstacles = method.obstacles(problem)
    if obstacles:
        raise InputError("method-cannot", "method", method=method.name, what=Phrase(f"beyond.{obstacles[0]}"))
    return method
