from dataclasses import replace

import pytest

from semcolor_app.associations.firmness import familiarity, strength
from semcolor_app.associations.words.meaning import Meaning


@pytest.mark.parametrize("firmness", [strength, familiarity])
def test_a_guess_is_less_firm_than_an_entry_with_the_same_colors(firmness):
    entry = Meaning("lexicon", (("#f08010", 9),), "carrot", "food")
    assert 0 < firmness(replace(entry, kind="inferred")) < firmness(entry) <= 1


def test_a_gray_is_firm_only_for_what_is_gray_by_nature():
    stone = Meaning("lexicon", (("#808080", 8),), "stone", "nature")
    assert strength(replace(stone, headword="printer", family="things")) < strength(stone) / 2
