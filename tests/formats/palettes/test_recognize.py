"""A file is read by the reader that claims it, or refused; no numbers are taken for colors."""

import json

import pytest

from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.limits import MAX_NESTING, MAX_PALETTE_BYTES
from semcolor_app.formats.palettes.read import palettes_from_bytes, palettes_from_text
from semcolor_app.formats.palettes.recognize import labelled_colors
from tests.formats.builders import (
    PALETTE_FILES,
    TRIP,
    krita_file,
    notes_on,
    office_theme,
    palettes_in,
    workbook,
    zipped,
)

NAMED = dict(zip(TRIP, ("Flame", "Lagoon", "Gold"), strict=True))
FILES = sorted(PALETTE_FILES.iterdir())


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_each_kind_of_file_is_known_by_its_content_however_it_is_saved(path):
    text = path.read_text()
    windows = text.replace("\n", "\r\n")
    for data in (text.encode(), windows.encode("utf-8-sig"), windows.encode("utf-16")):
        for name in (path.name, "download"):
            assert next(iter(palettes_in(data, name).values())) == NAMED


MISREAD = {
    "wrong-channels.clr": {"#1e7828": "Forest", "#285adc": "Water", "#c83c32": "Town"},
    "cmyk-as-rgb.pal": {"#000000": "Ink", "#ffe600": "Sun", "#4dccff": "Sky"},
    "xml-as-text.xml": {"#1b6ca8": "accent1", "#e8710a": "accent2"},
    "letter-hex-dropped.mplstyle": {"#1b6ca8": "", "#e8710a": "", "#cccccc": ""},
    "r-color-names.R": {"#00ff00": "Open", "#bebebe": "Closed", "#a020f0": "Held"},
    "colors-not-locked.json": {"#123abc": "Paid", "#e0b400": "Late"},
    "token-modes.json": {"#1b6ca8": "sea", "#104165": "sea-dark"},
    "office-theme-refused.thmx": {"#1b6ca8": "accent1", "#e8710a": "accent2"},
    "swatch-format-refused.kpl": {"#0066cc": "Sea", "#cc6600": "Rust"},
}


@pytest.mark.parametrize("name", MISREAD)
def test_files_that_were_once_misread(reference, name):
    data = (reference / "samples/misread" / name).read_bytes()
    assert list(palettes_in(data, name).values()) == [MISREAD[name]]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('<?xml version="1.0"?><chart width="115000" fill="#e4572e"/>', 'element is "chart"'),
        ("<kml><Style><LineStyle><color>ff2e57e4</color></LineStyle></Style></kml>", '"kml"'),
        ('<!DOCTYPE html><html><a href="#facade">No. 123456<br></a>', "HTML"),
        ('<c:ser><a:lumMod val="150000"/></c:ser>', '"c:ser"'),
        ("0 0 0 100\n0 10 100 0\n70 20 0 0", "CMYK"),
        ("0 50 100 0\n10 50 100 0\n20 50 100 0", "CMYK"),
        ("Ink 0 0 0 100\nSun 0 10 100 0", "CMYK"),
        ("Ink,0,0,0,100\nSun,0,10,100,0", "CMYK"),
        ("Ink\t0%\t0%\t0%\t100%", "CMYK"),
        ("Ink: (0, 0, 0, 100)\nSun: (0, 10, 100, 0)", "CMYK"),
        ("0.0 0.1 1.0 0.0\n0.7 0.2 0.0 0.0", "CMYK"),
        ("2 Cortex 245 245 245 0\n3 Matter 205 62 78 0", "CMYK"),
        ("1 2 3 4 5 6\n9 8 7 6 5 4", "CMYK"),
        ("[[0, 0, 0, 100], [0, 10, 100, 0]]", "No colors"),
        ('{"id": "123456", "name": "app", "margin": [10, 20, 30], "private": true}', "No colors"),
        ('{"$ref": "#/definitions/a", "b": {"$ref": "#/c"}}', "No colors"),
        ('Saved from the deck: <a:lumMod val="115000"/><a:srgbClr val="1B6CA8"/>', "XML"),
        ('{"type": "Line", "coordinates": [[10, 50, 100], [11, 51, 120]]}', "No colors"),
        ("np.zeros((3, 4, 5))\nax.set_xticks([0, 50, 100])", "No colors"),
        ('pal = {"a": ["#111111", "#222222"], "b": ["#333333"', "cut short"),
        ("Oslo 709000\nBergen 291000", "may be a number"),
        ("Last changed 12/10/24", "No colors"),
        ("Sky (XYZ) 20 30 90", "No colors"),
        ("#add { margin: 0 auto; }", "No colors"),
        ("# COLOR_MODEL = HSV\n0 240 1 1 10 120 1 1", "HSV"),
    ],
)
def test_what_no_reader_understands_is_refused(text, cause):
    with pytest.raises(SemcolorError, match=cause):
        palettes_from_text(text)


