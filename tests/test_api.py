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


@pytest.mark.parametrize("concepts", [[], "coal", [" "]])
def test_bad_input(concepts):
    with pytest.raises(SemcolorError):
        suggest(concepts)
