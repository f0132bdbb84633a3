"""The list of concepts: swatch, name, evidence, predicted accuracy and lock."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QAbstractItemModel, QModelIndex, QPersistentModelIndex, QRectF, QSize, Qt
from PySide6.QtGui import (
    QColor,
    QContextMenuEvent,
    QDragEnterEvent,
    QDragMoveEvent,
    QDropEvent,
    QFontMetrics,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPen,
)
from PySide6.QtWidgets import (
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from semcolor_app.gui.actions.concept import ConceptActions
from semcolor_app.gui.actions.imports import Imports
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets import painting
from semcolor_app.gui.widgets.controls import pop_up, tip
from semcolor_app.gui.widgets.theme import theme
from semcolor_app.project import edits
from semcolor_app.project.notices import percent
from semcolor_app.project.result import Result

Index = QModelIndex | QPersistentModelIndex

SWATCH_WIDTH, LOCK_WIDTH = 40, 26
_BADGES = {
    "user": "Your word",
    "ratings": "Ratings",
    "images": "Images",
    "lexicon": "Lexicon",
    "inferred": "Inferred",
    "none": "No evidence",
}


def _draw_lock(painter: QPainter, box: QRectF, locked: bool) -> None:
    color = QColor(theme().text if locked else theme().strong)
    body = QRectF(box.center().x() - 5, box.center().y() - 1.5, 10, 8)
    painter.setPen(QPen(color, 1.3))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    shackle = QRectF(body.left() + 2, body.top() - (5.5 if locked else 7), 6, 11)
    painter.drawArc(shackle, (0 if locked else 35) * 16, (180 if locked else 165) * 16)
    if locked:
        painter.setBrush(color)
    painter.drawRoundedRect(body, 1.5, 1.5)


def _draw_row(painter: QPainter, box: QRectF, result: Result, row: int) -> None:
    colors, evidence = theme(), result.evidence[row]
    swatch = QRectF(box.left() + 6, box.center().y() - 14, 28, 28)
    painting.draw_swatch(painter, swatch, result.colors[row], 6)
    lock = QRectF(box.right() - LOCK_WIDTH, box.top(), LOCK_WIDTH, box.height())
    _draw_lock(painter, lock, result.document.concepts[row].lock is not None)

    upper = box.adjusted(SWATCH_WIDTH + 2, 3, -LOCK_WIDTH - 2, -box.height() / 2 + 1)
    lower = upper.translated(0, box.height() / 2 - 3)
    share = f"{'~' * evidence.is_guess}{percent(result.readers.semantic_contrast[row])}"
    painter.setFont(painting.font())
    painting.draw_text(painter, upper, share, colors.text, painting.RIGHT)
    name_box = upper.adjusted(0, 0, -painter.fontMetrics().horizontalAdvance(share) - 8, 0)
    painter.setFont(painting.font(bold=True))
    painting.draw_text(painter, name_box, result.labels[row], colors.text)

    badge = _BADGES[evidence.source]
    painter.setFont(painting.small_font(italic=evidence.is_guess))
    painting.draw_text(painter, lower, badge, colors.muted, painting.RIGHT)
    lower.adjust(0, 0, -painter.fontMetrics().horizontalAdvance(badge) - 8, 0)
    painter.setFont(painting.small_font())
    painting.draw_text(painter, lower, f"{result.colors[row]}  {result.names[row]}", colors.muted)


class _Delegate(QStyledItemDelegate):
    def __init__(self, view: QWidget, session: Session, rename: Callable[[str, str], None]) -> None:
        super().__init__(view)
        self._view, self._session, self._rename = view, session, rename

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(100, max(2 * QFontMetrics(painting.font()).height() + 6, 38))

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        if index.row() >= len(self._session.result.labels):
            return
        box = QRectF(option.rect)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if index.row() == self._session.selected_row:
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(theme().selected))
            painter.drawRoundedRect(box, 6, 6)
            if self._view.hasFocus():
                painting.draw_outline(painter, box, theme().strong, 1.5)
        _draw_row(painter, box, self._session.result, index.row())
        painter.restore()

    def updateEditorGeometry(
        self, editor: QWidget, option: QStyleOptionViewItem, index: Index
    ) -> None:
        editor.setGeometry(option.rect.adjusted(SWATCH_WIDTH - 2, 4, -LOCK_WIDTH, -4))

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        assert isinstance(editor, QLineEdit)
        if editor.isModified():
            self._rename(index.data(), editor.text().strip())


class ConceptList(QListWidget):
    def __init__(self, session: Session, imports: Imports, actions: ConceptActions) -> None:
        super().__init__()
        self._session, self._imports, self._actions = session, imports, actions
        self.setObjectName("bare")
        self.setAccessibleName("Concepts")
        self.setAccessibleDescription(
            "Enter picks a color, Space locks it, F2 renames, Delete removes, Alt+Up moves."
        )
        self.setItemDelegate(_Delegate(self, session, actions.rename))
        self.setUniformItemSizes(True)
        self.setVerticalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setEditTriggers(self.EditTrigger.DoubleClicked)
        self.setDragDropMode(self.DragDropMode.DragDrop)
        self.currentRowChanged.connect(self._picked)
        session.solved.connect(self._refresh)
        session.selection_changed.connect(self._follow_selection)
        actions.rename_asked.connect(self._begin_renaming)
        session.settling.connect(self._finish_renaming)
        self._refresh()

    def _refresh(self) -> None:
        result = self._session.result
        self.blockSignals(True)
        while self.count() > len(result.labels):
            self.takeItem(self.count() - 1)
        while self.count() < len(result.labels):
            item = QListWidgetItem()
            item.setFlags(item.flags() | Qt.ItemFlag.ItemIsEditable)
            self.addItem(item)
        for row, (concept, found) in enumerate(
            zip(result.document.concepts, result.evidence, strict=True)
        ):
            details = (
                f"{concept.label}: {result.names[row]}, {result.colors[row]}"
                f"{', locked' if concept.lock else ''}.\nEvidence: {found.grounds}.\n"
                f"{percent(result.readers.semantic_contrast[row])} of readers are predicted "
                "to match it (semantic contrast)."
            )
            item = self.item(row)
            item.setText(concept.label)
            item.setToolTip(tip(details))
            item.setData(Qt.ItemDataRole.AccessibleTextRole, details)
        self.blockSignals(False)
        self._follow_selection()

    def _follow_selection(self) -> None:
        row = self._session.selected_row
        if row is not None and row != self.currentRow():
            self.blockSignals(True)
            self.setCurrentRow(row)
            self.blockSignals(False)
        self.viewport().update()

    def _picked(self, row: int) -> None:
        if row >= 0:
            label = self.item(row).text()
            self._session.select(label, [label])

    def _begin_renaming(self) -> None:
        if self.count():
            self.setFocus()
            self.editItem(self.currentItem())

    def _finish_renaming(self) -> None:
        if self.state() == self.State.EditingState:
            self.setFocus()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        item, x = self.itemAt(event.position().toPoint()), event.position().x()
        was_highlighted = self._session.highlight
        super().mousePressEvent(event)
        if item is None or event.button() != Qt.MouseButton.LeftButton:
            self._session.select(self._session.selected)
            return
        label, on_lock = item.text(), x > self.viewport().width() - LOCK_WIDTH
        on_text = x >= SWATCH_WIDTH and not on_lock
        self._session.select(label, [label] if on_text and was_highlighted != {label} else [])
        if on_lock:
            self._actions.toggle_lock()
        elif not on_text:
            self._actions.pick_color()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if event.position().x() > self.viewport().width() - LOCK_WIDTH:
            self.mousePressEvent(event)
        else:
            super().mouseDoubleClickEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, actions = Qt.Key, self._actions
        handlers: dict[int, Callable[[], object]] = {
            key.Key_Delete: actions.remove,
            key.Key_Backspace: actions.remove,
            key.Key_Space: actions.toggle_lock,
            key.Key_Return: actions.pick_color,
            key.Key_Enter: actions.pick_color,
        }
        if event.key() in handlers and self.state() != self.State.EditingState:
            handlers[event.key()]()
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if self.count():
            pop_up(self, self._actions.fill, event.globalPos())

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        super().dragEnterEvent(event)
        event.accept()

    def dragMoveEvent(self, event: QDragMoveEvent) -> None:
        super().dragMoveEvent(event)
        event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        point = event.position().toPoint()
        item = self.itemAt(point)
        if event.source() is not self:
            self._imports.receive(event.mimeData(), item.text() if item else None)
        elif label := self._session.selected:
            gap = self.count()
            if item:
                gap = self.row(item) + (point.y() > self.visualItemRect(item).center().y())
            position = gap - (gap > self.currentRow())
            move = partial(edits.move_concept, label=label, position=position)
            self._session.edit("Reorder", move)
        # As a copy, so that Qt does not remove the row that was dragged.
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        self.setState(self.State.NoState)
