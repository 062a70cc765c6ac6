import re

import pytest

from poncelet.cli import main
from poncelet.words import Words, catalogue

# The worked example of Tsimbelman's handbook (2010): λ = 0.4924 and E = 315.13 kN/m.
HANDBOOK = "--height 8 --batter 15 --wall-friction 10 --unit-weight 20 --friction 25"


@pytest.mark.parametrize(("key", "english", "russian"), [("batter", "ε", "δ"), ("wall_friction", "δ", "φ0")])
def test_delta_is_the_batter_in_russian_and_the_wall_friction_in_english(key, english, russian):
    assert Words("en").say(f"value.{key}", value=7.5) == f"{english} = 7.5°"
    assert Words("ru").say(f"value.{key}", value=7.5) == f"{russian} = 7,5°"


def test_no_word_mixes_latin_and_cyrillic_letters():
    mixed = re.compile("[a-z][\u0430-\u044f]|[\u0430-\u044f][a-z]", re.IGNORECASE)
    assert [key for key, entry in catalogue("ru").items() if mixed.search(entry)] == []


def test_solve_prints_a_russian_table(capsys):
    assert main(["solve", "--lang", "ru", *HANDBOOK.split()]) == 0
    table = capsys.readouterr().out
    assert re.search("Сила давления +315,1 +кН/м", table)
    assert re.search("Коэффициент λ +0,4924", table)
    assert not re.search(r"[a-z]{2}|\d\.\d", table)
