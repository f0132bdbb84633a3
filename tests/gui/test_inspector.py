import numpy as np
import pytest
from coloraide import Color
from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from semcolor_app.gui.panels.inspector.reasons import source_line, why
from semcolor_app.palettes.brand import brand_palette
from semcolor_app.palettes.palette import Palette
from semcolor_app.project.document import Document
from semcolor_app.project.edits import add_concepts
from semcolor_app.project.library import Library
from semcolor_app.project.solve import solve
from tests.gui.driver import KEY, LEFT
from tests.gui.pixels import colors_in


def oklch(color):
    return Color(color).convert("oklch").coords()


def write_code(app, text):
    app.window.inspector.focus_code()
    QTest.keyClicks(app.named("Color code"), text)
    return app.key(KEY.Key_Return)


@pytest.fixture
def app(app):
    return app.type("Blood, Sky, Grass").select("Sky")


def test_a_drag_shows_each_step_moves_no_other_color_and_is_one_undo(app):
    before, slider = app.colors, app.named("Lightness")
    start = slider.handle_center().toPoint()
    QTest.mousePress(slider, LEFT, pos=start)
    seen = [before["Sky"]]
    for step in (8, 16, 24):
        QTest.mouseMove(slider, start - QPoint(step, 0))
        seen.append(app.session.result.colors[1])
        assert seen[-1] == app.named("Color code").text()
        assert seen[-1] in colors_in(app.named("Chart"))
    QTest.mouseRelease(slider, LEFT, pos=start - QPoint(24, 0))
    lightness = [oklch(color)[0] for color in seen]
    assert lightness == sorted(set(lightness), reverse=True)
    assert app.colors == before | {"Sky": seen[-1]}
    assert app.window.inspector.lock.text() == "Locked"
    assert app.press("Undo").colors == before
    assert app.result.document.concepts[1].lock is None


def test_arrow_keys_move_one_coordinate_and_a_run_of_them_is_one_undo(app):
    start = write_code(app, "oklch(60% 0.08 200)").colors["Sky"]
    for name, step in (("Lightness", (0.03, 0, 0)), ("Chroma", (0, 0.015, 0)), ("Hue", (0, 0, 6))):
        for _ in range(3):
            QTest.keyClick(app.named(name), KEY.Key_Right)
        moved = np.subtract(oklch(app.colors["Sky"]), oklch(start))
        assert (abs(moved - step) < (0.005, 0.003, 1.5)).all(), name
        assert app.press("Undo").colors["Sky"] == start


def test_a_color_comes_back_from_black_and_the_track_shows_where_it_leads(app):
    write_code(app, "oklch(60% 0.1 250)")
    start, slider = app.colors["Sky"], app.named("Lightness")
    QTest.keyClick(slider, KEY.Key_Home)
    assert app.colors["Sky"] == "#000000"
    for _ in range(12):
        QTest.keyClick(slider, KEY.Key_PageUp)
    assert Color(app.colors["Sky"]).delta_e(start) < 1
    hue = app.named("Hue")
    point = QPoint(hue.width() // 4, hue.height() // 2)
    promised = hue.grab().toImage().pixelColor(point).name()
    assert Color(app.click(hue, point).colors["Sky"]).delta_e(promised) < 3


def test_the_code_field_takes_any_notation_and_refuses_the_rest(app):
    for text, color in (("rgb(228 87 46)", "#e4572e"), ("teal", "#008080"), ("0af", "#00aaff")):
        assert write_code(app, text).colors["Sky"] == color
    assert "transparency" in write_code(app, "#00aaff80").text_of(app.window.inspector)
    assert write_code(app, "no such").colors["Sky"] == app.named("Color code").text() == "#00aaff"
    assert "That is no color" in app.text_of(app.window.inspector)
    app.press("Copy", app.window.inspector)
    assert QApplication.clipboard().text() == "#00aaff"


def test_a_color_that_another_concept_has_locked_is_refused(app):
    before = write_code(app.select("Blood"), "#aa0000").colors
    assert write_code(app.select("Sky"), "#aa0000").colors == before
    assert "Blood" in app.message
    assert app.named("Color code").text() == before["Sky"]


def test_locking_and_taking_a_next_best_color(app):
    before = app.colors
    assert app.press("Lock").result.document.concepts[1].lock == before["Sky"]
    assert app.press("Locked").result.document.concepts[1].lock is None
    assert all(each.isVisible() for each in app.window.inspector.next_best.buttons)
    offer = app.window.inspector.next_best.buttons[0]
    offered = offer.color
    assert offered != before["Sky"]
    assert app.click(offer).colors == before | {"Sky": offered}
    assert "You chose this color" in app.text_of(app.window.inspector)


def test_the_curve_shows_the_selected_concept_and_a_click_takes_a_color(app):
    plot, result = app.named("The selected concept's association curve"), app.result
    assert [curve.concept for curve in plot.curves] == ["Sky"]
    column = int(result.curves[1].argsort()[-3])
    app.click(plot.viewport(), plot.point_of(0, column))
    assert app.colors["Sky"] == result.candidates[column]


def reasons(labels, **settings):
    document = add_concepts(Document(**settings), labels.split(", "))
    result = solve(document, Library())
    return [(why(result, row), source_line(result, row)) for row in range(len(result.labels))]


def test_the_reason_is_one_plain_sentence_and_the_source_is_honest():
    celery, unknown, mango = reasons("Celery, Zorblax, Mango")
    assert celery[0] == "“Celery” calls to mind green."
    assert "model-labelled" in celery[1]
    assert unknown[0].startswith("No color is tied to “Zorblax”")
    assert mango[0].startswith("People link “Mango” with ")
    assert "model-labelled" not in mango[1]
    assert reasons("Braunkohle, Erdgas, Wasserkraft")[0][0].startswith("Read as “lignite”")
    assert reasons("Blueberry, Grape, Strawberry, Orange, Banana")[2][0].endswith(" with red.")
    assert "step 2 of 3" in reasons("Low, Medium, High")[1][0]
    brand = brand_palette(Palette("Ours", ("#d92b2b", "#2a6fd0"), ("", "")))
    assert reasons("Blood, Water", palette=brand)[0][0].endswith("your brand's own colors.")
