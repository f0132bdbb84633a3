"""Charts, order, families and language, as they are edited in the list."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from semcolor_app.color.oklch import hex_to_oklch, hue_difference
from tests.gui.driver import CTRL, KEY


def charts(app):
    return {chart.name: chart.concepts for chart in app.result.document.charts}


def two_charts(app):
    return app.type("Apple, Banana, Cherry").press("+ Chart").type("Apple, Google, Microsoft")


def open_reading(app):
    name = app.session.chart.name
    box = app.row_box(name)
    return app.click(
        app.window.concepts.list.viewport(), QPoint(box.right() - 14, box.center().y())
    )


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
    app.click(view.viewport(), app.row_box("Coal").topRight() + QPoint(-10, 12))
    step()
    assert app.row("Coal").is_locked
    app.select("Coal").key(KEY.Key_Delete)
    step()
    assert app.result.labels == ("Hydro", "Solar")
    for state in states[-2::-1]:
        assert app.key(KEY.Key_Z, CTRL).result.document == state
    assert app.press("Redo").result.document == states[1]


def test_a_removed_concept_gets_its_lock_back(app):
    app.type("Coal #102030, Solar").select("Coal").key(KEY.Key_Delete)
    assert app.type("Coal").colors["Coal"] == "#102030"


def test_a_new_chart_takes_what_is_typed_and_shares_a_known_concept(app):
    assert charts(two_charts(app)) == {
        "Fruit": ("Apple", "Banana", "Cherry"),
        "Brands": ("Apple", "Google", "Microsoft"),
    }
    assert app.row("Apple").remark == "in 2 charts"
    assert app.row("Fruit").colors[0] == app.row("Apple").color
    assert app.select("Fruit").row("Banana")


def test_removing_a_shared_concept_leaves_it_in_the_other_chart(app):
    two_charts(app).select("Apple").key(KEY.Key_Delete)
    assert [labels[0] for labels in charts(app).values()] == ["Apple", "Google"]


def test_parting_and_joining_a_label(app):
    two_charts(app).select("Apple").menu("Edit", "Other Charts", "Give It a Color")
    assert app.row("Apple").color != app.colors["Apple"]
    assert len(app.colors) == 6
    assert len(app.menu("Edit", "Other Charts", "Share the Color").colors) == 5


def test_renaming_a_chart_and_a_name_that_is_taken(app):
    two_charts(app)
    for name in ("Tech", "fruit"):
        app.menu("Chart", "Rename Chart")
        QTest.keyClicks(QApplication.focusWidget(), name)
        assert list(charts(app.key(KEY.Key_Return))) == ["Fruit", "Tech"]
    assert "already a chart" in app.message


def test_removing_a_chart_and_undoing_it(app):
    before = charts(two_charts(app))
    assert list(charts(app.menu("Chart", "Remove Chart"))) == ["Fruit"]
    assert charts(app.press("Undo")) == before


def test_dragging_reorders_concepts_and_charts(app):
    two_charts(app).drag("Microsoft", "Apple", 0.1)
    assert charts(app)["Brands"] == ("Microsoft", "Apple", "Google")
    assert charts(app.drag("Microsoft", "Apple", 0.9))["Brands"][:2] == ("Apple", "Microsoft")
    assert list(charts(app.drag("Brands", "Fruit", 0.1))) == ["Brands", "Fruit"]
    assert app.session.chart.name == "Brands"


def test_dragging_onto_a_chart_moves_and_with_a_key_shares(app):
    two_charts(app).drag("Google", "Fruit").drag("Microsoft", "Fruit", modifier=CTRL)
    assert charts(app) == {
        "Fruit": ("Apple", "Banana", "Cherry", "Google", "Microsoft"),
        "Brands": ("Apple", "Microsoft"),
    }


def test_dragging_onto_a_concept_makes_a_family(app):
    app.type("Ocean, Zorblat, Fire").drag("Zorblat", "Ocean")
    hues = hex_to_oklch(app.result.colors)[:, 2]
    assert hue_difference(hues[0], hues[1]) < 25 < hue_difference(hues[0], hues[2])
    assert app.message.startswith("Zorblat is now in a family with Ocean.")
    assert [app.row(name).bracket for name in app.colors] == [(False, True), (True, False), None]
    assert app.drag("Zorblat", "Fire", 0.9).row("Zorblat").remark == "Ocean family"
    assert not app.menu("Edit", "Family", "In No Family").result.collected.families


def test_order_reverse_and_hue(app):
    open_reading(app.type("Zed, Kip, Orn, Bex")).popup("Order", "Sequential")
    lightness = hex_to_oklch(app.result.colors)[:, 0].tolist()
    assert lightness == sorted(lightness, reverse=True)
    assert "sequential" in app.row("Chart 1").reading
    app.menu("Chart", "Order", "Reverse").menu("Chart", "Order", "Hue", "Green")
    lightness, _, hues = hex_to_oklch(app.result.colors).T
    assert lightness.tolist() == sorted(lightness)
    assert (hue_difference(hues, 148) < 35).all()


def test_the_topic_settles_a_word(app):
    before = app.type("Mercury, Zorblat").menu("Chart", "Topic", "Planets").result
    after = app.menu("Chart", "Topic", "Metals").result
    assert before.collected.sources[0].meaning.sense != after.collected.sources[0].meaning.sense


def test_a_foreign_chart_shows_its_language_and_how_it_is_read(app):
    app.type("Wasser, Kohle, Erdgas, Sonne")
    assert "German" in app.row("Chart 1").reading
    assert "hydro" in app.row("Wasser").remark.lower()
    assert "hydro" not in app.menu("Chart", "Language", "English").row("Wasser").remark.lower()


def test_clearing_forgets_a_name_that_the_user_did_not_type(app):
    app.menu("Edit", "Lock").press("Clear").type("Coal, Gas, Solar")
    assert app.row("Chart 1").title == "Energy"
    app.window.commands.charts.rename("Chart 1", "Mine")
    assert list(charts(app.settle().press("Clear"))) == ["Mine"]


def test_renaming_to_a_word_without_a_color_moves_none(app):
    before = app.type("Bex, Kip, Orn").result.colors
    app.window.commands.concept.rename("Bex", "Zorblat")
    assert app.result.colors == before
