import random
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from semcolor_app.associations.words.context import interpret
from semcolor_app.associations.words.normalize import american, fold
from semcolor_app.associations.words.scales.ladders import ladders
from semcolor_app.associations.words.scales.ranking import DIVERGING_THEMES
from semcolor_app.associations.words.structure import Order, Scale
from semcolor_app.color.oklch import hex_to_oklch
from tests.associations.words.written_charts import chart_lines


def scale_of(labels, **options):
    scales = interpret(labels.split(" | "), **options).scales
    return scales[0] if scales else None


def found(labels):
    return [(scale.theme, [labels[i] for i in scale.steps]) for scale in interpret(labels).scales]


@pytest.mark.parametrize("line", chart_lines("scales"))
def test_a_scale_is_found_in_any_order(line):
    theme, _, listed = line.partition(": ")
    steps = [label for label in listed.split(" | ") if not label.startswith("!")]
    labels = [label.lstrip("!") for label in listed.split(" | ")]
    expected = [(theme.rstrip("?"), steps)]
    assert found(labels) == expected
    if not theme.endswith("?"):
        assert found(labels[::-1]) == expected
        assert found(random.Random(1).sample(labels, len(labels))) == expected


@pytest.mark.parametrize("line", chart_lines("plain"))
def test_other_charts_have_no_structure(line):
    reading = interpret(line.split(" | "))
    assert (reading.scales, reading.families) == ((), ())


