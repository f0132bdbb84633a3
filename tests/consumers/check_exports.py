"""Give the exports to the real Tailwind 4, Style Dictionary 5, Vega-Lite and R.

The quick tests do not collect this file, because it installs packages with npm. Run it by name:

    pytest tests/consumers/check_exports.py
"""

import json
import re
import shutil
import subprocess
from dataclasses import replace
from pathlib import Path

import pytest

from semcolor_app.formats.export.scheme import Entry
from semcolor_app.formats.export.write import render
from semcolor_app.formats.palettes.lines.r_code import r_color
from tests.formats.builders import AWKWARD, TRIP, scheme_of

HERE = Path(__file__).parent
SIGNS = ("<5%", ">5%", "5", "-5", "1.5", "15", "A+", "A-", "A", "C++", "C#", "🍎", "🍋", "{Other}")
WORDS = (
    "Small",
    "Small firms",
    "Firms",
    "iOS",
    "i OS",
    "value",
    "original",
    "__proto__",
    "constructor",
)
# Each label, with the values that the data has for it.
DATA = {"Tea": ("Tea", "tea"), "Coffee": ("Coffee ",), "4": (4,), "1.50": (1.5,)}


@pytest.fixture(scope="module")
def consume(tmp_path_factory):
    """Install the programs outside the repository, and return a function that runs one."""
    folder = tmp_path_factory.mktemp("consumers")
    for name in ("package.json", "consume.mjs"):
        shutil.copy(HERE / name, folder)
    npm = shutil.which("npm") or pytest.fail("This check needs Node.js and npm.")
    options = ["--no-package-lock", "--no-audit", "--no-fund", "--ignore-scripts"]
    subprocess.run([npm, "install", *options], cwd=folder, check=True)

    def run(command, content=None):
        done = subprocess.run(
            ["node", "consume.mjs", command],
            cwd=folder,
            input=json.dumps(content),
            capture_output=True,
            encoding="utf-8",
        )
        assert done.returncode == 0, done.stderr
        return json.loads(done.stdout.splitlines()[-1])

    return run


def data_scheme():
    colors = (*TRIP, "#123456")
    entries = (
        Entry(label, color, {}, DATA[label]) for label, color in zip(DATA, colors, strict=True)
    )
    return replace(scheme_of([]), entries=tuple(entries))


def test_tailwind_keeps_every_class_of_its_own(consume):
    labels = [*consume("tailwind-words"), *AWKWARD]
    assert {"white", "center", "base", "none", "red-500"} <= set(labels)
    # Each word is exported by itself, so that none is saved by being numbered beside another.
    theme = "".join(
        render(scheme_of([label], variants=True), "tailwind").decode() for label in labels
    )
    names = re.findall(r"^  --color-(\S+):", theme, re.MULTILINE)
    made = consume(
        "tailwind", {"theme": theme, "wanted": [f"bg-{name}" for name in names if name.isascii()]}
    )
    assert made["changed"] == []
    assert all("background-color: var(--color-" in (css or "") for css in made["css"])


def test_the_tailwind_check_sees_a_redefined_class(consume):
    theme = "@theme { --color-white: #123456; --color-center: #123456; }"
    changed = consume("tailwind", {"theme": theme, "wanted": []})["changed"]
    assert {"--color-white", "text-center"} <= set(changed)


@pytest.mark.parametrize("variants", [False, True])
def test_style_dictionary_builds_a_variable_for_each_token(consume, variants):
    scheme = scheme_of([*AWKWARD, *SIGNS, *WORDS], variants)
    colors = [color for entry in scheme.entries for color in (entry.hex, *entry.variants.values())]
    for platform, built in consume(
        "style-dictionary", json.loads(render(scheme, "tokens"))
    ).items():
        assert sorted(built.values()) == sorted(colors), platform


def test_vega_lite_fills_each_value_of_the_data_and_lists_each_concept_once(consume):
    scheme = data_scheme()
    chart = json.loads(render(scheme, "vega-lite"))
    chart["data"]["values"] = [{"category": value} for values in DATA.values() for value in values]
    drawn = consume("vega-lite", chart)
    assert drawn["fills"] == [entry.hex for entry in scheme.entries for _ in entry.spellings]
    assert drawn["legend"] == list(DATA)


def run_r(code):
    rscript = shutil.which("Rscript") or pytest.skip("R is not installed.")
    done = subprocess.run([rscript, "-"], input=code.encode(), capture_output=True, check=True)
    return done.stdout.decode().splitlines()


def test_r_finds_a_color_for_each_value_of_the_data():
    scheme = data_scheme()
    lookup = 'writeLines(category_colors[c("Tea", "tea", "Coffee ", as.character(c(4, 1.5)))])'
    found = run_r(render(scheme, "r").decode() + lookup)
    assert found == [entry.hex for entry in scheme.entries for _ in entry.spellings]


def test_every_color_name_of_r_has_rs_value():
    lines = run_r("writeLines(paste(colors(), rgb(t(col2rgb(colors())), maxColorValue = 255)))")
    assert len(lines) >= 657
    assert all(r_color(name).hex == code.lower() for name, code in map(str.split, lines))
