"""What the colors must work as."""

from PySide6.QtWidgets import QDoubleSpinBox, QWidget

from semcolor_app.color.size import LARGEST_MARK, SHAPES, SMALLEST_MARK, USUAL_PIXELS, Mark, Shape
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.controls import Chooser, check_box, column, heading, row
from semcolor_app.gui.widgets.sliders import SizeSlider


class _Pixels(QDoubleSpinBox):
    def textFromValue(self, value: float) -> str:
        return f"{value:g}".replace(".", self.locale().decimalPoint())


class RequirementsPanel(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        shapes = [(shape, f"{shape.title()}s") for shape in SHAPES]
        self.shape: Chooser[Shape] = Chooser("Kind of mark", self._set_shape, shapes)
        self.slider = SizeSlider(self._set_size)
        self.pixels = _Pixels()
        self.pixels.setAccessibleName("Mark size in pixels")
        self.pixels.setRange(SMALLEST_MARK, LARGEST_MARK)
        self.pixels.setSuffix(" px")
        self.pixels.setButtonSymbols(QDoubleSpinBox.ButtonSymbols.NoButtons)
        self.pixels.setKeyboardTracking(False)
        self.pixels.setFixedWidth(self.fontMetrics().horizontalAdvance("10.5 px") + 24)
        self.pixels.valueChanged.connect(self._set_size)
        self.colorblind = check_box(
            "Color-blind safe",
            lambda on: session.require(colorblind_safe=on),
            "Distinct under full protanopia, deuteranopia and tritanopia too",
        )
        self.grayscale = check_box(
            "Grayscale safe",
            lambda on: session.require(grayscale_safe=on),
            "Distinct by lightness alone, as in a black-and-white print",
        )
        self.setLayout(
            column(
                row(heading("Must work as"), self.shape, (self.slider, 1), self.pixels),
                row(self.colorblind, self.grayscale, None),
                spacing=4,
            )
        )
        session.edited.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        requirements = self._session.document.requirements
        self.shape.show_value(requirements.mark.shape)
        self.slider.show_mark(requirements.mark)
        self.pixels.blockSignals(True)
        self.pixels.setValue(requirements.mark.pixels)
        self.pixels.blockSignals(False)
        self.colorblind.setChecked(requirements.colorblind_safe)
        self.grayscale.setChecked(requirements.grayscale_safe)

    def _set_shape(self, shape: Shape) -> None:
        if shape != self._session.document.requirements.mark.shape:
            self._session.require(mark=Mark(shape, USUAL_PIXELS[shape]), also=())

    def _set_size(self, pixels: float, gesture: object = None) -> None:
        self._session.require(gesture, mark=Mark(self.shape.value, pixels))
