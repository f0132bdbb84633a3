"""This module fills the menu bar."""

from collections.abc import Callable
from functools import partial

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMenu, QMenuBar, QWidget

from semcolor_app.gui.actions.shared import Actions
from semcolor_app.gui.dialogs.about import AboutDialog
from semcolor_app.gui.dialogs.dictionary import DictionaryDialog
from semcolor_app.gui.dialogs.help import HelpDialog
from semcolor_app.gui.state.open_project import remember
from semcolor_app.gui.widgets.controls import Handler, add_action, fill_on_show
from semcolor_app.gui.widgets.theme import apply_theme
from semcolor_app.palettes.builtin import STYLES, builtin_palette
from semcolor_app.project.alternatives import PAPERS
from semcolor_app.storage.user_files import SETTINGS, THEMES

Keys = QKeySequence.StandardKey
_VIEWING_FACTORS = {
    1.5: "Close Up (1.5 ×)",
    1.0: "Desktop Screen",
    0.75: "Phone or Print (0.75 ×)",
    0.5: "Slides in a Room (0.5 ×)",
    0.25: "Far Away (0.25 ×)",
}


def add_command(menu: QMenu, text: str, handler: Handler, *keys: Keys | str) -> None:
    """Add an entry with its shortcuts; one that two keys share on this system is bound once."""
    bindings: dict[str, QKeySequence] = {}
    for key in keys:
        found = [QKeySequence(key)] if isinstance(key, str) else QKeySequence.keyBindings(key)
        bindings |= {binding.toString(): binding for binding in found}
    add_action(menu, text, handler).setShortcuts(list(bindings.values()))


def _file(menu: QMenu, actions: Actions, save_chart: Callable[[str], None]) -> None:
    projects, imports = actions.projects, actions.imports
    add_command(menu, "&New", projects.new, Keys.New)
    add_command(menu, "&Open…", projects.open, Keys.Open)
    fill_on_show(menu.addMenu("Open &Recent"), projects.fill_recent)
    add_command(menu, "Reco&ver Unsaved Work", projects.recover)
    fill_on_show(menu.addMenu("E&xamples"), projects.fill_examples)
    menu.addSeparator()
    add_command(menu, "&Save", projects.save, Keys.Save)
    add_command(menu, "Save &As…", projects.save_as, Keys.SaveAs, "Ctrl+Shift+S")
    menu.addSeparator()
    add_command(menu, "&Import Concepts…", imports.concepts.open_file, "Ctrl+I")
    fill_on_show(menu.addMenu("Concepts from Co&lumn"), imports.concepts.fill_columns)
    add_command(menu, "Import a &Palette…", actions.palettes.open_file, "Ctrl+Shift+I")
    # Text boxes on Linux keep Ctrl+E for "end of line".
    add_command(menu, "&Export…", actions.open_export, "Ctrl+Shift+E")
    add_command(menu, "&Copy CSS", actions.copy_css, "Ctrl+Shift+C")
    add_command(menu, "Save the Chart as SV&G…", partial(save_chart, ".svg"))
    add_command(menu, "Save the Char&t as PNG…", partial(save_chart, ".png"))
    menu.addSeparator()
    add_command(menu, "&Quit", actions.window.close, Keys.Quit, "Ctrl+Q")


def _edit(menu: QMenu, actions: Actions) -> None:
    session = actions.session
    add_command(menu, "Undo", session.undo, Keys.Undo)
    add_command(menu, "Redo", session.redo, Keys.Redo, "Ctrl+Y", "Ctrl+Shift+Z")
    menu.addSeparator()
    add_command(menu, "&Add Concepts", actions.concept.entry_asked.emit, "Ctrl+D")
    add_command(menu, "&Paste Concepts or a Picture", actions.imports.paste, Keys.Paste)
    menu.addSeparator()
    actions.concept.fill(menu)


def _chart(menu: QMenu, actions: Actions) -> None:
    charts = actions.charts
    add_command(menu, "&Add a Chart", charts.add, "Ctrl+Shift+N")
    add_command(menu, "&Next Chart", partial(charts.step, 1), "Ctrl+PgDown")
    add_command(menu, "&Previous Chart", partial(charts.step, -1), "Ctrl+PgUp")
    menu.addSeparator()
    charts.fill(menu)


