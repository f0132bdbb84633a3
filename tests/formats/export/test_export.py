import ast
import csv
import io
import json
import re
import struct
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
import tinycss2
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image

from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.labels import label_key
from semcolor_app.formats.concepts.read import read_concepts
from semcolor_app.formats.export import lettering
from semcolor_app.formats.export.write import FORMATS, export, find_format, format_for_path, render
from semcolor_app.formats.palettes.read import palettes_from_bytes
from semcolor_app.formats.text.plain import trimmed
from tests.formats.builders import AWKWARD, ENERGY, TRIP, saved, scheme_of

SCHEME = scheme_of(AWKWARD)
COLORS = {entry.label: entry.hex for entry in SCHEME.entries}

pieces = st.sampled_from([*AWKWARD, "\r", ",", ";", "(", "'", "```"])
label_lists = st.lists(
    st.lists(
        pieces | st.text(st.characters(codec="utf-8", min_codepoint=9), max_size=4), max_size=3
    )
    .map(lambda parts: trimmed("".join(parts)))
    .filter(bool),
    min_size=1,
    max_size=5,
    unique_by=label_key,
)


def text(key, scheme=SCHEME):
    return render(scheme, key).decode()


def check_round_trip(scheme, key, folder):
    data, name = render(scheme, key), "out" + FORMATS[key].suffix
    entries = scheme.entries[:6] if key == "office" else scheme.entries
    colors = {entry.label: entry.hex for entry in entries}
    (palette,) = palettes_from_bytes(data).palettes
    assert palette.colors == tuple(colors.values())
    if key != "powerbi":
        assert palette.color_names == tuple(colors)
        concepts = read_concepts(saved(folder, name, data))
        assert (concepts.labels, concepts.locks) == (tuple(colors), colors)


@pytest.mark.parametrize("variants", [False, True])
@pytest.mark.parametrize("key", FORMATS)
def test_awkward_labels_read_back(key, variants, tmp_path):
    check_round_trip(scheme_of(AWKWARD, variants), key, tmp_path)


@pytest.mark.parametrize("key", FORMATS)
def test_any_scheme_reads_back(key, tmp_path, monkeypatch):
    monkeypatch.setattr(lettering, "_font_files", list)  # Searching the system's fonts is slow.

    @settings(max_examples=25)
    @given(label_lists, st.booleans(), st.randoms(use_true_random=True))
    def check(labels, variants, random):
        colors = [f"#{code:06x}" for code in random.sample(range(1 << 24), len(labels))]
        check_round_trip(scheme_of(labels, variants, colors, name=labels[0]), key, tmp_path)

    check()


def properties(rule):
    found = tinycss2.parse_blocks_contents(rule.content, skip_comments=True, skip_whitespace=True)
    assert {item.type for item in found} == {"declaration"}
    return [(item.name, tinycss2.serialize(item.value).strip()) for item in found]


def rules(sheet):
    return tinycss2.parse_stylesheet(sheet, skip_comments=True, skip_whitespace=True)


@pytest.mark.parametrize(("key", "prefix"), [("css", "--"), ("tailwind", "--color-")])
def test_a_css_parser_finds_one_property_per_label(key, prefix):
    (rule,) = rules(text(key))
    found = dict(properties(rule))
    assert list(found.values()) == list(COLORS.values())
    assert found[prefix + "r-d-ops"] == COLORS["R&D / Ops"]
    assert found[prefix + "日本"] == COLORS["日本"]
    assert "</" not in text(key)


def test_css_variants_never_take_another_labels_name():
    scheme = scheme_of(["Mango small", "Mango", "mango-small 2"], variants=True)
    light, media = rules(text("css", scheme))
    found, mango = dict(properties(light)), scheme.entries[1]
    assert len(found) == 12
    assert found["--mango"] == mango.hex
    assert all(found[f"--mango-{use}"] == mango.variants[use] for use in ("small", "text", "fill"))
    assert tinycss2.serialize(media.prelude).strip() == "(prefers-color-scheme: dark)"
    dark = dict(properties(rules(media.content)[0]))
    assert dark["--mango"] == mango.variants["dark"]
    (plain,) = rules(text("css", scheme_of([entry.label for entry in scheme.entries])))
    assert list(dark) == list(dict(properties(plain)))


def test_signs_that_tell_labels_apart_are_spelled_out():
    (rule,) = rules(text("css", scheme_of(["C", "C++", "C#", "65+", "🍎", "Women's"])))
    names = "--c --c-plus-plus --c-sharp --color-65-plus --red-apple --womens"
    assert list(dict(properties(rule))) == names.split()


def test_scss_variables_are_identifiers_and_distinct():
    lines = text("scss", scheme_of(AWKWARD, variants=True)).split("\n")[:-1]
    names = [re.fullmatch(r"\$(\S+): #[0-9a-f]{6};( // .*)?", line)[1] for line in lines]
    assert len({name.replace("_", "-") for name in names}) == 5 * len(AWKWARD)
    assert {tinycss2.parse_one_component_value(name).type for name in names} == {"ident"}


def test_python_reads_the_dict():
    (assignment,) = ast.parse(text("python")).body
    assert ast.literal_eval(assignment.value) == COLORS


