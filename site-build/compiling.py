"""Shapely with GEOS, and highspy with HiGHS, which have no wheels for the browser. Each is compiled once."""

import json
import os
import re
import shutil
from pathlib import Path

import registries
from registries import CACHE, GEOS, PYODIDE, PYTHON, TOOLS, making, run, source, version, wheel

_FLAGS = ("-O2", "-DNDEBUG", "-fPIC", "-fwasm-exceptions", "-sSUPPORT_LONGJMP=wasm")  # as Pyodide's own
_SUFFIX = f".cpython-{PYTHON.replace('.', '')}-wasm32-emscripten.so"
_JOBS = os.environ.get("JOBS") or os.cpu_count()
_CYTHON_MODULES = ("_geos", "_geometry_helpers")
_FROM_LIB = '''"""This module is linked into `lib`, so that there is one copy of GEOS."""
import importlib.util, sys
from shapely import lib
spec = importlib.util.spec_from_file_location(__name__, lib.__file__)
sys.modules[__name__] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules[__name__])
'''
_SETTINGS = """
import { loadPyodide } from "./pyodide.mjs";
const python = await loadPyodide();
console.log(python.runPython("import json, sysconfig; json.dumps(sysconfig.get_config_vars())"));
"""


def shapely() -> Path:
    folder = CACHE / f"built-shapely-{version('shapely')}-{GEOS}-{PYODIDE}"
    if folder.exists():
        return folder
    geos = _library(registries.geos_source(), "geos_c", "BUILD_GEOSOP=OFF")
    top = source("shapely")
    code = top / "src/shapely"
    with making(folder) as partial:
        package = partial / "shapely"
        shutil.copytree(code, package, ignore=shutil.ignore_patterns("lib", "tests", "*.pyx", "*.pxd", "*.c"))
        for file in (top / "_version.py", top / "LICENSE.txt"):
            shutil.copy(file, package)
        shutil.copy(registries.geos_source() / "COPYING", package / "LICENSE-GEOS.txt")
        for name in _CYTHON_MODULES:
            run("cython", "-3", "-I", code.parent, "-I", wheel("numpy"), code / f"{name}.pyx")
            (package / f"{name}.py").write_text(_FROM_LIB)
        headers = (code / "lib", geos / "capi", registries.geos_source() / "include")
        _link(
            "emcc",
            package / f"lib{_SUFFIX}",
            ("lib", *_CYTHON_MODULES),
            *(f"-I{path}" for path in (*headers, wheel("numpy") / "numpy/_core/include")),
            *("-DGEOS_USE_ONLY_R_API", "-DNPY_NO_DEPRECATED_API=0"),
            *sorted(code.rglob("*.c")),
            *(geos / "lib/libgeos_c.a", geos / "lib/libgeos.a"),
        )
    return folder


def highspy() -> Path:
    folder = CACHE / f"built-highspy-{version('highspy')}-{PYODIDE}"
    if folder.exists():
        return folder
    top = source("highspy")
    (top / "app").mkdir(exist_ok=True)
    for lacking in ("app/CMakeLists.txt", "highs.pc.in"):  # left out of the source for Python, but looked for
        (top / lacking).touch()
    off = ("ZLIB", "BUILD_CXX_EXE", "BUILD_EXAMPLES", "BUILD_SHARED_EXTRAS_LIB")
    on = ("HIGHS_NO_DEFAULT_THREADS", "CMAKE_UNITY_BUILD")  # the second is quicker, but GEOS cannot take it
    switches = (*(f"{name}=ON" for name in on), *(f"{name}=OFF" for name in off))
    highs = _library(top, "highs", "EMSCRIPTEN_SYSTEM_PROCESSOR=wasm32", *switches)
    with making(folder) as partial:
        package = partial / "highspy"
        shutil.copytree(top / "highspy/highspy", package, ignore=shutil.ignore_patterns("_core", "*.pyi"))
        shutil.copy(top / "LICENSE.txt", package)
        pybind11 = run("python", "-c", "import pybind11; print(pybind11.get_include())").strip()
        _link(
            "em++",
            package / f"_core{_SUFFIX}",
            ("_core",),
            *(f"-I{path}" for path in (pybind11, highs, top / "highs", top / "extern")),
            *("-std=c++17", "-ftemplate-depth=2048", "-fvisibility=hidden"),
            top / "highspy/highs_bindings.cpp",
            *sorted(highs.rglob("libhighs*.a")),
        )
    return folder


def _library(code: Path, target: str, *settings: str) -> Path:
    """The folder of a static library's build, which goes on from where an interrupted one stopped."""
    folder = CACHE / f"objects-{code.name}-{PYODIDE}"
    print(f"Compiling {code.name}, which takes some minutes", flush=True)
    flags = " ".join((*_FLAGS, "-fvisibility=hidden"))
    settings += ("CMAKE_BUILD_TYPE=Release", "BUILD_SHARED_LIBS=OFF", "BUILD_TESTING=OFF")
    settings += (f"CMAKE_C_FLAGS_RELEASE={flags}", f"CMAKE_CXX_FLAGS_RELEASE={flags}")
    # To link CMake's trial programs, emscripten would first compile its own libraries, for many minutes.
    settings += ("CMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY",)
    run(
        "env",
        "EM_FROZEN_CACHE=1",
        "emcmake",
        "cmake",
        "-GNinja",
        "-S",
        code,
        "-B",
        folder,
        *(f"-D{setting}" for setting in settings),
    )
    run("ninja", "-C", folder, "-j", _JOBS, target)
    return folder


def _link(compiler: str, output: Path, modules: tuple[str, ...], *arguments: object) -> None:
    exported = ",".join(f"_PyInit_{name}" for name in modules)
    side_module = ("-sSIDE_MODULE=2", f"-sEXPORTED_FUNCTIONS={exported}")
    # Above -O1 the linker calls binaryen, which in this toolchain fails on these files.
    run(compiler, *_FLAGS, "-O1", *side_module, f"-I{_python_headers()}", *arguments, "-o", output)


def _python_headers() -> Path:
    """The toolchain's own, with the settings in pyconfig.h that Pyodide was built with."""
    folder = CACHE / f"headers-{PYODIDE}"
    if not folder.exists():
        printed = run("node", "--input-type=module", "--eval", _SETTINGS, cwd=registries.pyodide())
        settings = json.loads(printed)

        def setting(line: re.Match[str]) -> str:
            name = line[1] or line[2]
            if name not in settings:
                return line[0]
            return f"#define {name} {settings[name]}" if settings[name] else ""

        with making(folder) as partial:
            shutil.copytree(TOOLS / f"include/python{PYTHON}", partial, dirs_exist_ok=True)
            header = partial / "pyconfig.h"
            header.write_text(
                re.sub(r"(?m)^(?:#define (\w+) .*|/\* #undef (\w+) \*/)$", setting, header.read_text())
            )
    return folder
