"""Labels as data spells them."""

import pytest

from semcolor_app.associations.words.context import interpret


def read(*labels):
    return interpret(labels).meanings[0]


@pytest.mark.parametrize(
    ("written", "plain"),
    [
        ("naturalGas", "Natural gas"),
        ("NATURAL_GAS", "Natural gas"),
        ("natural.gas", "Natural gas"),
        ("Natural<br>gas", "Natural gas"),
        ("Natural\\ngas", "Natural gas"),
        ("frozenPeas", "Peas"),
        ("10 Wetlands", "Wetlands"),
        ("03_wetlands", "Wetlands"),
        ("(2) Wetlands", "Wetlands"),
        ("b. Wetlands", "Wetlands"),
        ("4.1.1 - Wetlands", "Wetlands"),
        ("Sugar-free cola", "Cola"),
        ("Gluten free bread", "Bread"),
        ("Non-fat milk", "Milk"),
        ("Bucket (Red)", "Red"),
        ("Banana [blue]", "Blue"),
        ("zorp_green_2", "Green"),
        ("🟢 Slow", "Green"),
        ("Late 🔴", "Red"),
        ("💙", "Blue"),
        ("✅ Zorp", "Green"),
        ("⚫ Zorp", "Black"),
        ("🍌", "Banana"),
        ("🇧🇷", "Brazil"),
    ],
)
def test_a_label_reads_like_its_plain_words(written, plain):
    assert read(written).colors[0][0] == read(plain).colors[0][0]


@pytest.mark.parametrize("label", ["YouTube", "McLaren", "TypeScript"])
def test_a_name_with_humps_stays_whole(label):
    assert read(label).headword == label


def test_a_number_with_a_unit_is_no_code():
    assert not read("10 mg", "Zorp").colors


def test_a_group_in_brackets_is_no_color():
    assert read("Income (Black)", "Income (White)", "Income (Asian)").kind == "people"


def test_colored_emoji_color_a_scale():
    labels = ["🟢 Low", "🟡 Medium", "🟠 High", "🔴 Critical"]
    (scale,) = interpret(labels).scales
    assert scale.colors == tuple(read(label[0]).colors[0][0] for label in labels)
