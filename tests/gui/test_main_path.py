import re

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QLabel, QWidget

from semcolor_app.assignment.legibility import Requirements
from semcolor_app.color.names import color_names
from semcolor_app.color.size import Mark
from semcolor_app.formats.export.write import FORMATS
from semcolor_app.gui.state.examples import EXAMPLES, example
from semcolor_app.palettes.builtin import builtin_palette
from semcolor_app.project.solve import solve
from semcolor_app.storage.user_files import PALETTES
from tests.gui.driver import CTRL, KEY, LEFT

FRUIT = "apple, banana, blueberry, cherry, grape, peach, tangerine"


def test_type_switch_palettes_lock_and_export(app, answers, tmp_path):
    window = app.window
    assert len(app.colors) == 6
    assert app.type(FRUIT).result.labels == tuple(FRUIT.split(", "))
    named = dict(zip(app.colors, color_names(app.result.colors), strict=True))
    assert (named["banana"], named["grape"], named["tangerine"]) == ("yellow", "purple", "orange")
    assert window.evidence.thumbnails.pictures

    for title in ("Tableau 20", "UW-71"):
        app.choose(window.palettes.chooser, title)
        assert set(app.result.colors) < set(builtin_palette(title).colors)

    plot = window.curves.plot
    app.click(plot.viewport(), plot.point_of(1, app.result.candidates.index("#d0b85a")))
    app.select("cherry").click(window.palettes.grid, window.palettes.grid.center_of("#ea1d1d"))
    locks = {c.label: c.lock for c in app.result.document.concepts if c.lock}
    assert locks == {"banana": "#d0b85a", "cherry": "#ea1d1d"}

    answers["file_to_save"] = tmp_path / "fruit.css"
    app.press("Export…").press("Save…", app.dialog).press("Copy CSS")
    css = (tmp_path / "fruit.css").read_text()
    assert dict(re.findall(r"--(\w+): (#\w+)", css)) == app.colors
    assert QApplication.clipboard().text() == css


def test_every_export_previews(app):
    dialog = app.press("Export…").dialog
    app.press("With variants", dialog)
    for row in range(dialog.formats.count()):
        dialog.formats.setCurrentRow(row)
        assert not dialog.note.text().startswith("▲")
        assert dialog.preview.toPlainText()


def test_refusals_leave_the_work_intact(app):
    app.type("a, b, c").choose(app.window.palettes.chooser, "Tol high")
    before = app.colors
    app.type("d")
    assert "has only 3" in app.message
    assert (app.colors, app.window.concepts.entry.text()) == (before, "d")
    assert len(app.press("Use Wide").colors) == 4

    grid = app.window.palettes.grid
    app.select("a").click(grid, grid.center_of("#111111"))
    app.select("b").click(grid, grid.center_of("#111111"))
    assert "cannot both be locked" in app.message
    assert app.colors["a"] == "#111111"


def test_the_example_makes_way_for_a_small_palette(app):
    app.choose(app.window.palettes.chooser, "Tol high").press("Clear the Example")
    assert (app.result.labels, len(app.result.candidates)) == ((), 3)


def test_an_unwritable_export_says_so_in_place(app, answers, tmp_path):
    answers["file_to_save"] = tmp_path / "nowhere" / "a.css"
    app.press("Export…").press("Save…", app.dialog)
    assert "Cannot write" in app.dialog.note.text()


def test_editing_the_list_and_undoing_it_all(app):
    states, view = [app.result.document], app.window.concepts.list

    def step():
        assert app.result.document != states[-1]
        states.append(app.result.document)

    app.type("Coal, Solar, Wind")
    step()
    app.select("Wind").key(KEY.Key_Up, Qt.KeyboardModifier.AltModifier)
    step()
    app.key(KEY.Key_F2)
    QTest.keyClicks(QApplication.focusWidget(), "Hydro")
    app.key(KEY.Key_Return).settle()
    step()
    app.click(view.viewport(), app.row_box("Coal").topRight() + QPoint(-10, 15))
    step()
    app.select("Solar").key(KEY.Key_Return)
    app.dialog.code.setText("rgb(255 200 0)")
    app.press("Lock Color", app.dialog)
    step()
    app.window.activateWindow()
    app.select("Coal").key(KEY.Key_Delete)
    step()
    assert app.colors == {"Hydro": app.colors["Hydro"], "Solar": "#ffc800"}
    for state in states[-2::-1]:
        assert app.key(KEY.Key_Z, CTRL).result.document == state
    assert app.press("Redo").result.document == states[1]