def test_r_vector():
    scheme = scheme_of(['a"b', "é\n"], colors=TRIP[:2])
    assert (
        text("r", scheme)
        == 'category_colors <- c(\n  "a\\"b" = "#e4572e",\n  "é\\n" = "#17bebb"\n)\n'
    )
    assert "unlist(list(" in text("r", scheme_of(["recursive"]))


def test_csv_holds_no_formula():
    header, *rows = csv.reader(io.StringIO(text("csv"), newline=""))
    assert header == ["concept", "hex"]
    assert not any(label.startswith(tuple("=+-@\t\r")) for label, _ in rows)
    assert [label.removeprefix("'") for label, _ in rows] == list(AWKWARD)


def test_altairs_schema_accepts_the_chart():
    import altair

    specification = json.loads(text("vega-lite", scheme_of(AWKWARD, field="a.b")))
    altair.Chart.from_dict(specification, validate=True)
    color = specification["encoding"]["color"]
    assert dict(zip(color["scale"]["domain"], color["scale"]["range"], strict=True)) == COLORS
    assert color["field"] == "a\\.b"


def test_tokens_have_legal_names_and_values():
    groups = json.loads(text("tokens", scheme_of(AWKWARD, variants=True)))
    assert list(groups) == ["color", "color-small", "color-text", "color-fill", "color-dark"]
    for (name, token), (label, color) in zip(groups["color"].items(), COLORS.items(), strict=True):
        assert re.fullmatch(r"[^${}.][^{}.]*", name)
        assert (token["$type"], token["$description"]) == (
            "color",
            re.sub("{(.*)}", r"(\1)", label),
        )
        assert bytes(round(c * 255) for c in token["$value"]["components"]).hex() == color[1:]


def test_json_is_the_report_and_power_bi_has_only_its_own_keys():
    assert json.loads(text("json")) == SCHEME.report
    assert json.loads(text("powerbi")) == {"name": "Semcolor", "dataColors": list(COLORS.values())}


def test_ase_bytes():
    assert render(scheme_of(["🥭"], colors=["#ff0000"], name="A"), "ase") == (
        b"ASEF\0\1\0\0\0\0\0\3" + b"\xc0\1\0\0\0\6\0\2\0A\0\0"
        + b"\0\1\0\0\0\x1a\0\3\xd8\x3e\xdd\x6d\0\0RGB " + struct.pack(">3fH", 1, 0, 0, 0)
        + b"\xc0\2\0\0\0\0"
    )  # fmt: skip


def test_gpl_is_as_krita_needs_it():
    data = text("gpl", scheme_of(["a\nb"], colors=TRIP[:1], name="x: y"))
    assert data.split("\n")[:3] == ["GIMP Palette", "Name: x y", "Columns: 0"]
    assert data.endswith("\n228  87  46\ta b\n")
    assert len(text("gpl", scheme_of(["a"], name=""))) >= 50


def test_an_xml_parser_finds_labels_as_text_in_the_svg():
    root = ElementTree.fromstring(render(scheme_of([*AWKWARD, "bell\a"]), "svg"))
    assert {element.tag.split("}")[1] for element in root.iter()} == {
        "svg",
        "title",
        "rect",
        "text",
    }
    shown = [element.text for element in root.findall("{*}text")]
    assert shown == [" ".join(label.split()) for label in (*AWKWARD, "bell")]


@pytest.mark.parametrize(("background", "ink"), [("#ffffff", 26), ("#101010", 245)])
def test_the_png_shows_each_color_with_readable_text(background, ink):
    data = render(scheme_of(ENERGY, colors=TRIP, background=background), "png")
    pixels = np.asarray(Image.open(io.BytesIO(data)))
    assert pixels[0, 0].tobytes().hex() == background[1:]
    assert (pixels[:, -8:] == pixels[0, 0]).all()
    for color in TRIP:
        rows = (pixels == list(bytes.fromhex(color[1:]))).all(2).any(1)
        assert rows.sum() == 32
        assert (pixels[rows] == ink).all(2).any()


def test_a_font_that_has_the_script_is_found():
    if not any(
        re.search("cjk|msyh|hiragino", path.stem.lower()) for path in lettering._font_files()
    ):
        pytest.skip("This system has no font for Japanese")
    first, second = (render(scheme_of([label]), "png") for label in ("a 日", "a 本"))
    assert Image.open(io.BytesIO(first)).tobytes() != Image.open(io.BytesIO(second)).tobytes()


@pytest.mark.parametrize(
    ("name", "key"),
    [("TPS", "tableau"), ("Power-BI", "powerbi"), ("vegalite", "vega-lite"), (".py", "python"),
     ("design tokens", "tokens"), ("R", "r")],
)  # fmt: skip
def test_formats_by_other_names(name, key):
    assert find_format(name).key == key


def test_formats_by_suffix():
    for form in FORMATS.values():
        assert format_for_path(Path("a" + form.suffix.upper())) is form
    assert format_for_path(Path("a.tokens")).key == "tokens"
    assert format_for_path(Path("a.txt")) is format_for_path(Path("css")) is None
    with pytest.raises(SemcolorError, match=r'"pdf".*json, css'):
        find_format("pdf")


def test_export_writes_the_file_or_says_why_not(tmp_path):
    export(SCHEME, "css", saved(tmp_path, "a.css", "old"))
    assert (tmp_path / "a.css").read_bytes() == render(SCHEME, "css")
    with pytest.raises(SemcolorError, match="Cannot write"):
        export(SCHEME, "tableau", tmp_path / "missing" / "a.tps")
