"""Whole charts, as a designer would judge them."""

import pytest
from coloraide import Color

from semcolor_app.associations.words.context import interpret
from semcolor_app.project.document import Concept, Document
from semcolor_app.project.solve import solve


def read(labels):
    return interpret(labels.split(", "))


@pytest.mark.parametrize(
    ("labels", "topic"),
    [("Peach, Celery, Plum, Eggplant", "food"), ("Peach, Blue, Plum", "colors")],
)
def test_things_are_color_words_only_beside_a_plain_one(labels, topic):
    assert {meaning.family for meaning in read(labels).meanings} == {topic}


def hues(labels):
    result = solve(Document(tuple(map(Concept, labels.split(", ")))))
    return [Color(color).convert("oklch")["hue"] for color in result.colors]


@pytest.mark.parametrize(
    ("labels", "least", "most"),
    [
        ("Tottenham, Chelsea, Everton", 235, 272),
        ("Ford, Volkswagen, BMW, Hyundai", 235, 272),
    ],
)
def test_a_crowd_keeps_the_hue_that_all_want(labels, least, most):
    assert sum(least < hue < most for hue in hues(labels)) >= 2


@pytest.mark.parametrize("others", ["Gold, Platinum, Palladium", "Aluminium, Steel, Tin, Zinc"])
def test_a_color_goes_to_the_thing_that_it_is_named_after(others):
    result = solve(Document(tuple(map(Concept, ["Silver", *others.split(", ")]))))
    assert Color(result.colors[0]).delta_e("silver") < 12


def test_a_second_color_beats_a_second_shade():
    first, second = hues("EU, US")
    assert abs(first - second) > 60


def test_a_firm_color_with_few_shades_keeps_its_hue():
    assert not 30 < hues("Pork, Beef, Chicken, Lamb, Fish, Tofu")[0] < 350


@pytest.mark.parametrize("labels", ["Gas, Hydro, Coal", "In progress, Shipped, Delivered"])
def test_neighbors_in_a_field_differ_in_hue(labels):
    first, second, _ = hues(labels)
    assert abs(first - second) > 30


@pytest.mark.parametrize(
    ("labels", "topic"),
    [
        ("London plane, Oak, Birch", "plants"),
        ("Young plane, Oak, Birch", "plants"),
        ("Kite, Sparrow, Heron, Robin", "animals"),
        ("Kite, Ball, Doll", "toys"),
        ("Tuna, Perch, Pike, Shark", "meat"),
        ("Strawberry, Cherry, Ocean", "fruit"),
        ("Strawberry, Navy, Teal", "colors"),
        ("NA, EMEA, APAC", "regions"),
        ("Black, Blonde, Brunette", "colors"),
    ],
)
def test_a_chart_settles_a_head_or_an_unlisted_sense(labels, topic):
    assert read(labels).meanings[0].topic == topic


@pytest.mark.parametrize(
    ("label", "headword"),
    [
        ("Mint choc chip", "mint"),
        ("Strawberry banana smoothie", "strawberry"),
        ("Blueberry muffin top", "blueberry"),
        ("Field maple", "maple"),
        ("Muddiness", "muddy"),
    ],
)
def test_the_telling_word_leads(label, headword):
    assert read(label).meanings[0].headword == headword


def test_high_income_is_no_alarm():
    assert all(220 < hue < 272 for hue in hues("Low income, Middle income, High income"))


def test_a_phrase_needs_its_chart_behind_it_unless_it_names_a_thing():
    kinds = [meaning.kind for meaning in read("Frozen peas, Tinned carrots, Zorblax").meanings]
    assert "none" not in kinds[:2]
    assert (
        read("Organic Care, Mulching + Fertiliser, Grazing + Fertiliser").meanings[1].kind == "none"
    )
