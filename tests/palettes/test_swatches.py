from statistics import fmean

import numpy as np
import pytest
from coloraide import Color

from semcolor_app.palettes.styles import STYLE_BY_KEY
from semcolor_app.palettes.swatches import Swatch, made_visible, style_swatches


@pytest.mark.parametrize("style", STYLE_BY_KEY)
def test_a_style_lightens_its_darkest_colors_on_a_dark_background(style):
    def darkest(on_dark):
        swatches = style_swatches(STYLE_BY_KEY[style], on_dark)
        return fmean(sorted(Color(swatch.color).luminance() for swatch in swatches)[:5])

    assert darkest(True) > darkest(False)


@pytest.mark.parametrize(("color", "background"), [("#9ecae9", "white"), ("#1b3a6b", "#1e1e1e")])
def test_a_fading_color_moves_no_further_than_it_must(color, background):
    def is_visible(colors):
        return np.array([Color(each).contrast(background) >= 3 for each in colors])

    (moved,) = made_visible([Swatch(color, color)], is_visible)
    assert 3 <= Color(moved.color).contrast(background) < 3.2
