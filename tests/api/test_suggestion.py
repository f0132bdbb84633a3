import numpy as np
import pytest

import semcolor_app
from semcolor_app import SemcolorError, suggest


def test_the_public_names():
    assert semcolor_app.__all__ == ["SemcolorError", "Suggestion", "__version__", "suggest"]


def test_a_data_column_gives_a_plain_mapping():
    colors = suggest(
        ["grass", "sky", "Grass", 2024, "sky"], palette="tableau10", locks={2024: "red"}
    )
    assert isinstance(colors, dict)
    assert colors == {"grass": "#2ca02c", "sky": colors["sky"], "Grass": "#2ca02c", 2024: "#ff0000"}
    assert colors.reader_accuracy > 0.5
    assert colors.problems == ()


def test_own_colors_and_their_problems():
    colors = suggest(["coal", "snow"], palette=["white", "#000"])
    assert colors == {"coal": "#000000", "snow": "#ffffff"}
    assert "snow fades" in colors.problems[0]


@pytest.mark.parametrize("concepts", [[], "coal", [" "], None, [["a"], ["b"]]])
def test_bad_input(concepts):
    with pytest.raises(SemcolorError):
        suggest(concepts)


def test_colors_as_plotting_libraries_give_them():
    expected = {"blood": "#ff0000", "sky": "#0080ff"}
    for palette in (
        [(1, 0, 0), (0.0, 0.5, 1.0, 1.0)],
        np.array([[255, 0, 0], [0, 128, 255]]),
        {"Teal": "#ff0000", "Green": "#0080ff"},
    ):
        assert suggest(["blood", "sky"], palette=palette, background=(1, 1, 1)) == expected


def test_missing_values_share_a_gray():
    gaps = [None, float("nan"), np.float64("nan"), ""]
    colors = suggest(["grass", *gaps])
    (gray,) = {colors[gap] for gap in gaps}
    assert np.ptp(list(bytes.fromhex(gray[1:]))) < 12


def test_every_mark_must_work():
    pale = {"concepts": ["banana", "coal"], "locks": {"banana": "#fad523"}}
    assert not suggest(**pale, mark=["bar:12"]).problems
    assert suggest(**pale, mark=["bar:12", "line:2"]).problems


def test_what_a_palette_lost_is_a_warning():
    with pytest.warns(UserWarning, match="CMYK"):
        suggest(["sky"], palette="cmyk(100 0 0 0), cmyk(0 100 0 0)")


@pytest.mark.parametrize(
    ("wrong", "cause"),
    [
        ({"background": None}, "not a solid color"),
        ({"locks": {"coal": (0, 0, 0, 0.5)}}, "not a solid color"),
        ({"locks": ["coal"]}, "as a dict"),
        ({"locks": {"Coal": "red", "coal": "blue"}}, "two colors"),
        ({"palette": None}, "as a list"),
        ({"palette": []}, "no colors"),
        ({"mark": None}, "not a mark"),
        ({"balance": "0.5"}, "from 0 to 1"),
    ],
)
def test_a_wrong_argument_is_named(wrong, cause):
    with pytest.raises(SemcolorError, match=cause):
        suggest(["coal"], **wrong)
