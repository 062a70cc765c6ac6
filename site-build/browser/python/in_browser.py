"""Poncelet in the site's worker. A package that is not here yet stops a request, to be made again."""

import importlib
import io
import site
import sys
import zipfile

on_need: set[str] = set()


class Needed(BaseException):
    """No handler in the package may take it for a missing extra, and go on without."""


class _NotFetched:
    @staticmethod
    def find_spec(name: str, *_: object) -> None:
        if name in on_need:
            # Compiled modules import numpy as they start, and would turn the want of it into another error.
            raise Needed("numpy" if "numpy" in on_need else name)


sys.meta_path.insert(0, _NotFetched)


def install(name: str, archive: bytes) -> None:
    zipfile.ZipFile(io.BytesIO(archive)).extractall(site.getsitepackages()[0])
    on_need.discard(name)
    importlib.invalidate_caches()


def answer(route: str, body: bytes, lang: str) -> dict[str, object]:
    try:
        from poncelet.web.routes import reply

        return reply(route, body, lang)._asdict()
    except Needed as needed:
        return {"needs": needed.args[0]}
