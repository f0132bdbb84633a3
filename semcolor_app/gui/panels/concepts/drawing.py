"""This module draws the rows of the concept list, and says where their parts lie."""

from collections.abc import Iterable

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetrics, QPainter, QPen

from semcolor_app.gui.panels.concepts.rows import ChartRow, ConceptRow, Row
from semcolor_app.gui.widgets import painting
from semcolor_app.gui.widgets.theme import theme

INSET = 8
SWATCH_WIDTH, LOCK_WIDTH = 42, 24
_CHEVRON_WIDTH, _STRIP_WIDTH = 14, 88


def _width(text: str, painter: QPainter) -> int:
    return painter.fontMetrics().horizontalAdvance(text)


def _draw_chevron(painter: QPainter, center: QPointF, down: bool) -> None:
    corners = [(-3.5, -1.75), (0, 1.75), (3.5, -1.75)]
    pen = QPen(QColor(theme().muted), 1.4, c=Qt.PenCapStyle.RoundCap)
    painter.setPen(pen)
    painter.drawPolyline([center + (QPointF(x, y) if down else QPointF(y, x)) for x, y in corners])


def _draw_lock(painter: QPainter, center: QPointF, locked: bool) -> None:
    color = QColor(theme().text if locked else theme().strong)
    body = QRectF(center.x() - 4.5, center.y() - 1, 9, 7)
    painter.setPen(QPen(color, 1.2))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    shackle = QRectF(body.left() + 1.75, body.top() - (5 if locked else 6.5), 5.5, 10)
    painter.drawArc(shackle, (0 if locked else 35) * 16, (180 if locked else 165) * 16)
    if locked:
        painter.setBrush(color)
    painter.drawRoundedRect(body, 1.5, 1.5)


def _draw_bracket(painter: QPainter, box: QRectF, joins_above: bool, joins_below: bool) -> None:
    left, middle = box.left() + 3.5, box.center().y()
    painter.setPen(QPen(QColor(theme().muted), 1))
    top, bottom = box.top() if joins_above else middle, box.bottom() if joins_below else middle
    painter.drawLine(QPointF(left, top), QPointF(left, bottom))
    painter.drawLine(QPointF(left, middle), QPointF(box.left() + INSET, middle))


def codes_fit(rows: Iterable[Row], width: int) -> bool:
    """Tell whether the codes leave room for every remark; they show on all rows or on none."""
    names, remarks = QFontMetrics(painting.font()), QFontMetrics(painting.small_font())
    code = QFontMetrics(painting.code_font()).horizontalAdvance("#000000")
    room = width - SWATCH_WIDTH - LOCK_WIDTH - code - 13
    return all(
        names.horizontalAdvance(row.name) + remarks.horizontalAdvance(row.remark) <= room
        for row in rows
        if isinstance(row, ConceptRow) and row.remark
    )


def draw_concept(
    painter: QPainter, box: QRectF, row: ConceptRow, is_active: bool, with_code: bool
) -> None:
    """Draw a swatch, the name, a remark and the code. An open lock shows only on an active row."""
    if row.bracket:
        _draw_bracket(painter, box, *row.bracket)
    height = min(box.height() - 5, 22)
    swatch = QRectF(box.left() + INSET, round(box.center().y() - height / 2), 26, height)
    painting.draw_swatch(painter, swatch, row.color, 5)
    if row.is_locked or is_active:
        _draw_lock(
            painter, QPointF(box.right() - LOCK_WIDTH / 2 - 2, box.center().y()), row.is_locked
        )
    text = box.adjusted(SWATCH_WIDTH, 0, -LOCK_WIDTH - 2, 0)
    name_width = QFontMetrics(painting.font()).horizontalAdvance(row.name) + 7
    painter.setFont(painting.code_font())
    # The name matters most; the code is in the tooltip and the inspector too.
    if with_code and name_width + _width(row.color, painter) <= text.width():
        painting.draw_text(painter, text, row.color, theme().muted, painting.RIGHT)
    painter.setFont(painting.font())
    painting.draw_text(painter, text, row.name, theme().text)
    if row.remark and text.width() - name_width > 36:
        painter.setFont(painting.small_font())
        painting.draw_text(painter, text.adjusted(name_width, 1, 0, 0), row.remark, theme().muted)


def draw_drop(painter: QPainter, box: QRectF, is_on_row: bool) -> None:
    """Mark the row that a drag would land on, or else the gap above it."""
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    if is_on_row:
        painting.draw_outline(painter, box, theme().text)
    else:
        painter.fillRect(QRectF(INSET, box.top() - 1, box.width() - 2 * INSET, 2), theme().text)


def reading_box(box: QRectF, row: ChartRow) -> QRectF:
    """Return where an open chart's topic and order stand, which a click opens as a menu."""
    wanted = QFontMetrics(painting.small_font()).horizontalAdvance(row.reading) + _CHEVRON_WIDTH + 4
    name = QFontMetrics(painting.font(bold=True)).horizontalAdvance(row.title) + _CHEVRON_WIDTH + 10
    room = box.width() - 2 * INSET
    width = min(wanted, max(room - name, room * 0.42))
    return QRectF(box.right() - INSET - width, box.top(), width, box.height())


def draw_chart(painter: QPainter, box: QRectF, row: ChartRow) -> None:
    """Draw a chart's name with its reading, or with its colors while it is closed."""
    name = box.adjusted(INSET, 0, 0, 0)
    if not row.is_alone:
        _draw_chevron(painter, QPointF(name.left() + 4, box.center().y()), down=row.is_open)
        name.adjust(_CHEVRON_WIDTH, 0, 0, 0)
    if row.is_open:
        side = reading_box(box, row)
        painter.setFont(painting.small_font())
        words = side.adjusted(0, 1, -_CHEVRON_WIDTH, 0)
        painting.draw_text(painter, words, row.reading, theme().muted, painting.RIGHT)
        _draw_chevron(painter, QPointF(side.right() - 5, box.center().y() + 0.5), down=True)
    else:
        side = QRectF(
            box.right() - INSET - _STRIP_WIDTH, round(box.center().y()) - 7, _STRIP_WIDTH, 14
        )
        painting.draw_strip(painter, side, row.colors or (theme().line,))
    name.setRight(side.left() - 6)
    painter.setFont(painting.font(bold=not row.is_alone))
    title = f"⚠ {row.title}" if row.has_problems and not row.is_open else row.title
    painting.draw_text(painter, name, title, theme().text)
