import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QApplication

from semcolor_app.gui.widgets.theme import DARK
from tests.gui.driver import CTRL, KEY
from tests.gui.pixels import colors_in
from tests.pictures import folder_of_photos


def turn_wheel(plot, steps, modifier=Qt.KeyboardModifier.NoModifier):
    at, no_button = QPointF(plot.rect().center()), Qt.MouseButton.NoButton
    turn, phase = QPoint(0, 120 * steps), Qt.ScrollPhase.NoScrollPhase
    event = QWheelEvent(at, plot.mapToGlobal(at), QPoint(), turn, no_button, modifier, phase, False)
    QApplication.sendEvent(plot.viewport(), event)


def test_a_bar_is_described_and_taken_by_click_or_key(app):
    plot = app.type("Mango, Coal").tab("Associations").plot
    before, result = app.colors, app.result
    column = int(result.evidence[0].curve.argsort()[-4])
    point = plot.point_of(0, column)
    described = plot.describe(plot.box.mapSceneToView(plot.mapToScene(point)))
    assert described.endswith(f"association {result.evidence[0].curve[column]:.2f}")
    taken = app.click(plot.viewport(), point).colors
    assert taken == before | {"Mango": result.candidates[column]}
    plot.setFocus()
    app.key(KEY.Key_Down).key(KEY.Key_Right).key(KEY.Key_Return)
    assert [label for label in taken if taken[label] != app.colors[label]] == ["Coal"]
    app.press("Undo").click(plot.viewport(), plot.point_of(0, app.result.chosen[1]))
    assert app.colors["Mango"] == before["Coal"] != app.colors["Coal"]


def test_the_wheel_scrolls_through_every_curve_and_zooms_with_ctrl(app):
    plot = (
        app.type(", ".join(f"Kind {letter}x" for letter in "QWRTZPSDFGHJ")).tab("Associations").plot
    )
    whole = np.ptp(plot.box.viewRange()[0])
    turn_wheel(plot, -1)
    assert (plot.scroll_bar.value() > 0, np.ptp(plot.box.viewRange()[0])) == (True, whole)
    turn_wheel(plot, 3, CTRL)
    assert np.ptp(plot.box.viewRange()[0]) < 0.8 * whole
    turn_wheel(plot, -9, CTRL)
    assert np.ptp(plot.box.viewRange()[0]) == pytest.approx(whole)
    app.select(app.result.labels[-1])
    assert plot.rect().contains(plot.point_of(11, app.result.chosen[11]))


def test_pictures_have_a_curve_of_their_own(app, tmp_path):
    panel = app.type("Zorblax, Quux 9").tab("Associations")
    assert not panel.picture_plot.isVisible()
    view, photos = app.window.concepts.list.viewport(), tmp_path / "photos"
    app.drop([folder_of_photos(photos, "#8030c0")], view, app.row_box("Zorblax").center())
    shown, empty = panel.picture_plot.curves
    assert panel.picture_plot.isVisible()
    assert "purple" in app.result.candidate_names[shown.values.argmax()].replace("violet", "purple")
    assert not empty.values.any()


def test_curves_by_source_follow_the_theme(app):
    plot = app.type("Mango, Coal").tab("Associations").plot
    app.press("By source").menu("View", "Appearance", "Dark")
    assert [curve.title for curve in plot.curves] == ["Mango", "Ratings", "Lexicon", "Clip art"]
    assert {DARK.surface, app.colors["Mango"]} < colors_in(plot)
