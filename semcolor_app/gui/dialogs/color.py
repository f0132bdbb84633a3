"""This dialog asks for a color, picked by eye or written in any notation."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QColorDialog, QLineEdit, QWidget

from semcolor_app.color.names import color_names
from semcolor_app.color.notation import read_color
from semcolor_app.gui.dialogs.prompts import Dialog
from semcolor_app.gui.widgets.controls import button, label, row, shortened
from semcolor_app.gui.widgets.painting import swatch_icon


class ColorDialog(Dialog):
    """A field for one color, which is passed to `use` when the button named `verb` is pressed."""

    def __init__(
        self, parent: QWidget, title: str, color: str, use: Callable[[str], object], verb: str
    ) -> None:
        super().__init__(parent, shortened(title, 60))
        self._use, self._color = use, color
        self.code = QLineEdit(color)
        self.code.setAccessibleName("Color code")
        self.code.selectAll()
        self._swatch, self._note = label(), label(muted=True)
        self._apply = button(verb, self._finish, primary=True)
        self.lay_out(
            row(self._swatch, (self.code, 1), button("By eye…", self._pick)),
            self._note,
            row(None, button("Cancel", self.reject), self._apply),
        )
        self.code.textChanged.connect(self._read)
        self.setMinimumWidth(400)
        self._read(color)

    def _read(self, text: str) -> None:
        parsed = read_color(text)
        self._apply.setEnabled(parsed is not None)
        if parsed is None:
            self._note.setText("Write it as #e4572e, rgb(228 87 46), oklch(…) or a CSS name.")
            return
        self._color = parsed.hex
        self._swatch.setPixmap(swatch_icon(parsed.hex).pixmap(32, 32))
        remarks = [parsed.hex, color_names([parsed.hex])[0]]
        if parsed.had_alpha:
            remarks.append("transparency is dropped")
        if parsed.outside_srgb:
            remarks.append("brought into sRGB")
        self._note.setText(" · ".join(remarks))

    def _pick(self) -> None:
        picker = QColorDialog(QColor(self._color), self)
        picker.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        picker.colorSelected.connect(lambda color: self.code.setText(color.name()))
        picker.open()

    def _finish(self) -> None:
        self.accept()
        self._use(self._color)
