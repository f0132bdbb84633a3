"""The menu bar."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu

from semcolor_app.gui.actions.projects import remember
from semcolor_app.gui.panels.palette import fill_palette_menu
from semcolor_app.gui.panels.top_bar import copy_css, open_export
from semcolor_app.gui.widgets.controls import Handler, add_action, fill_on_show
from semcolor_app.gui.widgets.theme import apply_theme
from semcolor_app.project.alternatives import PAPERS
from semcolor_app.project.edits import choose_again
from semcolor_app.storage.user_files import SETTINGS, THEMES

if TYPE_CHECKING:
    from semcolor_app.gui.window import Window

Keys = QKeySequence.StandardKey
_VIEWING_FACTORS = {
    1.5: "Close Up (1.5 ×)",
    1.0: "Desktop Screen",
    0.75: "Phone or Print (0.75 ×)",
    0.5: "Slides in a Room (0.5 ×)",
    0.25: "Far Away (0.25 ×)",
}


def _add(menu: QMenu, text: str, handler: Handler, *keys: Keys | str) -> QAction:
    action = add_action(menu, text, handler)
    bindings = [
        binding
        for key in keys
        for binding in (
            [QKeySequence(key)] if isinstance(key, str) else QKeySequence.keyBindings(key)
        )
    ]
    action.setShortcuts(list({binding.toString(): binding for binding in bindings}.values()))
    return action


def _file(menu: QMenu, window: "Window") -> None:
    projects, imports, session = window.projects, window.imports, window.session
    _add(menu, "&New", projects.new, Keys.New)
    _add(menu, "&Open…", projects.open, Keys.Open)
    fill_on_show(menu.addMenu("Open &Recent"), projects.fill_recent)
    _add(menu, "Reco&ver Unsaved Work", projects.recover)
    fill_on_show(menu.addMenu("E&xamples"), projects.fill_examples)
    menu.addSeparator()
    _add(menu, "&Save", projects.save, Keys.Save)
    _add(menu, "Save &As…", projects.save_as, Keys.SaveAs, "Ctrl+Shift+S")
    menu.addSeparator()
    _add(menu, "&Import Concepts…", imports.open_concepts, "Ctrl+I")
    fill_on_show(menu.addMenu("Concepts from Co&lumn"), imports.fill_columns)
    _add(menu, "Import a &Palette…", imports.open_palette, "Ctrl+Shift+I")
    # Text boxes on Linux keep Ctrl+E for "end of line".
    _add(menu, "&Export…", partial(open_export, window, session), "Ctrl+Shift+E")
    _add(menu, "&Copy CSS", partial(copy_css, session), "Ctrl+Shift+C")
    menu.addSeparator()
    _add(menu, "&Quit", window.close, Keys.Quit, "Ctrl+Q")


def _edit(menu: QMenu, window: "Window") -> None:
    session = window.session
    _add(menu, "Undo", partial(session.travel, back=True), Keys.Undo)
    _add(menu, "Redo", partial(session.travel, back=False), Keys.Redo, "Ctrl+Y", "Ctrl+Shift+Z")
    menu.addSeparator()
    _add(menu, "&Add Concepts", window.concepts.entry.setFocus, "Ctrl+D")
    _add(menu, "&Paste Concepts or a Picture", window.imports.paste, Keys.Paste)
    menu.addSeparator()
    window.concept_actions.fill(menu)


def _colors(menu: QMenu, window: "Window") -> None:
    session = window.session

    def fill_methods(methods: QMenu) -> None:
        for method, title in {"readable": "Readable (default)", **PAPERS}.items():
            choose = partial(session.configure, "Change Method", method=method)
            add_action(methods, title, choose, session.document.method == method)

    def fill_distances(distances: QMenu) -> None:
        for factor, title in _VIEWING_FACTORS.items():
            choose = partial(session.require, viewing=factor)
            add_action(distances, title, choose, session.document.requirements.viewing == factor)

    def check() -> None:
        from semcolor_app.gui.panels.alternatives import check_my_palette

        check_my_palette(window, session)

    _add(menu, "Choose &Again", partial(session.edit, "Choose Again", choose_again), "Ctrl+R")
    _add(menu, "&Check My Palette…", check)
    menu.addSeparator()
    fill = partial(fill_palette_menu, session=session, imports=window.imports)
    fill_on_show(menu.addMenu("&Palette"), fill)
    fill_on_show(menu.addMenu("&Method"), fill_methods)
    fill_on_show(menu.addMenu("&Viewing Distance"), fill_distances)


def _evidence(menu: QMenu, window: "Window") -> None:
    imports, session = window.imports, window.session

    def fill_estimators(estimators: QMenu) -> None:
        for key, title in (("calibrated", "Calibrated (default)"), ("lin", "Lin et al. 2013")):
            choose = partial(session.configure, "Change Estimator", estimator=key)
            add_action(estimators, title, choose, session.document.estimator == key)

    def open_dictionary() -> None:
        from semcolor_app.gui.dialogs.dictionary import DictionaryDialog

        DictionaryDialog(window, session).open()

    _add(menu, "My &Dictionary…", open_dictionary)
    menu.addSeparator()
    _add(menu, "Add &Images…", imports.open_images)
    _add(menu, "Add a &Folder of Images…", imports.open_image_folder)
    _add(menu, "&Web Search Settings…", imports.configure_search)
    fill_on_show(menu.addMenu("Image &Estimator"), fill_estimators)
    menu.addSeparator()
    _add(menu, "Import My &Ratings…", imports.open_ratings)
    _add(menu, "Download &People's Ratings of 70 Concepts", imports.download_ratings)


def _view(menu: QMenu, window: "Window") -> None:
    def choose_theme(name: str) -> None:
        remember(theme=name)
        apply_theme(name)

    def fill_themes(themes: QMenu) -> None:
        for name in THEMES:
            add_action(
                themes, name.title(), partial(choose_theme, name), SETTINGS.load().theme == name
            )

    for at in range(window.tabs.count()):
        show = partial(window.tabs.setCurrentIndex, at)
        _add(menu, window.tabs.tabText(at), show, f"Ctrl+{at + 1}")
    menu.addSeparator()
    _add(menu, "&Next Panel", partial(window.focus_next_panel, 1), "F6")
    _add(menu, "&Previous Panel", partial(window.focus_next_panel, -1), "Shift+F6")
    menu.addSeparator()
    _add(menu, "&Large Preview…", window.previews.enlarge, "Ctrl+P")
    _add(menu, "&Show All Concepts", window.clear_highlight, "Esc")
    fill_on_show(menu.addMenu("&Appearance"), fill_themes)


def _help(menu: QMenu, window: "Window") -> None:
    def about() -> None:
        from semcolor_app.gui.dialogs.about import AboutDialog

        AboutDialog(window).open()

    _add(menu, "&About Semcolor", about)


def build_menus(window: "Window") -> None:
    for title, fill in (
        ("&File", _file),
        ("&Edit", _edit),
        ("&Colors", _colors),
        ("Evi&dence", _evidence),
        ("&View", _view),
        ("&Help", _help),
    ):
        fill(window.menuBar().addMenu(title), window)
