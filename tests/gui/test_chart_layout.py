"""The chart's geometry, checked against the numbers that it is given."""

from itertools import combinations, product

import numpy as np
import pytest
from coloraide import Color
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from semcolor_app.gui.plots.chart.figure import FORM_TITLES, Figure, Table
from semcolor_app.gui.plots.chart.inks import readable
from semcolor_app.gui.plots.chart.layout import lay_out
from semcolor_app.gui.plots.chart.numbers import brief, exact, round_ticks, x_numbers
from semcolor_app.gui.plots.chart.sample import sample_table
from semcolor_app.gui.plots.chart.sheet import Sheet, sheet_file

pytestmark = pytest.mark.usefixtures("qapp")

BOX, NAN = QRectF(0, 0, 660, 350), float("nan")
LONG = "Water supply; sewerage, waste management and remediation activities"


def scene_of(form, values, xs=None, **fields):
    values = np.array(values, float)
    xs = tuple(xs or (f"x{at}" for at in range(values.shape[1])))
    labels = tuple("ABCDEFG"[: len(values)])
    return lay_out(Figure("T", "S", form, labels, Table(xs, values, x_numbers(xs)), **fields), BOX)


def y_of(scene, value):
    """Read a height off the chart's own axis, as a reader would."""
    ticks = {
        float(text.text.replace("−", "-")): text.box.center().y()
        for text in scene.texts
        if text.box.right() < 45 and text.text.lstrip("−").replace(".", "").isdecimal()
    }
    return np.interp(value, *zip(*sorted(ticks.items()), strict=True))


def concept_at(scene, x, value):
    point = QPointF(x, y_of(scene, value))
    return next((s.concept for s in scene.shapes if not s.stroke and s.path.contains(point)), None)


@pytest.mark.parametrize("form", FORM_TITLES)
@pytest.mark.parametrize("count", [1, 7, 24, 200])
def test_no_text_overlaps_or_leaves_the_chart(form, count):
    for name, box in product(("Item", LONG), (BOX, QRectF(0, 0, 310, 170))):
        labels = tuple(f"{name} {at}" for at in range(count))
        figure = Figure(LONG, "Sample", form, labels, sample_table(form, count))
        scene = lay_out(figure, box, selected=0)
        inks = [text.box.adjusted(0.5, 2, -0.5, -2) for text in scene.texts]
        assert all(box.adjusted(-1, -1, 1, 1).contains(ink) for ink in inks)
        assert not any(first.intersects(second) for first, second in combinations(inks, 2))
        assert {shape.concept for shape in scene.shapes} == set(range(count))
        named = {text.concept for text in scene.texts if text.ink != "inside"} - {None}
        assert 0 in named
        assert len(named) == count or f"{len(named)} of {count} labelled" in scene.notes


@pytest.mark.parametrize("form", ["stacked", "area"])
def test_positive_values_stack_up_and_negative_ones_down(form):
    scene = scene_of(form, [[30] * 3, [-20] * 3, [50] * 3, [-10] * 3, [NAN] * 3])
    owners = [concept_at(scene, scene.x_places[1], value) for value in (78, 32, 28, -18, -22, -33)]
    assert owners == [2, 2, 0, 1, 3, None]


def test_columns_reach_their_values_and_a_missing_one_is_a_dash():
    scene = scene_of("columns", [[40], [-25], [NAN]])
    tall, hanging, missing = (shape.path.boundingRect() for shape in scene.shapes)
    assert (tall.top(), tall.bottom()) == pytest.approx((y_of(scene, 40), y_of(scene, 0)), abs=1)
    assert hanging.bottom() == pytest.approx(y_of(scene, -25), abs=1)
    assert missing.height() == 0
    assert {"40", "−25", "–"} <= {text.text for text in scene.texts}


def test_a_gap_breaks_a_line_and_uneven_years_keep_their_distance():
    scene = scene_of("lines", [[1, 2, NAN, 4, 5]], ["1990", "2000", "2010", "2019", "2020"])
    assert [len(part) for part in scene.shapes[0].path.toSubpathPolygons()] == [2, 2]
    steps = np.diff(scene.x_places)
    assert steps / steps[-1] == pytest.approx([10, 10, 9, 1])
    assert scene.describe(0, QPointF(scene.x_places[3], 100)) == "A, 2019: 4"


def test_a_donut_runs_clockwise_from_the_top_and_leaves_negative_values_out():
    scene = scene_of("donut", [[25], [-5], [75]])
    ring = scene.shapes[1].path.boundingRect()
    radius = 0.8 * ring.height() / 2
    angles = np.radians([2, 88, 92, 358])
    points = [ring.center() + QPointF(np.sin(a), -np.cos(a)) * radius for a in angles]
    assert [scene.concept_at(point) for point in points] == [0, 0, 2, 2]
    assert {"A 25%", "C 75%", "100"} <= {text.text for text in scene.texts}
    assert "negative values left out" in scene.notes


