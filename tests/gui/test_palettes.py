"""Styles, the brand, other palettes, and shuffling."""

from PySide6.QtCore import QMimeData, QPoint
from PySide6.QtTest import QTest

from semcolor_app.palettes.builtin import STYLES, builtin_palette
from semcolor_app.storage.user_files import PALETTES
from tests.gui.driver import KEY, LEFT

BRAND = ("#e4572e", "#17bebb", "#ffc914")


def open_details(app):
    return app.press("▸ Candidate colors and balance").window.palettes


def test_each_style_shows_the_colors_that_choosing_it_gives(app, qtbot):
    rows = app.type("Coal, Solar, Hydro").window.palettes.styles
    qtbot.waitUntil(lambda: all(len(rows[key].colors) == 3 for key in STYLES), timeout=30_000)
    promised = {key: rows[key].colors for key in STYLES}
    assert len(set(promised.values())) == len(STYLES)
    for key in STYLES:
        assert app.click(rows[key]).result.colors == promised[key]
        assert [other for other in STYLES if rows[other].isChecked()] == [key]


def test_closed_palettes_are_never_left(app):
    for title in ("Tableau 20", "UW-71"):
        app.choose(app.window.palettes.chooser, title)
        assert set(app.result.colors) < set(builtin_palette(title).colors)
        assert not any(row.isChecked() for row in app.window.palettes.styles.values())


def test_a_small_palette_offers_to_grow(app):
    app.type("a, b, c").choose(app.window.palettes.chooser, "Tol high")
    before = app.colors
    assert "has only 3" in app.type("d").message
    assert (app.colors, app.window.concepts.entry.text()) == (before, "d")
    assert len(app.press("Grow as my brand").colors) == 4
    assert app.result.document.palette.brand == builtin_palette("tol-high-contrast").colors


def test_a_brand_is_dropped_remembered_and_used_first(launch):
    app, data = launch().type("Zed, Kip, Orn, Bex"), QMimeData()
    data.setText(" ".join(BRAND))
    panel = app.window.palettes
    app.drop_data(data, panel, panel.styles["brand"].geometry().center())
    assert set(app.result.colors) > set(BRAND)
    assert sorted(app.row(label).remark for label in app.colors)[:3] == ["brand"] * 3
    assert launch().press("My brand").result.document.palette.brand == BRAND


def test_the_brand_dialog_refuses_what_it_cannot_use(app):
    dialog = app.press("My brand").dialog
    for text, cause in (
        ("nothing", "No colors"),
        (" ".join(f"#0000{n}" for n in range(10, 31)), "at most 20"),
    ):
        dialog.text.setPlainText(text)
        assert cause in dialog.note.text()
        assert not dialog.use_button.isEnabled()


def test_shuffling_gives_other_palettes_around_a_lock(app):
    app.type("Zed #123456, Kip, Orn, Bex").select("Kip")
    seen = [app.result.colors]
    for key in (KEY.Key_Space, KEY.Key_F5, KEY.Key_Space):
        seen.append(app.key(key).result.colors)
    assert len(set(seen)) == 4
    assert {colors[0] for colors in seen} == {"#123456"}
    assert app.press("Undo").result.colors == seen[-2]


def test_a_space_shuffles_in_an_empty_entry_and_the_example_still_makes_way(app):
    before = app.colors
    assert app.key(KEY.Key_Space).colors != before
    assert app.type("Natural gas, Coal").result.labels == ("Natural gas", "Coal")


def test_typed_color_codes_are_offered_as_the_brand(app):
    labels = app.result.labels
    document = app.type(", ".join(BRAND)).press("Use as my brand").result.document
    assert (document.labels, document.palette.brand) == (labels, BRAND)


def test_candidates_are_locked_by_a_click_but_not_twice(app):
    app.type("a, b, c").choose(app.window.palettes.chooser, "Wide")
    grid = open_details(app).grid
    app.select("a").click(grid, grid.center_of("#111111"))
    app.select("b").click(grid, grid.center_of("#111111"))
    assert "cannot both be locked" in app.message
    assert app.colors["a"] == "#111111"


def test_dragging_balance_is_live_and_one_step(app):
    app.type("Apple, Cherry, Strawberry, Lime").choose(app.window.palettes.chooser, "Wide")
    slider = open_details(app).balance
    QTest.mousePress(slider, LEFT, pos=slider.rect().center())
    seen = set()
    for x in (0, slider.width() // 3, slider.width()):
        QTest.mouseMove(slider, QPoint(x, 10))
        seen.add(app.result.colors)
    QTest.mouseRelease(slider, LEFT, pos=QPoint(slider.width(), 10))
    assert (app.result.document.balance, len(seen) > 1) == (1, True)
    assert app.press("Undo").result.document.balance == 0.5


def test_pasting_editing_and_keeping_a_palette(app):
    app.type("Fire, Sea").menu("Colors", "Palette", "Paste")
    app.dialog.text.setPlainText("Flame #e4572e\nLagoon #17bebb\nGold #ffc914")
    assert app.press("Use palette", app.dialog).result.names == ("Flame", "Lagoon")
    app.menu("Colors", "Palette", "Edit")
    app.dialog.table.item(1, 0).setText("navy")
    assert app.press("Use palette", app.dialog).colors["Sea"] == "#000080"
    assert [palette.colors for palette in PALETTES.load()] == [("#e4572e", "#000080", "#ffc914")]
