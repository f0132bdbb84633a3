"""One label at a time."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from semcolor_app.associations.words.context import interpret
from semcolor_app.color.names import color_names
from semcolor_app.color.spaces import chroma, hex_to_lab


def read(label):
    return interpret([label]).meanings[0]


def leading_lab(label):
    return hex_to_lab([read(label).colors[0][0]])[0]


@pytest.mark.parametrize(
    ("label", "headword"),
    [
        ("ONIONS (raw)", "onion"),
        ("Natural-gas [TWh]", "natural gas"),
        ("Coal 2024", "coal"),
        ("icecream", "ice cream"),
        ("Aluminium", "aluminum"),
        ("Windows", "window"),
        ("Not started", "not started"),
        ("Mercury (planet)", "Mercury"),
        ("Shell plc", "Shell"),
        ("Android 14", "Android"),
    ],
)
def test_forms_reach_their_entry(label, headword):
    assert (read(label).kind, read(label).headword) == ("lexicon", headword)


@pytest.mark.parametrize(
    ("label", "name"),
    [
        ("Sales of frozen peas", "green"),
        ("Strawberry jam", "red"),
        ("Lemon cake", "yellow"),
        ("Purple carrots", "purple"),
        ("Banana exports", "yellow"),
        ("Team Blue", "blue"),
        ("Italian red wine", "maroon"),
        ("Coffee without milk", "brown"),
        ("Labour voters", "red"),
        ("Brazil", "green"),
        ("Japan", "red"),
        ("Firefox", "orange"),
        ("#ff0000", "red"),
    ],
)
def test_the_leading_color_is_what_people_would_call_it(label, name):
    assert color_names([read(label).colors[0][0]]) == [name]


@pytest.mark.parametrize(
    "label", ["Other", "Unknown", "N/A", "Other fruit", "Not shipped", "Sugar-free", "No pets"]
)
def test_leftovers_and_absences_go_gray(label):
    assert chroma(leading_lab(label)) < 6


@pytest.mark.parametrize(
    "label",
    [
        *(
            "Q3",
            "Product A",
            "Group 1",
            "2024",
            "FY24",
            "Plan T",
            "Line A",
            "Phase II",
            "Acme Corp",
        ),
        *("John", "Mike", "Ada", "Hugo", "Mary Brown", "Dr Green", "Paris", "Salt Lake City"),
        *("DE", "C", "Notion", "???", "石炭"),
    ],
)
def test_what_has_no_color_gets_none(label):
    assert (read(label).kind, read(label).colors) == ("none", ())


@pytest.mark.parametrize(
    "label", ["Asian", "Women", "Muslims", "Navajo", "Black women", "White households", "Non-white"]
)
def test_groups_of_people_have_no_colors(label):
    assert (read(label).kind, read(label).colors) == ("people", ())


def test_the_opposite_of_a_good_outcome_is_red():
    assert color_names([read("Not validated").colors[0][0]]) == ["red"]
    assert read("Not validated").grounds == "the opposite of validated"


def test_the_first_of_a_pair_stands_for_both():
    assert interpret(["Coal & peat bricks", "Sky", "Solar"]).meanings[0].headword == "coal"


def test_a_dish_takes_the_color_of_its_flavor_before_that_of_its_kind():
    assert read("Cranberry sauce").colors[0] == read("cranberry").colors[0]


def test_wordnet_shows_its_route():
    meaning = read("Natterjacks")
    assert (meaning.kind, meaning.topic, meaning.exact) == ("inferred", "animals", False)
    assert meaning.grounds.startswith(("via frog", "via toad"))


@pytest.mark.parametrize(
    ("label", "spelling"),
    [
        ("Bananna", "banana"),
        ("Brocoli", "broccoli"),
        ("Tommatoe", "tomato"),
        ("Natural gass", "natural gas"),
        ("Germny", "Germany"),
        ("Purpel", "purple"),
        ("Xylqzzarbor", None),
    ],
)
def test_a_near_miss_is_offered_and_not_taken(label, spelling):
    assert (read(label).kind, read(label).spelling) == ("none", spelling)


@pytest.mark.parametrize(
    ("label", "code"),
    [
        ("Côte d'Ivoire", "ci"),
        ("U.S.", "us"),
        ("UK", "gb"),
        ("DEU", "de"),
        ("Viet Nam", "vn"),
        ("Korea, Rep.", "kr"),
    ],
)
def test_countries_by_name_and_code(label, code):
    meaning = read(label)
    assert (meaning.topic, meaning.code, meaning.exact) == ("countries", code, True)
    assert meaning.grounds == f"flag of {meaning.headword}"


def test_registries_give_the_owners_colors():
    assert read("TypeScript").colors[0][0] == "#3178c6"
    assert read("Duolingo").colors[0][0] == "#58cc02"


def test_color_words_compose():
    plain, lighter, duller = map(leading_lab, ["crimson", "pale crimson", "muted crimson"])
    assert lighter[0] > plain[0] + 20
    assert chroma(duller) < chroma(plain) - 20
    assert leading_lab("reddish teal")[1] > leading_lab("teal")[1] + 15


_WORDS = (
    "not no other all red very dark and of in free apple 1 a - 18-24 + < ( ) k 2024 inc men low"
)


@given(st.lists(st.text(max_size=30) | st.lists(st.sampled_from(_WORDS.split())).map(" ".join)))
def test_any_labels_get_whole_meanings(labels):
    reading = interpret(labels)
    assert len(reading.meanings) == len(labels)
    assert hash(reading) == hash(interpret(labels))
    for meaning in reading.meanings:
        has_colors = bool(meaning.colors) or meaning.route == "scale"
        assert has_colors == (meaning.kind in ("lexicon", "inferred"))
        assert 0 <= meaning.confidence <= 1
        assert meaning.grounds
        assert not meaning.sense or meaning.sense in [sense.id for sense in meaning.senses]
    grouped = [index for scale in reading.scales for index in scale.steps]
    grouped += [index for family in reading.families for index in family.members]
    assert len(set(grouped)) == len(grouped)
