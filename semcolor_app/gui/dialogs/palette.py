"""This dialog takes a pasted palette, chooses one of a file's several, or edits one."""

from collections.abc import Callable

from PySide6.QtWidgets import QLineEdit, QPlainTextEdit, QWidget

from semcolor_app.color.notation import parse_color
from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.limits import MAX_COLORS
from semcolor_app.formats.palettes.read import PaletteImport, palettes_from_text
from semcolor_app.gui.dialogs import prompts
from semcolor_app.gui.widgets.controls import Chooser, button, label, row, summary
from semcolor_app.gui.widgets.text_table import TextTable
from semcolor_app.palettes.palette import Palette


class PaletteDialog(prompts.Dialog):
    """Shows a palette as an editable table, and passes it to `use`."""

    def __init__(
        self, parent: QWidget, imported: PaletteImport | None, use: Callable[[Palette], object]
    ) -> None:
        super().__init__(parent, "Palette")
        self._use = use
        self.text = QPlainTextEdit()
        self.text.setAccessibleName("Colors to read")
        self.text.setPlaceholderText("Paste hex codes, CSS, JSON, a list or a Coolors link")
        self.text.setTabChangesFocus(True)
        self.text.setMaximumHeight(110)
        self.text.textChanged.connect(self._read)
        self.which: Chooser[Palette] = Chooser("Which palette", self._show_palette)
        self.name = QLineEdit("Pasted")
        self.name.setAccessibleName("Name of the palette")
        self.table = TextTable("The palette's colors", ["Color", "Name"], color_column=0)
        self.use_button = button("Use palette", lambda: self.attempt(self._finish), primary=True)
        self.lay_out(
            self.text,
            self.which,
            row(label("Name"), self.name),
            (self.table, 1),
            self.note,
            row(*self.table.buttons(), None, button("Cancel", self.reject), self.use_button),
        )
        self.text.setVisible(imported is None)
        self.resize(480, 540)
        self._show(imported or PaletteImport((), ()))

    def _read(self) -> None:
        text = self.text.toPlainText()
        try:
            self._show(palettes_from_text(text) if text.strip() else PaletteImport((), ()))
        except SemcolorError as error:
            self._show(PaletteImport((), (str(error),)))

    def _show(self, imported: PaletteImport) -> None:
        palettes = imported.palettes
        swatches = [swatch for palette in palettes for swatch in palette.swatches.items()]
        if len(palettes) > 1 and len(swatches) <= MAX_COLORS:
            palettes += (Palette.of("All groups together", swatches),)
        self.which.offer((p, f"{p.name} ({len(p.colors)} colors)") for p in palettes)
        self.which.setVisible(len(palettes) > 1)
        self.note.setText(summary(imported.notes))
        self.table.fill(())
        if palettes:
            self._show_palette(palettes[0])

    def _show_palette(self, palette: Palette) -> None:
        if not self.name.isModified():
            self.name.setText(palette.name)
        self.table.fill(palette.swatches.items())

    def _finish(self) -> None:
        swatches = [(parse_color(code), name) for code, name in self.table.rows()]
        palette = Palette.of(self.name.text().strip() or "Pasted", swatches)
        self.accept()
        self._use(palette)
