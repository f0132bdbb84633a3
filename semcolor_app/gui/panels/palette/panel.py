"""The candidate palette, and the balance between meaning and confusion."""

from functools import partial

from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMenu, QWidget

from semcolor_app.gui.actions.imports import Imports, local_paths
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.controls import (
    Chooser,
    add_action,
    column,
    heading,
    label,
    menu_button,
    row,
    tip,
)
from semcolor_app.gui.widgets.painting import small_font
from semcolor_app.gui.widgets.sliders import Slider
from semcolor_app.gui.widgets.swatch_grid import SwatchGrid
from semcolor_app.palettes.builtin import TITLES, builtin_key, builtin_palette
from semcolor_app.palettes.palette import Palette
from semcolor_app.storage.user_files import PALETTES

_BALANCE_STEPS = 20


def fill_palette_menu(menu: QMenu, session: Session, imports: Imports) -> None:
    current = session.document.palette

    def forget() -> None:
        session.attempt(lambda: PALETTES.update(lambda own: tuple(p for p in own if p != current)))
        session.palettes_changed.emit()

    add_action(menu, "From a &File or Image…", imports.open_palette)
    add_action(menu, "&Paste Colors…", imports.edit_palette)
    menu.addSeparator()
    add_action(menu, "&Edit This Palette…", partial(imports.edit_palette, editing=True))
    add_action(menu, "Remove It from My &List", forget, enabled=current in PALETTES.load())
    restore = partial(session.configure, "Restore Colors", excluded=frozenset())
    add_action(menu, "&Restore Excluded Colors", restore, enabled=bool(session.document.excluded))


class PalettePanel(QWidget):
    def __init__(self, session: Session, imports: Imports) -> None:
        super().__init__()
        self._session, self._imports = session, imports
        self._saved = PALETTES.load()
        self.chooser: Chooser[str | Palette] = Chooser("Candidate palette", self._choose, letters=6)
        fill = partial(fill_palette_menu, session=session, imports=imports)
        importer = menu_button("Import", fill, "Import, paste or edit a palette")
        self.grid = SwatchGrid(session)
        self.balance = Slider("Balance", _BALANCE_STEPS, self._set_balance)
        self.balance.setToolTip(
            tip(
                "How much a color loses for also fitting another concept: from isolated merit "
                "on the left to balanced merit on the right."
            )
        )
        ends = [label("Best fit for each", muted=True), label("Least confusion", muted=True)]
        for end in ends:
            end.setFont(small_font())
        slider = column(self.balance, row(ends[0], None, ends[1]), spacing=0)
        self.setLayout(
            column(
                row(heading("Palette"), (self.chooser, 1), importer),
                self.grid,
                row(heading("Balance"), (slider, 1), spacing=12),
            )
        )
        self.setAcceptDrops(True)
        session.edited.connect(self._refresh)
        session.palettes_changed.connect(self._reload)
        self._refresh()

    def _reload(self) -> None:
        self._saved = PALETTES.load()
        self._refresh()

    def _refresh(self) -> None:
        document = self._session.document
        key = builtin_key(document.palette.name)
        builtin = key is not None and builtin_palette(key) == document.palette
        own = dict.fromkeys([*self._saved, *([] if builtin else [document.palette])])
        self.chooser.offer([*TITLES.items(), *((palette, palette.name) for palette in own)])
        self.chooser.show_value(key if key and builtin else document.palette)
        self.balance.show_value(round(document.balance * _BALANCE_STEPS))

    def _choose(self, choice: str | Palette) -> None:
        palette = builtin_palette(choice) if isinstance(choice, str) else choice
        self._session.configure("Change Palette", palette=palette)
        self._refresh()

    def _set_balance(self, step: int, gesture: object) -> None:
        balance = step / _BALANCE_STEPS
        self._session.configure("Change Balance", gesture, balance=balance, method="readable")

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(bool(local_paths(event.mimeData())))

    def dropEvent(self, event: QDropEvent) -> None:
        self._imports.open_palette(local_paths(event.mimeData())[0])
