"""This module holds sliders whose whole drag is one step to undo."""

from collections.abc import Callable

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QSlider

from semcolor_app.color.size import Mark

# Finer where a pixel matters.
_SIZES = (0.5, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 20, 24, 32, 40, 50)


class Slider(QSlider):
    """A slider that passes its handler the user's value and the drag that it belongs to."""

    def __init__(self, name: str, steps: int, handler: Callable[[int, object], object]) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self._gesture: object = None
        self.setAccessibleName(name)
        self.setRange(0, steps)
        self.setPageStep(max(steps // 10, 1))
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.sliderPressed.connect(lambda: setattr(self, "_gesture", object()))
        self.sliderReleased.connect(lambda: setattr(self, "_gesture", None))
        self.valueChanged.connect(lambda value: handler(value, self._gesture))

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

    def show_value(self, value: int) -> None:
        """Move the handle without calling the handler, unless the user is holding it."""
        if not self.isSliderDown():
            with QSignalBlocker(self):
                self.setValue(value)

    def show_maximum(self, steps: int) -> None:
        """Change the range without calling the handler."""
        with QSignalBlocker(self):
            self.setMaximum(steps)


class SizeSlider(Slider):
    """A slider for a mark's size in pixels."""

    def __init__(self, handler: Callable[[float, object], object]) -> None:
        super().__init__("Mark size", len(_SIZES) - 1, lambda at, drag: handler(_SIZES[at], drag))

    def show_mark(self, mark: Mark) -> None:
        self.show_value(min(range(len(_SIZES)), key=lambda at: abs(_SIZES[at] - mark.pixels)))
