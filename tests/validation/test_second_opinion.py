from pathlib import Path

from support.cases import check_case, each_case


@each_case(Path(__file__).with_name("second-opinion.json"))
def test_worked_case(case):
    check_case(case)
