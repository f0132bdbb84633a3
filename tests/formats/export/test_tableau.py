from xml.etree import ElementTree

import pytest

from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.export.write import export
from tests.formats.builders import AWKWARD, ENERGY, TRIP, saved, scheme_of

SCHEME = scheme_of(ENERGY, colors=TRIP, name="Énergie & 日本")
THEIRS = (
    "<?xml version='1.0' encoding='{}'?>\r\n<!-- </preferences> café -->\r\n<workbook>\r\n"
    "<preferences>\r\n<color-palette name='Brand' type='regular'><color> #112233 </color>"
    "</color-palette>\r\n<preference name='a' value='>'/>\r\n</preferences>\r\n</workbook>"
)


def palettes(path):
    root = ElementTree.fromstring(path.read_bytes())
    return [
        (palette.get("name"), tuple(color.text.strip() for color in palette))
        for palette in root.findall("preferences/color-palette")
    ]


def is_insertion(before, after):
    same = next((i for i, byte in enumerate(before) if byte != after[i]), len(before))
    return after.endswith(before[same:])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "windows-1252"])
def test_merging_keeps_every_byte(tmp_path, encoding):
    before = THEIRS.format(encoding).encode(encoding)
    path = saved(tmp_path, "Preferences.tps", before)
    export(SCHEME, "tableau", path)
    assert palettes(path) == [("Brand", ("#112233",)), (SCHEME.name, TRIP)]
    assert is_insertion(before, path.read_bytes())


def test_merging_into_a_real_file(tmp_path, reference):
    before = (reference / "samples/public/Preferences.tps").read_bytes()
    path = saved(tmp_path, "Preferences.tps", before)
    export(SCHEME, "tableau", path)
    assert is_insertion(before, path.read_bytes())
    assert palettes(path)[22:] == [(SCHEME.name, TRIP)]


@pytest.mark.parametrize(
    "content",
    ["", "<workbook/>", "<workbook>\n</workbook>", "<workbook><preferences /></workbook>"],
)
def test_an_untouched_file_gains_preferences(tmp_path, content):
    scheme = scheme_of([*AWKWARD, "---", "a-"])
    path = saved(tmp_path, "Preferences.tps", content)
    export(scheme, "tableau", path)
    assert palettes(path) == [("Semcolor", tuple(entry.hex for entry in scheme.entries))]


def test_only_the_same_chart_is_replaced(tmp_path):
    path = saved(tmp_path, "Preferences.tps", THEIRS.format("utf-8"))
    for labels, colors in ((ENERGY, TRIP), (["Tea"], TRIP[:1]), (ENERGY, TRIP[::-1])):
        export(scheme_of(labels, colors=colors, name="Brand"), "tableau", path)
    assert palettes(path) == [
        ("Brand", ("#112233",)),
        ("Brand 2", TRIP[::-1]),
        ("Brand 3", TRIP[:1]),
    ]


@pytest.mark.parametrize("content", ["<workbook><preferences>", "<html/>", "notes", "%PDF-1"])
def test_a_file_that_cannot_be_merged_is_left_alone(tmp_path, content):
    path = saved(tmp_path, "Preferences.tps", content)
    with pytest.raises(SemcolorError, match=r"Preferences\.tps.*unchanged"):
        export(SCHEME, "tableau", path)
    assert path.read_text() == content
