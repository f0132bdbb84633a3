import json

import pytest

from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.palettes.read import (
    palettes_from_bytes,
    palettes_from_text,
    read_palettes,
)
from tests.formats.builders import TRIP, TYPED

NAMES = ("Flame", "Lagoon", "Gold")
LEVELS = [tuple(bytes.fromhex(color[1:])) for color in TRIP]


def each(template, joiner="\n"):
    return joiner.join(
        template.format(n=n, name=name, hex=color, bare=color[1:], r=r, g=g, b=b)
        for n, name, color, (r, g, b) in zip((1, 2, 3), NAMES, TRIP, LEVELS, strict=True)
    )


def only(text):
    (palette,) = palettes_from_text(text).palettes
    return palette


@pytest.mark.parametrize("path", sorted(TYPED.glob("palette-*")), ids=lambda path: path.name)
def test_typed_samples(path):
    assert [palette.colors for palette in read_palettes(path).palettes] == [TRIP]


@pytest.mark.parametrize(
    "text",
    [
        each("{hex}", " "),
        each("{hex}", ""),
        each("{hex}", ";").upper(),
        each("{bare}", " "),
        each("{bare}", ","),
        each("{bare}", "-"),
        each("{n}. {bare}"),
        each("0x{bare}", ", "),
        each("Color(0xff{bare}),"),
        each("{hex}ff"),
        each("{r} {g} {b}"),
        each("{r},{g},{b}"),
        each("{n}) {r}, {g}, {b}"),
        each("{r},{g},{b}", ","),
        each("{r} {g} {b} 255"),
        each("<color>{hex}</color>"),
        "0,894;0,341;0,18\n0,09;0,745;0,733\n1;0,788;0,078",
        each("R: {r} G: {g} B: {b}"),
        each("({r}, {g}, {b})", ", "),
        each("RGB ({r}, {g}, {b})"),
        each("rgb({r} {g} {b})", " "),
        "#e4572e, #17bebb and #ffc914.",
        "hex\n" + each("{bare}"),
        "hsl(13.5 77.1% 53.7%), hwb(178.9 9% 25.5%), hsb(46.2°, 92.2%, 100%)",
        "linear-gradient(90deg, #e4572e 0%, #17bebb 50%, #ffc914 100%)",
        "coolors.co/" + each("{bare}", "-") + "?ref=abc123",
        "https://colorhunt.co/palette/" + each("{bare}", ""),
        "; paint.net Palette File\n; such as FF00FF00\n" + each("FF{bare}"),
        "JASC-PAL\n0100\n3\n" + each("{r} {g} {b}"),
        json.dumps(LEVELS),
        "colors = " + str([tuple(round(level / 255, 4) for level in rgb) for rgb in LEVELS]),
        'c("#e4572e", "#17bebb", "#ffc914")',
        "[#e4572e, #17bebb, #ffc914]",
        "[“#e4572e”, “#17bebb”, “#ffc914”]",
        json.dumps({"name": "Trip", "dataColors": TRIP, "background": "#ffffff"}),
        json.dumps({"compatibleVersion": "1.0", "pluginVersion": "1.1", "colors": TRIP}),
        "#add { color: #e4572e; font-weight: 700 } a:hover { border: 1px solid #17bebb; "
        "background: url(x.svg#fade) rgb(255 201 20) }",
        '<svg xmlns="http://www.w3.org/2000/svg"><a fill="#e4572e" stroke="none"/>'
        '<b style="fill:#17bebb"/><style>.c{fill:#ffc914}</style></svg>',
    ],
)
def test_ways_to_give_three_colors(text):
    assert only(text).swatches == dict.fromkeys(TRIP, "")
    assert palettes_from_text(text).notes == ()


