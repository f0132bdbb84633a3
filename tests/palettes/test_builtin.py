import numpy as np
import pytest

from semcolor_app.color.names import color_names
from semcolor_app.color.spaces import chroma, delta_e, hex_to_lab
from semcolor_app.common.errors import SemcolorError
from semcolor_app.palettes.builtin import TITLES, builtin_palette
from semcolor_app.palettes.palette import Palette, hue_order


@pytest.mark.parametrize(("key", "title"), TITLES.items())
def test_each_palette_answers_to_its_title(key, title):
    palette = builtin_palette(key)
    assert builtin_palette(title) == palette
    assert sorted(hue_order(palette.colors)) == list(range(len(palette.colors)))


def test_uw71_is_the_published_list(reference):
    header = (reference / "evaluation/uw71-ratings.csv").read_text().splitlines()[0]
    assert list(builtin_palette("uw71").colors) == header.split(",")[1:]


def test_uw71_adds_thirteen_light_colors_to_uw58():
    added = sorted(set(builtin_palette("uw71").colors) - set(builtin_palette("uw58").colors))
    np.testing.assert_allclose(hex_to_lab(added)[:, 0], [88] * 13, atol=0.3)


def test_wide_has_every_everyday_color_and_no_neon():
    colors = builtin_palette("wide").colors
    lab, names = hex_to_lab(colors), np.array(color_names(colors))
    assert 120 <= len(colors) <= 200
    assert chroma(lab).max() < 86
    assert np.sort(delta_e(lab, lab))[:, 1].min() > 5
    assert {"yellow", "navy blue", "black", "white", "teal", "olive", "maroon"} <= set(names)
    for name in ("red", "orange", "green", "blue", "purple", "pink", "brown", "gray"):
        assert np.ptp(lab[names == name, 0]) > 18


def test_palettes_have_limits():
    with pytest.raises(SemcolorError, match="4,096"):
        Palette.of("Big", ((f"#{n:06x}", "") for n in range(4097)))
    with pytest.raises(SemcolorError, match="no colors"):
        Palette.of("Empty", ())
