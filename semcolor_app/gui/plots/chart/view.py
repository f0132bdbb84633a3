"""This module shows charts on screen, where their marks can be pointed at and clicked."""

import math

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QHelpEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
)
from PySide6.QtWidgets import QToolTip, QWidget

from semcolor_app.gui.plots.chart.figure import FORM_TITLES, Figure
from semcolor_app.gui.plots.chart.layout import lay_out
from semcolor_app.gui.plots.chart.paint import paint_scene
from semcolor_app.gui.plots.chart.scene import Scene
from semcolor_app.gui.plots.chart.sheet import GAP, Sheet, cells
from semcolor_app.gui.widgets import painting
from semcolor_app.gui.widgets.controls import tip
from semcolor_app.gui.widgets.theme import theme

_SMALLEST_CELL = 290, 140
_PADDING, _TITLE_HEIGHT = 14, 44
_STEPS = {Qt.Key.Key_Left: -1, Qt.Key.Key_Up: -1, Qt.Key.Key_Right: 1, Qt.Key.Key_Down: 1}


def _in_words(figure: Figure) -> str:
    form, labels = FORM_TITLES[figure.form], ", ".join(figure.labels)
    return f"{figure.title}: {form} of {labels}. {figure.subtitle}."


class ChartView(QWidget):
    """A sheet of charts. `picked` gives the number of a chart and of one of its concepts.

    `corner` is the width of the buttons that lie over its top right corner.
    """

    picked = Signal(int, int)
    opened = Signal(int)
    rename_asked = Signal(int)
    resized = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.sheet, self.corner = Sheet(), 0
        self._selected: tuple[int, int] | None = None
        self._scenes: list[Scene] = []
        self._laid_out_for: object = None
        self.setAccessibleName("Chart")
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setMouseTracking(True)

    def show_sheet(self, sheet: Sheet, selected: tuple[int, int] | None) -> None:
        if (sheet, selected) == (self.sheet, self._selected):
            return
        self.sheet, self._selected = sheet, selected
        self.setAccessibleDescription(" ".join(map(_in_words, sheet.figures)))
        self._fit_height()
        self.update()

    @property
    def padding(self) -> int:
        """A chart needs padding only where its background differs from the window's."""
        return 2 if self.sheet.background == theme().surface else _PADDING

    @property
    def _across(self) -> int:
        count = len(self.sheet.figures)
        return max(min(math.ceil(math.sqrt(count)), self.width() // (_SMALLEST_CELL[0] + GAP)), 1)

    def _fit_height(self) -> None:
        rows = math.ceil(len(self.sheet.figures) / self._across)
        self.setMinimumHeight(rows * (_SMALLEST_CELL[1] + GAP) if rows > 1 else 180)

    @property
    def scenes(self) -> list[Scene]:
        """Return the charts as laid out for the present size. Colors play no part in that."""
        figures, padding = self.sheet.figures, self.padding
        key = figures, self._selected, self.size(), padding, self.corner
        if key != self._laid_out_for:
            page = QRectF(self.rect()).adjusted(padding, max(padding - 4, 4), -padding, -padding)
            self._laid_out_for, self._scenes = key, []
            for at, box in enumerate(cells(page, len(figures), self._across)):
                selected = self._selected[1] if self._selected and self._selected[0] == at else None
                corner = self.corner if at == self._across - 1 else 0
                self._scenes.append(lay_out(figures[at], box, selected, corner))
        return self._scenes

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_height()
        self.resized.emit()

    def paintEvent(self, event: QPaintEvent) -> None:
        box, sheet = QRectF(self.rect()), self.sheet
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if not any(figure.labels for figure in sheet.figures):
                invitation = "Type the categories of your chart on the left, or drop a table here."
                painting.draw_text(painter, box, invitation, theme().muted, painting.CENTER)
                return
            if sheet.background != theme().surface:
                painter.setPen(Qt.PenStyle.NoPen)
                painter.setBrush(QColor(sheet.background))
                painter.drawRoundedRect(box, 6, 6)
            for scene, colors in zip(self.scenes, sheet.colors, strict=True):
                if scene.box.intersects(QRectF(event.rect())):
                    paint_scene(painter, scene, colors, sheet.background)
            if self.hasFocus():
                painting.draw_outline(painter, box, theme().strong, 1.5)

    def _hit(self, point: QPointF) -> tuple[int | None, int | None]:
        """Return the chart at a point, and the concept if the point is on a mark or a label."""
        for at, scene in enumerate(self.scenes):
            if scene.box.contains(point):
                return at, scene.concept_at(point)
        return None, None

    def mousePressEvent(self, event: QMouseEvent) -> None:
        chart, concept = self._hit(event.position())
        if concept is not None and event.button() == Qt.MouseButton.LeftButton:
            self.picked.emit(chart, concept)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)
        if (chart := self._hit(event.position())[0]) is not None:
            is_on_title = self.scenes[chart].title_box.contains(event.position())
            (self.rename_asked if is_on_title else self.opened).emit(chart)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        shape = Qt.CursorShape
        is_on_mark = self._hit(event.position())[1] is not None
        self.setCursor(shape.PointingHandCursor if is_on_mark else shape.ArrowCursor)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """The arrow keys walk through the concepts of all charts, and Enter opens a chart."""
        step, figures = _STEPS.get(Qt.Key(event.key())), self.sheet.figures
        if step and self._selected:
            stops = [
                (at, row) for at, each in enumerate(figures) for row in range(len(each.labels))
            ]
            self.picked.emit(*stops[(stops.index(self._selected) + step) % len(stops)])
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self._selected:
            self.opened.emit(self._selected[0])
        else:
            super().keyPressEvent(event)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent):
            point, text = QPointF(event.pos()), ""
            chart, concept = self._hit(point)
            if chart is not None and concept is not None:
                text = self.scenes[chart].describe(concept, point)
            elif chart is not None and self.scenes[chart].title_box.contains(point):
                text = "Double-click to rename the chart."
            elif chart is not None and point.y() < self.scenes[chart].box.top() + _TITLE_HEIGHT:
                text = self.scenes[chart].caption
            QToolTip.showText(event.globalPos(), tip(text), self)
            return True
        return super().event(event)
