"""Five jobs that designers come with, done from start to end with clicks and keys."""

import re

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from semcolor_app.color.oklch import hex_to_oklch, hue_difference
from semcolor_app.color.spaces import contrast_ratio
from semcolor_app.palettes.builtin import builtin_palette
from tests.gui.driver import CTRL, KEY
from tests.pictures import folder_of_photos

SHIFT, ALT = Qt.KeyboardModifier.ShiftModifier, Qt.KeyboardModifier.AltModifier
SOURCES = ("Coal", "Gas", "Nuclear", "Hydro", "Wind", "Solar")
BRAND = ("#0b2545", "#e4572e", "#17bebb", "#ffc914", "#76b041")
COUNTRIES = (
    "Brazil, Japan, France, Germany, India, China, Canada, Mexico, Italy, Spain, Kenya, Sweden"
)


@pytest.fixture
def generation(tmp_path):
    rows = [
        f"{year},{source},{10 * at + year - 2000}"
        for year in range(2015, 2025)
        for at, source in enumerate(SOURCES)
    ]
    path = tmp_path / "generation.csv"
    path.write_text("\n".join(["year,source,twh", *rows]))
    return path


def css_colors(text):
    return dict(re.findall(r"--([\w-]+): (#\w+)", text))


def assert_only_wind_is_darker(before, after):
    assert [label for label in before if before[label] != after[label]] == ["Wind"]
    old, new = hex_to_oklch([before["Wind"], after["Wind"]])
    assert 0.02 < old[0] - new[0] < 0.1
    assert hue_difference(old[2], new[2]) < 5


def export(app, key):
    dialog = app.press("Export…").dialog
    item = dialog.formats.items_by_key[key]
    dialog.formats.scrollToItem(item)
    app.click(dialog.formats.viewport(), dialog.formats.visualItemRect(item).center())
    note = dialog.warnings.text()
    app.press("Save…", dialog)
    return note


def test_energy_sources_from_a_long_table(app, answers, generation, tmp_path):
    app.drop([generation]).choose(app.named("Chart form"), "Stacked area")
    series = app.result.chart.data.series(SOURCES)
    assert (series.x_labels[0], series.values.shape) == ("2015", (6, 10))
    before = app.press("Muted").select("Wind").colors
    for _ in range(5):
        QTest.keyClick(app.named("Lightness"), KEY.Key_Left)
    assert_only_wind_is_darker(before, app.colors)
    app.press("Copy", app.window.inspector)
    assert QApplication.clipboard().text() == app.colors["Wind"]
    answers["file_to_save"] = tmp_path / "energy.css"
    export(app, "css")
    assert css_colors(answers["file_to_save"].read_text()) == {
        label.lower(): color for label, color in app.colors.items()
    }


def test_a_brand_on_a_dark_slide(app, answers, tmp_path):
    app.type("Sales, Marketing, Engineering, Support, Finance, Legal, Design, Operations, People")
    app.press("My brand").dialog.text.setPlainText(", ".join(BRAND))
    app.press("Use brand", app.dialog).choose(app.named("Background"), "dark").press("3:1 contrast")
    colors = app.result.colors
    assert len(set(colors) & set(BRAND)) >= 3
    assert min(contrast_ratio(colors, "#1e1e1e")) >= 3
    assert app.verdict.startswith("✓ All nine")
    answers["file_to_save"] = tmp_path / "theme.xml"
    assert "six" in export(app, "office")
    accents = re.findall(r'accent\d>\s*<a:srgbClr val="(\w+)"', answers["file_to_save"].read_text())
    assert [f"#{code.lower()}" for code in accents] == list(colors[:6])


def test_a_dashboard_is_saved_reopened_and_extended(launch, answers, tmp_path):
    app = launch().type("Active, Paused, Cancelled")
    app.press("+ Chart").type("Strongly disagree, Disagree, Neutral, Agree, Strongly agree")
    app.press("+ Chart").type("Delivered, Shipped, Cancelled")
    assert "diverging" in app.row("Survey").reading
    answers["file_to_save"] = tmp_path / "board.semcolor"
    saved = app.key(KEY.Key_S, CTRL).colors
    assert len(saved) == 10
    app.window.close()
    app = launch(answers["file_to_save"])
    assert (
        app.select(app.result.charts[2].chart.name).type("Returned").colors.items() > saved.items()
    )
    assert app.result.charts[2].labels[-1] == "Returned"
    assert app.result.problems == ()


def test_an_unknown_name_takes_its_color_from_photos(app, tmp_path):
    app.type("Zorblat, Banana, Blueberry").choose(app.named("Candidate palette"), "UW-71")
    view = app.window.concepts.list.viewport()
    app.drop(
        [folder_of_photos(tmp_path / "photos", "red", 6)], view, app.row_box("Zorblat").center()
    )
    result = app.select("Zorblat").result
    assert result.evidence[0].source == "images"
    assert result.colors[0] in builtin_palette("uw71").colors
    assert hue_difference(hex_to_oklch(result.colors[:1])[0, 2], 29) < 25
    assert "6 images" in app.text_of(app.window.inspector)
    assert app.tab("Associations").isVisible()


def test_twelve_countries_are_all_visible_on_a_small_screen(app):
    view = app.type(COUNTRIES).window.concepts.list.viewport()
    assert (app.window.width(), app.window.height()) == (1280, 720)
    assert all(view.rect().contains(app.row_box(label)) for label in app.colors)


def test_the_first_job_by_keyboard_alone(app, answers, generation):
    def tab_to(name):
        for _ in range(40):
            if QApplication.focusWidget().accessibleName() == name:
                return
            app.key(KEY.Key_Tab)
        pytest.fail(f"Tab does not reach {name}")

    answers["file_to_open"] = generation
    before = app.key(KEY.Key_I, CTRL).key(KEY.Key_3, ALT).colors
    assert app.result.document.palette.style == "muted"
    while app.session.selected != "Wind":
        app.key(KEY.Key_Down)
    app.key(KEY.Key_Return)
    tab_to("Lightness")
    for _ in range(5):
        app.key(KEY.Key_Left)
    assert_only_wind_is_darker(before, app.colors)
    app.key(KEY.Key_K, CTRL | SHIFT)
    assert QApplication.clipboard().text() == app.colors["Wind"]
    app.key(KEY.Key_C, CTRL | SHIFT)
    assert css_colors(QApplication.clipboard().text())["wind"] == app.colors["Wind"]
