import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from semcolor_app.color.size import SHAPES, Mark, is_extrapolated, parse_mark, thresholds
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
    growth = thresholds(Mark("bar", 3)) / thresholds(Mark("bar", 6.25))
    np.testing.assert_allclose(thresholds(Mark("dot", 3)), thresholds(Mark("dot", 6.25)) * growth)
    assert is_extrapolated(Mark("dot", 3))
    assert not is_extrapolated(Mark("dot", 3), viewing=3)


def test_reading_marks():
    assert parse_mark("Lines: 1,5px") == Mark("line", 1.5)
    for text in ("blob:3", "dot:0", "dot:nan", "dot:big"):
        with pytest.raises(SemcolorError):
            parse_mark(text)
