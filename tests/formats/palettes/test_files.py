import io
import json
import re

import numpy as np
import pytest
from PIL import Image, ImageDraw

from semcolor_app.color.spaces import delta_e, hex_to_lab
from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.limits import MAX_PALETTE_BYTES
from semcolor_app.formats.palettes.read import palettes_from_bytes, read_palettes
from tests.formats.builders import (
    TRIP,
    aco_file,
    act_file,
    ase_color,
    ase_file,
    ase_name,
    notes_on,
    palettes_in,
    procreate_file,
    riff_file,
    workbook,
    zipped,
)

RED = ase_color("Red 🥭", b"RGB ", 1, 0, 0)


def swatches(data):
    return [(palette.name, palette.swatches) for palette in palettes_from_bytes(data).palettes]


def test_ase_models_groups_and_quirks():
    data = ase_file(
        RED,
        (0xC001, ase_name("Print")),
        ase_color("Cyan", b"CMYK", 1, 0, 0, 0),
        ase_color("Lab red", b"LAB ", 0.5429, 80.8, 69.89),
        ase_color("Odd", b"XYZ ", 1, 1, 1),
        (0x7777, b"skip"),
        (0xC002, b""),
        ase_color("White", b"Gray", 1),
        (0xC001, b""),
        (0xC001, ase_name("Never closed")),
        ase_color("R=0 G=0 B=255", b"RGB ", 0, 0, 1),
    )
    assert swatches(data) == [
        ("Pasted", {"#ff0000": "Red 🥭", "#ffffff": "White"}),
        ("Print", {"#00ffff": "Cyan", "#ff0000": "Lab red"}),
        ("Never closed", {"#0000ff": ""}),
    ]
    assert re.search(
        r'CMYK.*"Cyan" \(in "Print"\).*"Odd"', " ".join(palettes_from_bytes(data).notes)
    )


@pytest.mark.parametrize("named", [True, False])
def test_aco_spaces(named):
    colors = {
        "#f40000": ("rounded", 0, (62707, 0, 0, 0)),
        "#00ff00": ("hsb", 1, (21845, 65535, 65535, 0)),
        "#00ffff": ("cmyk", 2, (0, 65535, 65535, 65535)),
        "#0000ff": ("lab", 7, (2957, 6830, -11203, 0)),
        "#000000": ("gray", 8, (10000, 0, 0, 0)),
        "#ffff00": ("wide", 9, (0, 0, 10000, 0)),
    }
    data = aco_file(*colors.values(), ("book", 3, (1, 2, 3, 4)), named=named)
    assert swatches(data)[0][1] == {code: color[0] * named for code, color in colors.items()}
    assert "Skipped" in palettes_from_bytes(data).notes[-1]


@pytest.mark.parametrize("wrap", [lambda palette: palette, lambda palette: [palette]])
def test_procreate(wrap):
    swatch = {"hue": 2 / 3, "saturation": 1, "brightness": 1, "alpha": 1, "name": "Sea"}
    data = procreate_file(wrap({"name": "Trip", "swatches": [None, swatch]}))
    assert swatches(data) == [("Trip", {"#0000ff": "Sea"})]


def test_sketch():
    color = {"name": "Sea", "red": 0, "green": 0.2, "blue": 1, "alpha": 1}
    content = {"compatibleVersion": "2.0", "colors": [color], "gradients": [], "images": []}
    assert swatches(json.dumps(content).encode()) == [("Pasted", {"#0033ff": "Sea"})]


def test_a_workbook_has_a_palette_per_sheet():
    book = workbook(A=[["Name", "R", "G", "B"], ["Flame", 228, 87, 46]], B=[[c] for c in TRIP])
    assert swatches(book) == [("A", {TRIP[0]: "Flame"}), ("B", dict.fromkeys(TRIP, ""))]


def encoded(image, kind="PNG"):
    file = io.BytesIO()
    image.save(file, kind)
    return file.getvalue()


def stripes(size=(901, 333)):
    image = Image.new("RGBA", size)
    for place, color in enumerate(TRIP):
        ImageDraw.Draw(image).rectangle((place * 290, 0, place * 290 + 289, size[1]), color)
    return image


def colors_of(image, kind="PNG"):
    return palettes_from_bytes(encoded(image, kind)).palettes[0].colors


def test_flat_colors_come_exactly_and_in_order():
    assert colors_of(stripes()) == TRIP
    assert colors_of(stripes().resize((3, 1), Image.Resampling.NEAREST)) == TRIP


@pytest.mark.parametrize("noise", [0, 6])
def test_a_photo_gives_its_main_colors(noise):
    pixels = np.asarray(stripes((870, 300)).convert("RGB"), float)
    pixels += np.random.default_rng(1).normal(0, noise, pixels.shape)
    found = colors_of(Image.fromarray(pixels.clip(0, 255).astype(np.uint8)), "JPEG")
    assert delta_e(hex_to_lab(TRIP), hex_to_lab(found[:3])).min(1).max() < 3
    assert len(found) == 3


