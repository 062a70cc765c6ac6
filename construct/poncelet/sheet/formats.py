"""Which writer serves which file extension."""

from poncelet.errors import InputError
from poncelet.sheet.marks import Sheet
from poncelet.sheet.svg import write_svg

EXTENSIONS = (".svg",)


def encode(sheet: Sheet, extension: str) -> bytes:
    if extension.lower() not in EXTENSIONS:
        raise InputError("unknown-extension", "output", value=extension, options=", ".join(EXTENSIONS))
    return write_svg(sheet).encode()