def test_dragging_balance_is_live_and_one_step(app):
    slider = app.type("Apple, Cherry, Strawberry, Lime").window.palettes.balance
    QTest.mousePress(slider, LEFT, pos=slider.rect().center())
    seen = set()
    for x in (0, slider.width() // 3, slider.width()):
        QTest.mouseMove(slider, QPoint(x, 10))
        seen.add(app.result.colors)
    QTest.mouseRelease(slider, LEFT, pos=QPoint(slider.width(), 10))
    assert (app.result.document.balance, len(seen) > 1) == (1, True)
    assert app.press("Undo").result.document.balance == 0.5


def test_the_newest_edit_wins(app):
    for balance in range(21):
        app.session.configure("Balance", balance=balance / 20)
    assert app.result.document is app.session.document


def test_keep_these_colors(app):
    before = app.type("Banana, Apple").colors
    with_lemon = app.press("Keep these colors").type("Lemon").colors
    assert app.type("Corn, Cherry").colors.items() > with_lemon.items() > before.items()
    assert app.press("Keep these colors").colors["Apple"] != before["Apple"]


def test_one_concept_may_join_the_example(app):
    assert len(app.type("Kiwi").colors) == 1
    assert len(app.press("Add to It Instead").colors) == 7


def test_a_typed_lock_joins_the_example_too(app):
    app.type("Kiwi #ff00ff").press("Add to It Instead")
    assert (len(app.colors), app.result.document.concepts[-1].lock) == (7, "#ff00ff")


def test_pasting_editing_and_keeping_a_palette(app):
    app.type("Fire, Sea").menu("Colors", "Palette", "Paste")
    app.dialog.text.setPlainText("Flame #e4572e\nLagoon #17bebb\nGold #ffc914")
    assert app.press("Use Palette", app.dialog).result.names == ("Flame", "Lagoon")
    app.menu("Colors", "Palette", "Edit")
    app.dialog.table.item(1, 0).setText("navy")
    assert app.press("Use Palette", app.dialog).colors["Sea"] == "#000080"
    assert [palette.colors for palette in PALETTES.load()] == [("#e4572e", "#000080", "#ffc914")]


def test_a_dropped_table_and_another_column(app, tmp_path):
    table = tmp_path / "sales.csv"
    table.write_text(
        "Fruit,Status,Sold\nApple,Paid,3\nPear,Overdue,4\nApple,Overdue,5\nPear,Paid,1\n"
    )
    first = app.drop([table]).result.document
    assert first.concepts[0].values
    app.press("Use Another Column…")
    next(a for a in QApplication.activePopupWidget().actions() if not a.isChecked()).trigger()
    QApplication.activePopupWidget().close()
    assert {first.labels, app.result.labels} == {("Apple", "Pear"), ("Paid", "Overdue")}
    app.press("Color-blind safe").menu("File", "Concepts from Column", first.column)
    assert app.result.labels == first.labels


def test_an_example_that_was_worked_on_is_added_to(app):
    example = app.press("Keep these colors").result.labels
    assert app.type("Snow, Desert").result.labels == (*example, "Snow", "Desert")


def test_a_corrected_spelling_chooses_again(app):
    app.type("Bananna, Coal").press("Keep these colors").press("Rename to Banana")
    assert "yellow" in app.result.names[0]


def test_a_new_chart_is_ready_for_typing_and_export(app):
    app.select(app.result.labels[1]).menu("File", "New")
    assert app.window.concepts.entry.hasFocus()
    assert "concepts first" in app.menu("Colors", "Check").message
    assert "concept first" in app.press("More views…").message
    dialog = app.type("Coal").key(KEY.Key_E, CTRL | Qt.KeyboardModifier.ShiftModifier).dialog
    assert dialog.variants.isEnabled()
    dialog.formats.setCurrentRow(list(FORMATS).index("powerbi"))
    assert not dialog.variants.isEnabled()


def test_pasting_a_column(app):
    QApplication.clipboard().setText("Coal\r\nWashington, D.C.\r\nSolar\r\n")
    assert app.key(KEY.Key_V, CTRL).result.labels == ("Coal", "Washington, D.C.", "Solar")


@pytest.mark.parametrize("labels", ["", "One", "<b>R&D</b>, 日本, " + "W" * 200])
def test_odd_sets_show_in_every_tab_as_plain_text(app, labels):
    app.press("Clear").type(labels)
    for title in ("Reader confusion", "Color space", "Alternatives"):
        app.tab(title)
        assert app.window.grab().deviceIndependentSize().width() == 1280
    shown = [found for found in app.window.findChildren(QLabel) if "<b>" in found.text()]
    assert all(found.textFormat() == Qt.TextFormat.PlainText for found in shown)


def test_a_dark_dashboard_by_keyboard_alone(app):
    app.type("Coal, Natural gas, Wind, Solar")
    for key in (KEY.Key_F6, KEY.Key_F6, KEY.Key_F6, KEY.Key_Down, KEY.Key_F6, KEY.Key_Down):
        app.key(key)
    for key in (KEY.Key_Tab, KEY.Key_Tab, KEY.Key_Tab, KEY.Key_Space):
        app.key(key)
    app.key(KEY.Key_C, CTRL | Qt.KeyboardModifier.ShiftModifier)
    assert app.result.document.requirements == Requirements(Mark("line", 2), "#1e1e1e", True)
    assert f"--natural-gas: {app.colors['Natural gas']}" in QApplication.clipboard().text()


def test_every_control_has_a_name_and_can_be_tabbed_to(app):
    reached = set()
    for _ in range(70):
        QTest.keyClick(QApplication.focusWidget(), KEY.Key_Tab)
        reached.add(QApplication.focusWidget())
    controls = {
        widget
        for widget in app.window.findChildren(QWidget)
        if widget.isVisible() and widget.isEnabled() and isinstance(widget, QAbstractButton)
    }
    assert controls | {app.window.palettes.grid, app.window.curves.plot} <= reached
    assert [w for w in reached if not (w.accessibleName() or getattr(w, "text", str)())] == []


@pytest.mark.parametrize("name", EXAMPLES)
def test_examples_have_evidence_and_no_problem(name):
    result = solve(example(name))
    assert (result.guesses, result.problems) == ((), ())
