"""This module holds the list of charts and concepts, with its clicks, keys and drags."""

from PySide6.QtCore import (
    QPoint,
    QRectF,
    Qt,
)
from PySide6.QtGui import (
    QContextMenuEvent,
    QDrag,
    QDragEnterEvent,
    QDragLeaveEvent,
    QDragMoveEvent,
    QDropEvent,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
)
from PySide6.QtWidgets import (
    QListWidget,
    QListWidgetItem,
)

from semcolor_app.gui.actions.shared import Actions
from semcolor_app.gui.panels.concepts import drawing
from semcolor_app.gui.panels.concepts.delegate import RowDelegate
from semcolor_app.gui.panels.concepts.dropping import Drop, plan_drop
from semcolor_app.gui.panels.concepts.rows import ChartRow, ConceptRow, Row, list_rows
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets import painting
from semcolor_app.gui.widgets.controls import pop_up, tip
from semcolor_app.gui.widgets.theme import theme

# Rows have this much room around their text: the most while all fit, and never under the least.
_LEAST_PADDING, _MOST_PADDING = 7, 14


class ConceptList(QListWidget):
    """Lists the charts, and the concepts of the selected one."""

    def __init__(self, session: Session, actions: Actions) -> None:
        super().__init__()
        self._session, self._actions = session, actions
        self._delegate = RowDelegate(self, session)
        self._delegate.renamed.connect(self._rename)
        self._drop: Drop | None = None
        self.setObjectName("bare")
        self.setAccessibleName("Concepts")
        self.setAccessibleDescription(
            "Enter edits a color, Ctrl+L locks it, F2 renames, Delete removes, Alt+Up moves."
        )
        self.setItemDelegate(self._delegate)
        self.setUniformItemSizes(True)
        self.setMouseTracking(True)
        self.setVerticalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setEditTriggers(self.EditTrigger.DoubleClicked)
        self.setDragDropMode(self.DragDropMode.DragDrop)
        self.setDropIndicatorShown(False)
        self.currentRowChanged.connect(self._pick)
        session.solved.connect(self._refresh)
        session.selection_changed.connect(self._refresh)
        session.settling.connect(self._finish_renaming)
        actions.concept.rename_asked.connect(self._rename_current)
        actions.charts.rename_asked.connect(self._rename_chart)
        self._refresh()

    @property
    def rows(self) -> list[Row]:
        """Return what each row shows."""
        return self._delegate.rows

    @property
    def _current(self) -> Row:
        return self.rows[max(self.currentRow(), 0)]

    def _refresh(self) -> None:
        session, old = self._session, self.rows
        # The keyboard stays on a chart's heading until a concept is selected elsewhere.
        is_on_chart = bool(old) and self.hasFocus() and isinstance(self._current, ChartRow)
        self._delegate.rows = list_rows(session.result, session.chart_index)
        self.blockSignals(True)
        while self.count() > len(self.rows):
            self.takeItem(self.count() - 1)
        while self.count() < len(self.rows):
            item = QListWidgetItem()
            item.setFlags(item.flags() | Qt.ItemFlag.ItemIsEditable)
            self.addItem(item)
        for at, row in enumerate(self.rows):
            if old[at : at + 1] != [row]:
                self.item(at).setText(row.name)
                self.item(at).setToolTip(tip(row.description))
                self.item(at).setData(Qt.ItemDataRole.AccessibleTextRole, row.description)
        # Only closed charts stand above the open one, so its index is its row too.
        current = session.chart_index
        if session.selected_row is not None and not is_on_chart:
            current += 1 + session.selected_row
        self.setCurrentRow(current)
        self.blockSignals(False)
        self._fit_rows()
        self.viewport().update()

    def _fit_rows(self) -> None:
        self._delegate.shows_codes = drawing.codes_fit(self.rows, self.viewport().width())
        text = self.fontMetrics().height()
        height = min(
            max(self.height() // len(self.rows), text + _LEAST_PADDING), text + _MOST_PADDING
        )
        if height != self._delegate.row_height:
            self._delegate.row_height = height
            self.doItemsLayout()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_rows()
        super().resizeEvent(event)

    def _pick(self, at: int) -> None:
        row = self.rows[at]
        if isinstance(row, ConceptRow):
            self._session.select(row.label)
        elif not row.is_open:
            self._session.select_chart(row.index)

    # Renaming

    def _rename(self, row: Row, name: str) -> None:
        if isinstance(row, ConceptRow):
            self._actions.concept.rename(row.label, name)
        else:
            self._actions.charts.rename(row.name, name)

    def _rename_current(self) -> None:
        self.setFocus()
        self.editItem(self.currentItem())

    def _rename_chart(self) -> None:
        self.setFocus()
        self.setCurrentRow(self._session.chart_index)
        self._rename_current()

    def _finish_renaming(self) -> None:
        if self.state() == self.State.EditingState:
            self.setFocus()

    # Clicks and keys

    def _open_menu(self, position: QPoint) -> None:
        is_concept = isinstance(self._current, ConceptRow)
        pop_up(self, (self._actions.concept if is_concept else self._actions.charts).fill, position)

    def _press_control(self, event: QMouseEvent) -> bool:
        """Act on a click on a lock or on a chart's reading, and tell whether it was one."""
        point, index = event.position(), self.indexAt(event.position().toPoint())
        if not index.isValid() or event.button() != Qt.MouseButton.LeftButton:
            return False
        box, row = QRectF(self.visualRect(index)), self.rows[index.row()]
        if isinstance(row, ChartRow):
            reading = drawing.reading_box(box, row)
            if not (row.is_open and reading.contains(point)):
                return False
            self.setCurrentIndex(index)
            self._open_menu(self.viewport().mapToGlobal(reading.bottomLeft().toPoint()))
        elif point.x() > box.right() - drawing.LOCK_WIDTH:
            self.setCurrentIndex(index)
            self._actions.concept.toggle_lock(row.label)
        else:
            return False
        return True

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if not self._press_control(event):
            super().mousePressEvent(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if event.position().x() < drawing.SWATCH_WIDTH and isinstance(self._current, ConceptRow):
            self._actions.concept.color_asked.emit()
        elif not self._press_control(event):
            super().mouseDoubleClickEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, concept, row = event.key(), self._actions.concept, self._current
        label = concept.selected if isinstance(row, ConceptRow) else None
        if self.state() == self.State.EditingState:
            super().keyPressEvent(event)
        elif key == Qt.Key.Key_Space:
            self._actions.palettes.shuffle()
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            if label:
                concept.color_asked.emit()
            else:
                self._open_menu(
                    self.viewport().mapToGlobal(
                        self.visualItemRect(self.currentItem()).bottomLeft()
                    )
                )
        elif label and key in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            concept.remove(label)
        elif isinstance(row, ChartRow) and key in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self._actions.charts.remove()
        elif label and event.matches(QKeySequence.StandardKey.Copy):
            concept.copy_code(label)
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        self._open_menu(event.globalPos())

    # Dragging

    def startDrag(self, actions: Qt.DropAction) -> None:
        """Drag a small swatch; a picture of the whole row would hide where it is to land."""
        drag, row = QDrag(self), self._current
        drag.setMimeData(self.model().mimeData([self.currentIndex()]))
        color = row.color if isinstance(row, ConceptRow) else theme().strong
        drag.setPixmap(painting.swatch_icon(color).pixmap(16, 16))
        drag.setHotSpot(QPoint(20, 8))
        drag.exec(Qt.DropAction.CopyAction | Qt.DropAction.MoveAction)
        self._show_drop(None)

    def _plan(self, event: QDropEvent) -> Drop | None:
        """Return what a row of this list would do here, or None for a drag from elsewhere."""
        if not event.mimeData().hasFormat(self.mimeTypes()[0]):
            return None
        place = (event.position().y() + self.verticalOffset()) / self._delegate.row_height
        copying = event.modifiers() != Qt.KeyboardModifier.NoModifier
        return plan_drop(self._actions, self.rows, self._current, place, copying)

    def _show_drop(self, drop: Drop | None) -> None:
        self._drop = drop
        self._session.confirmed.emit(drop.hint if drop else "")
        self.viewport().update()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        super().dragEnterEvent(event)
        event.accept()

    def dragMoveEvent(self, event: QDragMoveEvent) -> None:
        super().dragMoveEvent(event)
        self._show_drop(self._plan(event))
        event.accept()

    def dragLeaveEvent(self, event: QDragLeaveEvent) -> None:
        super().dragLeaveEvent(event)
        self._show_drop(None)

    def dropEvent(self, event: QDropEvent) -> None:
        self._show_drop(None)
        if drop := self._plan(event):
            drop.perform()
        else:
            index = self.indexAt(event.position().toPoint())
            row = self.rows[index.row()] if index.isValid() else None
            if isinstance(row, ChartRow):
                self._session.select_chart(row.index)
            label = row.label if isinstance(row, ConceptRow) else None
            self._actions.imports.receive(event.mimeData(), label)
        # As a copy, so that the program that a file came from does not remove it.
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        self.setState(self.State.NoState)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self._drop:
            top = self._drop.at * self._delegate.row_height - self.verticalOffset()
            box = QRectF(0, top, self.viewport().width(), self._delegate.row_height)
            with QPainter(self.viewport()) as painter:
                drawing.draw_drop(painter, box, self._drop.is_on_row)
