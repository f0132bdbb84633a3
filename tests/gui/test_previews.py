import json
import os
import subprocess
import sys
from xml.etree import ElementTree

import pytest
from PIL import Image
from PySide6.QtCore import QPoint

from semcolor_app.color.size import Mark, parse_mark
from semcolor_app.color.vision import simulate
from semcolor_app.gui.actions import fixes
from semcolor_app.gui.plots.marks import KINDS
from semcolor_app.gui.plots.sample_data import series_for
from semcolor_app.gui.state.viewing import SET_TITLES
from semcolor_app.gui.widgets.theme import DARK
from tests.gui.driver import KEY


def colors_in(widget):
    image = widget.grab().toImage()
    return {
        image.pixelColor(x, y).name()
        for x in range(image.width())
        for y in range(0, image.height(), 3)
    }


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
        assert found["size"] == pytest.approx(mark.pixels, rel=0.04), found
        assert found["has_color"] or mark.pixels < 2
        assert found["antialiased"] or mark.shape != "dot"


def test_highlight_vision_and_background(app):
    previews = app.type("Blood, Sky, Grass").window.previews
    bars, colors = previews.cells["bar"][0], app.colors
    assert set(colors.values()) < colors_in(bars)
    app.select("Sky")
    assert set(colors.values()) & colors_in(bars) == {colors["Sky"]}
    app.key(KEY.Key_Escape).choose(previews.vision, "Deuteranopia")
    assert set(simulate(list(colors.values()), "deuteranopia")) < colors_in(bars)
    app.choose(previews.background, "Dark")
    assert "#1e1e1e" in colors_in(bars)


def test_a_fix_meets_the_requirement_and_shows_what_moved(app):
    previews = app.type("Lemon, Banana, Corn").window.previews
    assert "▲" not in previews.cells["bar"][0].accessibleName()
    assert "distinct" not in previews.cells["dot"][0].accessibleName()
    app.press("Fix for 10 px dots")
    assert (app.result.document.requirements.mark, app.result.problems) == (Mark("dot", 10), ())
    assert "distinct" in previews.cells["dot"][0].accessibleName()
    assert "moved" in app.text_of(app.window.cards)


def test_requirements_and_a_lock_that_breaks_them(app):
    requirements = app.type("Coal, Solar, Wind").window.requirements
    app.choose(requirements.shape, "Lines").press("Color-blind safe")
    assert (app.result.document.requirements.mark, app.result.problems) == (Mark("line", 2), ())
    grid = app.window.palettes.grid
    app.select("Solar").click(grid, grid.center_of("#fcee9a"))
    assert "Solar fades" in app.text_of(app.window.cards)
    assert not app.press("Unlock").result.problems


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


def test_a_negative_bar_hangs_below_the_others():
    profit, costs = series_for(((25.0,), (-75.0,)), True)
    assert (profit.foot, profit.height, costs.foot, costs.height) == (0.75, 0.25, 0, 0.75)


def test_grayscale_that_cannot_be_met_hides_no_series_and_can_be_dropped(app):
    app.type("Coal, Gas, Oil, Nuclear, Hydro, Wind, Solar, Biomass")
    app.choose(app.window.previews.background, "Dark")
    app.choose(app.window.requirements.shape, "Lines").press("Grayscale safe")
    assert {problem.kind for problem in app.result.problems} == {"too-similar"}
    assert not app.press("Not in Grayscale").result.problems


def test_variants_can_be_previewed(app):
    previews = app.window.previews
    for use, variant in app.result.variants.items():
        app.choose(previews.color_set, SET_TITLES[use])
        cell = previews.sample if use in ("text", "fill") else previews.cells["bar"][0]
        assert cell.isVisible()
        assert "faint" not in cell.accessibleName()
        assert use == "text" or set(variant.colors) < colors_in(cell)


def test_fixes_add_up_and_do_not_undo_each_other(app):
    app.type("Lemon, Banana, Corn, Wind, Tornado, Flood")
    for mark in (Mark("bar", 3), Mark("line", 4)):
        fixes.require(app.session, mark)
    assert not app.result.problems
    cells = app.window.previews.cells
    assert all("distinct" in c.accessibleName() for c in (cells["bar"][2], cells["line"][0]))
    assert not app.press("Require only 4 px lines").result.document.requirements.also


def test_kept_colors_are_checked_against_new_requirements_and_stay(app):
    before = app.type("Coal, Solar").press("Keep these colors").colors
    assert app.choose(app.window.previews.background, "Dark").colors == before
    assert app.result.problems[0].concepts == ("Coal",)
    assert not app.press("Fix").result.problems


def test_text_and_slivers_are_judged_as_what_they_are(app, tmp_path):
    (tmp_path / "a.csv").write_text("Thing,Amount\nLemon,1\nBanana,1\nCoal,400\nSky,300\n")
    large = app.drop([tmp_path / "a.csv"]).press("More views…").dialog
    assert "✓" in app.choose(large.kind, "Legend").text_of(large)
    for kind in ("Colored text", "Stacked bar", "Pie"):
        assert "✓" not in app.choose(large.kind, kind).text_of(large)


def test_the_curves_follow_the_theme_and_the_selection(app):
    plot = app.window.curves.plot
    app.menu("View", "Appearance", "Dark").select(app.result.labels[1])
    image = app.window.grab().toImage()
    feet = [plot.mapTo(app.window, plot.point_of(row, 0) + QPoint(0, 11)) for row in (0, 1)]
    shades = [image.pixelColor(foot).name() for foot in feet]
    assert shades == [DARK.surface, DARK.window]
