import numpy as np
import pytest
from coloraide import Color

from semcolor_app.assignment.legibility import (
    Requirements,
    check_legibility,
    separations,
    smallest_distinct_mark,
    smallest_safe_mark,
)
from semcolor_app.color.size import Mark, thresholds
from semcolor_app.palettes.builtin import builtin_palette


@pytest.mark.parametrize(("color", "passes"), [("#767676", True), ("#777777", False)])
def test_the_lightest_gray_with_wcag_text_contrast_on_white_is_767676(color, passes):
    assert check_legibility([color], Requirements(min_contrast=4.5)).legible == passes


@pytest.mark.parametrize(("vision", "name"), [("protanopia", "protan"), ("deuteranopia", "deutan")])
def test_no_pair_is_called_further_apart_than_another_simulator_finds_it(vision, name):
    colors, requirements = builtin_palette("okabe-ito").colors, Requirements()
    seen = [Color(color).filter(name, method="machado").convert("srgb").clip() for color in colors]
    steps = np.array([color.convert("lab-d65").coords() for color in seen]) / thresholds(Mark())
    theirs = np.linalg.norm(steps[:, None] - steps, axis=2)
    pairs = np.triu_indices(len(colors), 1)
    assert (separations(colors, requirements, [vision])[0][pairs] <= theirs[pairs]).all()


def test_requiring_another_mark_keeps_a_harder_one_and_drops_an_easier_one():
    small, large = Mark("dot", 3), Mark("dot", 20)
    assert [each.mark for each in Requirements(small).adding(large).each] == [large, small]
    assert [each.mark for each in Requirements(large).adding(small).each] == [small]


def test_a_pale_color_needs_a_wider_line_than_being_distinct_does():
    # The gray is 15 from white in L*, where Stone asks 20 of a thin mark and 10 of a wide one.
    colors = ["#000000", "#d4d4d4"]
    assert smallest_distinct_mark(colors, "line", Requirements()).pixels < 4
    assert 4 < smallest_safe_mark(colors, "line", Requirements()).pixels <= 8
