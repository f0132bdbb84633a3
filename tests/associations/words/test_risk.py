from dataclasses import replace

import pytest

from semcolor_app.palettes.builtin import STYLES, builtin_palette
from semcolor_app.project.document import Document
from semcolor_app.project.edits import add_concepts
from semcolor_app.project.solve import solve
from tests.evaluation.chart_scores import in_order, same_hue

HUES = {"green": "#2ca04c", "yellow": "#f1c40f", "amber": "#f39c12", "orange": "#f97316"}
HUES |= {"red": "#dc2626", "blue": "#3498db", "gray": "#cccccc"}


def check(labels, hues, style="standard", background="#ffffff"):
    document = add_concepts(Document(palette=builtin_palette(style)), labels.split(" | "))
    requirements = replace(document.requirements, background=background)
    colors = solve(replace(document, requirements=requirements)).colors
    assert in_order(colors)
    pairs = zip(colors, hues.split(), strict=True)
    assert [(color, hue) for color, hue in pairs if not same_hue(color, HUES[hue])] == []


@pytest.mark.parametrize("background", ["#ffffff", "#1e1e1e"])
@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize(
    ("labels", "hues"),
    [
        ("Low | Medium | High", "green amber red"),
        ("Low | Medium | High | Critical", "green yellow orange red"),
        ("Very low | Low | Medium | High | Very high", "green green yellow orange red"),
    ],
)
def test_a_risk_ladder_darkens_from_green_in_every_style(labels, hues, style, background):
    check(labels, hues, style, background)


@pytest.mark.parametrize(
    ("labels", "hues"),
    [
        ("HIGH_RISK | MED_RISK | LOW_RISK", "red amber green"),
        ("Negligible | Minor | Moderate | Major | Catastrophic", "green yellow orange red red"),
        ("Niedrig | Mittel | Hoch | Kritisch", "green yellow orange red"),
        ("低风险 | 中风险 | 高风险", "green amber red"),
        ("Medium | High | Critical", "yellow orange red"),
        ("Minor | Major | Critical", "yellow orange red"),
        ("Mild drought | Moderate drought | Severe drought", "yellow orange red"),
        ("Low | Normal | High", "blue gray red"),
        ("Underweight | Normal weight | Overweight | Obese", "blue green amber red"),
    ],
)
def test_only_a_harmless_step_is_green(labels, hues):
    check(labels, hues)
