from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from coloraide import Color

from semcolor_app.assignment.legibility import DARK, Requirements, check_legibility
from semcolor_app.associations.words.structure import Order, Scale
from semcolor_app.color.size import Mark
from semcolor_app.palettes.brand import brand_palette
from semcolor_app.palettes.builtin import STYLES, builtin_palette
from semcolor_app.palettes.palette import Palette
from semcolor_app.project import edits
from semcolor_app.project.chart import Chart
from semcolor_app.project.document import Document
from semcolor_app.project.scale_colors import scale_colors
from semcolor_app.project.solve import solve

CONDITIONS = [Requirements(), Requirements(Mark("line", 2)), Requirements(background=DARK)]


def lightness(colors):
    return np.array([Color(color).convert("lab-d65")["lightness"] for color in colors])


def hues(colors):
    return np.array([Color(color).convert("oklch")["hue"] for color in colors])


def turn(first, second):
    return np.abs((first - second + 180) % 360 - 180)


def ordered(count, kind="sequential", **settings):
    start = Document(charts=(Chart(order=Order(kind)),), **settings)
    return edits.add_concepts(start, [f"Step {chr(65 + at)}{at}x" for at in range(count)])


@pytest.mark.parametrize("requirements", CONDITIONS)
@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("theme", ["amount", "heat"])
def test_a_sequential_ramp_darkens_in_even_and_distinct_steps(theme, style, requirements):
    colors = scale_colors(Scale(tuple(range(4)), theme), builtin_palette(style), requirements)
    steps = [Color(a).delta_e(b, method="2000") for a, b in pairwise(colors)]
    assert max(steps) < 1.35 * min(steps)
    assert (np.diff(lightness(colors)) < -3).all()
    assert check_legibility(colors, requirements).legible


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("theme", ["bad-good", "agreement", "signed", "temperature"])
def test_diverging_arms_differ_in_hue_to_protans_and_deutans(theme, style):
    colors = scale_colors(Scale(tuple(range(5)), theme, 2), builtin_palette(style), Requirements())
    assert (np.sign(np.diff(lightness(colors))) == [1, 1, -1, -1]).all()
    for vision in ("protan", "deutan"):
        seen = [Color(c).filter(vision, method="machado").convert("lab-d65")["b"] for c in colors]
        assert max(seen[0] * seen[4], seen[1] * seen[3]) < 0


def test_a_brands_ramp_has_the_brands_hue():
    palette = brand_palette(Palette.of("Ours", [("#111111", ""), ("#7a1fa2", "")]))
    colors = solve(ordered(4, palette=palette)).colors
    assert turn(hues(colors), hues(["#7a1fa2"])).max() < 25


def test_a_locked_step_gives_its_hue_to_the_ramp():
    start = ordered(3)
    colors = solve(edits.lock_colors(start, {start.labels[2]: "#1a5a2a"})).colors
    assert turn(hues(colors), 148).max() < 20
    assert (np.diff(lightness(colors)) < 0).all()


def test_a_scale_too_long_to_be_distinct_stays_in_order_and_says_so():
    result = solve(ordered(20))
    assert (np.diff(lightness(result.colors)) < 0).all()
    assert {problem.kind for problem in result.problems} == {"too-similar"}


def test_a_closed_palette_gives_a_diverging_scale_safe_arms():
    requirements = Requirements(colorblind_safe=True)
    document = ordered(5, "diverging", palette=builtin_palette("wide"), requirements=requirements)
    result = solve(document)
    assert (np.sign(np.diff(lightness(result.colors))) == [1, 1, -1, -1]).all()
    assert not result.problems


@pytest.mark.parametrize("palette", [*STYLES, "wide", "tableau20"])
def test_a_family_is_shades_of_one_hue_and_families_differ(palette):
    labels = ["Xa", "Xb", "Ya", "Yb", "Za", "Zb"]
    chart = Chart(families=tuple((label, label[0]) for label in labels))
    start = replace(Document(palette=builtin_palette(palette)), charts=(chart,))
    result = solve(edits.add_concepts(start, labels))
    hue, light = hues(result.colors).reshape(3, 2), lightness(result.colors).reshape(3, 2)
    assert turn(hue[:, 0], hue[:, 1]).max() < 30
    assert turn(hue[:, 0], np.roll(hue[:, 0], 1)).min() > 30
    assert abs(np.sign(light[:, 0] - light[:, 1]).sum()) == 3
    assert not result.problems


def test_a_ramp_passes_through_a_brand_color_that_it_nearly_has():
    palette = brand_palette(Palette.of("Ours", [("#002d72", ""), ("#e31837", "")]))
    assert solve(ordered(5, palette=palette)).colors[-1] == "#002d72"


def test_a_brown_family_stays_brown():
    chart = Chart(families=(("Chocolate", "Xq"), ("Cocoa", "Xq")))
    result = solve(edits.add_concepts(Document(charts=(chart,)), ["Chocolate", "Cocoa"]))
    assert lightness(result.colors).max() < 65


def test_a_leftover_beside_a_ramp_is_a_true_gray():
    labels = ["Under 10", "10-19", "20-29", "30-39", "40+", "No answer"]
    color = solve(edits.add_concepts(Document(), labels)).colors[-1]
    assert Color(color).convert("oklch")["chroma"] < 0.018