def test_diverging_bars_are_centered_on_the_neutral_step_with_the_rest_apart():
    # The concepts are agree, no answer, disagree and neutral.
    scene = scene_of("diverging", [[50], [10], [20], [20]], steps=(2, 3, 0), middle=1.0)
    agree, apart, disagree, neutral = (
        next(s for s in scene.shapes[::-1] if s.concept == at).path.boundingRect()
        for at in range(4)
    )
    zero = next(text for text in scene.texts if text.text == "0%").box.center().x()
    assert neutral.center().x() == pytest.approx(zero, abs=1.5)
    assert disagree.right() < neutral.left() < agree.left() < agree.right() + 10 < apart.left()
    assert agree.width() / disagree.width() == pytest.approx(2.5, rel=0.02)


@pytest.mark.parametrize("form", FORM_TITLES)
@pytest.mark.parametrize("value", [0, -7, 3e-9, 4e300])
def test_flat_and_extreme_numbers_are_drawn_inside_the_chart(form, value):
    scene = scene_of(form, np.full((2, 1 if form == "donut" else 3), value))
    room = BOX.adjusted(-1, -1, 1, 1)
    corners = [shape.path.boundingRect() for shape in scene.shapes]
    assert all(room.contains(box.topLeft()) and room.contains(box.bottomRight()) for box in corners)
    assert not any("nan" in text.text or "inf" in text.text for text in scene.texts)


def test_the_x_axis_has_round_years_calendar_dates_and_every_category():
    def x_labels(xs):
        scene = scene_of("stacked", [[1] * len(xs)], xs)
        return [text.text for text in scene.texts if text.box.top() > y_of(scene, 0)]

    assert x_labels([str(year) for year in range(1987, 2024)])[:3] == ["1990", "1995", "2000"]
    days = np.arange("2022-11-20", "2024-08-01", dtype="datetime64[D]").astype(str).tolist()
    assert x_labels(days)[:5] == ["Jan 2023", "Apr", "Jul", "Oct", "Jan 2024"]
    assert x_labels(days[:30])[:3] == ["20 Nov", "27 Nov", "4 Dec"]
    towns = [f"Town{letter}" for letter in "abcdefghijklmnopqrst"]
    assert x_labels(towns) == towns


@pytest.mark.parametrize("form", FORM_TITLES)
def test_the_svg_file_draws_what_the_png_file_does(form):
    figure = Figure("A & B", "Sample", form, ("<a>", "b\x07\uffff", "c"), sample_table(form, 3))
    sheet = Sheet([figure], [("#d92b2b", "#2a6fd0", "#f2bd12")])
    png = QImage.fromData(sheet_file(sheet, ".png"))
    svg, renderer = QImage(png.size(), png.format()), QSvgRenderer(sheet_file(sheet, ".svg"))
    with QPainter(svg) as painter:
        renderer.render(painter)
    first, second = (np.frombuffer(each.constBits(), np.uint32) & 0xFFFFFF for each in (png, svg))
    for color in sheet.colors[0]:
        marked = first == int(color[1:], 16)
        assert (second[marked] == first[marked]).mean() > 0.85


def test_the_axis_ends_near_the_data_and_sample_columns_are_sorted():
    scene = scene_of("area", [[300, 505]])
    assert {"500", "600"} & {text.text for text in scene.texts} == {"500"}
    assert all((np.diff(sample_table("columns", n).values[:, 0]) < 0).all() for n in range(2, 17))


def test_numbers_are_round_and_brief():
    assert round_ticks(0, 470, 5) == [0, 100, 200, 300, 400, 500]
    assert round_ticks(-3, 8, 5) == [-5, -2.5, 0, 2.5, 5, 7.5, 10]
    written = [brief(value) for value in (0, 0.1234, 86.44, 1234.5, 12_345, -3_400_000)]
    assert written == ["0", "0.123", "86.4", "1,234", "12.3k", "−3.4M"]
    assert exact(1234567.89) == "1,234,568"
    assert np.diff(x_numbers(["2024-01", "2024-03"])) == [60]
    assert x_numbers(["North", "South"]) is None


@pytest.mark.parametrize("background", ["#ffffff", "#1e1e1e", "#f5efe0", "#0b2a4a", "#777777"])
def test_labels_are_readable_and_keep_their_hue(background):
    for levels in product((0, 0x66, 0xBB, 0xFF), repeat=3):
        color = Color("#" + bytes(levels).hex())
        ink = Color(readable(color.to_string(hex=True), background))
        assert ink.contrast(background) >= 4.45
        before, after = color.convert("oklch"), ink.convert("oklch")
        if min(before["c"], after["c"]) > 0.05:
            assert abs((before["h"] - after["h"] + 180) % 360 - 180) < 25