def _colors(menu: QMenu, actions: Actions) -> None:
    session, palettes = actions.session, actions.palettes

    def fill_methods(methods: QMenu) -> None:
        for method, title in {"readable": "Readable (default)", **PAPERS}.items():
            choose = partial(session.configure, "Change Method", method=method)
            add_action(methods, title, choose, session.document.method == method)

    def check() -> None:
        from semcolor_app.gui.panels.alternatives import check_my_palette

        check_my_palette(actions.window, session)

    def fill_distances(distances: QMenu) -> None:
        for factor, title in _VIEWING_FACTORS.items():
            choose = partial(session.require, viewing=factor)
            add_action(distances, title, choose, session.document.requirements.viewing == factor)

    for number, (key, title) in enumerate(STYLES.items(), 1):
        add_command(menu, title, partial(palettes.choose, builtin_palette(key)), f"Alt+{number}")
    add_command(menu, "My &Brand", palettes.choose_brand, f"Alt+{len(STYLES) + 1}")
    fill_on_show(menu.addMenu("&Palette"), palettes.fill_menu)
    menu.addSeparator()
    add_command(menu, "&Shuffle", palettes.shuffle, "F5")
    add_command(menu, "&Keep These Colors", palettes.keep_colors)
    add_command(menu, "Choose &Again", palettes.choose_again, "Ctrl+R")
    add_command(menu, "&Check My Palette…", check)
    menu.addSeparator()
    fill_on_show(menu.addMenu("&Method"), fill_methods)
    fill_on_show(menu.addMenu("&Viewing Distance"), fill_distances)


def _evidence(menu: QMenu, actions: Actions) -> None:
    imports, session = actions.imports, actions.session

    def fill_estimators(estimators: QMenu) -> None:
        for key, title in (("calibrated", "Calibrated (default)"), ("lin", "Lin et al. 2013")):
            choose = partial(session.configure, "Change Estimator", estimator=key)
            add_action(estimators, title, choose, session.document.estimator == key)

    add_command(menu, "My &Dictionary…", lambda: DictionaryDialog(actions.window, session).open())
    menu.addSeparator()
    add_command(menu, "Add &Images…", imports.open_images)
    add_command(menu, "Add a &Folder of Images…", imports.open_image_folder)
    add_command(menu, "&Web Search Settings…", imports.configure_search)
    fill_on_show(menu.addMenu("Image &Estimator"), fill_estimators)
    menu.addSeparator()
    add_command(menu, "Import My &Ratings…", imports.open_ratings)
    add_command(menu, "Download &People's Ratings of 70 Concepts", imports.download_ratings)


def _help(menu: QMenu, window: QWidget) -> None:
    def show(title: str, page: str) -> None:
        HelpDialog(window, title, page).show()

    add_command(
        menu, "&How Colors Are Chosen", partial(show, "How Colors Are Chosen", "choosing"), "F1"
    )
    add_command(menu, "&Keys", partial(show, "Keys", "keys"), "Ctrl+/")
    add_command(menu, "&About Semcolor", lambda: AboutDialog(window).open())


def fill_themes(menu: QMenu) -> None:
    """Offer the light and dark themes, and that of the system."""

    def choose(name: str) -> None:
        remember(theme=name)
        apply_theme(name)

    for name in THEMES:
        add_action(menu, name.title(), partial(choose, name), SETTINGS.load().theme == name)


def build_menus(
    bar: QMenuBar,
    actions: Actions,
    fill_view: Callable[[QMenu], None],
    save_chart: Callable[[str], None],
) -> None:
    """Fill the menu bar. The window fills the View menu, since only it knows its panels."""
    _file(bar.addMenu("&File"), actions, save_chart)
    _edit(bar.addMenu("&Edit"), actions)
    _chart(bar.addMenu("Cha&rt"), actions)
    _colors(bar.addMenu("&Colors"), actions)
    _evidence(bar.addMenu("Evi&dence"), actions)
    fill_view(bar.addMenu("&View"))
    _help(bar.addMenu("&Help"), actions.window)
