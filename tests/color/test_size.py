import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from semcolor_app.color.size import (
    SHAPES,
    Mark,
    background_contrast,
    is_extrapolated,
    parse_mark,
    thresholds,
)
from semcolor_app.common.errors import SemcolorError


@pytest.mark.parametrize(
    ("mark", "published"),
    [
        (Mark("bar", 25), (5.83, 6.88, 8.22)),
        (Mark("dot", 25), (5.87, 7.65, 9.71)),
        (Mark("line", 3.75), (8.49, 9.56, 13.70)),
    ],
)
def test_published_check_values(mark, published):
    np.testing.assert_allclose(thresholds(mark, share=0.5), published, atol=0.005)


@given(st.sampled_from(SHAPES), st.floats(0.25, 500), st.floats(1, 2), st.floats(0.1, 4))
def test_thresholds_never_fall_as_marks_shrink(shape, pixels, growth, viewing):
    small, large = (thresholds(Mark(shape, size), viewing) for size in (pixels, pixels * growth))
    assert (large > 0).all()
    assert (small >= large - 1e-9).all()


def test_below_the_tested_range_the_2014_model_takes_over():
    constant, by_size = np.array([10.16, 10.68, 10.70]), np.array([1.50, 3.08, 5.74])
    growth = (constant + by_size * 25 / 3) / (constant + by_size * 25 / 6.25)
    np.testing.assert_allclose(thresholds(Mark("dot", 3)), thresholds(Mark("dot", 6.25)) * growth)
    assert is_extrapolated(Mark("dot", 3))
    assert not is_extrapolated(Mark("dot", 3), viewing=3)


@given(st.permutations(["bar", "line"]), st.floats(0.25, 50), st.floats(1, 3), st.booleans())
def test_a_wider_stroke_needs_no_more_than_a_thinner_one(shapes, pixels, growth, on_dark):
    thin, wide = Mark(shapes[0], pixels), Mark(shapes[1], pixels * growth)
    assert (thresholds(wide) <= thresholds(thin) + 1e-9).all()
    assert background_contrast(wide, on_dark) <= background_contrast(thin, on_dark)


def test_thin_marks_need_more_contrast_and_more_still_on_dark():
    marks = Mark("bar", 12), Mark("line", 2), Mark("dot", 6)
    assert [background_contrast(mark) for mark in marks] == [10, 20, 20]
    assert [background_contrast(mark, on_dark=True) for mark in marks] == [10, 30, 30]


def test_reading_marks():
    assert parse_mark("Lines: 1,5px") == Mark("line", 1.5)
    for text in ("blob:3", "dot:0", "dot:nan", "dot:big"):
        with pytest.raises(SemcolorError):
            parse_mark(text)
