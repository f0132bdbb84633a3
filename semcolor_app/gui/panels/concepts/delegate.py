"""This module tells Qt how to draw and edit the rows of the concept list."""

from PySide6.QtCore import (
    QAbstractItemModel,
    QModelIndex,
    QPersistentModelIndex,
    QRectF,
    QSize,
    Signal,
)
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import (
    QLineEdit,
    QListWidget,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from semcolor_app.gui.panels.concepts import drawing
from semcolor_app.gui.panels.concepts.rows import ConceptRow, Row
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets import painting
from semcolor_app.gui.widgets.theme import theme

Index = QModelIndex | QPersistentModelIndex


class RowDelegate(QStyledItemDelegate):
    """Draws the `rows` of a list, and edits their names in place."""

    renamed = Signal(object, str)

    def __init__(self, view: QListWidget, session: Session) -> None:
        super().__init__(view)
        self._view, self._session = view, session
        self.rows: list[Row] = []
        self.row_height, self.shows_codes = 24, True

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(100, self.row_height)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        box, row = QRectF(option.rect), self.rows[index.row()]
        is_current = index.row() == self._view.currentRow()
        is_hovered = bool(option.state & QStyle.StateFlag.State_MouseOver)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if isinstance(row, ConceptRow):
            is_selected = row.label == self._session.selected
            painting.draw_row_ground(painter, box, is_selected, is_hovered)
            drawing.draw_concept(painter, box, row, is_selected or is_hovered, self.shows_codes)
        else:
            painting.draw_row_ground(painter, box, False, is_hovered)
            drawing.draw_chart(painter, box, row)
        if is_current and self._view.hasFocus():
            painting.draw_outline(painter, box, theme().strong, 1.5)
        painter.restore()

    def updateEditorGeometry(
        self, editor: QWidget, option: QStyleOptionViewItem, index: Index
    ) -> None:
        is_concept = isinstance(self.rows[index.row()], ConceptRow)
        editor.setObjectName("compact")
        editor.setGeometry(
            option.rect.adjusted(drawing.SWATCH_WIDTH - 5 if is_concept else 0, 0, 0, 0)
        )

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        assert isinstance(editor, QLineEdit)
        if editor.isModified():
            self.renamed.emit(self.rows[index.row()], editor.text().strip())
