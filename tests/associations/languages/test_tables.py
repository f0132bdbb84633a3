import pytest

from semcolor_app.associations.languages.catalog import supported_languages
from semcolor_app.common.paths import resource
from tests.evaluation.languages_table import covered_senses, faults

WRITTEN = [
    code for code in supported_languages() if resource("languages", code, "words.txt").exists()
]


@pytest.mark.parametrize("code", WRITTEN)
def test_every_gloss_exists_and_no_form_has_two_usual_senses(code):
    assert faults(code) == []


@pytest.mark.parametrize("code", WRITTEN)
def test_a_table_reaches_1500_senses(code):
    assert len(covered_senses(code)) >= 1500
