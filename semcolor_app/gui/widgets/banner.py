"""This module shows errors and notes in place, each with the one thing that can be done."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QFrame, QWidget

from semcolor_app.gui.state.messages import Message, Move
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets import painting
from semcolor_app.gui.widgets.controls import button, label, pop_up, row, shortened, tip

_MOST_MOVES, _MOVE_WIDTH = 4, 38


class _Moves(QWidget):
    """Shows each moved color as a chip of its old and its new color."""

    def __init__(self) -> None:
        super().__init__()
        self._moves: tuple[Move, ...] = ()

    def show_moves(self, moves: tuple[Move, ...]) -> None:
        self._moves = moves[:_MOST_MOVES]
        lines = [f"{move.label}: {move.before} → {move.after}" for move in moves[:30]]
        self.setToolTip(tip("\n".join(lines)))
        self.setFixedSize(_MOVE_WIDTH * len(self._moves), 16)
        self.setVisible(bool(moves))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for at, move in enumerate(self._moves):
                chip = QRectF(at * _MOVE_WIDTH, 0, _MOVE_WIDTH - 6, self.height())
                painting.draw_strip(painter, chip, (move.before, move.after))


class Banner(QFrame):
    """Shows the session's message, and hides itself while there is none."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.message: Message | None = None
        self.setObjectName("banner")
        self.setMinimumHeight(30)
        self._moves, self._text = _Moves(), label(wrap=True)
        self._text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.action = button("", self._act)
        self.action.setObjectName("compact")
        dismiss = button("×", lambda: session.say(None), "Dismiss (Esc)", flat=True)
        dismiss.setAccessibleName("Dismiss")
        self._row = row(self._moves, (self._text, 1), self.action, dismiss, spacing=8)
        self._row.setContentsMargins(12, 1, 4, 1)
        self.setLayout(self._row)
        session.told.connect(self._show)
        self.hide()

    def _show(self, message: Message | None) -> None:
        self.message = message
        if message:
            text = shortened(message.text, 700)
            self._text.setText(f"⚠ {text}" if message.is_error else text)
            self.setAccessibleName(message.text)
            self._moves.show_moves(message.moves)
            self.action.setText(message.action)
            self.action.setVisible(bool(message.action))
            # The frame hugs a short message, and a long one wraps.
            self._text.setWordWrap(False)
            self.setMaximumWidth(self._row.sizeHint().width() + 8)
            self._text.setWordWrap(True)
        self.setVisible(message is not None)

    def _act(self) -> None:
        if self.message and self.message.handler:
            self.message.handler()
        elif self.message and self.message.choices:
            below = self.action.mapToGlobal(self.action.rect().bottomLeft())
            pop_up(self, self.message.choices, below)
