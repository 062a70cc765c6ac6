from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from poncelet.batch.names import FileNames


def claimed(folder, *names, table="table.csv"):
    files = FileNames(folder, ".svg", folder / table)
    return [files.claim(name).name.removesuffix(".svg") for name in names]


@pytest.mark.parametrize(
    ("names", "stems"),
    [
        (["a", "A", "a-2", "a"], ["a", "A-2", "a-2-2", "a-3"]),
        (["\u0439", "\u0438\u0306"], ["й", "й-2"]),
        (["../../up", "C:\\x", "..", "?"], ["up", "C_x", "variant", "variant-2"]),
        (["NUL", "com1.a", "Иванов И. И."], ["_NUL", "_com1.a", "Иванов_И._И"]),
    ],
)
def test_names_are_safe_and_distinct(tmp_path, names, stems):
    assert claimed(tmp_path, *names) == stems


def test_neither_the_table_nor_a_link_is_written_over(tmp_path):
    (tmp_path / "link.svg").symlink_to(tmp_path.parent / "elsewhere")
    assert claimed(tmp_path, "link", "Walls", table="walls.svg") == ["link-2", "Walls-2"]


@given(st.text(max_size=300))
def test_any_name_stays_in_the_folder(name):
    path = FileNames(Path("out"), ".svg", Path("table.csv")).claim(name)
    assert path.parent == Path("out")
    assert len(path.name.encode()) < 255
    assert not set(path.name) & set('<>:"/\\|?*\0')
