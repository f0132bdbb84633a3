"""Which color readers would give to which concept, and one pair in detail."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Signal
from PySide6.QtGui import QColor, QFont, QImage, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from semcolor_app.gui.plots.pair_view import PairView
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets import painting
from semcolor_app.gui.widgets.controls import Chooser, column, heading, label, row, tip
from semcolor_app.gui.widgets.panel import Panel
from semcolor_app.gui.widgets.theme import theme

_LABEL_WIDTH, _SWATCH_HEIGHT, _LARGEST_CELL = 120, 18, 64
_ROOMY_ROW, _SMALLEST_TEXT = 12, 8


class Matrix(QWidget):
    clicked = Signal(int, int)

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.pair = (0, 0)
        self.setAccessibleName("Predicted confusion matrix")
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumHeight(140)

    def cell(self, concept: int, color: int) -> QRectF:
        count = max(len(self._session.result.labels), 1)
        width = min((self.width() - _LABEL_WIDTH) / count, _LARGEST_CELL * 1.4)
        height = min((self.height() - _SWATCH_HEIGHT - 2) / count, _LARGEST_CELL)
        return QRectF(
            _LABEL_WIDTH + color * width, _SWATCH_HEIGHT + concept * height, width, height
        )

    def paintEvent(self, event: QPaintEvent) -> None:
        result = self._session.result
        confusion, count = result.readers.confusion, len(result.labels)
        if not count:
            return
        empty, full = QColor(theme().window).red(), QColor(theme().text).red()
        grays = np.ascontiguousarray(empty + (full - empty) * confusion**0.8 * 0.85, np.uint8)
        image = QImage(grays.data, count, count, count, QImage.Format.Format_Grayscale8)
        size = self.cell(0, 0).size()
        with QPainter(self) as painter:
            painter.drawImage(self.cell(0, 0).united(self.cell(count - 1, count - 1)), image)
            font = QFont(painting.small_font())
            if size.height() < _ROOMY_ROW:
                font.setPixelSize(max(int(size.height()), _SMALLEST_TEXT))
            painter.setFont(font)
            for at, (text, code) in enumerate(zip(result.labels, result.colors, strict=True)):
                swatch = QRectF(self.cell(0, at).left(), 0, size.width(), _SWATCH_HEIGHT - 3)
                painter.fillRect(swatch, QColor(code))
                name = QRectF(0, self.cell(at, 0).top(), _LABEL_WIDTH - 18, size.height())
                chip = QRectF(_LABEL_WIDTH - 12, name.top(), 9, size.height())
                painter.fillRect(chip, QColor(code))
                if size.height() >= _SMALLEST_TEXT or at == self.pair[0]:
                    name.adjust(0, -4, 0, 4)
                    painting.draw_text(painter, name, text, theme().text, painting.RIGHT)
            if size.width() >= 26 and size.height() >= 13:
                for concept, color in np.argwhere(np.round(confusion * 100) >= 1).tolist():
                    ink = painting.ink_on("#" + f"{grays[concept, color]:02x}" * 3)
                    share = f"{confusion[concept, color] * 100:.0f}"
                    painting.draw_text(
                        painter, self.cell(concept, color), share, ink, painting.CENTER
                    )
            if count > 1:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                for concept, color in (self.pair, self.pair[::-1]):
                    painting.draw_outline(painter, self.cell(concept, color), theme().text, 1.5)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        first, count = self.cell(0, 0), len(self._session.result.labels)
        offset: QPointF = event.position() - first.topLeft()
        concept, color = int(offset.y() // first.height()), int(offset.x() // first.width())
        if 0 <= concept < count and 0 <= color < count and concept != color:
            self.clicked.emit(concept, color)


class ConfusionPanel(Panel):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._wanted: tuple[str, ...] = ()
        self.matrix, self.pair_view = Matrix(session), PairView()
        self.matrix.clicked.connect(self._choose)
        self.first: Chooser[int] = Chooser("First concept", self._chosen, letters=8)
        self.second: Chooser[int] = Chooser("Second concept", self._chosen, letters=8)
        self._summary, self._measures = label(wrap=True), label(muted=True, wrap=True)
        self._measures.setToolTip(
            tip(
                "Generalized semantic distance: how surely readers agree on one whole assignment, "
                "0 to 1.\nCapacity: the same for the colors that balanced merit picks from this "
                "palette. Other colors can do better."
            )
        )
        explanation = "Of 100 readers with no legend, how many would give each concept each color."
        self.setLayout(
            column(
                label(explanation, muted=True, wrap=True),
                (self.matrix, 3),
                self._measures,
                row(heading("One pair"), (self.first, 1), label("and"), (self.second, 1)),
                self._summary,
                (self.pair_view, 2),
                margin=8,
            )
        )

    def _chosen(self, _: int) -> None:
        self._choose(self.first.value, self.second.value)

    def _choose(self, first: int, second: int) -> None:
        labels = self.session.result.labels
        self._wanted = labels[first], labels[second if second != first else second - 1]
        self.refresh()

    def _pair(self) -> tuple[int, int]:
        """The pair that the user chose, or else the one most confused."""
        result = self.session.result
        if self._wanted and set(self._wanted) <= set(result.labels):
            return result.labels.index(self._wanted[0]), result.labels.index(self._wanted[1])
        confusion = result.readers.confusion
        mutual = confusion + confusion.T - 3 * np.eye(len(confusion))
        first, second = np.unravel_index(mutual.argmax(), mutual.shape)
        return int(first), int(second)

    def refresh(self) -> None:
        result = self.session.result
        has_pair = len(result.labels) > 1
        for part in (self.first, self.second):
            part.offer(enumerate(result.labels) if has_pair else ())
            part.setEnabled(has_pair)
        self.pair_view.setVisible(has_pair)
        self._measures.setVisible(has_pair)
        self._summary.setText("It takes two concepts to confuse them.")
        if has_pair:
            self.matrix.pair = first, second = self._pair()
            self.first.show_value(first)
            self.second.show_value(second)
            self._summary.setText(self.pair_view.show_pair(result, first, second))
            self._measures.setText(
                f"Semantic distance of the whole set {result.readers.semantic_distance:.2f} · "
                f"capacity of this palette {result.capacity:.2f}"
            )
        self.matrix.update()
