from xml.etree import ElementTree

import pytest
from PIL import Image
from PySide6.QtCore import QPointF
from PySide6.QtTest import QTest

from semcolor_app.assignment.legibility import Requirements
from semcolor_app.color.size import Mark
from semcolor_app.color.vision import simulate
from semcolor_app.gui.plots.chart import build
from semcolor_app.gui.plots.chart.figure import FORM_TITLES
from semcolor_app.project.document import Document
from semcolor_app.project.edits import add_concepts
from semcolor_app.project.library import Library
from semcolor_app.project.solve import solve
from tests.gui.driver import KEY, LEFT
from tests.gui.pixels import colors_in, pick

SALES = """month,region,fruit,kg,price
2024-02,North,Lemon,5,2
2024-01,North,Lemon,1,4
2024-01,South,Lemon,2,8
2024-01,North,Cherry,10,1
2024-02,South,Cherry,20,3
2024-02,South,Cherry,40,5
"""


def figure_of(app):
    return app.settle().named("Chart").sheet.figures[0]


def point_on(scene, concept):
    """Return a point on a concept's largest mark, which is not its label or a legend's swatch."""
    shapes = [shape for shape in scene.shapes if shape.concept == concept and shape.stroke != 1]
    shape = max(shapes, key=lambda shape: shape.path.length())
    if shape.stroke:
        return shape.path.pointAtPercent(0.98)
    box = shape.path.boundingRect().toRect()
    xs, ys = range(box.right(), box.left(), -3), range(box.top(), box.bottom(), 3)
    points = (QPointF(x, y) for x in xs for y in ys)
    steps = [QPointF(*step) for step in ((2, 0), (-2, 0), (0, 2), (0, -2))]
    return next(p for p in points if all(shape.path.contains(p + step) for step in steps))


@pytest.mark.parametrize(
    ("concepts", "mark", "form"),
    [
        ("Coal, Gas, Wind, Solar", Mark(), "area"),
        ("Lemon, Cherry, Kiwi", Mark(), "columns"),
        ("Lemon, Cherry, Kiwi", Mark("line", 2), "lines"),
        ("Lemon, Cherry, Kiwi", Mark("dot", 6), "scatter"),
        ("Low, Medium, High", Mark(), "stacked"),
        ("Strongly disagree, Disagree, Neutral, Agree, Strongly agree", Mark(), "diverging"),
    ],
)
def test_the_form_suits_the_concepts_and_samples_are_marked(concepts, mark, form):
    document = add_concepts(Document(requirements=Requirements(mark)), concepts.split(", "))
    figure = build.figure_of(solve(document, Library()))
    assert (figure.form, figure.subtitle) == (form, "Sample numbers")


def test_every_form_shows_the_colors_and_a_click_selects(app):
    colors = app.type("Blood, Sky, Grass").colors
    view = app.named("Chart")
    for form, title in FORM_TITLES.items():
        assert figure_of(app.choose(app.named("Chart form"), title)).form == form
        assert set(colors.values()) < colors_in(view)
        for at in (2, 1):
            app.click(view, point_on(view.scenes[0], at))
            assert app.session.selected == list(colors)[at], form
    assert app.colors == colors
    assert figure_of(app.press("Undo")).form == "donut"
    view.setFocus()
    assert app.key(KEY.Key_Down).session.selected == "Grass"


def test_a_long_table_is_drawn_by_the_chosen_x_value_and_summary(app, tmp_path):
    def numbers():
        table = figure_of(app).table
        return list(table.x_labels), table.values.tolist()

    (tmp_path / "sales.csv").write_text(SALES.replace("fruit", "category"))
    app.drop([tmp_path / "sales.csv"])
    assert app.result.labels == ("Lemon", "Cherry")
    pick(app, "Data", "kg")
    assert numbers() == (["2024-01", "2024-02"], [[3, 5], [10, 60]])
    assert figure_of(app).subtitle == "kg by month, from sales.csv"
    pick(app, "Data", "price")
    pick(app, "Data", "Mean")
    assert (numbers()[1], figure_of(app).form) == ([[6, 2], [1, 4]], "lines")
    pick(app, "Data", "region")
    pick(app, "Data", "Count")
    assert numbers() == (["North", "South"], [[2, 1], [1, 2]])
    app.choose(app.named("Chart form"), "Donut")
    assert numbers()[1] == [[3], [3]]
    pick(app, "Data", "Remove")
    assert figure_of(app).subtitle == "Sample numbers"


def test_looking_changes_the_picture_and_nothing_else(app):
    colors, document = app.type("Blood, Sky, Grass").result.colors, app.session.document
    view, bars = app.named("Chart"), app.window.previews.cells["bar"][0]
    pick(app, "View as", "On dark")
    assert {"#1e1e1e", *colors} < colors_in(view) & colors_in(bars)
    pick(app, "View as", "Deuteranopia")
    assert set(simulate(colors, "deuteranopia")) < colors_in(view) & colors_in(bars)
    assert app.named("View as").text() == "Deuteranopia +1"
    pick(app, "View as", "Back to")
    pick(app, "View as", "Variant for large fills")
    assert set(app.result.variants["fill"].colors) < colors_in(view)
    pick(app, "View as", "Palette's default order")
    assert set(document.palette.colors[:3]) < colors_in(view)
    assert app.session.document is document
    pick(app, "View as", "Chosen colors")
    assert set(colors) < colors_in(app.select("Sky").named("Chart"))
    app.session.select("Sky", ["Sky"])
    assert set(colors) & colors_in(view) == {colors[1]}


def test_all_charts_are_shown_together_and_lead_to_each(app):
    app.type("Blood, Sky").press("+ Chart").type("Grass, Lemon, Sky").press("All charts")
    view = app.named("Chart")
    assert [figure.labels[0] for figure in view.sheet.figures] == ["Blood", "Grass"]
    app.click(view, point_on(view.scenes[0], 1))
    assert (app.session.chart_index, app.session.selected) == (0, "Sky")
    QTest.mouseDClick(view, LEFT, pos=point_on(view.scenes[1], 1).toPoint())
    assert [figure.labels[0] for figure in app.settle().named("Chart").sheet.figures] == ["Grass"]


def test_the_chart_is_saved_with_its_text_and_colors(app, answers, tmp_path):
    labels = app.type("R&D <b>, Blood, Sky").result.labels
    view = app.named("Chart")
    QTest.mouseDClick(view, LEFT, pos=view.scenes[0].title_box.center().toPoint())
    QTest.keyClicks(app.named("Chart title"), "Budget & more")
    assert app.key(KEY.Key_Return).result.chart.name == "Budget & more"
    answers["file_to_save"] = tmp_path / "chart.svg"
    pick(app, "Save chart", "As SVG")
    root = ElementTree.parse(tmp_path / "chart.svg").getroot()
    texts = {node.text.strip() for node in root.iterfind(".//{*}text")}
    assert {*labels, "Budget & more", "Sample numbers"} <= texts
    assert set(app.result.colors) <= {node.get("fill") for node in root.iter()}
    answers["file_to_save"] = tmp_path / "chart.png"
    pick(app, "Save chart", "As PNG")
    with Image.open(tmp_path / "chart.png") as image:
        found = {"#" + bytes(rgb).hex() for _, rgb in image.getcolors(100_000)}
        assert image.width > 1800
    assert set(app.result.colors) < found
    answers["file_to_save"] = tmp_path / "chart.png" / "inside.png"
    assert "inside.png" in pick(app, "Save chart", "As PNG").message
