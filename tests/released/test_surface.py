"""Programs written against earlier versions keep working: each `surface.json` lists what they may use."""

import json
from http.client import HTTPConnection
from pathlib import Path
from pkgutil import resolve_name
from types import ModuleType

import pytest

import poncelet
from poncelet.cli import main
from support.serving import serving
from support.surface import flags, hooks, parameters

SAMPLES = Path(__file__).with_name("samples")
SECOND = Path(__file__).with_name("samples-0.2.0")
RELEASES = [json.loads((folder / "surface.json").read_bytes()) for folder in (SAMPLES, SECOND)]
POSITIONAL = ("POSITIONAL_ONLY", "POSITIONAL_OR_KEYWORD")


def each(section):
    return [
        pytest.param(*item, id=item[0]) for release in RELEASES for item in release.get(section, {}).items()
    ]


@pytest.mark.parametrize(("owner", "names"), each("names"))
def test_names_stay(owner, names):
    found = resolve_name(owner)
    assert [name for name in names if not hasattr(found, name)] == []
    if isinstance(found, ModuleType):
        assert set(names) <= set(found.__all__)


@pytest.mark.parametrize(("name", "released"), each("signatures"))
def test_a_released_call_means_the_same(name, released):
    """A required argument may have become optional."""
    required = {argument for argument, _, default in released if default is None}
    current = [[*one[:2], None if one[0] in required else one[2]] for one in parameters(resolve_name(name))]
    positional = [one for one in released if one[1] in POSITIONAL]
    assert current[: len(positional)] == positional
    assert [one for one in released if one not in current] == []
    added = [one for one in current if one not in released]
    assert [name for name, kind, default in added if default is None and not kind.startswith("VAR_")] == []


@pytest.mark.parametrize(("command", "released"), each("commands"))
def test_commands_keep_their_flags(command, released, capsys):
    assert main([*command.split(), "--help"]) == 0
    assert released.items() <= flags(capsys.readouterr().out).items()


@pytest.mark.parametrize("kind", ["cantilever", *sorted(path.stem for path in SAMPLES.glob("*.toml"))])
def test_each_kind_of_new_problem_stays(kind, capsys):
    assert main(["new", kind]) == 0
    assert "[" in capsys.readouterr().out


@pytest.mark.parametrize(("sample", "parts"), each("parts"))
def test_the_parts_of_a_problem_keep_their_attributes(sample, parts):
    problem = poncelet.load(SECOND / sample)
    for name, attributes in parts.items():
        part = getattr(problem, name)
        part = part[0] if isinstance(part, tuple) else part
        assert [attribute for attribute in attributes if not hasattr(part, attribute)] == []


def test_the_page_keeps_its_routes():
    def status(port, method, route):
        connection = HTTPConnection("127.0.0.1", port, timeout=60)
        connection.request(method, route, body=b"{}" if method == "POST" else None)
        with connection.getresponse() as reply:
            reply.read()
        connection.close()
        return reply.status

    # An empty problem is refused by the route itself, with 422; a lost route would give 404 or 405.
    routes = {route: method for release in RELEASES for route, method in release["routes"].items()}
    expected = {route: 200 if method == "GET" else 422 for route, method in routes.items()}
    with serving() as port:
        assert {route: status(port, method, route) for route, method in routes.items()} == expected


def test_the_samples_hold_every_documented_hook():
    """So drawing them again, in test_samples.py, tries each."""
    assert set().union(*(hooks(path.read_bytes()) for path in SAMPLES.glob("*.svg"))) >= {
        "svg[data-scale]",
        "title",
        "desc",
        "metadata",
        "circle[data-point=B]",
        "polygon[data-name=rebhann-triangle]",
        "g[data-step=3]",
        "g.label[aria-label]",
        ".hatch",
    }


def test_a_point_of_any_name_is_among_the_points():
    c = poncelet.geometry.Construction()
    c.point("A", 0, 0), c.point("_helper", 1, 0)
    assert list(c.points) == ["A", "_helper"]
    ours = poncelet.construction(poncelet.load(SECOND / "spiral.svg"))
    assert [name for name in ours.points if name.startswith("_")] == []
