"""No color changes behind the user's back, and there is one verdict."""

import pytest
from PySide6.QtTest import QTest

from semcolor_app.color.spaces import contrast_ratio
from tests.gui.driver import CTRL, KEY

# With three colors, Fire can have the red only until Blood comes.
PALETTE = "#cc1111 #1155cc #e0a800"


def contested(app):
    app.type("Fire, Sea").menu("Colors", "Palette", "Paste").dialog.text.setPlainText(PALETTE)
    app.press("Use palette", app.dialog).activate()
    assert app.colors["Fire"] == "#cc1111"
    return app


def test_moved_colors_are_named_and_can_be_kept(app):
    before = contested(app).colors
    assert app.type("Blood").colors["Blood"] == "#cc1111"
    assert app.message == "Fire changed color."
    assert app.press("Keep the old ones").colors == before | {"Blood": "#e0a800"}
    assert app.message == ""


def test_old_colors_can_be_kept_where_some_were_kept_already(app):
    before = contested(app).menu("Colors", "Keep").colors
    app.session.lock("Sea", before["Fire"])
    assert app.message == "Fire changed color."
    assert app.press("Keep the old ones").colors["Fire"] == before["Fire"]


def test_nothing_is_said_when_moving_is_the_purpose(app):
    assert app.type("Coal, Solar").press("Muted").message == ""
    assert app.press("Undo").message == ""


@pytest.mark.parametrize("way", [("File", "Save"), ("File", "Copy CSS"), ("Colors", "Keep")])
def test_saved_or_exported_work_keeps_its_colors(app, answers, tmp_path, way):
    answers["file_to_save"] = tmp_path / "a.semcolor"
    before = contested(app).menu(*way).colors
    assert app.type("Blood").colors.items() > before.items()
    assert app.press("Release kept colors").colors["Blood"] == "#cc1111"


def test_exported_work_keeps_its_colors_after_a_restart(launch):
    first = contested(launch()).press("Copy CSS")
    first.window.close()
    assert launch().type("Blood").colors["Fire"] == "#cc1111"


def test_an_edited_color_shows_at_once_moves_no_other_and_is_one_step(app):
    before, session, drag = app.type("Coal, Solar, Hydro").colors, app.session, object()
    for color in ("#aa5500", before["Hydro"]):
        session.set_color("Solar", color, drag)
        assert session.result.colors[1] == color
    assert app.colors == before | {"Solar": before["Hydro"]}
    assert "Solar and Hydro" in app.verdict
    assert app.press("Undo").colors == before


def test_looking_changes_no_color(app):
    before = app.result
    app.session.look(vision="deuteranopia")
    assert app.result is before
    assert not app.session.history.past


def test_a_requirement_moves_only_the_kept_colors_that_fail_it(app):
    before = app.type("Banana, Blueberry, Cherry").menu("Colors", "Keep").colors
    after = app.press("3:1 contrast").colors
    assert [label for label in before if before[label] != after[label]] == ["Banana"]
    assert min(contrast_ratio(app.result.colors, "#ffffff")) >= 3
    assert app.message == "Banana changed color."
    assert "Banana is too faint" in app.press("Keep the old ones").verdict


def test_a_requirement_mends_the_kept_colors_of_every_chart(app):
    app.type("Banana, Blueberry").press("+ Chart").type("Lemon, Cherry").menu("Colors", "Keep")
    assert app.press("3:1 contrast").result.problems == ()


def test_undo_reaches_the_project_from_the_code_and_the_size(app):
    before = app.result.document
    for field, text in (
        (app.window.inspector.code, "#123456"),
        (app.window.requirements.pixels, "5"),
    ):
        field.setFocus()
        field.selectAll()
        QTest.keyClicks(field, text)
        assert app.key(KEY.Key_Return).result.document != before
        assert app.key(KEY.Key_Z, CTRL).result.document == before


def test_the_first_example_passes_and_has_pictures_and_data(app):
    assert app.verdict.startswith("✓ All five stay distinct as 12 px bars.")
    assert all(sources.pictures for sources in app.result.collected.sources)
    assert "may confuse" not in app.verdict
    assert app.result.chart.data


def test_a_problem_is_named_highlighted_and_fixed(app):
    app.type("Zed #cc2222, Kip #cd2424, Orn")
    assert app.verdict.startswith("⚠ Zed and Kip")
    assert app.press("Highlight").session.highlight == {"Zed", "Kip"}
    assert app.press("Unlock", app.window.verdict).verdict.startswith("✓")


def test_the_fix_for_an_edited_color_moves_only_its_rival(app):
    before = app.type("Coal, Solar, Hydro, Forest").colors
    app.session.set_color("Solar", before["Hydro"])
    after = app.press("Change Hydro").colors
    assert [label for label in before if before[label] != after[label]] == ["Solar", "Hydro"]
    assert app.verdict.startswith("✓")


def test_color_blind_readers_get_one_quiet_line(app):
    app.type("Zed #d62728, Kip #4c7a1f")
    assert app.verdict.startswith("✓")
    assert "Color-blind readers may confuse Zed and Kip." in app.verdict
    assert app.press("Make safe").window.requirements.colorblind.isChecked()
    assert app.verdict.startswith("⚠ Zed and Kip")


def test_a_problem_in_another_chart_is_pointed_to(app):
    app.type("Zed #cc2222, Kip #cd2424").press("+ Chart").type("Coal, Solar")
    assert "⚠ In Chart 1: Zed and Kip" in app.verdict
    assert app.press("Show").session.chart.name == "Chart 1"


def test_a_corrected_spelling_chooses_again(app):
    app.type("Bananna, Cherry, Grape").menu("Colors", "Keep").press("Rename to Banana")
    assert "yellow" in app.result.names[0]


def test_a_dark_background_chooses_all_kept_colors_again(app):
    app.type("Banana, Cherry, Lime").choose(app.named("Background"), "dark")
    on_dark = app.colors
    app.press("Undo").menu("Colors", "Keep")
    assert app.choose(app.named("Background"), "dark").colors == on_dark


def test_relaxing_a_requirement_moves_no_color_that_was_kept_despite_it(app):
    app.type("Coal, Solar, Hydro").press("Color-blind safe")
    app.session.set_color("Solar", app.colors["Hydro"])
    before = app.colors
    assert app.press("Color-blind safe").colors == before


def test_a_line_chart_offers_to_require_its_lines(app):
    app.type("Banana, Cherry").choose(app.named("Chart form"), "Lines")
    assert "as 2 px lines" in app.press("Require 2 px lines").verdict
