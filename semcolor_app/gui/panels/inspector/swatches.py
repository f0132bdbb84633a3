"""This module shows the selected color large, and the next best colors beside it."""

from collections.abc import Sequence
from functools import partial
from itertools import zip_longest

from PySide6.QtCore import QRectF, QSize, Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QAbstractButton, QSizePolicy, QWidget

from semcolor_app.gui.panels.inspector.offers import Offer
from semcolor_app.gui.plots.chart.inks import plain_ink
from semcolor_app.gui.widgets import painting
from semcolor_app.gui.widgets.controls import ElidedLabel, label, row, tip
from semcolor_app.gui.widgets.theme import theme

_MOST_OFFERED, _MOST_CLASHING = 5, 3


class LargeSwatch(QAbstractButton):
    """A field of one color, with the color's name in its corner."""

    def __init__(self) -> None:
        super().__init__()
        self._color, self._name = "#808080", ""
        self.setAccessibleName("Selected color")
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def show_color(self, color: str, name: str) -> None:
        self._color, self._name = color, name
        self.setAccessibleDescription(f"{name}, {color}")
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painting.draw_swatch(painter, QRectF(self.rect()), self._color, 8)
            painter.setFont(painting.small_font())
            line = QRectF(10, self.height() - 24, self.width() - 20, 18)
            painting.draw_text(painter, line, self._name, plain_ink(self._color))
            if self.hasFocus():
                painting.draw_outline(painter, QRectF(self.rect()), theme().text)


class SwatchButton(QAbstractButton):
    """A small swatch to click, whose tooltip says what taking it would mean."""

    def __init__(self) -> None:
        super().__init__()
        self.color = "#808080"
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)

    def show_offer(self, offer: Offer) -> None:
        self.color = offer.color
        remark = f"With this color: {offer.problem}" if offer.problem else "No other color moves."
        self.setAccessibleName(f"Use {offer.name}, {offer.color}")
        self.setAccessibleDescription(remark)
        self.setToolTip(tip(f"{offer.name}, {offer.color}\n{remark}"))
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(32, 24)

    def paintEvent(self, event: QPaintEvent) -> None:
        box = QRectF(self.rect())
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if self.hasFocus():
                painting.draw_outline(painter, box, theme().text)
                box.adjust(3, 3, -3, -3)
            painting.draw_swatch(painter, box, self.color, 4)


class NextBestRow(QWidget):
    """Other colors that the concept could take without moving any of the rest."""

    chosen = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.buttons = [SwatchButton() for _ in range(_MOST_OFFERED)]
        self._none, title = ElidedLabel(muted=True), label("Next best")
        self._none.setFont(painting.small_font())
        title.setFixedWidth(title.fontMetrics().horizontalAdvance("Lightness") + 4)
        for button in self.buttons:
            button.clicked.connect(partial(self._choose, button))
            button.hide()
        self.setLayout(row(title, *self.buttons, (self._none, 1), spacing=4))
        self.setFixedHeight(24)

    def _choose(self, button: SwatchButton) -> None:
        self.chosen.emit(button.color)

    def show_offers(self, offers: Sequence[Offer]) -> None:
        """Show the offers that add no problem, or else a few of the rest with a word of warning."""
        passing = [offer for offer in offers if not offer.problem]
        warning = "each clashes" if offers else "no other color fits"
        offers = passing or offers[:_MOST_CLASHING]
        for button, offer in zip_longest(self.buttons, offers[:_MOST_OFFERED]):
            button.setVisible(offer is not None)
            if offer is not None:
                button.show_offer(offer)
        self._none.show_text("" if passing else warning)
