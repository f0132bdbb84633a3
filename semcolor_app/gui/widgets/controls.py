"""This module makes the window's small controls, in all of which users' text stays text."""

import html
from collections.abc import Callable, Iterable, Sequence
from typing import Generic, TypeVar

from PySide6.QtCore import QPoint, QSize, Qt
from PySide6.QtGui import QAction, QIcon, QPainter, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import (
    QBoxLayout,
    QCheckBox,
    QComboBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QMenu,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QStyle,
    QStyleOptionComboBox,
    QStylePainter,
    QVBoxLayout,
    QWidget,
)

from semcolor_app.formats.text.plain import one_line

_COMBO_CHROME = 36

Value = TypeVar("Value")
Handler = Callable[[], object]
# In a row or column, None is a stretch, and a pair gives its widget a stretch factor.
Part = QWidget | QLayout | tuple[QWidget | QLayout, int] | None


def tip(text: str) -> str:
    """Escape a text for a tooltip, which Qt would otherwise read as HTML."""
    return "<qt>" + html.escape(text).replace("\n", "<br>") + "</qt>" if text else ""


def shortened(text: str, most: int = 1000) -> str:
    """Return the text as one line of at most so many characters."""
    line = one_line(text)
    return line if len(line) <= most else line[: most - 1] + "…"


def summary(notes: Sequence[str], most: int = 4) -> str:
    """Join the first few notes into one text, and count the rest."""
    rest = f" And {len(notes) - most} more." if len(notes) > most else ""
    return " ".join(notes[:most]) + rest


def caption(text: str) -> str:
    """Escape a text for a menu or button, where "&" would mark a shortcut."""
    return shortened(text, 60).replace("&", "&&")


def label(text: str = "", *, muted: bool = False, wrap: bool = False) -> QLabel:
    """Make a label of plain text."""
    made = QLabel(text, textFormat=Qt.TextFormat.PlainText)
    made.setObjectName("muted" if muted else "")
    if wrap:
        made.setWordWrap(True)
        # A long word must not widen its panel.
        made.setMinimumWidth(1)
    return made


def embolden(widget: QWidget) -> None:
    """Give a widget the weight of a heading."""
    font = widget.font()
    font.setWeight(font.Weight.DemiBold)
    widget.setFont(font)


def heading(text: str) -> QLabel:
    """Make the title of a panel or section."""
    made = label(text)
    embolden(made)
    return made


def divider() -> QFrame:
    """Make a thin horizontal rule."""
    made = QFrame()
    made.setObjectName("divider")
    made.setFixedHeight(1)
    return made


class ElidedLabel(QLabel):
    """A label of one line that takes the room it is given and never asks for more."""

    def __init__(self, *, muted: bool = False) -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText)
        self.setObjectName("muted" if muted else "")
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def show_text(self, text: str, details: str = "") -> None:
        """Show the text, with the details or else the whole text as its tooltip."""
        self.setText(shortened(text))
        self.setToolTip(tip(details or text))

    def minimumSizeHint(self) -> QSize:
        return QSize(20, self.fontMetrics().height())

    def paintEvent(self, event: QPaintEvent) -> None:
        text = self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideRight, self.width())
        with QPainter(self) as painter:
            painter.drawText(self.rect(), self.alignment(), text)


def button(
    text: str, handler: Handler, tooltip: str = "", *, primary: bool = False, flat: bool = False
) -> QPushButton:
    """Make a button. A `primary` one is the main thing to do, and a `flat` one has no frame."""
    made = QPushButton(text)
    made.setObjectName("primary" if primary else "")
    made.setToolTip(tip(tooltip))
    made.setAutoDefault(False)
    made.setDefault(primary)
    made.setFlat(flat)
    made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    made.clicked.connect(lambda: handler())
    return made


def check_box(text: str, handler: Callable[[bool], object], tooltip: str = "") -> QCheckBox:
    """Make a check box whose handler hears of the user's clicks only."""
    made = QCheckBox(text)
    made.setToolTip(tip(tooltip))
    made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    made.clicked.connect(lambda: handler(made.isChecked()))
    return made


def add_action(
    menu: QMenu, text: str, handler: Handler, checked: bool | None = None, enabled: bool = True
) -> QAction:
    """Add an entry to a menu. It has a check mark unless `checked` is None."""
    action = menu.addAction(text)
    action.setCheckable(checked is not None)
    action.setChecked(bool(checked))
    action.setEnabled(enabled)
    action.triggered.connect(lambda: handler())
    return action


