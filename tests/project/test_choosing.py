from dataclasses import replace

from coloraide import Color

from semcolor_app.assignment.legibility import Requirements
from semcolor_app.associations.words.structure import Order
from semcolor_app.color.size import Mark
from semcolor_app.palettes.builtin import builtin_palette
from semcolor_app.project import edits
from semcolor_app.project.chart import Chart
from semcolor_app.project.document import Concept, Document
from semcolor_app.project.solve import solve


def steps(count, order):
    labels = [f"Step {chr(65 + at)}{at}x" for at in range(count)]
    return edits.add_concepts(Document(charts=(Chart(order=order),)), labels)


def test_a_reversed_diverging_scale_swaps_its_arms():
    forward, backward = (solve(steps(5, Order("diverging", flip))).colors for flip in (False, True))
    assert backward == forward[::-1]


def test_a_scale_too_long_to_be_distinct_still_avoids_an_excluded_color():
    start = steps(14, Order("sequential"))
    excluded = solve(start).colors[5]
    assert excluded not in solve(replace(start, excluded=frozenset({excluded}))).colors


def test_two_scales_of_amount_in_one_project_differ_in_hue():
    lists = {"One": ("Xa1", "Xb2"), "Two": ("Ya1", "Yb2")}
    charts = tuple(Chart(name, labels, order=Order("sequential")) for name, labels in lists.items())
    concepts = tuple(Concept(label) for labels in lists.values() for label in labels)
    hues = [
        Color(color).convert("oklch")["h"] for color in solve(Document(concepts, charts)).colors
    ]
    assert abs(hues[1] - hues[3]) > 30


def test_a_style_is_left_where_none_of_its_tones_meet_the_requirements():
    # Four lines that differ in grayscale need more range in lightness than pastels have.
    concepts = tuple(Concept(f"Product {number}") for number in range(4))
    requirements = Requirements(Mark("line", 2), grayscale_safe=True)
    result = solve(Document(concepts, palette=builtin_palette("pastel"), requirements=requirements))
    assert not result.problems