@given(
    st.lists(st.integers(1, 40), min_size=3, max_size=7, unique=True),
    st.sampled_from([("min", "h", 60), ("MB", "GB", 1000), ("m", "km", 1000), ("g", "kg", 1000)]),
    st.randoms(use_true_random=False),
)
def test_bins_in_two_units_sort_by_their_true_size(edges, units, shuffler):
    small, large, factor = units
    sizes = sorted(edge * factor // 10 for edge in edges)
    texts = [f"{n // factor} {large}" if n % factor == 0 else f"{n} {small}" for n in sizes]
    inner = [f"{low} - {high}" for low, high in pairwise(texts)]
    bins = [f"< {texts[0]}", *inner, f"{texts[-1]} or more"]
    assert found(shuffler.sample(bins, len(bins))) == [("amount", bins)]


@pytest.mark.parametrize(
    ("labels", "middle"),
    [
        ("Strongly disagree | Disagree | Neutral | Agree | Strongly agree", 2),
        ("Strongly disagree | Disagree | Agree | Strongly agree", 1.5),
        ("Strongly disagree | Disagree | Undecided | Agree | Strongly agree", 2),
        ("Poor | Fair | Good | Very good | Excellent", 1),
        ("1 Very bad | 2 | 3 | 4 | 5 Very good", 2),
        ("-30 to -20 | -20 to -10 | -10 to 0 | 0 to 10", 2.5),
        ("< -5 | -5 to 5 | 5 to 10 | > 10", 1),
        ("-20 to -10 | -10 to -5 | -5 to 0", None),
        ("0 to 10 | 10 to 20 | 20 to 30", None),
        ("Good | Very good | Excellent | Outstanding", None),
    ],
)
def test_a_scale_diverges_at_its_neutral_point(labels, middle):
    assert scale_of(labels).middle == middle


def test_an_unknown_step_takes_its_place_from_the_list_and_says_so():
    labels = ["Critical", "High", "Spicy", "Medium", "Low"]
    reading = interpret(labels)
    assert reading.scales[0].steps == (4, 3, 2, 1, 0)
    assert "by its place" in reading.meanings[2].grounds
    assert reading.meanings[2].confidence < reading.meanings[1].confidence


def test_an_unknown_label_stays_out_of_a_shuffled_scale():
    assert scale_of("High | Zorp | Low | Medium").steps == (2, 3, 0)


def test_a_thing_with_its_own_color_is_no_step():
    assert scale_of("Low | Medium | High | Water").steps == (0, 1, 2)


def test_a_ramp_takes_the_hue_of_what_it_measures():
    rain = scale_of("Light rain | Moderate rain | Heavy rain").color
    forest = scale_of("Sparse forest | Medium forest | Dense forest").color
    assert 220 < hex_to_oklch([rain])[0, 2] < 270
    assert 120 < hex_to_oklch([forest])[0, 2] < 170
    assert scale_of("Low income | Middle income | High income").color is None


def test_verdicts_keep_their_usual_colors_until_the_user_picks_a_hue():
    labels = "Negative | Neutral | Positive"
    alone = tuple(interpret([label]).meanings[0].colors[0][0] for label in labels.split(" | "))
    assert scale_of(labels).colors == alone
    chosen = scale_of(labels, order=Order(hue="#7b3fa0", reverse=True))
    assert (chosen.colors, chosen.color, chosen.reverse) == ((), "#7b3fa0", True)


@pytest.mark.parametrize(
    ("labels", "kind", "expected"),
    [
        ("Low | Medium | High", "none", None),
        ("Pear | Fig | Plum | Other", "sequential", Scale((0, 1, 2), "amount")),
        ("Pear | Fig | Plum | Kiwi", "diverging", Scale((0, 1, 2, 3), "signed", 1.5)),
        ("Medium | Low | High", "sequential", Scale((0, 1, 2), "amount")),
        ("Mild | Medium | Hot", "sequential", Scale((0, 1, 2), "heat")),
        ("Great | Good | Poor | Awful", "diverging", Scale((3, 2, 1, 0), "bad-good", 1.5)),
        ("Awful | Poor | Good | Great", "sequential", Scale((0, 1, 2, 3), "amount")),
        ("Pear", "sequential", None),
    ],
)
def test_the_user_can_say_the_order(labels, kind, expected):
    assert scale_of(labels, order=Order(kind)) == expected


def test_a_label_given_another_sense_leaves_the_scale_and_can_return():
    labels = ["Low", "Medium", "High", "Critical"]
    step, other, *_ = interpret(labels).meanings[3].senses
    reading = interpret(labels, senses=[None, None, None, other.id])
    assert reading.scales[0].steps == (0, 1, 2)
    assert step in reading.meanings[3].senses
    assert interpret(labels, senses=[None, None, None, step.id]).scales[0].steps == (0, 1, 2, 3)


def test_every_ladder_is_written_as_labels_are_read():
    for ladder in ladders():
        assert ladder.theme in (*DIVERGING_THEMES, "amount", "heat", "level"), ladder.name
        assert {*ladder.flags} <= {
            "open",
            "own",
            "letters",
            "grades",
            "graded",
            "cycle",
            "risk",
            "numbered",
        }
        words = [word for term in ladder.terms for word in term]
        assert [word for word in words if american(fold(word)) != word] == []


def test_one_arm_darkens_away_from_the_missing_middle():
    assert found(["Awful", "Very poor", "Poor"]) == [("heat", ["Poor", "Very poor", "Awful"])]
    assert found(["Excellent", "Good", "Very good"]) == [
        ("amount", ["Good", "Very good", "Excellent"])
    ]


def test_months_that_are_given_in_order_run_past_the_end_of_the_year():
    assert scale_of("Nov | Dec | Jan | Feb").steps == (0, 1, 2, 3)
    assert scale_of("Nov | Jan | Dec | Feb").steps == (1, 3, 0, 2)


def test_stated_colors_are_the_ramp_only_if_they_run_in_order_of_lightness():
    assert scale_of("Low (yellow) | Medium (orange) | High (red)").colors
    assert not scale_of("Low (red) | Medium (maroon) | High (orange)").colors


@pytest.mark.parametrize(
    ("labels", "is_gray"),
    [("Bad | Warning | Good", False), ("Regressed | Unchanged | Improved", True)],
)
def test_the_middle_of_three_verdicts_is_amber_or_gray(labels, is_gray):
    bad, between, good = hex_to_oklch(scale_of(labels).colors)
    assert bad[2] < 40 and 130 < good[2] < 170
    assert (between[1] < 0.03) == is_gray
