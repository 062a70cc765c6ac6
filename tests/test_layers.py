"""Data goes one way, Problem → Solution → Sheet → file, and the imports keep to it."""

import ast
import re
import subprocess
import sys
from importlib.util import resolve_name
from pathlib import Path

import pytest

import poncelet
from poncelet.statics.methods import ON_REQUEST

PACKAGE = Path(poncelet.__file__).parent
# A part imports only from its own row and those below. So sheet and geometry know no problem or statics.
ROWS = (
    ("__init__", "__main__", "cli", "web"),
    ("report", "checking", "batch"),
    ("figures",),
    ("statics",),
    ("problem",),
    ("sheet",),
    ("geometry",),
    ("files", "extras", "errors", "views"),
    ("words",),
)
ROW = {part: number for number, row in enumerate(ROWS) for part in row}
# Below, but still none of the part's business.
FORBIDDEN = {
    "statics": ("poncelet.sheet.",),
    "problem": ("poncelet.sheet.",),
    "figures": ("svgwrite.", "xml.", "lxml.", "poncelet.sheet.writers.svg."),
}


def imported_names(module, source):
    package = ".".join(("poncelet", *module.split("/")[:-1]))
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            origin = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{origin}.{alias.name}" for alias in node.names)


def breaches(module, source):
    part = module.split("/")[0].removesuffix(".py")
    forbidden = FORBIDDEN.get(part, ())
    for name in imported_names(module, source):
        top, other, *rest = [*name.split("."), ""]
        ours = top == "poncelet" and other != "__version__"
        upward = ours and ROW.get(other, 0) < ROW[part]
        private = ours and other != part and any(word.startswith("_") for word in rest)
        if upward or private or f"{name}.".startswith(forbidden):
            yield name


def test_imports_go_one_way():
    sources = {path.relative_to(PACKAGE).as_posix(): path.read_bytes() for path in PACKAGE.rglob("*.py")}
    assert "statics/solving.py" in sources
    assert [(module, name) for module, source in sources.items() for name in breaches(module, source)] == []


@pytest.mark.parametrize(
    ("module", "source"),
    [
        ("sheet/marks.py", "from poncelet.problem.model import Problem"),
        ("geometry/shapes.py", "def lazily():\n    from .. import statics"),
        ("geometry/shapes.py", "from poncelet import solve"),
        ("statics/solving.py", "import poncelet.sheet"),
        ("figures/wall.py", "from poncelet.sheet.writers import svg"),
        ("figures/drawing.py", "from poncelet.sheet.marks import _private"),
    ],
)
def test_a_breach_is_seen(module, source):
    assert list(breaches(module, source))


def solvers_in(module, source):
    solvers = ("solving", "methods", "wedge.methods", "wedge.side", "wedge.search", "wedge.pressure")
    solvers += ("spiral.side", "spiral.search", "rankine.side")
    prefixes = tuple(f"poncelet.statics.{name}." for name in solvers)
    return [name for name in imported_names(module, source) if f"{name}.".startswith(prefixes)]


@pytest.mark.parametrize(
    "source",
    [
        "from poncelet.statics.solving import solve",
        "from poncelet.statics import methods",
        "def lazily():\n    from ..statics.spiral.side import solve_side",
    ],
)
def test_a_solver_is_seen(source):
    assert solvers_in("figures/table.py", source)


def test_no_figure_solves():
    """`draw` gets the solution before a figure is begun, by the method that the table names."""
    sources = {
        path.relative_to(PACKAGE).as_posix(): path.read_bytes() for path in PACKAGE.glob("figures/**/*.py")
    }
    solving = {module for module, source in sources.items() if solvers_in(module, source)}
    assert solving == {"figures/request.py"}


def test_a_plain_draw_loads_nothing_heavy(tmp_path):
    script = (
        "import sys; from poncelet.cli import main;"
        "assert main('draw --height 8 --unit-weight 20 --friction 25'.split()) == 0; print(*sys.modules)"
    )
    loaded = set(subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path, text=True).split())
    assert "svgwrite" in loaded
    assert not loaded & {"numpy", "shapely"}
    assert not loaded & {f"poncelet.{part}.{name}" for part in ("statics", "figures") for name in ON_REQUEST}
    assert not loaded & {
        "highspy",
        "sympy",
        "rich",
        "pydantic",
        "matplotlib",
        "typst",
        "ezdxf",
        "docx",
        "starlette",
    }


def modules_with(pattern, folder=""):
    paths = (PACKAGE / folder).rglob("*.py")
    return {
        path.relative_to(PACKAGE).as_posix() for path in paths if re.search(pattern, path.read_text("utf-8"))
    }


def test_only_the_inker_numbers_steps():
    numbering = modules_with(r"canvas\.step\b[^=\n(]* \+?= ")
    assert numbering
    assert {module for module in numbering if not module.startswith("figures/ink/")} == set()


def test_no_method_calls_another_or_the_doubts():
    """Coulomb's formula is shared, as the yardstick of other methods' checks."""
    entries = (
        r"solving|sides|methods|doubts|coulomb\.poncelet|wedge\.methods|(spiral|rankine|limit|rest)\.method"
    )
    for method in ("coulomb", "wedge", "spiral", "rankine", "limit", "rest"):
        others = rf"poncelet\.statics(\.| import )(?!{method}\b)({entries})\b"
        assert modules_with(others, f"statics/{method}") == set()
    assert modules_with(rf"poncelet\.statics(\.| import )({entries})\b", "statics/doubts")