REFUSED = {
    "cut.ase": (ase_file(RED, RED)[:-5], "cut short"),
    "short.ase": (ase_file(RED, RED)[: len(ase_file(RED))], "cut short"),
    "newer.ase": (ase_file(RED, version=2), "newer"),
    "cut.aco": (aco_file(("a", 0, (1, 2, 3, 0)))[:-3], "cut short"),
    "cut.gpl": (b"GIMP Palette\n1 2 3\n4 5", "cut short"),
    "cut.act": (act_file(TRIP)[:500], "cut short"),
    "cut.pal": (riff_file(TRIP)[:-2], "cut short"),
    "cut.json": (b'{"colors": ["#e4572e", "#17b', "cut short"),
    "cut.tps": (b"<workbook><preferences><color-palette><color>#e4572e</color>", "cut short"),
    "cut.swatches": (procreate_file({"swatches": []})[:-9], "cut short"),
    "cut.png": (encoded(stripes())[:200], "cut short"),
    "clear.png": (encoded(Image.new("RGBA", (9, 9))), "No colors"),
    "other.zip": (zipped({"a.txt": "#e4572e"}), "neither"),
    "bomb.swatches": (zipped({"Swatches.json": " " * (MAX_PALETTE_BYTES + 1)}), "20 MB"),
    "newer.json": (b'{"format": "semcolor-palette", "version": 2, "colors": []}', "newer"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_a_bad_file_is_refused_by_name(name):
    data, cause = REFUSED[name]
    with pytest.raises(SemcolorError, match=f"{name}.*{cause}"):
        palettes_from_bytes(data, name)


def test_a_file_over_the_limit_is_not_read(tmp_path):
    with (tmp_path / "huge.txt").open("wb") as file:
        file.truncate(MAX_PALETTE_BYTES + 1)
    with pytest.raises(SemcolorError, match=r"huge\.txt.*20 MB"):
        read_palettes(tmp_path / "huge.txt")


# The number of palettes, and of distinct colors in the first.
PUBLIC = {
    "24 colour palettes.ase": (24, 5),
    "ADG3-CMYK.ase": (7, 7),
    "argyle-socks.ase": (1, 5),
    "arne-v20-16.aco": (1, 16),
    "Cathode.swatches": (1, 6),
    "Default.gpl": (1, 23),
    "ios.sketchpalette": (1, 10),
    "iOS-Material-FlatUI.sketchpalette": (1, 46),
    "Material Palette.aco": (1, 256),
    "mypalette.swatches": (1, 2),
    "Paint_NET.txt": (1, 26),
    "palette_complex.ase": (3, 7),
    "pear36.hex": (1, 36),
    "pear36-sep-rn.gpl": (1, 36),
    "Preferences.tps": (22, 20),
    "sampler.ase": (1, 5),
    "solarized.ase": (4, 8),
    "Zeldman-v1.aco": (1, 6),
}


@pytest.mark.parametrize("name", PUBLIC)
def test_other_programs_files_are_recognized_by_content(reference, name):
    imported = palettes_from_bytes((reference / "samples/public" / name).read_bytes())
    assert (len(imported.palettes), len(imported.palettes[0].colors)) == PUBLIC[name]
    assert not any("Skipped" in note for note in imported.notes)


def test_other_programs_files_hold_the_colors_that_they_spell_out(reference):
    def read(name):
        path = reference / "samples/public" / name
        return path.read_bytes(), [c for p in read_palettes(path).palettes for c in p.colors]

    data, colors = read("24 colour palettes.ase")
    names = re.findall(rb"R=(\d+) G=(\d+) B=(\d+)", data.replace(b"\0", b""))
    assert colors == ["#" + bytes(map(int, levels)).hex() for levels in names]
    for name, pattern in (("Preferences.tps", rb"#(\w{6})"), ("Paint_NET.txt", rb"\nFF(\w{6})")):
        data, colors = read(name)
        assert set(colors) == {"#" + code.decode().lower() for code in re.findall(pattern, data)}
    data, colors = read("pear36.hex")
    assert colors == ["#" + code for code in data.decode().split()] == read("pear36-sep-rn.gpl")[1]


@pytest.mark.parametrize("name", ["a.act", "download"])
def test_an_adobe_color_table_ends_at_its_count_or_its_padding(name):
    assert tuple(*palettes_in(act_file(TRIP), name).values()) == TRIP
    assert "unused slots" in notes_on(act_file(TRIP), name)
    counted = act_file([*TRIP, "#ff00ff", "#000000", "#123456"], count=5, transparent=3)
    assert tuple(*palettes_in(counted, name).values()) == (*TRIP, "#000000")


def test_a_color_table_may_begin_like_any_other_file():
    for first in ("#000100", "#ffd8ff", "#414243"):
        assert list(palettes_in(act_file([first], count=1), "a.act")["a"]) == [first]


def test_a_riff_palette():
    assert tuple(palettes_in(riff_file(TRIP))["Pasted"]) == TRIP
