"""Joining PDFs that Typst wrote, one at a time, straight into a file.

Typst and the PDF libraries hold a whole document in memory, at many times its size. Typst writes each object
plainly, under one table of offsets (ISO 32000-1, 7.5), so a page is carried over by renumbering its objects.
"""

import re
from typing import IO

_CATALOGUE, _PAGE_TREE, _INFORMATION = 1, 2, 3
_REFERENCE = re.compile(rb"(\d+) 0 R\b")
_STREAM = re.compile(rb">>\s*stream\r?\n")
_PAGE = re.compile(rb"/Type\s*/Page\b")
_PARENT = re.compile(rb"/Parent\s+(\d+) 0 R")
_TAGS = re.compile(rb"/StructParents?\s+\d+")  # the tree that they point into is left behind


class PdfJoiner:
    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        self._offsets = [0] * (_INFORMATION + 1)  # by object number, which starts at 1
        self._pages: list[int] = []
        file.write(b"%PDF-1.7\n%\x80\x80\x80\x80\n")

    @property
    def page_count(self) -> int:
        return len(self._pages)

    def add(self, pdf: bytes) -> None:
        """Its pages, and all that they refer to."""
        objects = _objects(pdf)
        tree = next(int(_PARENT.findall(head)[0]) for head, _ in objects.values() if _PAGE.search(head))
        numbers, waiting = {tree: _PAGE_TREE}, []

        def renumbered(old: int) -> int:
            if old not in numbers:
                numbers[old] = len(self._offsets)
                self._offsets.append(0)
                waiting.append(old)
            return numbers[old]

        kids = objects[tree][0].partition(b"/Kids")[2].partition(b"]")[0]
        self._pages += [renumbered(int(page)) for page in _REFERENCE.findall(kids)]
        while waiting:
            old = waiting.pop()
            head, stream = objects[old]
            head = _REFERENCE.sub(lambda found: b"%d 0 R" % renumbered(int(found[1])), _TAGS.sub(b"", head))
            self._write(numbers[old], head + stream)

    def finish(self, title: str) -> None:
        kids = b"\n".join(b"%d 0 R" % page for page in self._pages)
        self._write(_PAGE_TREE, b"<< /Type /Pages /Count %d /Kids [%b] >>" % (self.page_count, kids))
        self._write(_CATALOGUE, b"<< /Type /Catalog /Pages %d 0 R >>" % _PAGE_TREE)
        self._write(_INFORMATION, b"<< /Title <FEFF%b> >>" % title.encode("utf-16-be").hex().encode())
        start, size = self._file.tell(), len(self._offsets)
        self._file.write(b"xref\n0 %d\n0000000000 65535 f \n" % size)
        self._file.writelines(b"%010d 00000 n \n" % offset for offset in self._offsets[1:])
        trailer = b"<< /Size %d /Root %d 0 R /Info %d 0 R >>" % (size, _CATALOGUE, _INFORMATION)
        self._file.write(b"trailer\n%b\nstartxref\n%d\n%%%%EOF\n" % (trailer, start))

    def _write(self, number: int, body: bytes) -> None:
        self._offsets[number] = self._file.tell()
        self._file.write(b"%d 0 obj\n%b\nendobj\n" % (number, body))


def _objects(pdf: bytes) -> dict[int, tuple[bytes, bytes]]:
    """By number: the part that may hold references, and the stream after it, if any."""
    table = int(pdf.rpartition(b"startxref")[2].split()[0])
    entries = re.findall(rb"(\d{10}) \d{5} ([nf])", pdf[table:])
    starts = sorted((int(offset), number) for number, (offset, use) in enumerate(entries) if use == b"n")
    ends = [start for start, _ in starts[1:]] + [table]
    objects = {}
    for (start, number), end in zip(starts, ends, strict=True):
        body = pdf[start:end].partition(b"obj")[2].rpartition(b"endobj")[0].strip()
        stream = _STREAM.search(body)
        split = stream.start() if stream else len(body)
        objects[number] = body[:split], body[split:]
    return objects
