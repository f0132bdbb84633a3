"""This dialog asks for a brand's colors, and shows the palette that grows from them."""

from collections.abc import Callable

from PySide6.QtWidgets import QFormLayout, QPlainTextEdit, QWidget

from semcolor_app.formats.palettes.read import PaletteImport, palettes_from_text, read_palettes
from semcolor_app.gui.dialogs.prompts import Dialog, palette_file
from semcolor_app.gui.state.changes import grown
from semcolor_app.gui.widgets.color_strip import ColorStrip
from semcolor_app.gui.widgets.controls import Chooser, button, label, row, summary
from semcolor_app.palettes.brand import brand_swatches
from semcolor_app.palettes.palette import Palette

_GROUPS = {
    "Your colors": ("brand",),
    "Tints and shades": ("tint", "shade"),
    "Companions": ("companion",),
}


class BrandDialog(Dialog):
    """Reads pasted colors or a file as the user types, and passes the grown palette to `use`."""

    def __init__(
        self, parent: QWidget, start: Palette | None, use: Callable[[Palette], object]
    ) -> None:
        super().__init__(parent, "My Brand")
        self._use = use
        self._grown: Palette | None = None
        # The names that a file gave its colors, which the text leaves out.
        self._names: dict[str, str] = {}
        self.text = QPlainTextEdit()
        self.text.setAccessibleName("Brand colors")
        self.text.setPlaceholderText("#0b2545, #e4572e, #17bebb\nor CSS, JSON, a Coolors link…")
        self.text.setTabChangesFocus(True)
        self.text.textChanged.connect(lambda: self.attempt(self._read))
        self.which: Chooser[Palette] = Chooser("Which palette", self._write)
        self.which.hide()
        self._strips = {title: ColorStrip(title) for title in _GROUPS}
        groups = QFormLayout(horizontalSpacing=12)
        for title, strip in self._strips.items():
            groups.addRow(label(title, muted=True), strip)
        self.use_button = button("Use brand", self._finish, primary=True)
        from_file = button("From a file…", lambda: self.attempt(self._open))
        self.lay_out(
            label(
                "Paste 1 to 20 colors. They are used exactly, and first. Their tints and "
                "companions in the missing hues fill up a larger chart. On a dark background, a "
                "tint stands in for a very dark color.",
                wrap=True,
            ),
            self.which,
            (self.text, 1),
            groups,
            self.note,
            row(from_file, None, button("Cancel", self.reject), self.use_button),
        )
        self.resize(560, 340)
        self._read()
        if start:
            self._write(start)

    def offer(self, imported: PaletteImport) -> None:
        """Show the first of a file's palettes, and offer the others."""
        self.which.offer((each, each.name) for each in imported.palettes)
        self.which.setVisible(len(imported.palettes) > 1)
        self._write(imported.palettes[0])
        self.note.setText(summary([self.note.text(), *imported.notes]).strip())

    def _open(self) -> None:
        if path := palette_file(self):
            self.offer(read_palettes(path))

    def _write(self, palette: Palette) -> None:
        self._names = palette.swatches
        self.text.setPlainText("\n".join(palette.brand or palette.colors))

    def _read(self) -> None:
        self._show(None)
        self.note.clear()
        if text := self.text.toPlainText().strip():
            imported = palettes_from_text(text)
            swatches = [swatch for each in imported.palettes for swatch in each.swatches.items()]
            named = ((color, name or self._names.get(color, "")) for color, name in swatches)
            self._show(grown(Palette.of("Brand", named)))
            self.note.setText(summary(imported.notes))

    def _show(self, palette: Palette | None) -> None:
        self._grown = palette
        self.use_button.setEnabled(palette is not None)
        swatches = brand_swatches(palette.brand, palette.color_names) if palette else ()
        for title, roles in _GROUPS.items():
            self._strips[title].show_colors([s.color for s in swatches if s.role in roles])

    def _finish(self) -> None:
        if self._grown:
            self.accept()
            self._use(self._grown)