def test_each_list_of_a_script_is_a_palette():
    code = 'import a\nINK = "#222222"\nwarm = ["#ff0000", "gold"]\nsizes = [10, 20, 30]'
    assert palettes_in(code) == {
        "warm": {"#ff0000": "", "#ffd700": ""},
        "Other colors": {"#222222": "INK"},
    }


def test_digits_that_may_be_a_number_are_reported():
    assert 'may be numbers: "115000"' in notes_on("sea: 1B6CA8\nwidth: 115000")


def test_a_line_with_numbers_left_over_is_reported_by_name():
    text = "Flame 228 87 46\nLagoon 23 190 187\nSun 0 10 100 0"
    assert palettes_in(text) == {"Pasted": {TRIP[0]: "Flame", TRIP[1]: "Lagoon"}}
    assert 'cmyk(0 62 80 11): "Sun 0 10 100 0"' in notes_on(text)


@pytest.mark.parametrize(
    ("text", "swatches"),
    [
        ("Sea 0 0 200 255\nSun 250 250 0 255", {"#0000c8": "Sea", "#fafa00": "Sun"}),
        ("Gray\nCCCCCC\nWhite\nFAFAFA", {"#cccccc": "Gray", "#fafafa": "White"}),
        ("sea: '#0000ff'\nwidth: 115000\nmargin: [10, 20, 30]", {"#0000ff": "sea"}),
        ("SEA = (0, 0, 255)\nRED = (255, 0, 0)", {"#0000ff": "SEA", "#ff0000": "RED"}),
        ("[[1, 0, 0, 255], [2, 255, 0, 0]]", {"#0000ff": "", "#ff0000": ""}),
        (
            '<color name="a">#00f</color><color name="b">#f00</color>',
            {"#0000ff": "a", "#ff0000": "b"},
        ),
        ('scale.domain(["a", "b"]).range(["#00f", "red"]);', {"#0000ff": "", "#ff0000": ""}),
        ('"label_colors": {"Paid": "blue", "Late": "red"}', {"#0000ff": "Paid", "#ff0000": "Late"}),
        ("Blue 500 33 150 243", {"#2196f3": "Blue 500"}),
        (
            "Sea 1B6CA8\nGray CCCCCC\nSnow ffffff",
            {"#1b6ca8": "Sea", "#cccccc": "Gray", "#ffffff": "Snow"},
        ),
        ("colors: 1B6CA8 CCCCCC", {"#1b6ca8": "colors", "#cccccc": ""}),
        ("Stone facade 1B6CA8", {"#1b6ca8": "Stone facade"}),
        ("Slate 336699\nMoss 123456", {"#336699": "Slate", "#123456": "Moss"}),
        ("@Anna: ours are\n#1b6ca8 #cccccc", {"#1b6ca8": "", "#cccccc": ""}),
        ("Name C M Y K\nSea Blue 100 0 0 0", {"#00ffff": "Sea Blue"}),
        ('[{"name": "Sun", "cmyk": [0, 0, 100, 0]}]', {"#ffff00": "Sun"}),
        ('[{"name": "Sun", "c": 0, "m": 0, "y": 100, "k": 0}]', {"#ffff00": "Sun"}),
        ('[{"name": "Sea", "hsl": [240, 100, 50]}]', {"#0000ff": "Sea"}),
        ('{"hsl": [[240, 100, 50], [0, 100, 50]]}', {"#0000ff": "", "#ff0000": ""}),
        ('{"Sea": [0, 0, 255], "Fire": [255, 0, 0]}', {"#0000ff": "Sea", "#ff0000": "Fire"}),
        ('{"line": "#0000ff", "dash": [4, 2, 1], "id": "123456"}', {"#0000ff": "line"}),
        ('<colors><color name="Sea" rgb="0000ff"/></colors>', {"#0000ff": "Sea"}),
        ('<SCRIBUSCOLORS><COLOR NAME="Sun" CMYK="#0000ff00"/></SCRIBUSCOLORS>', {"#ffff00": "Sun"}),
        ("<svg><title>#123456</title><style>#add{fill:red}</style></svg>", {"#ff0000": ""}),
    ],
)
def test_numbers_and_codes_are_told_apart(text, swatches):
    assert list(palettes_in(text).values()) == [swatches]


