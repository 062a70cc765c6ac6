"""Which writer serves which file extension."""

from collections.abc import Callable
from importlib import import_module
from typing import TYPE_CHECKING

from poncelet.errors import InputError, Notice
from poncelet.extras import require

if TYPE_CHECKING:
    from poncelet.report.document import Document

# Each format's module, its extra, and the packages that it needs from that extra.
_WRITERS = {
    ".pdf": ("pdf", "pdf", ("typst",)),
    ".docx": ("word", "word", ("docx", "typst")),
    ".html": ("html", "", ()),
}
EXTENSIONS = tuple(_WRITERS)


def writer_for(extension: str) -> Callable[["Document"], bytes]:
    """Refuses an unknown extension or a missing extra, so that a caller can ask before it does any work."""
    if extension.lower() not in _WRITERS:
        raise InputError("unknown-extension", "output", value=extension, options=", ".join(EXTENSIONS))
    module, extra, packages = _WRITERS[extension.lower()]
    for package in packages:
        require(package, extra)
    write: Callable[[Document], bytes] = import_module(f"poncelet.report.writers.{module}").write
    return write


def cautions(document: "Document", extension: str) -> tuple[Notice, ...]:
    """What a user should know of the file that `encode` gives."""
    if extension.lower() != ".pdf":
        return ()
    from poncelet.report.writers.pdf import missing_letters

    letters = " ".join(missing_letters(document))
    return (Notice("report-lacks-letters", letters=letters),) if letters else ()


def encode(document: "Document", extension: str) -> bytes:
    return writer_for(extension)(document)
