from pathlib import Path

from support.cases import check_case, each_case


@each_case(Path(__file__).with_name("stability-walls.json"))
def test_case(case):
    check_case(case)
