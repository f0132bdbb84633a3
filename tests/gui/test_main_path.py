import re

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAction
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QLabel, QWidget

from semcolor_app.formats.export.write import FORMATS
from semcolor_app.gui.state.examples import EXAMPLES, example
from semcolor_app.project.solve import solve
from tests.gui.driver import CTRL, KEY


def test_every_export_previews(app):
    dialog = app.press("Export…").dialog
    app.click(dialog.variants, QPoint(10, 10))
    for key in FORMATS:
        dialog.formats.setCurrentItem(dialog.formats.items_by_key[key])
        assert not dialog.note.text().startswith("⚠")
        assert dialog.preview.toPlainText()


def test_an_unwritable_export_says_so_in_place(app, answers, tmp_path):
    answers["file_to_save"] = tmp_path / "nowhere" / "a.css"
    app.press("Export…").press("Save…", app.dialog)
    assert "Cannot write" in app.dialog.note.text()


def test_the_newest_edit_wins(app):
    for balance in range(21):
        app.session.configure("Balance", balance=balance / 20)
    assert app.result.document is app.session.document


def test_one_concept_may_join_the_example(app):
    assert len(app.type("Melon").colors) == 1
    assert len(app.press("Add to It Instead").colors) == 6


def test_a_typed_lock_joins_the_example_too(app):
    app.type("Melon #ff00ff").press("Add to It Instead")
    assert (len(app.colors), app.result.document.concepts[-1].lock) == (6, "#ff00ff")


def test_an_example_that_was_worked_on_is_added_to(app):
    example = app.menu("Edit", "Lock").result.labels
    assert app.type("Snow, Desert").result.labels == (*example, "Snow", "Desert")


def test_a_new_chart_is_ready_for_typing_and_export(app):
    app.select(app.result.labels[1]).menu("File", "New")
    assert app.window.concepts.entry.hasFocus()
    assert "concepts first" in app.menu("Colors", "Check").message
    assert "concept first" in app.menu("View", "Large Preview").message
    dialog = app.type("Coal").key(KEY.Key_E, CTRL | Qt.KeyboardModifier.ShiftModifier).dialog
    assert dialog.variants.isEnabled()
    dialog.formats.setCurrentItem(dialog.formats.items_by_key["powerbi"])
    assert not dialog.variants.isEnabled()


def test_pasting_a_column(app):
    QApplication.clipboard().setText("Coal\r\nWashington, D.C.\r\nSolar\r\n")
    assert app.key(KEY.Key_V, CTRL).result.labels == ("Coal", "Washington, D.C.", "Solar")


@pytest.mark.parametrize("labels", ["", "One", "<b>R&D</b>, 日本, " + "W" * 200])
def test_odd_sets_show_in_every_tab_as_plain_text(app, labels):
    app.press("Clear").type(labels)
    for title in ("Associations", "Alternatives", "Analysis", "Chart"):
        app.tab(title)
        assert app.window.grab().deviceIndependentSize().width() == 1280
    shown = [found for found in app.window.findChildren(QLabel) if "<b>" in found.text()]
    assert all(found.textFormat() == Qt.TextFormat.PlainText for found in shown)


def test_one_chart_or_the_whole_project_is_exported(app):
    dialog = app.type("Coal, Solar").press("+ Chart").type("Paid, Overdue").press("Export…").dialog
    assert dialog.preview.toPlainText().count("#") == 4
    app.choose(dialog.scope, "Only Status").press("Copy", dialog)
    assert re.findall(r"--(\w+):", QApplication.clipboard().text()) == ["paid", "overdue"]


def test_help_explains_and_lists_only_keys_that_exist(app):
    assert "model-labelled" in app.menu("Help", "How Colors").dialog.text.toPlainText()
    listed = re.findall(
        r"(?:(?:Ctrl|Alt|Shift)\+)+\w+|F\d", app.menu("Help", "Keys").dialog.text.toPlainText()
    )
    bound = {key.toString() for a in app.window.findChildren(QAction) for key in a.shortcuts()}
    assert len(listed) > 20
    assert set(listed) <= bound


def test_every_control_has_a_name_and_can_be_tabbed_to(app):
    reached = set()
    for _ in range(90):
        QTest.keyClick(QApplication.focusWidget(), KEY.Key_Tab)
        reached.add(QApplication.focusWidget())
    controls = {
        widget
        for widget in app.window.findChildren(QWidget)
        if widget.isVisible() and widget.isEnabled() and isinstance(widget, QAbstractButton)
    }
    assert controls | {app.named(name) for name in ("Chart", "Concepts", "Hue")} <= reached
    assert [w for w in reached if not (w.accessibleName() or getattr(w, "text", str)())] == []


@pytest.mark.parametrize("name", EXAMPLES)
def test_examples_have_evidence_and_no_problem(name):
    result = solve(example(name))
    assert (result.guesses, result.problems) == ((), ())
