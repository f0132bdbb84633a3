"""This module holds the drop-down of the fixed palettes, each beside a strip of its colors."""

from collections.abc import Callable

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPixmap

from semcolor_app.gui.widgets.controls import Chooser
from semcolor_app.gui.widgets.painting import draw_strip
from semcolor_app.palettes.builtin import builtin_palette
from semcolor_app.palettes.palette import Palette

_STRIP, _MOST_COLORS = QSize(96, 14), 12


def _strip(palette: Palette) -> QPixmap:
    pixmap = QPixmap(_STRIP * 2)
    pixmap.setDevicePixelRatio(2)
    pixmap.fill(Qt.GlobalColor.transparent)
    colors = palette.colors[:: max(len(palette.colors) // _MOST_COLORS, 1)]
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        draw_strip(painter, QRectF(0, 0, _STRIP.width(), _STRIP.height()), colors)
    return pixmap


class PaletteChooser(Chooser[str | Palette | None]):
    """Offers built-in palettes by key, and the user's own. The strips are drawn when it opens."""

    def __init__(self, handler: Callable[[str | Palette | None], object]) -> None:
        super().__init__("Candidate palette", handler, letters=6)
        self.setPlaceholderText("Tableau, UW-71 etc.")

    def showPopup(self) -> None:
        self.view().setIconSize(_STRIP)
        for at, (choice, _) in enumerate(self._options):
            if palette := builtin_palette(choice) if isinstance(choice, str) else choice:
                self.setItemIcon(at, _strip(palette))
        super().showPopup()
