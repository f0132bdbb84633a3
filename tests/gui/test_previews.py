import json
import os
import re
import subprocess
import sys
from xml.etree import ElementTree

import pytest
from PIL import Image

from semcolor_app.color.size import Mark, parse_mark
from semcolor_app.gui.plots.marks import KINDS
from semcolor_app.gui.plots.sample_data import series_for


@pytest.mark.parametrize("scale", [1, 2])
def test_marks_have_their_true_size_and_color(scale):
    command = [sys.executable, "-m", "tests.gui.measure_marks"]
    environment = os.environ | {"QT_SCALE_FACTOR": str(scale)}
    marks = json.loads(
        subprocess.run(command, env=environment, capture_output=True, check=True).stdout
    )
    assert len(marks) == 9
    for found in marks:
        mark = parse_mark(found["mark"])
        assert found["scale"] == scale
        assert found["size"] == pytest.approx(mark.pixels, rel=0.06), found
        assert found["has_color"] or mark.pixels < 2
        assert found["antialiased"] or mark.shape != "dot"


def test_previews_say_from_what_size_and_raise_no_alarm(app):
    previews = app.type("A #2a6fd0, B #5a5fd8, C #d92b2b").window.previews
    sizes = [float(re.search(r"from (\S+) px", note.text())[1]) for note in previews.notes.values()]
    assert "⚠" not in app.text_of(previews)
    for shape, size in zip(previews.notes, sizes, strict=True):
        app.session.require(mark=Mark(shape, size))
        assert not app.result.problems
        app.session.require(mark=Mark(shape, size / 2))
        assert app.result.problems


def test_the_large_view_draws_and_saves_every_kind(app, answers, tmp_path):
    large = app.click(app.window.previews.cells["line"][1]).dialog
    app.press("Beside the palette's default order", large)
    for kind in KINDS.values():
        app.choose(large.kind, kind.title)
        answers["file_to_save"] = tmp_path / "a.svg"
        app.press("Save SVG…", large)
        ElementTree.parse(tmp_path / "a.svg")
        assert all(color in (tmp_path / "a.svg").read_text() for color in app.result.colors)
    answers["file_to_save"] = tmp_path / "a.png"
    app.press("Save PNG…", large)
    with Image.open(tmp_path / "a.png") as image:
        assert set(app.result.colors) < {
            "#" + bytes(rgb).hex() for _, rgb in image.getcolors(100_000)
        }
        assert image.width == pytest.approx(2 * large.canvas.width(), abs=1)


def test_the_large_view_can_require_its_size(app):
    cells = app.type("Lemon, Banana, Corn, Wind, Tornado, Flood").window.previews.cells
    large = app.click(cells["dot"][1]).dialog
    assert "✓" not in app.text_of(large)
    assert "✓" in app.press("Fix for this size", large).text_of(large)
    assert (app.result.document.requirements.mark, app.result.problems) == (Mark("dot", 6), ())


def test_a_negative_bar_hangs_below_the_others():
    profit, costs = series_for(((25.0,), (-75.0,)))
    assert (profit.foot, profit.height, costs.foot, costs.height) == (0.75, 0.25, 0, 0.75)


def test_text_and_slivers_are_judged_as_what_they_are(app, tmp_path):
    (tmp_path / "a.csv").write_text("Thing,Amount\nLemon,1\nBanana,1\nCoal,400\nSky,300\n")
    large = app.drop([tmp_path / "a.csv"]).menu("View", "Large Preview").dialog
    assert "✓" in app.choose(large.kind, "Legend").text_of(large)
    for kind in ("Colored text", "Stacked bar", "Pie"):
        assert "✓" not in app.choose(large.kind, kind).text_of(large)
