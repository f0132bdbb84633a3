import random

import numpy as np
import pytest

from semcolor_app.associations.words.calibration import meaning_curve
from semcolor_app.associations.words.context import interpret
from semcolor_app.color.spaces import hex_to_lab
from semcolor_app.palettes.builtin import builtin_palette


def chains(labels, **options):
    """The chains of a shuffled set, as labels, once their colors are seen to darken in steps."""
    labels = random.Random(1).sample(labels, len(labels))
    reading, colors = interpret(labels, **options), builtin_palette().colors
    for chain in reading.ramps:
        peaks = [colors[meaning_curve(reading.meanings[i], colors).argmax()] for i in chain]
        lightness = hex_to_lab(peaks)[:, 0]
        assert lightness[0] < 89
        assert np.diff(lightness).max() < (-12 if len(chain) < 6 else -4)
    return [[labels[i] for i in chain] for chain in reading.ramps]


@pytest.mark.parametrize(
    "steps",
    [
        "Low; Medium; High",
        "Very low risk; Low risk; Moderate risk; High risk; Very high risk",
        "Never; Rarely; Sometimes; Often; Always",
        "Never; Monthly; Weekly; Daily",
        "Not at all useful; Slightly useful; Moderately useful; Very useful; Extremely useful",
        "S; M; L; XL",
        "Stage 1; Stage 2; Stage 3; Stage 4",
        "Under 18; 18-24 years; 25–34 years; 65+",
        "<$25,000; $25k-$50k; $50k to $1M; Over $1M",
        "Less than 1 month; 1-6 months; 1-2 years; More than 2 years",
        "Below -10; -10 to 0; 0 to 10",
        "0; 1; 2; 3+",
        "0-4; 5-9; 10-14; 15-19; 20-24; 25-29; 30-34; 35-39",
    ],
)
def test_a_sequence_runs_from_light_to_dark(steps):
    assert chains([*steps.split("; "), "Don't know"]) == [steps.split("; ")]


@pytest.mark.parametrize(
    ("lower", "upper"),
    [
        ("Neutral; Disagree; Strongly disagree", "Neutral; Agree; Strongly agree"),
        ("Disagree somewhat; Disagree strongly", "Agree somewhat; Agree strongly"),
        ("3 - Neutral; 2 - Dissatisfied; 1 - Very dissatisfied", "3 - Neutral; 4 - Satisfied"),
        ("Fair; Poor", "Fair; Good; Very good; Excellent"),
        ("Grade C; Grade D; Grade F", "Grade C; Grade B; Grade A"),
        ("EPC D; EPC E; EPC F; EPC G", "EPC D; EPC C; EPC B; EPC A"),
    ],
)
def test_a_diverging_scale_has_two_arms(lower, upper):
    arms = [lower.split("; "), upper.split("; ")]
    assert chains([*dict.fromkeys(arms[0] + arms[1]), "No opinion"]) == arms


@pytest.mark.parametrize(
    "labels",
    [
        "2022; 2023; 2024",
        "2019-20; 2020-21; 2021-22",
        "Yes; No; Maybe",
        "Gold; Silver; Bronze",
        "Men 18-24; Women 18-24; Men 25-34; Women 25-34",
        "Good; Moderate; Unhealthy; Very unhealthy; Hazardous",
    ],
)
def test_other_sets_are_no_ramps(labels):
    assert chains(labels.split("; ")) == []


def test_a_label_given_another_sense_leaves_the_ramp_and_can_return():
    labels = ["Low", "Medium", "High", "Critical"]
    step, other, *_ = interpret(labels).meanings[3].senses
    reading = interpret(labels, senses=[None, None, None, other.id])
    assert reading.ramps == ((0, 1, 2),)
    assert step in reading.meanings[3].senses
    assert interpret(labels, senses=[None, None, None, step.id]).ramps == ((0, 1, 2, 3),)
