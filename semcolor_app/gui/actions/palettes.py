"""These commands choose, import, edit and shuffle palettes, and grow one from a brand."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QMimeData
from PySide6.QtWidgets import QMenu, QWidget

from semcolor_app.gui.dialogs.prompts import palette_file
from semcolor_app.gui.state.adopting import adopt
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.controls import add_action, summary
from semcolor_app.gui.widgets.progress import ProgressIndicator
from semcolor_app.palettes.brand import MAX_BRAND_COLORS, brand_palette
from semcolor_app.palettes.builtin import builtin_key
from semcolor_app.palettes.palette import Palette
from semcolor_app.project import edits
from semcolor_app.project.alternatives import Option, alternatives
from semcolor_app.project.document import Document
from semcolor_app.project.result import Result
from semcolor_app.storage.user_files import PALETTES

if TYPE_CHECKING:
    from semcolor_app.formats.palettes.read import PaletteImport
    from semcolor_app.gui.dialogs.brand import BrandDialog


def _with_free_name(palette: Palette, others: Sequence[Palette]) -> Palette:
    """Number the name if a different palette has it."""
    names = (palette.name if n == 1 else f"{palette.name} ({n})" for n in count(1))
    return next(
        renamed
        for renamed in (replace(palette, name=name) for name in names)
        if not builtin_key(renamed.name)
        and all(other == renamed or other.name != renamed.name for other in others)
    )


def local_paths(data: QMimeData) -> list[Path]:
    """Return the files on this computer that a drop or the clipboard holds."""
    return [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]


class PaletteActions:
    """Changes the project's palette, and keeps the user's own list of palettes."""

    def __init__(self, window: QWidget, session: Session, jobs: ProgressIndicator) -> None:
        self._window, self._session, self._jobs = window, session, jobs
        self.saved = PALETTES.load()
        self._last_brand = next((own for own in reversed(self.saved) if own.brand), None)
        self._options: Iterator[Option] = iter(())
        # The options are alternatives to this document, whatever colors it keeps.
        self._shuffled: Document | None = None
        self._shuffling = False

    def choose(self, palette: Palette) -> bool:
        """Choose the colors again from this palette."""
        return self._session.configure("Change Palette", palette=palette)

    def choose_again(self) -> None:
        """Let go of the kept colors."""
        self._session.edit("Choose Again", edits.choose_again)

    def keep_colors(self) -> None:
        """Keep the present colors when concepts are added."""
        colors = self._session.settled().colors
        self._session.edit("Keep Colors", partial(edits.keep_colors, colors=colors))

    # Shuffling

    def shuffle(self) -> None:
        """Use the next good palette that looks different, around the locks."""
        session = self._session
        if self._shuffling or not session.document.concepts:
            return
        result, self._shuffling = session.settled(), True
        if (released := edits.choose_again(result.document)) != self._shuffled:
            self._shuffled, self._options = released, alternatives(result)
        session.workers.start(
            partial(self._next_option, result),
            partial(self._use_option, session.document),
            partial(setattr, self, "_shuffling", False),
        )

    def _next_option(self, result: Result) -> Option | None:
        if option := next(self._options, None):
            return option
        self._options = alternatives(result)
        return next(self._options, None)

    def _use_option(self, document: Document, option: Option | None) -> None:
        if document is not self._session.document:
            return
        if option:
            adopt(self._session, option)
        else:
            self._session.tell("There is no other good palette around these locks.")

    # The brand

    @property
    def brand(self) -> Palette | None:
        """Return the project's brand, or else the one that was used last."""
        if self._session.document.palette.brand:
            self._last_brand = self._session.document.palette
        return self._last_brand

    def choose_brand(self) -> None:
        """Use the brand, or ask for its colors if there is none or it is in use already."""
        if self.brand and self.brand != self._session.document.palette:
            self.choose(self.brand)
        else:
            self.edit_brand()

    def edit_brand(self, colors: Palette | None = None) -> "BrandDialog":
        """Ask for the brand's colors, starting from these or from the present ones."""
        from semcolor_app.gui.dialogs.brand import BrandDialog

        present = self.brand
        dialog = BrandDialog(self._window, colors or present, partial(self.use, replacing=present))
        dialog.open()
        return dialog

    def _use_as_brand(self, imported: "PaletteImport") -> None:
        colors = imported.palettes[0]
        if len(imported.palettes) > 1 or len(colors.colors) > MAX_BRAND_COLORS:
            self.edit_brand().offer(imported)
        elif self.use(brand_palette(colors)):
            self._session.tell(summary(imported.notes))

    # Importing and editing

    def receive(self, data: QMimeData, as_brand: bool = False) -> None:
        """Take a dropped or pasted file or text as a palette, or as the brand's colors."""
        from semcolor_app.formats.palettes.read import palettes_from_text

        if paths := local_paths(data):
            self.open_file(paths[0], as_brand)
        else:
            use = self._use_as_brand if as_brand else self._use_imported
            self._session.attempt(lambda: use(palettes_from_text(data.text())))

    def open_file(self, path: Path | None = None, as_brand: bool = False) -> None:
        """Read a palette file or a picture, asking for one if none is given."""
        from semcolor_app.formats.palettes.read import read_palettes

        if file := path or palette_file(self._window):
            use = self._use_as_brand if as_brand else self._use_imported
            self._jobs.start(f"Reading {file.name}", lambda _: read_palettes(file), use)

    def _use_imported(self, imported: "PaletteImport") -> None:
        if len(imported.palettes) > 1:
            self._open_dialog(imported.palettes, imported.notes)
        elif self.use(imported.palettes[0]):
            self._session.tell(summary(imported.notes))

    def _edit(self) -> None:
        present = self._session.document.palette
        if present.brand:
            self.edit_brand()
        else:
            self._open_dialog((present,), replacing=present)

    def _open_dialog(
        self,
        palettes: tuple[Palette, ...] = (),
        notes: tuple[str, ...] = (),
        replacing: Palette | None = None,
    ) -> None:
        from semcolor_app.formats.palettes.read import PaletteImport
        from semcolor_app.gui.dialogs.palette import PaletteDialog

        imported = PaletteImport(palettes, notes) if palettes else None
        PaletteDialog(self._window, imported, partial(self.use, replacing=replacing)).open()

    def use(self, palette: Palette, replacing: Palette | None = None) -> bool:
        """Choose colors from the palette, and keep it in the list under a name of its own."""
        others = tuple(own for own in PALETTES.load() if own != replacing)
        palette = _with_free_name(palette, others)
        used = self.choose(palette)
        return self._store((*(own for own in others if own != palette), palette)) and used

    def _store(self, palettes: tuple[Palette, ...]) -> bool:
        stored = self._session.attempt(lambda: PALETTES.update(lambda _: palettes))
        self.saved = PALETTES.load()
        self._session.palettes_changed.emit()
        return stored

    def fill_menu(self, menu: QMenu) -> None:
        """Offer to import, paste, edit and forget palettes."""
        session, saved = self._session, PALETTES.load()
        present = session.document.palette
        forget = partial(self._store, tuple(own for own in saved if own != present))
        restore = partial(session.configure, "Restore Colors", excluded=frozenset())
        add_action(menu, "From a &File or Image…", self.open_file)
        add_action(menu, "&Paste Colors…", self._open_dialog)
        add_action(menu, "My &Brand…", self.edit_brand)
        menu.addSeparator()
        add_action(menu, "&Edit This Palette…", self._edit)
        add_action(
            menu,
            "&Grow It into a Brand…",
            partial(self.edit_brand, present),
            enabled=not present.is_open,
        )
        add_action(menu, "Remove It from My &List", forget, enabled=present in saved)
        add_action(
            menu, "&Restore Excluded Colors", restore, enabled=bool(session.document.excluded)
        )
