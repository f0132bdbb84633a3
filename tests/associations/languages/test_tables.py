import pytest

from semcolor_app.associations.languages.catalog import supported_languages
from semcolor_app.associations.languages.vocabulary import INDEX_FILE, index_text
from tests.evaluation.languages_table import covered_senses, faults


@pytest.mark.parametrize("code", supported_languages())
def test_every_gloss_exists_and_no_form_has_two_usual_senses(code):
    assert faults(code) == []


@pytest.mark.parametrize("code", supported_languages())
def test_a_table_reaches_1500_senses(code):
    assert len(covered_senses(code)) >= 1500


def test_the_vocabulary_index_is_up_to_date():
    is_current = INDEX_FILE.read_text("utf-8") == index_text()
    assert is_current, "Run packaging/build_language_index.py"
