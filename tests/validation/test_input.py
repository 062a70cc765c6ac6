from pathlib import Path

from support.cases import check_case, each_case


@each_case(Path(__file__).with_name("input.json"))
def test_a_problem_as_its_source_states_it(case):
    check_case(case)
