"""Methods know nothing of one another, or of the doubts; and the imports of `statics` make no circle."""

import ast
from graphlib import TopologicalSorter
from pathlib import Path

from poncelet import statics
from poncelet.statics import methods

FOLDER = Path(statics.__file__).parent


def imports():
    """Of each module, those made inside functions too. Those for annotations alone are left out."""
    modules = {
        ".".join(("poncelet.statics", *path.relative_to(FOLDER).with_suffix("").parts)).removesuffix(
            ".__init__"
        ): path
        for path in FOLDER.rglob("*.py")
    }
    graph = {}
    for name, path in modules.items():
        tree = ast.parse(path.read_bytes())
        tree.body = [node for node in tree.body if not isinstance(node, ast.If)]
        graph[name] = {
            inner if (inner := f"{node.module}.{alias.name}") in modules else node.module
            for node in ast.walk(tree)
            if isinstance(node, ast.ImportFrom)
            for alias in node.names
        } & modules.keys()
    return graph


def test_there_is_no_circle():
    assert len(list(TopologicalSorter(imports()).static_order())) > 50


def test_no_method_reaches_another_or_the_doubts():
    graph = imports()
    homes = {type(methods.named(name)).__module__ for name in (*methods.METHODS, *methods.ON_REQUEST)}
    for home in homes:
        reached, waiting = set(), set(graph[home])
        while waiting:
            reached |= waiting
            waiting = set().union(*(graph[name] for name in waiting)) - reached
        assert {name for name in reached if name in homes or ".doubts" in name} == set(), home
