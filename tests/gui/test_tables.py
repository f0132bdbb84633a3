"""Tables that are dropped on the window."""

import pytest

from tests.gui.test_concept_list import charts

SALES = "Fruit,Status,Sold\nApple,Paid,3\nPear,Overdue,4\nApple,Overdue,5\nPear,Paid,1\n"


@pytest.fixture
def sales(tmp_path):
    path = tmp_path / "sales.csv"
    path.write_text(SALES)
    return path


def test_a_doubtful_table_is_previewed_first(app, sales):
    before = app.result.document
    dialog = app.drop([sales]).dialog
    assert app.result.document is before
    assert dialog.sample.item(1, 1).text() == "Overdue"
    app.choose(dialog.column, "Status")
    assert "Paid and Overdue" in dialog.concepts.text()
    assert charts(app.press("Add concepts", dialog)) == {"Sales": ("Paid", "Overdue")}
    assert app.result.chart.data.series(["Paid"]).values.sum() == 4


def test_another_column_takes_the_place_of_the_first_and_locks_return(app, sales):
    app.choose(app.drop([sales]).dialog.column, "Fruit").press("Add concepts", app.dialog)
    app.activate().session.set_color("Pear", "#aabb00")
    app.menu("File", "Concepts from Column", "Status")
    assert charts(app) == {"Sales": ("Paid", "Overdue")}
    assert app.press("Other columns…").popup("Fruit").colors["Pear"] == "#aabb00"


def test_a_chart_for_each_column_is_one_step(app, sales):
    app.choose(app.drop([sales]).dialog.column, "Fruit").press("Add concepts", app.dialog)
    app.press("Other columns…").popup("A Chart for Each").press("Add concepts", app.dialog)
    assert charts(app) == {"Fruit": ("Apple", "Pear"), "Status": ("Paid", "Overdue")}
    assert list(charts(app.press("Undo"))) == ["Sales"]


def test_a_table_that_cannot_be_read_leaves_the_work(app, tmp_path):
    (tmp_path / "empty.csv").write_text("")
    before = app.result.document
    assert "empty.csv" in app.drop([tmp_path / "empty.csv"]).message
    assert app.result.document is before


def test_a_table_about_something_else_gets_a_chart_of_its_own(app, tmp_path):
    (tmp_path / "trips.csv").write_text("Mode,Trips\nBus,3\nTrain,4\n")
    app.type("Coal, Solar").drop([tmp_path / "trips.csv"])
    assert charts(app) == {"Energy": ("Coal", "Solar"), "Trips": ("Bus", "Train")}
    assert app.session.chart.name == "Trips"
    assert "no numbers for Tram" in app.type("Tram").window.chart.view.scenes[0].figure.subtitle
