import pytest

from semcolor_app.common.errors import SemcolorError
from tests.formats.builders import TRIP, notes_on, palettes_in


def colors(text, filename=""):
    return tuple(next(iter(palettes_in(text, filename).values())))


@pytest.mark.parametrize(
    ("text", "filename"),
    [
        ("1 228 87 46\n2 23 190 187\n3 255 201 20", ""),
        ("40 228 87 46\n7 23 190 187\n9 255 201 20", "arcgis.clr"),
        ("3500 228:87:46\n50% 23,190,187\n0\t255\t201\t20\nnv 0 0 0 0", "gdal.txt"),
        ("% 0 255\n0:228:87:46 100:23:190:187\n100:23:190:187 255:255:201:20\nnv:0", "grass"),
        ("-10,228,87,46\n0,23,190,187\n10,255,201,20", "a.csv"),
        ("11 228 87 46 Open water\n21 23 190 187 Town\n31 255 201 20 Sand", ""),
        ("Land cover 2020\n1;228;87;46;255;A\n2;23;190;187;255;B\n5;255;201;20;255;C", ""),
        ("1 0.894 0.341 0.18\n2 0.09 0.745 0.733\n3 1 0.788 0.078", "a.clr"),
        ("1 #e4572e\n2 #17bebb\n3 255 201 20", "a.clr"),
        ('"1","228","87","46","255","A",\r"2","23","190","187","255","B",\r3,255,201,20,255', ""),
        ("228 87 46 255\n23 190 187 255\n255 201 20 255", "rgba.txt"),
    ],
)
def test_a_color_maps_first_number_is_its_value(text, filename):
    assert colors(text, filename) == TRIP


def test_rising_reds_with_alpha_are_no_color_map():
    text = "\n".join(f"{red} 150 200 255" for red in range(10, 70, 10))
    assert colors(text)[0] == "#0a96c8"


def test_a_guessed_color_map_is_reported_and_a_marked_one_is_not():
    assert "value, then red" in notes_on("1 228 87 46\n2 23 190 187")
    assert not notes_on("1 228 87 46\n2 23 190 187", "a.clr")


def test_a_color_maps_labels_may_hold_numbers_and_commas():
    rows = ("1,228,87,46,255,10 - 20", "2,23,190,187,255,Town, dense", "3,255,201,20,255,300")
    text = "\n".join(["INTERPOLATION:EXACT", *rows])
    assert list(palettes_in(text)["Pasted"].values()) == ["10 - 20", "Town, dense", "300"]


def test_a_color_map_may_be_made_of_pure_colors():
    text = "0 255 255 255\n2 255 255 0\n5 0 255 0\n10 0 255 255\n90 0 0 0"
    assert colors(text) == ("#ffffff", "#ffff00", "#00ff00", "#00ffff", "#000000")


def test_gdals_color_names_are_its_own():
    assert colors("0% green\n100% grey") == ("#00ff00", "#bfbfbf")
    assert colors("0 green\n100 orange\n200 10 20 30\nnv white") == (
        "#00ff00",
        "#ff7f00",
        "#0a141e",
    )


@pytest.mark.parametrize(
    ("cycle", "expected"),
    [
        (
            "axes.prop_cycle : cycler('color', ['E4572E', 'ffffff']) # 'abc123'",
            (TRIP[0], "#ffffff"),
        ),
        ('axes.prop_cycle: cycler(color=["#e4572e", "000080"])', (TRIP[0], "#000080")),
        (
            "axes.prop_cycle: (cycler('ls', ['-', ':']) + cycler('color', ['k', 'g']))",
            ("#000000", "#008000"),
        ),
        ("axes.prop_cycle: cycler('color', 'bm')", ("#0000ff", "#bf00bf")),
        (
            "axes.prop_cycle: cycler('color', ['0.40', 'tab:orange', (1, 0, 0)])",
            ("#666666", "#ff7f0e", "#ff0000"),
        ),
        ("axes.color_cycle: E4572E, CCCCCC  # The old key.", (TRIP[0], "#cccccc")),
        (
            "rc['axes.prop_cycle'] = cycler(lw=[1, 2], color=[\n'#e4572e',\n'navy'])",
            (TRIP[0], "#000080"),
        ),
    ],
)
def test_a_matplotlib_style_gives_only_its_cycle(cycle, expected):
    old = "#axes.prop_cycle: cycler('color', ['1f77b4'])"
    assert colors(f"axes.facecolor: E5E5E5\n{old}\n{cycle}\ngrid.color: b0b0b0") == expected


def test_a_matplotlib_style_without_a_cycle_is_refused():
    with pytest.raises(SemcolorError, match="prop_cycle"):
        palettes_in("axes.facecolor: E5E5E5", "a.mplstyle")


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        # The right values are those of R's col2rgb().
        ('c("maroon", "grey50", "SteelBlue3", "dark green")', "#b03060 #7f7f7f #4f94cd #006400"),
        ("pal = rev(c('green', gray(0.2)))", "#00ff00 #333333"),
        ("p <- c(rgb(b = 1, r = 0, g = 0), rgb(51/255, 0, 0))", "#0000ff #330000"),
        ('sea <- "purple"\nplot(x, col = "gray", main = "Gold")', "#a020f0 #bebebe"),
    ],
)
def test_r_code_has_rs_colors(code, expected):
    assert colors(code) == tuple(expected.split())


def test_css_names_keep_their_values_outside_r():
    assert colors('["green", "gray"]') == colors("green, gray") == ("#008000", "#808080")


def test_each_vector_of_an_r_script_is_a_palette():
    code = (
        'pals <- list(warm = c("red", "orange"), cool = c("blue", hcl(200)))\n'
        'status <- setNames(c("green", "red"), c("Tan", "Plum"))'
    )
    assert palettes_in(code) == {
        "warm": {"#ff0000": "", "#ffa500": ""},
        "cool": {"#0000ff": ""},
        "status": {"#00ff00": "Tan", "#ff0000": "Plum"},
    }
    assert '"hcl()"' in notes_on(code)


def test_r_code_that_is_cut_short_is_refused():
    with pytest.raises(SemcolorError, match="cut short"):
        palettes_in('pal <- c("red", "gre')


def test_a_sass_line_comment_may_hold_any_sign():
    sheet = "// it's {not /* (closed\n$a: #e4572e; // #123456\n$b: url(//x.y/#abc);\n$c: #17bebb;"
    assert palettes_in(sheet, "a.scss") == {"a": {TRIP[0]: "a", TRIP[1]: "c"}}


def test_colors_outside_srgb_are_clipped_to_the_codes_that_people_know():
    # Tailwind 4's orange-600, blue-500 and green-500.
    text = "oklch(64.6% 0.222 41.116), oklch(62.3% 0.214 259.815), oklch(72.3% 0.219 149.579)"
    assert colors(text) == ("#f54900", "#2b7fff", "#00c950")
    assert "clipped" in notes_on(text)
