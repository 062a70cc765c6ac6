import pytest

from poncelet.words import Phrase, Words, languages
from poncelet.words.text import Run


@pytest.mark.parametrize(
    ("value", "spec", "english", "russian"),
    [
        (19.5, "", "19.5", "19,5"),
        (-0.25, ".2f", "−0.25", "−0,25"),
        (-0.01, ".1f", "0.0", "0,0"),
        (1628.74, "4s", "1628.7", "1628,7"),
        (0.49236, "4s", "0.4924", "0,4924"),
        (8, ".6g", "8", "8"),
    ],
)
def test_numbers_take_the_decimal_mark_of_the_language(value, spec, english, russian):
    assert Words("en").number(value, spec) == english
    assert Words("ru").number(value, spec) == russian


def test_a_point_in_a_text_value_is_not_a_decimal_mark():
    assert Words("ru").say("cli.wrote", path="wall-4.5.svg").endswith(" wall-4.5.svg")


@pytest.mark.parametrize("lang", languages())
@pytest.mark.parametrize("text", ["**bold**", "$K_a$", "@AB@", "{path} {message:.1f}", "** $ @ {"])
def test_markup_never_comes_from_a_value(lang, text):
    words = Words(lang, face="2")
    assert words("within.file", path=text, message=text) == (Run(f"{text}: {text}"),)
    inner = Phrase("within.file", {"path": text, "message": "end"})
    assert words("within.file", path="start", message=inner) == (Run(f"start: {text}: end"),)
