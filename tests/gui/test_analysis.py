from coloraide import Color
from PySide6.QtCore import QPointF

from semcolor_app.gui.widgets.option_row import OptionRow
from semcolor_app.palettes.builtin import builtin_palette
from tests.gui.pixels import colors_in


def cells(table, column):
    return [table.item(row, column).text() for row in range(table.rowCount())]


def test_the_reader_figure_is_an_estimate_and_needs_evidence(app):
    page = app.type("Banana, Coal, Sky, Blood").tab("Analysis").readers
    assert f"not a test with people: {app.result.reader_accuracy:.0%}," in app.text_of(page)
    assert "guessing gives 25%" in app.text_of(page)
    app.type("Zorblax")
    assert [text.endswith("%") for text in cells(page.table, 1)] == [True] * 4 + [False]
    assert cells(page.table, 5)[2] == f"{Color(app.colors['Sky']).contrast('white'):.1f}:1"
    app.press("Clear").type("Zorblax, Quux 9")
    assert "%" not in app.text_of(page) + "".join(cells(page.table, 1) + cells(page.table, 2))
    assert "%" not in app.press("One pair").text_of(app.window.tabs.page)


def test_the_pair_is_the_most_confused_until_a_cell_is_clicked(app):
    panel = app.type("Sky, Strawberry, Coal, Cherry").tab("Analysis")
    first, second = app.press("One pair").named("First concept"), app.named("Second concept")
    assert {first.currentText(), second.currentText()} == {"Strawberry", "Cherry"}
    matrix = panel.confusion.matrix
    app.press("Confusion").click(matrix.viewport(), matrix.pixel_of(2.5, 0.5))
    assert (first.currentText(), second.currentText()) == ("Sky", "Coal")
    assert "ΔE" in app.text_of(panel)


def test_the_color_space_puts_each_color_at_its_coordinates(app):
    plane, ladder = app.type("A #d92b2b, B #2a6fd0").tab("Analysis").color_space.plots
    lightness, a, b = Color("#2a6fd0").convert("lab-d65").coords()
    app.press("Color space")
    assert plane.describe(QPointF(a, b)).startswith(f"B: L* {lightness:.0f}, a* {a:.0f}")
    assert plane.describe(QPointF(-60, 0)) == ""
    assert {"#d92b2b", "#2a6fd0"} < colors_in(plane) & colors_in(ladder)


def test_adopting_an_alternative_and_a_next_best_color(app):
    panel = app.type("Forest, Water, Desert, Urban").tab("Alternatives")
    rows = list(panel.rows)
    assert len({row.option.colors for row in rows[:6]}) == 6
    assert app.click(rows[2]).result.colors == rows[2].option.colors
    assert (panel.rows, rows[2].in_use) == (rows, True)
    app.choose(panel.scope, "Water")
    offered = panel.rows[0].option.colors
    assert app.click(panel.rows[0]).result.colors == offered


def test_check_my_palette(app):
    app.type("Banana, Sky, Blood").menu("Colors", "Check My Palette")
    app.dialog.text.setPlainText("#cc0000 #ffdd00")
    assert "2 colors for 3" in app.text_of(app.dialog)
    app.dialog.text.setPlainText("Sky, #ffdd00\nBanana, #cc0000\nBlood, #66aaff")
    yours, better = app.settle().dialog.findChildren(OptionRow)
    assert yours.option.colors == ("#cc0000", "#ffdd00", "#66aaff")
    assert app.click(better).result.colors == ("#ffdd00", "#66aaff", "#cc0000")


def test_a_wider_palette_is_offered(app):
    app.type("Coal, Banana, Chocolate").choose(app.window.palettes.chooser, "ColorBrewer Pastel2")
    assert "capacity would rise" in app.text_of(app.tab("Analysis"))
    assert app.press("Use Wide", app.window.tabs.page).result.document.palette == builtin_palette(
        "wide"
    )


def test_adopting_asks_before_it_changes_a_lock(app):
    app.type("Coal, Solar").session.lock("Coal", "#000000")
    app.settle().menu("Colors", "Check My Palette").dialog.text.setPlainText("#333333 #ffcc00")
    assert app.click(app.settle().dialog.findChild(OptionRow)).colors["Coal"] == "#000000"
    assert app.press("Unlock and Use").result.colors == ("#333333", "#ffcc00")
