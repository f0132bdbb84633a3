import pytest
from hypothesis import given
from hypothesis import strategies as st

from semcolor_app.associations.words.normalize import word_key


@pytest.mark.parametrize(
    ("written", "plain"),
    [
        ("  MANGOES ", "mango"),
        ("Cherries", "cherry"),
        ("Peaches", "peach"),
        ("cookies", "cookie"),
        ("Shoes", "shoe"),
        ("Leaves", "leaf"),
        ("Knives", "knife"),
        ("Olives", "olive"),
        ("Valves", "valve"),
        ("Buses", "bus"),
        ("Horses", "horse"),
        ("Dresses", "dress"),
        ("Kiwis", "kiwi"),
        ("Geese", "goose"),
        ("Jalapeños", "jalapeno"),
        ("Cre\u0300me brûlée", "creme brulee"),
        ("Grey", "gray"),
        ("Neighbours", "neighbor"),
        ("Fibres", "fiber"),
        ("Fertiliser", "fertilizer"),
        ("Tyres", "tire"),
        ("Onions (raw)", "onion"),
        ("Solar PV [TWh]", "solar pv"),
        ("Wheat, in tonnes", "wheat"),
        ("natural_gas", "natural gas"),
        ("Oil & gas", "oil and gas"),
        ("(Other)", "other"),
    ],
)
def test_forms_of_a_word_share_a_key(written, plain):
    assert word_key(written) == plain


@pytest.mark.parametrize(
    "labels",
    [
        ("C", "C++", "C#"),
        ("Sales 2023", "Sales 2024"),
        ("news", "new"),
        ("Mars", "Mar"),
        ("S", "M", "???", "!!!"),
        ("石炭", "石油"),
        ("started", "not started"),
    ],
)
def test_different_words_keep_different_keys(labels):
    assert len({word_key(label) for label in labels}) == len(labels)


@given(st.text(min_size=1).filter(str.strip))
def test_every_label_has_a_key(label):
    assert word_key(label)
