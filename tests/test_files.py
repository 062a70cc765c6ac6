import errno
import os
from pathlib import Path

import pytest

from poncelet import InputError
from poncelet.files import decode, read_bytes, write_atomically

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs links and permission bits")


def test_the_size_limit_is_exact(tmp_path):
    (tmp_path / "file").write_bytes(b"12345")
    assert read_bytes(tmp_path / "file", 5) == b"12345"
    with pytest.raises(InputError, match="over the limit"):
        read_bytes(tmp_path / "file", 4)


@pytest.mark.parametrize(
    "data",
    [
        b"\x89PNG\r\n\x1a\n\0\0\0\0\0\0",
        b"\xff\xfea",
        'title = "Stützwand"'.encode("cp1252"),
        "挡土墙".encode("gbk"),
    ],
)
def test_other_encodings_are_refused_not_misread(data):
    with pytest.raises(InputError, match="UTF-8"):
        decode(data)


def test_a_file_marked_read_only_is_not_replaced(tmp_path):
    (tmp_path / "signed.pdf").write_text("old")
    (tmp_path / "signed.pdf").chmod(0o444)
    with pytest.raises(InputError, match="read-only"):
        write_atomically(tmp_path / "signed.pdf", b"new")
    assert (tmp_path / "signed.pdf").read_text() == "old"


def test_a_failed_write_keeps_the_old_file_and_leaves_no_draft(tmp_path, monkeypatch):
    def fill_the_disk(path, data):
        path.write_text("part")
        raise OSError(errno.ENOSPC, "No space left")

    (tmp_path / "wall.svg").write_text("old")
    monkeypatch.setattr(Path, "write_bytes", fill_the_disk)
    with pytest.raises(InputError, match="No space left"):
        write_atomically(tmp_path / "wall.svg", b"new")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


@posix_only
def test_writing_keeps_a_link_and_the_permissions(tmp_path):
    real, link = tmp_path / "real", tmp_path / "link"
    real.touch(0o600)
    link.symlink_to(real)
    write_atomically(link, b"new")
    assert link.is_symlink()
    assert (real.read_bytes(), real.stat().st_mode & 0o777) == (b"new", 0o600)


@posix_only
def test_a_link_to_itself_is_replaced(tmp_path):
    (tmp_path / "loop").symlink_to(tmp_path / "loop")
    write_atomically(tmp_path / "loop", b"new")
    assert (tmp_path / "loop").read_bytes() == b"new"
