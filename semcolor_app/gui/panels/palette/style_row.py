"""This module draws one style as its name beside a strip of the user's colors."""

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QAbstractButton

from semcolor_app.gui.widgets import painting
from semcolor_app.gui.widgets.controls import Handler
from semcolor_app.gui.widgets.theme import theme

_NAME_WIDTH, _INSET = 84, 8


class StyleRow(QAbstractButton):
    """A button that chooses a style. Without colors it shows its `hint`, or an empty strip."""

    def __init__(self, title: str, choose: Handler, hint: str = "") -> None:
        super().__init__()
        self.colors: tuple[str, ...] = ()
        self.hint = hint
        self.setText(title)
        self.setCheckable(True)
        self.setMinimumHeight(24)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.clicked.connect(lambda: choose())

    def sizeHint(self) -> QSize:
        return QSize(200, 28 if self.window().height() > 800 else 24)

    def nextCheckState(self) -> None:
        """Leave the check to the panel, since the choice may be refused."""

    def show_colors(self, colors: tuple[str, ...]) -> None:
        """Show these colors, and repaint only if they differ."""
        if colors != self.colors:
            self.colors = colors
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        box = QRectF(self.rect())
        strip = box.adjusted(_NAME_WIDTH, 4, -_INSET, -4)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painting.draw_row_ground(painter, box, self.isChecked(), self.underMouse())
            painter.setFont(painting.font(bold=self.isChecked()))
            name = QRectF(_INSET, 0, _NAME_WIDTH - _INSET, box.height())
            painting.draw_text(painter, name, self.text(), theme().text)
            if self.hint:
                painter.setFont(painting.small_font())
                painting.draw_text(painter, strip, self.hint, theme().muted)
            else:
                painting.draw_strip(painter, strip, self.colors or (theme().line,))
            if self.hasFocus():
                painting.draw_outline(painter, box, theme().text, 1.5)
