"""Whatever the bytes, every reader gives a result or one line of the product's own error."""

import json
import os
import random

import pytest

from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.concepts.read import concepts_from_text, read_concepts
from semcolor_app.formats.export import tableau
from semcolor_app.formats.export.write import FORMATS, render
from semcolor_app.formats.palettes.read import palettes_from_bytes
from semcolor_app.formats.tables.ratings import ratings_from_bytes
from tests.formats.builders import (
    ENERGY,
    PALETTE_FILES,
    TRIP,
    TYPED,
    aco_file,
    act_file,
    ase_color,
    ase_file,
    krita_file,
    office_theme,
    procreate_file,
    riff_file,
    saved,
    scheme_of,
    unzipped,
    workbook,
    zipped,
)

ROUNDS = int(os.environ.get("SEMCOLOR_MUTATIONS", 25))
SCHEME = scheme_of(ENERGY, variants=True)
SWATCH = {"hue": 0.5, "saturation": 1, "brightness": 1, "alpha": 1, "name": "Sea"}
SEEDS = {
    **{path.name: path.read_bytes() for path in sorted(TYPED.iterdir())},
    **{path.name: path.read_bytes() for path in sorted(PALETTE_FILES.iterdir())},
    "a.act": act_file(TRIP, count=3),
    "riff.pal": riff_file(TRIP),
    "corel.pal": b'"Ink" 0 0 0 100\n"Sun" 0 10 100 0\n',
    "a.mplstyle": b"axes.prop_cycle: cycler('color', ['1B6CA8', 'k', '0.5', (1, 0, 0)])\n",
    "theme.xml": office_theme("Trip", TRIP).encode(),
    "a.pptx": zipped({"ppt/theme/theme1.xml": office_theme("Trip", TRIP)}),
    "a.kpl": krita_file(
        '<ColorSetEntry name="a"><Lab L="50" a="9" b="9"/><Position row="0" column="1"/>'
        '</ColorSetEntry><Group><ColorSetEntry><RGB r="1" g="0" b="0.5"/></ColorSetEntry></Group>'
    ),
    "modes.zip": zipped({"Light.tokens.json": render(SCHEME, "tokens")}),
    "a.aco": aco_file(("a", 0, (1, 2, 3, 0)), ("b", 7, (5000, -900, 900, 0))),
    "b.ase": ase_file(ase_color("a", b"LAB ", 0.5, 9, 9), ase_color("b", b"CMYK", 0, 1, 0, 0)),
    "a.swatches": procreate_file({"name": "Trip", "swatches": [SWATCH, None]}),
    "a.sketchpalette": b'{"colors":[{"red":1,"green":0.5,"blue":0,"alpha":1},["a","#fff"]]}',
    "a.xlsx": workbook(A=[["Name", "Hex", "Kg"], ["Coal", "#333333", 1], ["Sun", "#ffcc00", 0]]),
    "paint.txt": b"; paint.net\nFF112233\n80445566\n",
    "records.json": json.dumps([{"a": "x", "b": {"c": 1}}, {"a": "y", "b": {"c": 2}}]).encode(),
    "wide.csv": b"concept,#ff0000,#0000ff\nmango,0.9,0.1\nsea,0,1\n",
    "tall.csv": b"n,L,a,b,mango\n1,53,80,67,0.9\n2,32,79,-107,0.1\n",
    "long.csv": b"concept,color,rating\nmango,#f00,0.9\nsea,#00f,1\n",
}
SPLINTERS = [
    *(bytes([byte]) for byte in b"\"'[]{}(),;:|#\\\n\r\t\0\xff -=<"),
    *(b"null", b"1e999", b"-1", b"9" * 400, b"[]", b"{}", b"\\ud800", "²".encode(), b"\n\n,,\n"),
]


def mutated(data, chance):
    if data.startswith(b"PK") and chance.random() < 0.7:
        members = unzipped(data)
        name = chance.choice(sorted(members))
        return zipped({**members, name: mutated(members[name], chance)})
    result = bytearray(data)
    for _ in range(chance.randint(1, 4)):
        start = chance.randint(0, len(result))
        end = start + chance.choice([0, 1, 1, 2, 8, 30, len(result)])
        pieces = [b"", chance.randbytes(1), chance.choice(SPLINTERS), result[start:end] * 2]
        result[start:end] = chance.choice(pieces)
    return bytes(result)


def check_every_reader(data, name, folder):
    for read in (
        lambda: palettes_from_bytes(data, name),
        lambda: read_concepts(saved(folder, name, data)),
        lambda: concepts_from_text(data.decode(errors="replace")),
        lambda: ratings_from_bytes(data, name),
        lambda: tableau.merge(SCHEME, data),
    ):
        try:
            read()
        except SemcolorError as error:
            assert len(str(error).splitlines()) == 1, data


@pytest.mark.parametrize("seed", [*SEEDS, *FORMATS])
def test_mutated_files(seed, tmp_path):
    name = seed if seed in SEEDS else "out" + FORMATS[seed].suffix
    data = SEEDS.get(seed) or render(SCHEME, seed)
    chance = random.Random(seed)
    for _ in range(ROUNDS):
        check_every_reader(mutated(data, chance), name, tmp_path)


@pytest.mark.parametrize(
    "key",
    [
        "json",
        "tokens",
        "vega-lite",
        "powerbi",
        "grafana",
        "dashboard.json",
        "figma-rest.json",
        "studio.json",
    ],
)
def test_json_with_values_of_the_wrong_type(key, tmp_path):
    chance = random.Random(key)

    def altered(value):
        if chance.random() < 0.08:
            return chance.choice([None, True, -1, 1e308, 10**400, "", "x", [], {}, [[]], [value]])
        if isinstance(value, dict):
            return {name: altered(part) for name, part in value.items()}
        return list(map(altered, value)) if isinstance(value, list) else value

    content = json.loads(SEEDS.get(key) or render(SCHEME, key))
    for _ in range(ROUNDS):
        check_every_reader(json.dumps(altered(content)).encode(), "a.json", tmp_path)
