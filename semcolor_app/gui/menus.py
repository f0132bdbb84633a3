"""The menu bar."""

from collections.abc import Callable
from functools import partial
from itertools import chain

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMenu, QMenuBar

from semcolor_app.gui.actions.shared import Actions
from semcolor_app.gui.dialogs.about import AboutDialog
from semcolor_app.gui.dialogs.dictionary import DictionaryDialog
from semcolor_app.gui.panels.alternatives import check_my_palette
from semcolor_app.gui.panels.palette import fill_palette_menu
from semcolor_app.gui.state.open_project import remember
from semcolor_app.gui.widgets.controls import Handler, add_action, fill_on_show
from semcolor_app.gui.widgets.theme import apply_theme
from semcolor_app.project.alternatives import PAPERS
from semcolor_app.project.edits import choose_again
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
    bindings = (
        QKeySequence.keyBindings(k) if isinstance(k, Keys) else [QKeySequence(k)] for k in keys
    )
    add_action(menu, text, handler).setShortcuts(
        list({b.toString(): b for b in chain(*bindings)}.values())
    )


def _file(menu: QMenu, actions: Actions) -> None:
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
    add_command(menu, "&Import Concepts…", imports.open_concepts, "Ctrl+I")
    fill_on_show(menu.addMenu("Concepts from Co&lumn"), imports.fill_columns)
    add_command(menu, "Import a &Palette…", imports.open_palette, "Ctrl+Shift+I")
    # Text boxes on Linux keep Ctrl+E for "end of line".
    add_command(menu, "&Export…", actions.open_export, "Ctrl+Shift+E")
    add_command(menu, "&Copy CSS", actions.copy_css, "Ctrl+Shift+C")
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


def _colors(menu: QMenu, actions: Actions) -> None:
    session = actions.session

    def fill_methods(methods: QMenu) -> None:
        for method, title in {"readable": "Readable (default)", **PAPERS}.items():
            choose = partial(session.configure, "Change Method", method=method)
            add_action(methods, title, choose, session.document.method == method)

    def fill_distances(distances: QMenu) -> None:
        for factor, title in _VIEWING_FACTORS.items():
            choose = partial(session.require, viewing=factor)
            add_action(distances, title, choose, session.document.requirements.viewing == factor)

    add_command(
        menu, "Choose &Again", partial(session.edit, "Choose Again", choose_again), "Ctrl+R"
    )
    add_command(menu, "&Check My Palette…", partial(check_my_palette, actions.window, session))
    menu.addSeparator()
    fill = partial(fill_palette_menu, session=session, imports=actions.imports)
    fill_on_show(menu.addMenu("&Palette"), fill)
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


def fill_themes(menu: QMenu) -> None:
    """Offer the light and dark themes, and that of the system."""

    def choose(name: str) -> None:
        remember(theme=name)
        apply_theme(name)

    for name in THEMES:
        add_action(menu, name.title(), partial(choose, name), SETTINGS.load().theme == name)


def build_menus(bar: QMenuBar, actions: Actions, fill_view: Callable[[QMenu], None]) -> None:
    """Fill the menu bar. The window fills the View menu, since only it knows its panels."""
    _file(bar.addMenu("&File"), actions)
    _edit(bar.addMenu("&Edit"), actions)
    _colors(bar.addMenu("&Colors"), actions)
    _evidence(bar.addMenu("Evi&dence"), actions)
    fill_view(bar.addMenu("&View"))
    add_command(bar.addMenu("&Help"), "&About Semcolor", lambda: AboutDialog(actions.window).open())