@pytest.mark.parametrize(
    "text",
    [
        each("{name}: {hex}"),
        each("{name}: {hex}", ", "),
        each("{name} {hex}", " "),
        each("{name} {bare}"),
        each("{name},{hex}"),
        each("{name}\n{hex}", "\n\n"),
        each("{hex} {name}"),
        each("{hex} ({name})"),
        each("- **{name}** (`{hex}`)"),
        each("{n}. {name} — HEX: {hex}, RGB({r}, {g}, {b})"),
        each("{name}\t{r}\t{g}\t{b}"),
        each("{name},{hex},{r},{g},{b}"),
        each("{name} = '{hex}'"),
        "Trip 2026\n\nName;Hex\n" + each("{name};{bare}"),
        "Trip,,\nNo,Colour,Name\n" + each("{n},{hex},{name}"),
        "B,G,R,Name\n" + each("{b},{g},{r},{name}"),
        "| Name | Hex | Use |\n|---|---|---|\n" + each("| {name} | `{hex}` | charts |"),
        ":root{" + each("--{name}:{hex}", ";") + "}",
        each("--{name}: {r} {g} {b};"),
        each("--{name}: {hex}"),
        each("${name}: {hex} !default; // was #123456"),
        each("@{name}: {hex};"),
        "$colors: (\n" + each('"{name}": rgb({r}, {g}, {b}),') + "\n);",
        "{" + each('"{name}": "{bare}"', ",") + "}",
        "```json\n[" + each('{{"name": "{name}", "hex": "{hex}"}}', ",") + "]\n```",
        "[" + each('{{"name": "{name}", "rgb": [{r}, {g}, {b}]}}', ",") + "]",
        "[" + each('["{name}", "{hex}"]', ",") + "]",
        "module.exports = {theme: {extend: {colors: {" + each("{name}: '{hex}',") + "}}}}",
        '{"brand": {"$type": "color",' + each('"{name}": {{"$value": "{hex}"}}', ",") + "}}",
        "{" + each('"{name}": {{"value": "{hex}", "type": "color"}}', ",") + "}",
        "<resources>" + each('<color name="{name}">#FF{bare}</color>') + "</resources>",
        "GIMP Palette\nChannels: RGBA\n" + each("{r} {g} {b} 255 {name}"),
    ],
)
def test_colors_keep_their_names(text):
    assert only(text).swatches == dict(zip(TRIP, NAMES, strict=True))


def test_css_names_and_short_hex():
    assert only("tomato, Light Blue, #0f0").colors == ("#ff6347", "#add8e6", "#00ff00")
    assert only("fff 000\nf00").colors == ("#ffffff", "#000000", "#ff0000")
    assert only("0 0 1\n1.0 0 0").colors == ("#000001", "#ff0000")
    assert only("red green blue").color_names == ("red", "green", "blue")
    assert only("gold, #17bebb").colors == ("#ffd700", "#17bebb")
    assert only("000000\n112233\nfacade").colors == ("#000000", "#112233", "#facade")
    assert only("name,hex\nblack,0\ngreen,8000").colors == ("#000000", "#008000")


def test_wide_gamut_notations():
    # CSS Color 4 gives these for sRGB's red, lime and blue.
    text = "lab(54.29 80.8 69.89), oklch(86.644% 0.29483 142.495), color(srgb 0 0 1)"
    assert only(text).colors == ("#ff0000", "#00ff00", "#0000ff")


def test_tokens_follow_aliases_and_spaces():
    tokens = {
        "link": {"$value": "{base.red}"},
        "base": {
            "$type": "color",
            "red": {"$value": {"colorSpace": "hsl", "components": ["none", 100, 50]}},
            "odd": {"$value": {"colorSpace": "other", "components": [1, 2, 3], "hex": "#010203"}},
            "ring": {"$value": "{base.ring}"},
        },
        "weight": {"$type": "fontWeight", "$value": "bad"},
    }
    imported = palettes_from_text(json.dumps(tokens))
    assert imported.palettes[0].swatches == {"#ff0000": "link", "#010203": "base odd"}
    assert '"base.ring", "weight"' in " ".join(imported.notes)


def test_several_palettes_in_json():
    for content in (
        {"Warm": TRIP[::2], "Cool": TRIP[1:2]},
        {
            "palettes": [
                {"name": "Warm", "colors": TRIP[::2]},
                {"name": "Cool", "colors": TRIP[1:2]},
            ]
        },
    ):
        palettes = palettes_from_text(json.dumps(content)).palettes
        assert [(p.name, p.colors) for p in palettes] == [("Warm", TRIP[::2]), ("Cool", TRIP[1:2])]


