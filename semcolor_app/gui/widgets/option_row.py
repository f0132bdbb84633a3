"""This module draws one assignment as a strip of its colors, with its scores."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QAbstractButton, QSizePolicy

from semcolor_app.gui.widgets import painting
from semcolor_app.gui.widgets.controls import Handler, tip
from semcolor_app.gui.widgets.theme import theme
from semcolor_app.project.alternatives import Option
from semcolor_app.project.notices import percent
from semcolor_app.project.result import Result


class OptionRow(QAbstractButton):
    """A row that a click adopts. With a `baseline`, its scores are shown as gains and losses."""

    def __init__(
        self, option: Option, result: Result, adopt: Handler, baseline: Option | None = None
    ) -> None:
        super().__init__()
        labels = result.labels
        self.option, self._labels = option, labels
        self._background = result.document.requirements.background
        self._scores = f"{percent(option.accuracy)} matched · fit {option.fit:.0%}"
        if baseline:
            matched, fit = option.accuracy - baseline.accuracy, option.fit - baseline.fit
            moved = sum(a != b for a, b in zip(option.colors, baseline.colors, strict=True)) - 1
            self._scores = f"{round(matched * 100):+d}% matched · fit {round(fit * 100):+d}%"
            if moved > 0:
                self._scores += f" · moves {moved} more"
        if option.faults:
            self._scores = f"▲ {option.faults} hard to see · {self._scores}"
        self.setAccessibleName(f"{option.title}: {self._scores}")
        pairs = [f"{label}: {color}" for label, color in zip(labels, option.colors, strict=True)]
        self.setToolTip(tip("\n".join(["Click to use these colors.", *pairs[:25]])))
        self.setFixedHeight(52)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.clicked.connect(lambda: adopt())
        self.in_use = False

    def paintEvent(self, event: QPaintEvent) -> None:
        box = QRectF(self.rect())
        line = QRectF(6, 2, box.width() - 12, 18)
        chart = QRectF(line.left(), 21, line.width(), 28)
        step = (chart.width() - 5) / len(self._labels)
        with QPainter(self) as painter:
            if self.underMouse() or self.in_use:
                painter.fillRect(box, QColor(theme().selected if self.in_use else theme().window))
            painter.setFont(painting.small_font())
            painting.draw_text(painter, line, self._scores, theme().muted, painting.RIGHT)
            painter.fillRect(chart, QColor(self._background))
            for at, (label, color) in enumerate(zip(self._labels, self.option.colors, strict=True)):
                swatch = QRectF(
                    round(chart.left() + 3 + at * step), 24, round(step) - (step > 8), 22
                )
                painter.fillRect(swatch, QColor(color))
                if step > 40:
                    name = swatch.adjusted(3, 0, -3, 0)
                    painting.draw_text(
                        painter, name, label, painting.ink_on(color), painting.CENTER
                    )
            line.adjust(0, 0, -painter.fontMetrics().horizontalAdvance(self._scores) - 8, 0)
            painter.setFont(painting.font(bold=self.in_use))
            title = f"{self.option.title} (in use)" if self.in_use else self.option.title
            painting.draw_text(painter, line, title, theme().text)
            if self.hasFocus():
                painting.draw_outline(painter, box, theme().text)
