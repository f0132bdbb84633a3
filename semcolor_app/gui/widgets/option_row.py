"""This module draws one assignment as a strip of its colors, with its scores."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QAbstractButton, QSizePolicy

from semcolor_app.gui.widgets import painting
from semcolor_app.gui.widgets.controls import Handler, tip
from semcolor_app.gui.widgets.theme import theme
from semcolor_app.project.alternatives import Option
from semcolor_app.project.result import Result

_MOST_TOOLTIP_LINES, _NARROWEST_NAMED = 28, 42


def _scores(option: Option, result: Result, is_next_best: bool) -> str:
    """Say what an option would change, and how well its colors suit the concepts."""
    changes = sum(a != b for a, b in zip(option.colors, result.colors, strict=True))
    parts = []
    if option.faults:
        parts.append("1 problem" if option.faults == 1 else f"{option.faults} problems")
    if is_next_best:
        parts.append(f"moves {changes - 1} more" if changes > 1 else "moves no other")
    if has_evidence(result):
        parts.append(f"fit {option.fit:.0%}")
    return " · ".join(parts)


def has_evidence(result: Result) -> bool:
    """Say whether any concept has color evidence, without which scores mean nothing."""
    return any(found.source != "none" for found in result.evidence)


class OptionRow(QAbstractButton):
    """A row that a click adopts. `is_next_best` says that it changes the color of one concept."""

    def __init__(
        self, option: Option, result: Result, adopt: Handler, is_next_best: bool = False
    ) -> None:
        super().__init__()
        self.option, self._labels, self.in_use = option, result.labels, False
        self._scores = _scores(option, result, is_next_best)
        self.setAccessibleName(f"{option.title}: {self._scores}")
        lines = ["Click to use these colors."]
        if has_evidence(result):
            lines.append("Fit says how close each concept comes to its strongest color.")
            lines.append(f"An estimated {option.accuracy:.0%} of readers would match them.")
        lines += [f"{x}: {color}" for x, color in zip(result.labels, option.colors, strict=True)]
        self.setToolTip(tip("\n".join(lines[:_MOST_TOOLTIP_LINES])))
        self.setFixedHeight(66)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.clicked.connect(lambda: adopt())

    def paintEvent(self, event: QPaintEvent) -> None:
        box, line = QRectF(self.rect()), QRectF(8, 4, self.width() - 16, 18)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painting.draw_row_ground(painter, box, self.in_use, self.underMouse())
            painter.setFont(painting.small_font())
            painting.draw_text(painter, line, self._scores, theme().muted, painting.RIGHT)
            self._draw_colors(painter, QRectF(line.left(), 25, line.width(), 33))
            line.adjust(0, 0, -painter.fontMetrics().horizontalAdvance(self._scores) - 8, 0)
            painter.setFont(painting.font(bold=self.in_use))
            title = f"{self.option.title} (in use)" if self.in_use else self.option.title
            painting.draw_text(painter, line, title, theme().text)
            if self.hasFocus():
                painting.draw_outline(painter, box, theme().text)

    def _draw_colors(self, painter: QPainter, strip: QRectF) -> None:
        painting.draw_strip(painter, strip, self.option.colors)
        if (step := strip.width() / len(self._labels)) >= _NARROWEST_NAMED:
            for at, (label, color) in enumerate(zip(self._labels, self.option.colors, strict=True)):
                name = QRectF(strip.left() + at * step + 3, strip.top(), step - 6, strip.height())
                painting.draw_text(painter, name, label, painting.ink_on(color), painting.CENTER)
