import re

import pytest

from poncelet.sheet.text.glyphs import font
from poncelet.words import catalogue, languages
from poncelet.words.text import FACE_SLOT, Run, Slot, parse

TRANSLATIONS = [lang for lang in languages() if lang != "en"]
TERMINAL_ONLY = ("cli.", "error.", "help.", "proof.")


def slots(entry):
    return {(part.name, part.spec) for part in parse(entry) if isinstance(part, Slot)} - {(FACE_SLOT, "")}


def flags(entry):
    return set(re.findall(r"--[a-z][a-z-]*", entry))


def shared_entries(lang):
    english = catalogue("en")
    return [(key, entry, english[key]) for key, entry in catalogue(lang).items() if key in english]


def test_english_and_russian_are_found():
    assert {"en", "ru"} <= set(languages())


@pytest.mark.parametrize("lang", TRANSLATIONS)
def test_a_translation_has_the_english_keys(lang):
    assert sorted(catalogue(lang).keys() ^ catalogue("en").keys()) == []


@pytest.mark.parametrize("lang", TRANSLATIONS)
def test_each_entry_takes_the_same_values_in_the_same_format(lang):
    assert [key for key, entry, english in shared_entries(lang) if slots(entry) != slots(english)] == []


@pytest.mark.parametrize("lang", TRANSLATIONS)
def test_flags_stay_in_english(lang):
    assert [key for key, entry, english in shared_entries(lang) if flags(entry) != flags(english)] == []


@pytest.mark.parametrize("lang", languages())
def test_markup_is_closed(lang):
    entries = catalogue(lang).items()
    assert [(key, mark) for key, entry in entries for mark in ("$", "@", "**") if entry.count(mark) % 2] == []


@pytest.mark.parametrize("lang", languages())
def test_every_letter_that_a_figure_can_use_is_in_the_font(lang):
    missing = {
        (key, letter)
        for key, entry in catalogue(lang).items()
        if not key.startswith(TERMINAL_ONLY)
        for run in parse(entry)
        if isinstance(run, Run)
        for letter in run.text.replace("\n", "")
        if not font(run.italic, run.bold).get_nominal_glyph(ord(letter))
    }
    assert missing == set()


@pytest.mark.parametrize("lang", languages())
def test_no_sentence_names_a_unit(lang):
    # Help, and advice on how to type a value, speak of units themselves.
    spoken_of = ("typed-unit.", "units-", "usual-units.", "help.", "error.no-header", "unusual.")
    named = re.compile(r"kN|kPa|кН|кПа|(^|\}\s|, )(m|м)(?![^\W²³])|\bmetres?\b|\bметр")
    entries = catalogue(lang).items()
    assert [key for key, entry in entries if not key.startswith(spoken_of) and named.search(entry)] == []


@pytest.mark.parametrize("lang", languages())
def test_every_system_has_each_unit_that_a_sentence_asks_for(lang):
    asked = {kind for entry in catalogue(lang).values() for kind in re.findall(r"<([a-z_]+)>", entry)}
    asked.discard("metadata")  # the element of an SVG
    wanted = {f"units-{system}.{kind}" for system in ("si", "us", "tonne") for kind in asked}
    assert wanted - catalogue(lang).keys() == set()
