import json

import numpy as np
import pytest

import semcolor_app
from semcolor_app import SemcolorError, suggest
from semcolor_app.__main__ import main
from semcolor_app.color.spaces import hex_to_lab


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
        ({"min_contrast": "high"}, "a ratio"),
        ({"brand": ["red"], "palette": ["blue"]}, "not both"),
        ({"brand": ["red"], "pick": "Dark"}, "no file"),
        ({"order": "up"}, "sequential"),
        ({"order": {"B": "none"}}, "No chart"),
        ({"language": "klingon"}, "klingon"),
        ({"families": ["coal"]}, "as a dict"),
        ({"families": {"gas": "x"}}, "not one of the concepts"),
        ({"charts": [["coal"]]}, "as a dict"),
        ({"charts": {"A": "coal"}}, "as a list"),
        ({"charts": {"A": []}}, "empty"),
    ],
)
def test_a_wrong_argument_is_named(wrong, cause):
    with pytest.raises(SemcolorError, match=cause):
        suggest(["coal"], **wrong)


def test_charts_share_their_concepts_and_may_each_have_an_order():
    charts = {"Trees": ["oak", "elm", "ash", "oak"], "Years": [2024, "Oak", None]}
    colors = suggest(charts=charts, order={"trees": "sequential"}, locks={2024: "red"})
    assert list(colors) == ["oak", "elm", "ash", 2024, "Oak", None]
    assert (colors["Oak"], colors[2024]) == (colors["oak"], "#ff0000")
    steps = np.diff(hex_to_lab([colors[tree] for tree in ("oak", "elm", "ash")])[:, 0])
    assert abs(np.sign(steps).sum()) == 2


@pytest.mark.parametrize(
    ("keywords", "flags"),
    [
        ({}, ""),
        ({"palette": "muted"}, "--palette muted"),
        ({"brand": ["#e4572e", (0, 0, 1)]}, "--brand #e4572e,#0000ff"),
        ({"min_contrast": 4.5}, "--min-contrast 4.5"),
        ({"order": "diverging"}, "--order diverging"),
        ({"families": {"Gift": "x", "Sand": "x"}}, "--family Gift=x --family Sand=x"),
        ({"language": "de"}, "--language de"),
        ({"charts": {"B": ["Sand", "Sun"]}}, "--chart B Sand Sun"),
    ],
)
def test_each_keyword_does_what_its_flag_does(keywords, flags, capsys):
    labels = ["Gift", "Rot", "Sand"]
    assert main(["assign", *labels, *flags.split()]) == 0
    report, colors = json.loads(capsys.readouterr().out), suggest(labels, **keywords)
    assert colors == {entry["concept"]: entry["hex"] for entry in report["colors"]}
    assert colors.reader_accuracy == pytest.approx(report["scores"]["reader_accuracy"], abs=0.001)
    assert (colors == suggest(labels)) == (not keywords)
