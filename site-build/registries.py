"""What the site takes from package registries, pinned, through their own clients, into the user's cache."""

import hashlib
import os
import re
import shutil
import subprocess
import sys
import tarfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
_CACHES = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
CACHE = Path(os.environ.get("PONCELET_SITE_CACHE") or _CACHES / "poncelet-site")

PYODIDE, PYTHON, PLATFORM = "314.0.8", "3.14", "pyemscripten_2026_0_wasm32"
GEOS, GEOS_SUITE = "3.13.1", "trixie"
_GEOS_SHA256 = "df2c50503295f325e7c8d7b783aca8ba4773919cde984193850cf9e361dfd28c"
# This `geos` is the machine's own: pip will not fetch shapely's source without one.
_CONDA = ("emscripten=4.0.9", "python=3.14.8", "cmake=4.4.4", "ninja=1.13.2", "geos=3.14.1", "pip=26.2.1")
_BUILD_TOOLS = ("pip==26.3", "cython==3.3.2", "pybind11==3.1.0")
# The rest are those of constraints.txt. Of numpy, only this version has a wheel for the browser.
_VERSIONS = {"numpy": "2.6.0rc1"}

TOOLS = CACHE / "toolchain"
_PIP = (TOOLS / "bin/python", "-m", "pip", "--quiet", "--disable-pip-version-check")


def run(*command: object, cwd: Path | None = None) -> str:
    """With the toolchain first on the path. What the command printed is shown only if it fails."""
    environment = os.environ | {"PATH": f"{TOOLS / 'bin'}{os.pathsep}{os.environ['PATH']}"}
    environment.pop("PYTHONPATH", None)
    words = [str(word) for word in command]
    if not shutil.which(words[0], path=environment["PATH"]):
        sys.exit(f"The site cannot be built without the program {words[0]}. See docs/page.md.")
    done = subprocess.run(words, cwd=cwd, env=environment, capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(f"{' '.join(words)}\n{done.stdout[-4000:]}{done.stderr[-4000:]}")
    return done.stdout


@contextmanager
def making(folder: Path) -> Iterator[Path]:
    """A folder to fill, which takes the name of `folder` only when it is complete."""
    print(f"Making {folder}", flush=True)
    partial = folder.with_name(f"{folder.name}.partial")
    shutil.rmtree(partial, ignore_errors=True)
    partial.mkdir(parents=True)
    yield partial
    partial.rename(folder)


def version(package: str) -> str:
    pinned = dict(re.findall(r"^(\S+)==(\S+)", (ROOT / "constraints.txt").read_text(), re.MULTILINE))
    return (pinned | _VERSIONS)[package]


def install_toolchain() -> None:
    stamp, wanted = TOOLS / "pins.txt", " ".join((*_CONDA, *_BUILD_TOOLS))
    if not stamp.exists() or stamp.read_text() != wanted:
        print(f"Making {TOOLS}", flush=True)
        verb = "install" if (TOOLS / "conda-meta").exists() else "create"
        run("micromamba", verb, "--yes", "--prefix", TOOLS, "--channel", "conda-forge", *_CONDA)
        run(*_PIP, "install", *_BUILD_TOOLS)
        stamp.write_text(wanted)


def pyodide() -> Path:
    folder = CACHE / f"pyodide-{PYODIDE}"
    if not folder.exists():
        with making(folder) as partial:
            run("npm", "pack", f"pyodide@{PYODIDE}", cwd=partial)
            _unpack(next(partial.glob("*.tgz")), partial)
    return folder / "package"


def standard_library() -> Path:
    folder = CACHE / f"stdlib-{PYODIDE}"
    if not folder.exists():
        with making(folder) as partial:
            shutil.unpack_archive(pyodide() / "python_stdlib.zip", partial)
    return folder


def wheel(package: str) -> Path:
    """The folder of its unpacked wheel for the browser."""
    folder = CACHE / f"wheel-{package}-{version(package)}"
    if not folder.exists():
        with making(folder) as partial:
            target = ("--only-binary", ":all:", "--python-version", PYTHON, "--platform", PLATFORM)
            wanted = f"{package}=={version(package)}"
            run(*_PIP, "install", "--no-deps", "--no-compile", *target, "--target", partial, wanted)
    return folder


def source(package: str) -> Path:
    name = f"{package}-{version(package)}"
    folder = CACHE / f"source-{name}"
    if not folder.exists():
        with making(folder) as partial:
            wanted = f"{package}=={version(package)}"
            run(*_PIP, "download", "--no-deps", "--no-binary", package, "--dest", partial, wanted)
            _unpack(partial / f"{name}.tar.gz", partial)
    return folder / name


def geos_source() -> Path:
    """From the machine's own Debian mirror; elsewhere GEOS_SOURCE names the release's archive."""
    folder = CACHE / f"source-geos-{GEOS}"
    if not folder.exists():
        with making(folder) as partial:
            archive = Path(os.environ.get("GEOS_SOURCE") or _from_debian(partial))
            if hashlib.sha256(archive.read_bytes()).hexdigest() != _GEOS_SHA256:
                sys.exit(f"{archive} is not the source of GEOS {GEOS}: its checksum differs.")
            _unpack(archive, partial)
    return folder / f"geos-{GEOS}"


def _from_debian(folder: Path) -> Path:
    """With lists of its own, so that it needs no root and changes nothing on the machine."""
    mirrors = run("apt-get", "indextargets", "--no-release-info", "--format", "$(REPO_URI)").split()
    mirror = next((mirror for mirror in mirrors if mirror.endswith("/debian/")), None)
    if mirror is None:
        sys.exit(f"This machine has no Debian mirror. Set GEOS_SOURCE to a copy of geos-{GEOS}.tar.bz2.")
    (folder / "lists/partial").mkdir(parents=True)
    keys = "/usr/share/keyrings/debian-archive-keyring.gpg"
    (folder / "sources.list").write_text(f"deb-src [signed-by={keys}] {mirror} {GEOS_SUITE} main\n")
    own = {
        "Dir::Etc::sourcelist": folder / "sources.list",
        "Dir::Etc::sourceparts": "-",
        "Dir::State::lists": folder / "lists",
        "Dir::Cache": folder,
    }
    apt = ("apt-get", *(f"-o{key}={value}" for key, value in own.items()))
    run(*apt, "update")
    run(*apt, "source", "--download-only", "geos", cwd=folder)
    return folder / f"geos_{GEOS}.orig.tar.bz2"


def _unpack(archive: Path, folder: Path) -> None:
    with tarfile.open(archive) as opened:
        opened.extractall(folder, filter="data")