def fill_on_show(menu: QMenu, fill: Callable[[QMenu], object]) -> QMenu:
    """Build the menu's entries anew each time that it opens."""

    def refill() -> None:
        menu.clear()
        for submenu in menu.findChildren(QMenu, options=Qt.FindChildOption.FindDirectChildrenOnly):
            submenu.deleteLater()
        fill(menu)

    menu.aboutToShow.connect(refill)
    return menu


def pop_up(parent: QWidget, fill: Callable[[QMenu], object], position: QPoint) -> None:
    """Show a menu once, at a position on the screen."""
    menu = QMenu(parent)
    menu.aboutToHide.connect(menu.deleteLater)
    fill(menu)
    menu.popup(position)


def menu_button(
    text: str, fill: Callable[[QMenu], object], tooltip: str = "", *, flat: bool = False
) -> QPushButton:
    """Make a button that opens a menu, which `fill` builds anew each time."""
    made = button(text, lambda: None, tooltip, flat=flat)
    made.setObjectName("dropdown")
    made.setMenu(fill_on_show(QMenu(made), fill))
    return made


class Chooser(QComboBox, Generic[Value]):
    """A drop-down of values. The handler hears of the user's choices only."""

    def __init__(
        self,
        name: str,
        handler: Callable[[Value], object],
        options: Iterable[tuple[Value, str]] = (),
        letters: int = 0,
    ) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setToolTip(tip(name))
        self.setMaxVisibleItems(24)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        if letters:
            self.setSizeAdjustPolicy(self.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            self.setMinimumContentsLength(letters)
        self._options: list[tuple[Value, str]] = []
        self.offer(options)
        self.activated.connect(lambda: handler(self.value))

    def offer(self, options: Iterable[tuple[Value, str]]) -> None:
        """Replace the values on offer, each with its text."""
        if (options := list(options)) != self._options:
            self._options = options
            self.clear()
            self.addItems([shortened(text, 70) for _, text in options])

    def paintEvent(self, event: QPaintEvent) -> None:
        """Elide a long choice, which Qt would cut off in the middle of a letter."""
        option = QStyleOptionComboBox()
        self.initStyleOption(option)
        if self.minimumContentsLength():
            room = self.width() - _COMBO_CHROME
            cut = self.fontMetrics().elidedText(
                self.currentText() or self.placeholderText(), Qt.TextElideMode.ElideRight, room
            )
            option.currentText, option.currentIcon = cut, QIcon()
        painter = QStylePainter(self)
        with painter:
            painter.drawComplexControl(QStyle.ComplexControl.CC_ComboBox, option)
            painter.drawControl(QStyle.ControlElement.CE_ComboBoxLabel, option)

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Ignore the wheel, which must not change the work in passing."""
        event.ignore()

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 30)
        super().showPopup()

    @property
    def value(self) -> Value:
        return self._options[self.currentIndex()][0]

    def show_value(self, value: Value) -> None:
        """Show a value as chosen, without calling the handler."""
        missing = -1 if self.placeholderText() else 0
        values = [own for own, _ in self._options]
        self.setCurrentIndex(values.index(value) if value in values else missing)


def _lay_out(layout: QBoxLayout, parts: Iterable[Part], margin: int, spacing: int) -> QBoxLayout:
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(spacing)
    for part in parts:
        item, stretch = part if isinstance(part, tuple) else (part, 0)
        if item is None:
            layout.addStretch(1)
        elif isinstance(item, QLayout):
            layout.addLayout(item, stretch)
        else:
            layout.addWidget(item, stretch)
    return layout


def row(*parts: Part, margin: int = 0, spacing: int = 6) -> QBoxLayout:
    """Lay the parts out from left to right."""
    return _lay_out(QHBoxLayout(), parts, margin, spacing)


def column(*parts: Part, margin: int = 0, spacing: int = 6) -> QBoxLayout:
    """Lay the parts out from top to bottom."""
    return _lay_out(QVBoxLayout(), parts, margin, spacing)


def holder(layout: QLayout, name: str = "") -> QWidget:
    """Wrap a layout in a widget, with a name that the style sheet may know."""
    made = QWidget()
    made.setObjectName(name)
    made.setLayout(layout)
    return made


def scrolling(content: QWidget) -> QScrollArea:
    """Wrap a widget in a frameless area that scrolls up and down."""
    area = QScrollArea(widgetResizable=True)
    area.setObjectName("bare")
    area.setWidget(content)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.viewport().setAutoFillBackground(False)
    content.setAutoFillBackground(False)
    return area


def empty_out(layout: QLayout, keep: int = 0) -> None:
    """Delete a layout's widgets, but for the first few."""
    while item := layout.takeAt(keep):
        if widget := item.widget():
            widget.hide()
            widget.deleteLater()