@pytest.mark.parametrize(
    ("text", "colors", "note"),
    [
        ("#e4572e80", TRIP[:1], "alpha"),
        ("rgba(228, 87, 46, 0.5)", TRIP[:1], "alpha"),
        ("#e4572e #E4572E", TRIP[:1], "Repeated"),
        ("#e4572e, #17beb", TRIP[:1], '"#17beb"'),
        ("#e4572e\n#17bebg\n#ffc914", TRIP[::2], '"#17bebg"'),
        ("#e4572e #17bebg #ffc914", TRIP[::2], '"#17bebg"'),
        ("#e4572e\n300 0 0", TRIP[:1], '"300 0 0"'),
        ('["#e4572e", "nope"]', TRIP[:1], '"nope"'),
        ("cmyk(0%, 100%, 100%, 0%)", ("#ff0000",), "CMYK"),
        ("Name,C,M,Y,K\nRed,0,100,100,0", ("#ff0000",), "CMYK"),
        ("Name,Fill,Edge\nFlame,#e4572e,#000000", TRIP[:1], '"Edge"'),
        ("rgb(300 0 0)", ("#ff0000",), "Outside sRGB"),
        ("FFE4572E\nFF17BEBB", TRIP[:2], "AARRGGBB"),
        ("E4572EFF\n17BEBBFF", TRIP[:2], "RRGGBBAA"),
        ("#FFE4572E", ("#ffe457",), "#AARRGGBB"),
    ],
)
def test_nothing_is_changed_or_skipped_in_silence(text, colors, note):
    imported = palettes_from_text(text)
    assert imported.palettes[0].colors == colors
    assert note in " ".join(imported.notes)


def test_eight_digits_are_refused_unless_something_tells_their_order():
    with pytest.raises(SemcolorError, match="AARRGGBB or RRGGBBAA"):
        palettes_from_text("e4572e80\n8017bebb")
    assert palettes_from_bytes(b"e4572e80\n", "a.hex").palettes[0].colors == TRIP[:1]


@pytest.mark.parametrize(
    "text",
    ["", "Dear all, the decade was bad.", "Year,TWh\n2024,100\n2025,200", '{"weight": "700"}'],
)
def test_text_without_colors_is_refused(text):
    with pytest.raises(SemcolorError, match="No colors"):
        palettes_from_text(text)


def test_part_of_a_sheet_may_be_pasted_but_a_cut_file_is_refused():
    part = ":root {\n  --flame: #e4572e;\n"
    assert only(part).colors == TRIP[:1]
    with pytest.raises(SemcolorError, match=r"a\.css.*cut short"):
        palettes_from_bytes(part.encode(), "a.css")


def test_the_limit_counts_distinct_colors():
    codes = [f"#{n:06x}" for n in range(4097)]
    assert len(only("\n".join(codes[:-1] + codes[:9])).colors) == 4096
    with pytest.raises(SemcolorError, match="4,096"):
        palettes_from_text("\n".join(codes))


@pytest.mark.parametrize(
    ("text", "color"),
    [
        ("CMYK 100 50 0 0", "#0080ff"),
        ("Blue: CMYK: 100%, 50%, 0%, 0%", "#0080ff"),
        ("C=100 M=50 Y=0 K=0", "#0080ff"),
        ("HSB 210° 100% 100%", "#0080ff"),
        ("HSL 210 100 50", "#0080ff"),
        ("hsl(210, 100, 50)", "#0080ff"),
        ("Lab 100 0 0", "#ffffff"),
        ("c(rgb(0, 0.5, 1))", "#0080ff"),
        ("rgb(1, 1, 1)", "#010101"),
    ],
)
def test_numbers_are_read_in_the_notation_that_is_named(text, color):
    assert only(text).colors == (color,)


@pytest.mark.parametrize(
    "swatch",
    [
        "{name}\nHEX {hex}\nRGB {r} {g} {b}\nCMYK 0 {n}0 80 10",
        "{name}\nCMYK: 0/{n}0/80/10\nRGB: {r}, {g}, {b}\nHEX: {bare}\n",
        "{name} HEX {hex} RGB {r} {g} {b} CMYK 0 {n}0 80 10",
    ],
)
def test_a_brand_guide_gives_each_swatch_once(swatch):
    palette = only(each(swatch))
    assert (palette.colors, palette.color_names) == (TRIP, NAMES)
