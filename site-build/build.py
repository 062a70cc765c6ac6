"""Write the page as a folder of static files: `python site-build/build.py site`.

index.html and offline.js stand at the top. All else is under names that change with its content, so that no
cache ever serves a part of an old build to a new one.
"""

import gzip
import hashlib
import io
import json
import re
import shutil
import sys
import tempfile
import zipfile
from collections.abc import Iterable
from pathlib import Path

import msgspec

import compiling
import registries
from poncelet.sheet.text.glyphs import font_file
from poncelet.web.answers import wording
from poncelet.web.routes import reply
from poncelet.words import languages
from registries import CACHE, ROOT, run, wheel

PACKAGE, BROWSER = ROOT / "construct/poncelet", Path(__file__).with_name("browser")
_AT_START = ("msgspec", "uharfbuzz", "fontpkg", "fontpkg-source-serif-4", "svgwrite", "tomli-w")
# By the name whose import fetches them.
_ON_NEED = {
    "numpy": ("numpy",),
    "typst": ("typst",),
    "ezdxf": ("ezdxf", "fonttools", "pyparsing", "typing-extensions"),
}
_TOO_LARGE_TO_KEEP_UNASKED = ("typst", "ezdxf")
_UNUSED = (
    *("__pycache__", "*.pyi", "*.a", "*.h", "*.c", "bin", "tests", "*_tests.*", "cli"),
    *("f2py", "_simd.*", "pydoc_data", "_pyrepl", "xmlrpc", "wsgiref", "sqlite3"),
)
_AS_WRITTEN, _NO_DOCSTRINGS = 0, 2  # Python's levels of optimisation
_FIRST_PANE = {"width": 120, "height": 125}  # mm, as in a window 1280 px wide
_POLICY = "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'self'; base-uri 'none'\">"


def build(site: Path) -> None:
    if site.exists() and any(site.iterdir()) and not (site / "offline.js").exists():
        sys.exit(f"{site} holds other files than a site's, so it is left as it is.")
    registries.install_toolchain()
    with tempfile.TemporaryDirectory() as scratch:
        draft = Path(scratch, "site")
        parts = _write_parts(draft)
        page = _write_page(draft, parts)
        _write_offline(draft, page, parts)
        shutil.rmtree(site, ignore_errors=True)
        shutil.copytree(draft, site)
    size = sum(path.stat().st_size for path in site.rglob("*") if path.is_file())
    print(f"Wrote {site}, {size / 1e6:.1f} MB. Copy it to any file server.")


def _write_parts(site: Path) -> dict[str, dict[str, object]]:
    """Python and its packages. Each is gzipped here, since not every file server compresses."""
    pyodide = registries.pyodide()
    sources = {name: [wheel(package) for package in packages] for name, packages in _ON_NEED.items()}
    sources |= {"shapely": [compiling.shapely()], "highspy": [compiling.highspy()]}
    sources |= {"libraries": [wheel(package) for package in _AT_START]}
    contents = {name: _cached_archive(folders) for name, folders in sources.items()}
    contents["stdlib"] = _cached_archive([registries.standard_library()])
    contents["runtime"] = gzip.compress((pyodide / "pyodide.asm.wasm").read_bytes(), mtime=0)
    contents["poncelet"] = _archive([(PACKAGE, "poncelet"), (BROWSER / "python", ".")], _AS_WRITTEN)
    (site / "parts").mkdir(parents=True)
    parts: dict[str, dict[str, object]] = {}
    for name, data in contents.items():
        address = f"parts/{name}-{_digest([data])}.bin"
        (site / address).write_bytes(data)
        parts[name] = {"address": address, "size": len(data)}
    return parts


def _cached_archive(folders: list[Path]) -> bytes:
    recipe = [text.encode() for text in (*_UNUSED, *(folder.name for folder in folders))]
    saved = CACHE / f"archive-{_digest(recipe)}"
    if not saved.exists():
        with registries.making(saved) as partial:
            (partial / "data").write_bytes(_archive([(folder, ".") for folder in folders], _NO_DOCSTRINGS))
    return (saved / "data").read_bytes()


def _archive(folders: Iterable[tuple[Path, str]], optimisation: int) -> bytes:
    """A gzipped zip, with bytecode in place of source, which a browser would compile at every start."""
    with tempfile.TemporaryDirectory() as scratch:
        for folder, name in folders:
            shutil.copytree(
                folder, Path(scratch, name), ignore=shutil.ignore_patterns(*_UNUSED), dirs_exist_ok=True
            )
        options = ("-q", "-b", f"-o{optimisation}", "--invalidation-mode=unchecked-hash", "-s", scratch)
        run("python", "-m", "compileall", *options, scratch)
        data = io.BytesIO()
        with zipfile.ZipFile(data, "w") as archive:
            for path in sorted(Path(scratch).rglob("*")):
                if path.is_file() and path.suffix != ".py":
                    archive.writestr(zipfile.ZipInfo(path.relative_to(scratch).as_posix()), path.read_bytes())
    return gzip.compress(data.getvalue(), mtime=0)


def _write_page(site: Path, parts: dict[str, dict[str, object]]) -> Path:
    """The server's own files, but for engine.js, with the answers that need no Python."""
    files = {
        path.name: path.read_bytes() for path in (*(PACKAGE / "web/static").iterdir(), *BROWSER.glob("*.js"))
    }
    files["serif.ttf"] = font_file().read_bytes()
    for name in ("pyodide", "pyodide.asm"):  # not every server knows .mjs to be a script
        files[f"{name}.js"] = (registries.pyodide() / f"{name}.mjs").read_bytes()
    lock = json.loads((registries.pyodide() / "pyodide-lock.json").read_bytes()) | {"packages": {}}
    said = {"parts": parts, "lock": lock, "languages": list(languages())}
    files["built.js"] = "".join(
        f"export const {name} = {json.dumps(value)};\n" for name, value in said.items()
    ).encode()
    for lang in languages():
        files[f"words-{lang}.json"] = msgspec.json.encode(wording(lang))
        first = {"problem": wording(lang)["examples"][0]["problem"], "lang": lang, "pane": _FIRST_PANE}
        files[f"first-{lang}.json"] = reply("solve", json.dumps(first).encode(), lang).data
    folder = site / f"page-{_digest(files[name] for name in sorted(files))}"
    html = files.pop("index.html").decode().replace("<title>", f"{_POLICY}\n  <title>")
    (site / "index.html").write_text(
        re.sub(r'\b(href|src)="', rf'\1="{folder.name}/', html), encoding="utf-8"
    )
    del files["offline.js"]
    folder.mkdir()
    for name, data in files.items():
        (folder / name).write_bytes(data)
    return folder


def _write_offline(site: Path, page: Path, parts: dict[str, dict[str, object]]) -> None:
    on_need = [parts[name]["address"] for name in _TOO_LARGE_TO_KEEP_UNASKED]
    kept = [path.relative_to(site).as_posix() for path in sorted(page.iterdir())]
    kept += [str(part["address"]) for part in parts.values() if part["address"] not in on_need]
    lists = f"const KEPT = {json.dumps(kept)};\nconst ON_NEED = {json.dumps(on_need)};\n"
    (site / "offline.js").write_text(
        lists + (BROWSER / "offline.js").read_text(encoding="utf-8"), encoding="utf-8"
    )


def _digest(contents: Iterable[bytes]) -> str:
    return hashlib.sha256(b"\0".join(contents)).hexdigest()[:12]


if __name__ == "__main__":
    build(Path(sys.argv[1]))
