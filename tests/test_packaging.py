import os
import subprocess
import sys
import tomllib
import zipfile
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

import poncelet

ROOT = Path(__file__).parents[1]
SOURCE = ROOT / "construct"


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    build = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", folder]
    subprocess.run(build, cwd=ROOT, check=True)
    with zipfile.ZipFile(next(folder.glob("*.whl"))) as archive:
        yield archive


def test_the_wheel_holds_the_package_with_its_data_and_nothing_else(wheel):
    metadata = f"poncelet-{poncelet.__version__}.dist-info"
    packed = {name for name in wheel.namelist() if not name.startswith(f"{metadata}/")}
    files = (path for path in (SOURCE / "poncelet").rglob("*") if path.is_file())
    assert packed == {
        path.relative_to(SOURCE).as_posix() for path in files if "__pycache__" not in path.parts
    }
    assert {"poncelet/py.typed", "poncelet/words/en.toml", "poncelet/cli/templates/wall.toml"} <= packed
    assert b"poncelet = poncelet.cli:main" in wheel.read(f"{metadata}/entry_points.txt")


def test_the_wheel_draws_outside_the_checkout(wheel, tmp_path):
    wheel.extractall(tmp_path)
    script = (
        "import sys, poncelet.cli; print(poncelet.__file__); sys.exit(poncelet.cli.main('draw --height 8 "
        "--batter 15 --wall-friction 10 --unit-weight 20 --friction 25'.split()))"
    )
    environment = os.environ | {"PYTHONPATH": str(tmp_path)}
    printed = subprocess.check_output(
        [sys.executable, "-c", script], cwd=tmp_path, env=environment, text=True
    )
    assert printed.startswith(str(tmp_path))
    assert "315.1" in (tmp_path / "wall.svg").read_text(encoding="utf-8")


def test_every_requirement_is_pinned_within_its_range():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    lines = (ROOT / "constraints.txt").read_text(encoding="utf-8").splitlines()
    pins = dict(line.split("==") for line in lines if not line.startswith("#"))
    for group in (project["dependencies"], *project["optional-dependencies"].values()):
        for requirement in map(Requirement, group):
            if requirement.name != "poncelet":
                assert pins[canonicalize_name(requirement.name)] in requirement.specifier, requirement
