"""This panel holds what the colors must work as. Every control in it may change them."""

from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QDoubleSpinBox, QWidget

from semcolor_app.assignment.legibility import DARK, WHITE
from semcolor_app.color.size import LARGEST_MARK, SHAPES, SMALLEST_MARK, USUAL_PIXELS, Mark, Shape
from semcolor_app.gui.dialogs.color import ColorDialog
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.controls import Chooser, check_box, heading, label, row, tip
from semcolor_app.gui.widgets.undo_filter import UndoFilter

# WCAG 2.1, success criterion 1.4.11, for graphics.
_WCAG_RATIO = 3.0


class _Pixels(QDoubleSpinBox):
    def textFromValue(self, value: float) -> str:
        return f"{value:g}".replace(".", self.locale().decimalPoint())

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


class RequirementsPanel(QWidget):
    """One row that reads as a sentence: must work as 2 px lines on white, and for whom."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.pixels = _Pixels(minimum=SMALLEST_MARK, maximum=LARGEST_MARK, suffix=" px")
        UndoFilter(self.pixels, self.pixels.lineEdit())
        self.pixels.setKeyboardTracking(False)
        self.pixels.setAccessibleName("Mark size in pixels")
        self.pixels.setToolTip(tip("The thinnest mark that you will draw. Arrow keys change it."))
        self.pixels.setButtonSymbols(QDoubleSpinBox.ButtonSymbols.NoButtons)
        self.pixels.setFixedWidth(self.fontMetrics().horizontalAdvance("2.5 px") + 24)
        self.pixels.valueChanged.connect(
            lambda pixels: session.require(mark=Mark(self.shape.value, pixels))
        )
        shapes = [(shape, f"{shape}s") for shape in SHAPES]
        self.shape: Chooser[Shape] = Chooser("Kind of mark", self._set_shape, shapes)
        self.background: Chooser[str] = Chooser("Background", self._set_background)
        self.colorblind = check_box(
            "Color-blind safe",
            lambda on: session.require(colorblind_safe=on),
            "Distinct under full protanopia, deuteranopia and tritanopia too",
        )
        self.contrast = check_box(
            "",
            lambda on: session.require(min_contrast=_WCAG_RATIO if on else None),
            "Every color has this contrast with the background; WCAG asks 3:1 of graphics",
        )
        self.grayscale = check_box(
            "Grayscale",
            lambda on: session.require(grayscale_safe=on),
            "Distinct by lightness alone, as in a black-and-white print",
        )
        sentence = row(
            heading("Must work as"), self.pixels, self.shape, label("on"), self.background
        )
        sentence.addSpacing(6)
        self.setLayout(
            row(sentence, self.colorblind, self.contrast, self.grayscale, None, spacing=4)
        )
        session.edited.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        requirements = self._session.document.requirements
        self.shape.show_value(requirements.mark.shape)
        self.pixels.blockSignals(True)
        self.pixels.setValue(requirements.mark.pixels)
        self.pixels.blockSignals(False)
        backgrounds = {WHITE: "white", DARK: "dark"}
        backgrounds.setdefault(requirements.background, "custom")
        self.background.offer([*backgrounds.items(), ("", "other…")])
        self.background.show_value(requirements.background)
        self.background.setToolTip(tip(f"The chart's background, {requirements.background}"))
        self.colorblind.setChecked(requirements.colorblind_safe)
        self.contrast.setText(f"{requirements.min_contrast or _WCAG_RATIO:g}:1 contrast")
        self.contrast.setChecked(requirements.min_contrast is not None)
        self.grayscale.setChecked(requirements.grayscale_safe)

    def _set_shape(self, shape: Shape) -> None:
        if shape != self._session.document.requirements.mark.shape:
            self._session.require(mark=Mark(shape, USUAL_PIXELS[shape]), also=())

    def _set_background(self, color: str) -> None:
        if color:
            self._session.require(background=color)
        else:
            now = self._session.document.requirements.background
            self.background.show_value(now)
            ColorDialog(self, "Background", now, self._set_background, "Use background").open()
