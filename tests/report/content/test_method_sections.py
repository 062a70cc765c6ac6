import pytest

from poncelet.report.content.methods.table import SECTIONS
from poncelet.statics.methods import METHODS, ON_REQUEST, named
from poncelet.words import Words


@pytest.mark.parametrize("name", [*METHODS, *ON_REQUEST])
def test_every_method_has_a_section_whose_premises_are_in_the_catalogue(name):
    section, words = SECTIONS[named(name).working], Words("en")
    keys = [f"report-assumption.{key}" for key in section.assumptions]
    keys += [f"report-source.{key}" for key in (*section.sources, *section.seismic_sources)]
    assert [key for key in keys if key not in words] == []