@pytest.mark.parametrize(
    "content",
    [
        "<5%\n>5%",
        "<b>Coal</b>\nGas",
        "[0, 10)\n[10, 20)",
        "2020,10,20,30,North\n2021,15,25,35,South",
        "# QGIS layers\n1. Forest\n2. Water",
        "1 red\n2 white\n3 orange",
        '[{"kind": "Coal", "value": 3, "type": "color"}]',
        '{"a": 1}\n{"a": 2}',
        pytest.param(workbook(A=[["Kind"], ["Coal"]]), id="workbook"),
    ],
    ids=lambda content: content[:20],
)
def test_lists_and_tables_are_not_taken_for_labelled_colors(content):
    assert labelled_colors(content) is None


PADDING = " " * MAX_PALETTE_BYTES
NEST = "<a>" * (MAX_NESTING + 1) + "</a>" * (MAX_NESTING + 1)
ENTITY = '<?xml version="1.0"?><!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'
MANY = [f"{n:06x}" for n in range(4097)]
OVER_A_LIMIT = {
    "big.pptx": (lambda: zipped({"ppt/theme/theme1.xml": PADDING + "<a/>"}), "20 MB"),
    "big.kpl": (lambda: krita_file(PADDING), "20 MB"),
    "big.zip": (lambda: zipped({"Light.tokens.json": PADDING + "{}"}), "20 MB"),
    "deep.potx": (lambda: zipped({"ppt/theme/theme1.xml": office_theme("", TRIP, NEST)}), "64"),
    "deep.kpl": (lambda: krita_file(NEST), "64"),
    "deep.qml": (lambda: f"<qgis>{NEST}</qgis>", "64"),
    "deep.sld": (lambda: f"<StyledLayerDescriptor>{NEST}</StyledLayerDescriptor>", "64"),
    "deep.R": (lambda: "c(" * 100 + '"red"' + ")" * 100, "64"),
    "deep.css": (lambda: ":root{" + "a{" * 5000, "too deep"),
    "entity.thmx": (lambda: zipped({"theme/theme/theme1.xml": ENTITY}), "entities"),
    "entity.soc": (lambda: ENTITY, "entities"),
    "many.clr": (lambda: "\n".join(f"{n} {n // 256} {n % 256} 0" for n in range(4097)), "4,096"),
    "lists.json": (lambda: json.dumps([["#fff"]] * 2001), "2,000 palettes"),
    "many.R": (lambda: "p <- c(" + ",".join(f'"#{code}"' for code in MANY) + ")", "4,096"),
    "many.mplstyle": (lambda: f"axes.prop_cycle: cycler(color={[f'#{c}' for c in MANY]})", "4,096"),
    "many.json": (lambda: json.dumps({"aliasColors": {c: f"#{c}" for c in MANY}}), "4,096"),
}


@pytest.mark.parametrize("name", OVER_A_LIMIT)
def test_each_reader_keeps_the_limits(name):
    build, limit = OVER_A_LIMIT[name]
    content = build()
    with pytest.raises(SemcolorError, match=f"{name}.*{limit}"):
        palettes_from_bytes(content.encode() if isinstance(content, str) else content, name)


@pytest.mark.parametrize(
    "text",
    [
        "margin: [10, 20, 30]\nfont_size: [12, 14, 18]",
        "x = [1, 2, 3]\ny = [10, 20, 30]\nplt.bar(x, y)",
        '{"position": [10, 20, 30], "up": [0, 1, 0]}',
        "name,height,weight,age\nAnn,170,60,30\nBob,180,80,45",
        "year,a,b,c\n2020,10,20,30\n2021,40,50,60",
        "HSV\n220 80 40\n45 100 50",
    ],
)
def test_three_numbers_that_are_said_to_be_something_else_are_refused(text):
    with pytest.raises(SemcolorError, match=r"No colors were found|not known to be colors"):
        palettes_from_text(text)


@pytest.mark.parametrize("headings", ["nom,rouge,vert,bleu", "nombre,rojo,verde,azul"])
def test_channels_may_be_headed_in_other_languages(headings):
    found = palettes_from_text(f"{headings}\nSea,0,102,204\nRust,204,102,0")
    assert found.palettes[0].colors == ("#0066cc", "#cc6600")


@pytest.mark.parametrize("text", ["Sea 0 102 204", '{"Sea": [0, 102, 204]}'])
def test_three_numbers_beside_a_name_are_read_as_rgb_with_a_note(text):
    found = palettes_from_text(text)
    assert found.palettes[0].colors == ("#0066cc",)
    assert found.notes[0].startswith("Read as red, green and blue")
