import pytest

from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.concepts.matched_colors import colors_for

LABELS = ("Gas", "Natural gas", "Wind")


@pytest.mark.parametrize(
    "text",
    [
        "#000 #ff8800 #ff8800",
        "000000, ff8800, ff8800",
        "black, #ff8800, rgb(255, 136, 0)",
        "rgb(0 0 0), rgb(255, 136, 0), rgb(255, 136, 0)",
        ":root{--wind:#ff8800;--natural-gas:#ff8800;--gas:#000000}",
        "Wind=#ff8800 Natural gas=#ff8800 GAS=#000",
        "#ff8800 wind\n#ff8800 natural gas\n#000000 gas",
    ],
)
def test_colors_find_their_labels(text):
    assert colors_for(LABELS, text) == ["#000000", "#ff8800", "#ff8800"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [("Wind: #111\nGas: #222\nOil: #333", '"Natural gas"'), ("#111 #222 #333 #444", "4 colors")],
)
def test_nothing_is_matched_by_guess(text, cause):
    with pytest.raises(SemcolorError, match=cause):
        colors_for(LABELS, text)
