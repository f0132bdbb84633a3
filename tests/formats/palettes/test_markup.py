import pytest

from semcolor_app.common.errors import SemcolorError
from tests.formats.builders import (
    DRAWING,
    TRIP,
    krita_file,
    notes_on,
    office_theme,
    palettes_in,
    unzipped,
    workbook,
    zipped,
)

ACCENTS = dict(zip(TRIP, ("accent1", "accent2", "accent3"), strict=True))


@pytest.mark.parametrize("part", ["ppt/theme", "word/theme", "theme/theme"])
def test_an_office_package_gives_its_accents_then_all_slots_and_custom_colors(part):
    custom = (
        '<a:custClrLst><a:custClr name="Ink"><a:srgbClr val="102030"/></a:custClr></a:custClrLst>'
    )
    assert palettes_in(zipped({f"{part}/theme1.xml": office_theme("Trip", TRIP, custom)})) == {
        "Trip": ACCENTS,
        "Trip (all slots)": {**ACCENTS, "#000000": "dk1", "#ffffff": "lt1", "#0563c1": "hlink"},
        "Trip (custom colors)": {"#102030": "Ink"},
    }


@pytest.mark.parametrize("target", ["../theme/theme2.xml", "/ppt/theme/theme2.xml"])
def test_the_slides_theme_is_read_and_not_that_of_the_notes(target):
    links = f'<Relationships><Relationship Id="rId1" Target="{target}"/></Relationships>'
    deck = {
        "ppt/theme/theme1.xml": office_theme("Notes", ["#4472c4"]),
        "ppt/theme/theme2.xml": office_theme("Trip", TRIP),
        "ppt/slideMasters/_rels/slideMaster1.xml.rels": links,
    }
    assert list(palettes_in(zipped(deck))) == ["Trip", "Trip (all slots)"]


def test_a_workbook_gives_its_theme_only_if_it_is_a_template():
    members = unzipped(workbook(A=[["Coal", 1]]))
    book = zipped({**members, "xl/theme/theme1.xml": office_theme("Trip", TRIP)})
    assert palettes_in(book, "a.xltx")["Trip"] == ACCENTS
    with pytest.raises(SemcolorError, match="No colors"):
        palettes_in(book, "a.xlsx")


def test_every_way_that_office_writes_a_color():
    colors = [
        '<a:scrgbClr r="21586" g="0%" b="100000"/>',
        '<a:hslClr hue="7200000" sat="100000" lum="50%"/>',
        '<a:prstClr val="dkBlue"/>',
        '<a:sysClr val="window"/>',
        '<a:srgbClr val="FF0000"><a:lumMod val="50000"/></a:srgbClr>',
    ]
    slots = "".join(f"<a:accent{n}>{color}</a:accent{n}>" for n, color in enumerate(colors, 1))
    scheme = f'<a:clrScheme {DRAWING} name="A">{slots}</a:clrScheme>'
    assert list(palettes_in(scheme)["A"]) == ["#8000ff", "#00ff00", "#00008b", "#ffffff"]
    assert 'Skipped, as no color could be read: "accent5"' in notes_on(scheme)


def entry(color, name="", place=""):
    return f'<ColorSetEntry name="{name}" id="" bitdepth="U8">{color}{place}</ColorSetEntry>'


@pytest.mark.parametrize(
    ("color", "code", "note"),
    [
        ('<RGB space="sRGB-elle-V2-srgbtrc.icc" r="0" g="0,4" b="0.8"/>', "#0066cc", ""),
        ('<RGB space="sRGB built-in" r="0" g="0.4" b="0.8"/>', "#0066cc", ""),
        ('<RGB space="sRGB-elle-V2-g10.icc" r="0.21586" g="0" b="1"/>', "#8000ff", ""),
        ('<RGB space="ACEScg-elle-V4-g10.icc" r="0" g="0.4" b="0.8"/>', "#0066cc", "profile"),
        ('<CMYK space="Chemical proof" c="1" m="0" y="0" k="0"/>', "#00ffff", "CMYK"),
        ('<Lab space="Lab identity built-in" L="54.29" a="80.8" b="69.89"/>', "#ff0000", ""),
        ('<Lab L="1" a="0.50196" b="0.50196"/>', "#ffffff", ""),
        ('<XYZ x="0.96422" y="1" z="0.82521"/>', "#ffffff", ""),
        ('<Gray space="Gray-D50-elle-V2-srgbtrc.icc" g="0.2"/>', "#333333", ""),
    ],
)
def test_kritas_color_models(color, code, note):
    data = krita_file(entry(color, "A"))
    assert palettes_in(data) == {"Trip": {code: "A"}}
    assert note in notes_on(data) if note else not notes_on(data)


def test_kritas_grid_gives_the_order_and_its_groups_can_be_picked():
    red = entry('<sRGB r="1" g="0" b="0"/>', "Red", '<Position row="1" column="0"/>')
    lime = entry('<sRGB r="0" g="1" b="0"/>', "Lime", '<Position row="0" column="3"/>')
    blue = entry('<sRGB r="0" g="0" b="1"/>', "Blue")
    found = palettes_in(krita_file(f'{red}{lime}<Group name="Cool">{blue}</Group>'))
    assert {name: list(swatches.values()) for name, swatches in found.items()} == {
        "Trip": ["Lime", "Red", "Blue"],
        "Cool": ["Blue"],
    }


def test_a_qgis_gradient_gives_its_stops_in_order():
    style = (
        '<qgis_style><colorramps><colorramp type="gradient" name="Trip">'
        '<prop k="color1" v="228,87,46,255"/><prop k="color2" v="255,201,20,255"/>'
        '<prop k="stops" v="0.5;23,190,187,255;rgb;ccw"/></colorramp></colorramps></qgis_style>'
    )
    assert tuple(palettes_in(style)["Trip"]) == TRIP


def test_a_transparent_class_is_left_out_by_name():
    style = (
        "<StyledLayerDescriptor><ColorMap>"
        '<ColorMapEntry color="#000000" label="None" opacity="0.0"/>'
        '<ColorMapEntry color="#e4572e" quantity="7"/></ColorMap></StyledLayerDescriptor>'
    )
    assert palettes_in(style) == {"Pasted": {TRIP[0]: "7"}}
    assert 'missing data: "None"' in notes_on(style)
