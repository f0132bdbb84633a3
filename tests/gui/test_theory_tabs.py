from semcolor_app.gui.widgets.option_row import OptionRow


def test_the_headline_marks_guesses(app):
    bar = app.type("Banana, Coal, Sky, Blood").window.top_bar
    assert "chance 25%" in bar.context.text()
    assert not bar.figure.text().startswith("~")
    app.type("Q3")
    assert bar.figure.text() == f"~{app.result.readers.accuracy:.0%}"
    assert "less certain" in bar.context.text()


def test_the_confusion_tab_opens_on_the_worst_pair(app):
    panel = app.type("Sky, Strawberry, Coal, Cherry").tab("Reader confusion")
    assert {panel.first.currentText(), panel.second.currentText()} == {"Strawberry", "Cherry"}
    app.click(panel.matrix.viewport(), panel.matrix.pixel_of(2.5, 0.5))
    assert (panel.first.currentText(), panel.second.currentText()) == ("Sky", "Coal")
    assert "ΔE" in app.text_of(panel)


def test_adopting_an_alternative_and_a_next_best_color(app):
    panel = app.type("Forest, Water, Desert, Urban").tab("Alternatives")
    rows = list(panel.rows)
    assert len(rows) == 10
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
    assert "capacity would rise" in app.text_of(app.window.cards)
    assert app.press("Use Wide").result.document.palette.name == "Wide"


def test_adopting_asks_before_it_changes_a_lock(app):
    app.type("Coal, Solar").session.lock("Coal", "#000000")
    app.settle().menu("Colors", "Check My Palette").dialog.text.setPlainText("#333333 #ffcc00")
    assert app.click(app.settle().dialog.findChild(OptionRow)).colors["Coal"] == "#000000"
    assert app.press("Unlock and Use").result.colors == ("#333333", "#ffcc00")
