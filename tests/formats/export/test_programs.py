"""Each export keeps its program's rules. tests/consumers runs the real programs."""

import json
import re
from xml.etree import ElementTree

import pytest
from PIL import features

from semcolor_app.color.spaces import delta_e, hex_to_lab
from semcolor_app.formats.export import lettering
from semcolor_app.formats.export.write import FORMATS, export_notes, render
from tests.formats.builders import AWKWARD, ENERGY, TRIP, scheme_of

DRAWING = "{http://schemas.openxmlformats.org/drawingml/2006/main}"


def text(key, labels, **options):
    return render(scheme_of(labels, **options), key).decode()


def notes(key, labels):
    return " ".join(export_notes(scheme_of(labels), key))


def tailwind_names(labels):
    return re.findall(r"--color-(\S+):", text("tailwind", labels))


def test_tailwinds_own_names_are_avoided_and_reported():
    owned = ["White", "Black", "Center", "Base", "None", "B", "XL", "Red 500", "Top left", "Fixed"]
    assert tailwind_names(owned) == ["chart-" + name.lower().replace(" ", "-") for name in owned]
    assert '"chart-white"' in notes("tailwind", ["White", "Asian"])


def test_other_tailwind_names_stay_as_they_were():
    labels = ["Asian", "Red", "A", "Whiteboard", "Red 5", "White", "Chart white"]
    expected = ["asian", "red", "a", "whiteboard", "red-5", "chart-white-2", "chart-white"]
    assert tailwind_names(labels) == expected
    assert notes("tailwind", labels[:5]) == ""
    assert "--white:" in text("css", ["White"])


@pytest.mark.parametrize(
    ("labels", "names"),
    [
        (["<5%", ">5%", "Unknown"], ["under 5%", "over 5%", "Unknown"]),
        (["<5%", "5 to 9%"], ["<5%", "5 to 9%"]),
        (["C++", "C", "C#"], ["C plus plus", "C", "C sharp"]),
        (["A+", "A-", "-1", "1"], ["A plus", "A minus", "minus 1", "1"]),
        (["1.5", "15"], ["1_5 2", "15"]),
        (["Small firms", "Firms"], ["Small firms 2", "Firms"]),
        (["🍎", "🍋"], ["red apple", "lemon"]),
    ],
)
def test_token_names_stay_distinct_without_their_signs(labels, names):
    assert list(json.loads(text("tokens", labels))["color"]) == names


def test_no_string_in_a_token_looks_like_a_reference():
    strings = re.findall(r'"(?:[^"\\]|\\.)*"', text("tokens", ["{Other}", *AWKWARD], variants=True))
    assert not any("{" in string for string in strings)
    assert "version 4 cannot" in notes("tokens", ENERGY)


def test_tableaus_limits_are_said():
    assert re.search("20 colors.*by order", notes("tableau", ENERGY))
    assert notes("tableau", [f"L{n}" for n in range(1, 22)]).endswith('colors of "L21".')


def test_the_mapping_and_grafanas_overrides_hold_nothing_else():
    assert json.loads(text("mapping", ["Coal"], colors=TRIP[:1])) == {"Coal": TRIP[0]}
    override = {
        "matcher": {"id": "byName", "options": "Coal"},
        "properties": [{"id": "color", "value": {"mode": "fixed", "fixedColor": TRIP[0]}}],
    }
    assert json.loads(text("grafana", ["Coal"], colors=TRIP[:1])) == {
        "fieldConfig": {"defaults": {}, "overrides": [override]}
    }


def office_slots(labels, **options):
    root = ElementTree.fromstring(render(scheme_of(labels, **options), "office"))
    assert root.tag == DRAWING + "clrScheme"
    return {
        slot.tag.removeprefix(DRAWING): slot.find(DRAWING + "srgbClr").get("val") for slot in root
    }


@pytest.mark.parametrize("labels", [ENERGY[:1], AWKWARD])
def test_an_office_theme_has_the_twelve_slots_in_the_schemas_order(labels):
    slots = office_slots(labels, name='R&D "x"')
    accents = [f"accent{n}" for n in range(1, 7)]
    assert list(slots) == ["dk1", "lt1", "dk2", "lt2", *accents, "hlink", "folHlink"]
    assert all(re.fullmatch("[0-9A-F]{6}", code) for code in slots.values())
    for slot, entry in zip(accents, scheme_of(labels).entries, strict=False):
        assert slots[slot] == entry.hex[1:].upper()


def test_spare_accents_differ_from_the_concepts_and_the_background_is_kept():
    slots = office_slots(["Sea", "Fire"], colors=["#1f77b4", "#d62728"], background="#101820")
    lab = hex_to_lab([f"#{slots[f'accent{n}']}".lower() for n in range(1, 7)])
    assert sorted(delta_e(lab, lab).ravel())[6] > 25
    assert (slots["dk1"], slots["lt1"]) == ("101820", "FFFFFF")


def test_concepts_past_the_sixth_accent_are_named():
    assert "six" not in notes("office", list("ABCDEF"))
    assert 'leaves out "G", "H"' in notes("office", list("ABCDEFGH"))


def test_both_of_qgiss_readers_find_each_class():
    labels = [*AWKWARD, "Spline interpolation"]
    lines = [line for line in text("qgis", labels).splitlines() if not line.startswith("#")]
    # The pseudocolor reader takes any line with this word for the header, and needs six fields.
    assert [line for line in lines if "interpolation" in line.lower()] == ["INTERPOLATION:EXACT"]
    for number, (line, entry) in enumerate(
        zip(lines[1:], scheme_of(labels).entries, strict=True), 1
    ):
        expected = [number, *bytes.fromhex(entry.hex[1:]), 255]
        *fields, label = line.split(",", 5)
        assert (list(map(int, fields)), bool(label)) == (expected, True)
        # The paletted reader splits at spaces and colons too.
        assert list(map(int, re.split(r"[\s,:]+", line)[:5])) == expected
    assert "numbered from 1" in notes("qgis", labels)


def test_whole_numbers_are_their_own_pixel_values():
    assert [line[:3] for line in text("qgis", ["42", "11"]).splitlines()[2:]] == ["42,", "11,"]
    assert notes("qgis", ["42", "11"]) == ""


@pytest.mark.parametrize("has_raqm", [False, True])
def test_a_png_legend_warns_of_a_script_that_it_cannot_shape(monkeypatch, has_raqm):
    monkeypatch.setattr(lettering, "_font_files", list)
    monkeypatch.setattr(features, "check", lambda feature: has_raqm)
    warning = notes("png", ["Café", "قهوة", "चाय"])
    assert ('order the letters of "قهوة", "चाय".' in warning) is not has_raqm


def test_a_png_legend_warns_of_letters_that_no_font_has(monkeypatch):
    monkeypatch.setattr(lettering, "_font_files", list)
    assert 'can draw "日本", so' in notes("png", ["Tea", "日本"])
    assert notes("png", ENERGY) == ""


def test_every_format_says_how_it_is_used():
    assert all(form.hint.endswith(".") for form in FORMATS.values())
