"""This module shows a concept's pictures, which a click excludes or restores."""

from functools import lru_cache

from PySide6.QtCore import (
    QAbstractListModel,
    QModelIndex,
    QPersistentModelIndex,
    QRectF,
    QSize,
    QSizeF,
    Qt,
    Signal,
)
from PySide6.QtGui import (
    QBrush,
    QColor,
    QImage,
    QKeyEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QResizeEvent,
)
from PySide6.QtWidgets import QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from semcolor_app.associations.images.picture import Estimator, Picture
from semcolor_app.gui.widgets import painting
from semcolor_app.gui.widgets.controls import tip
from semcolor_app.gui.widgets.theme import theme

Index = QModelIndex | QPersistentModelIndex

CELL = 62


def describe(picture: Picture) -> str:
    """Give a picture's name and credit in one line."""
    parts = [picture.name, picture.credit, "excluded" if picture.excluded else ""]
    return " · ".join(filter(None, parts))


@lru_cache(maxsize=200)
def _image(picture: Picture, masked: Estimator | None) -> QImage:
    if masked:
        from semcolor_app.associations.images.mask import counted_pixels

        return QImage.fromData(counted_pixels(picture, masked))
    return QImage.fromData(picture.thumbnail)


class _Model(QAbstractListModel):
    pictures: tuple[Picture, ...] = ()

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self.pictures)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        if role == Qt.ItemDataRole.ToolTipRole:
            return tip(describe(self.pictures[index.row()]) + "\nClick to exclude or restore.")
        if role == Qt.ItemDataRole.AccessibleTextRole:
            return describe(self.pictures[index.row()])
        return None


class _Delegate(QStyledItemDelegate):
    def __init__(self, view: "Thumbnails") -> None:
        super().__init__(view)
        self._view = view

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(CELL, CELL)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        picture, masked = self._view.pictures[index.row()], self._view.masked
        box = QRectF(option.rect).adjusted(0, 2, -4, -2)
        image = _image(picture, masked)
        painter.save()
        painter.setRenderHints(
            QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform
        )
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(theme().field))
        painter.drawRoundedRect(box, 5, 5)
        room = box.adjusted(4, 4, -4, -4)
        if image.isNull():
            painter.setFont(painting.small_font())
            painting.draw_text(painter, room, "not kept", theme().muted, painting.CENTER)
        else:
            target = QRectF()
            target.setSize(
                QSizeF(image.size()).scaled(room.size(), Qt.AspectRatioMode.KeepAspectRatio)
            )
            target.moveCenter(room.center())
            if masked:
                painter.fillRect(
                    target, QBrush(QColor(theme().border), Qt.BrushStyle.DiagCrossPattern)
                )
            painter.setOpacity(0.25 if picture.excluded else 1)
            painter.drawImage(target, image)
            painter.setOpacity(1)
        if picture.excluded:
            painter.setPen(QPen(QColor(theme().text), 1.5))
            painter.drawLine(room.bottomLeft(), room.topRight())
        focused = bool(option.state & QStyle.StateFlag.State_HasFocus)
        painting.draw_outline(painter, box, theme().text if focused else theme().line, 1 + focused)
        painter.restore()


class Thumbnails(QListView):
    """A grid of small pictures that signals which one is pointed at or toggled."""

    toggled = Signal(object)
    pointed = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.masked: Estimator | None = None
        self._model = _Model(self)
        self.setModel(self._model)
        self.setItemDelegate(_Delegate(self))
        self.setObjectName("bare")
        self.setAccessibleName("Images of the selected concept")
        self.setAccessibleDescription("Space excludes or restores an image.")
        self.setFlow(self.Flow.LeftToRight)
        self.setWrapping(True)
        self.setResizeMode(self.ResizeMode.Adjust)
        self.setUniformItemSizes(True)
        self.setMouseTracking(True)
        self.setFixedHeight(CELL)
        self.clicked.connect(lambda index: self.toggled.emit(self.pictures[index.row()]))
        self.entered.connect(self._point)
        self.selectionModel().currentChanged.connect(self._point)

    @property
    def pictures(self) -> tuple[Picture, ...]:
        return self._model.pictures

    def sizeHint(self) -> QSize:
        return QSize(CELL, CELL)

    def show_pictures(self, pictures: tuple[Picture, ...], masked: Estimator | None) -> None:
        """With an estimator, only the pixels that count for it show."""
        self.masked = masked
        if len(pictures) != len(self.pictures):
            self._model.beginResetModel()
            self._model.pictures = pictures
            self._model.endResetModel()
        self._model.pictures = pictures
        self._fit_height()
        self.viewport().update()

    def _fit_height(self) -> None:
        is_one_row = len(self.pictures) * CELL < self.width()
        self.setFixedHeight(CELL if is_one_row else 2 * CELL)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_height()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.pictures and self.isEnabled():
            box = QRectF(self.viewport().rect()).adjusted(0.5, 2.5, -0.5, -2.5)
            with QPainter(self.viewport()) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.setPen(QPen(QColor(theme().border), 1, Qt.PenStyle.DashLine))
                painter.drawRoundedRect(box, 6, 6)
                invitation = "Drop or paste pictures here"
                painting.draw_text(painter, box, invitation, theme().muted, painting.CENTER)

    def _point(self, index: QModelIndex) -> None:
        if index.isValid():
            self.pointed.emit(self.pictures[index.row()])

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Space, Qt.Key.Key_Return) and self.currentIndex().isValid():
            self.toggled.emit(self.pictures[self.currentIndex().row()])
        else:
            super().keyPressEvent(event)
