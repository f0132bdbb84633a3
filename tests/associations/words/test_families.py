import re

import pytest

from semcolor_app.associations.words.context import interpret
from semcolor_app.associations.words.hues import share_a_hue
from tests.associations.words.written_charts import chart_lines


def light_to_dark(labels, **options):
    return [
        [labels[index] for _, index in sorted(zip(family.tones, family.members, strict=True))]
        for family in interpret(labels, **options).families
    ]


@pytest.mark.parametrize("line", chart_lines("families"))
def test_families_are_found_with_their_tones(line):
    groups = [re.split(r" [|<] ", group) for group in line.split(" || ")]
    found = light_to_dark([label for group in groups for label in group])
    assert sorted(map(sorted, found)) == sorted(sorted(g) for g in groups if len(g) > 1)
    for group in line.split(" || "):
        assert " < " not in group or group.split(" < ") in found


def test_one_qualifier_has_one_tone_where_a_family_lacks_another():
    labels = ["Pump min", "Pump mean", "Pump max", "Fan max", "Fan mean"]
    pump, fan = interpret(labels).families
    assert (pump.name, pump.tones) == ("Pump", (-1, 0, 1))
    assert (fan.name, fan.tones) == ("Fan", (1, 0))


def test_members_mean_what_their_thing_means():
    forecast, actual, *_ = interpret(["Solar forecast", "Solar actual", "Coal", "Gas"]).meanings
    solar = interpret(["Solar", "Coal", "Gas"]).meanings[0]
    assert share_a_hue(forecast.colors[0][0], solar.colors[0][0])
    assert share_a_hue(actual.colors[0][0], solar.colors[0][0])


def test_a_qualifier_lends_no_color_to_an_unknown_thing():
    meanings = interpret(["Zorb_Control", "Zorb_Treated", "Quil_Control", "Quil_Treated"]).meanings
    assert [meaning.colors for meaning in meanings] == [()] * 4


def test_tones_do_not_follow_skin():
    labels = ["Male (White)", "Male (Black)", "Female (White)", "Female (Black)"]
    assert light_to_dark(labels) == [labels[1::-1], labels[:1:-1]]
    assert {meaning.kind for meaning in interpret(labels).meanings} == {"people"}


def test_the_user_makes_a_family_and_its_name_gives_the_hue():
    labels = ["Zorb", "Quil", "Coal"]
    reading = interpret(labels, families=["Forest", "forest ", None])
    assert [(family.name, family.members) for family in reading.families] == [("Forest", (0, 1))]
    forest = interpret(["Forest"]).meanings[0].colors[0][0]
    assert all(share_a_hue(meaning.colors[0][0], forest) for meaning in reading.meanings[:2])


@pytest.mark.parametrize(
    ("named", "members"),
    [
        ([None, "", None, None], []),
        ([None, None, "wind", None], [(0, 1, 2)]),
        ([None, "Sea", "Sea", None], [(1, 2)]),
        ([None, None, "Coal", None], [(0, 1), (2, 3)]),
        ([None, None, "Alone", None], [(0, 1)]),
    ],
)
def test_the_user_overrules_a_found_family(named, members):
    reading = interpret(["Wind onshore", "Wind offshore", "Kites", "Coal"], families=named)
    assert [family.members for family in reading.families] == members


def test_a_named_family_leaves_the_scale():
    reading = interpret(["Low", "Medium", "High"], families=["Calm", "Calm", None])
    assert (reading.scales, reading.families[0].members) == ((), (0, 1))


@pytest.mark.parametrize(("count", "families"), [(6, 1), (7, 0)])
def test_a_family_has_no_more_shades_than_can_be_told_apart(count, families):
    others = ["Coal", "Sky", "Rain", "Anger", "Pear", "Oak", "Milk", "Iron"]
    labels = [f"Zorb {number}" for number in range(count)]
    assert len(interpret(labels + others).families) == families


def test_a_label_given_a_sense_leaves_its_family():
    labels = ["Wind onshore", "Wind offshore", "Coal"]
    reading = interpret(labels, senses=["none", None, None])
    assert (reading.families, reading.meanings[0].colors) == ((), ())
