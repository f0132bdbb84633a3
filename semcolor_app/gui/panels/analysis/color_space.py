"""This page shows where the colors lie in CIELAB."""

from PySide6.QtWidgets import QWidget

from semcolor_app.gui.plots.color_plots import HuePlane, LightnessLadder
from semcolor_app.gui.widgets.controls import column, heading, row
from semcolor_app.project.result import Result


class ColorSpacePage(QWidget):
    """The colors' hue and colorfulness, beside their lightness and contrast."""

    def __init__(self) -> None:
        super().__init__()
        self.plots = HuePlane(), LightnessLadder()
        halves = [(column(heading(plot.accessibleName()), plot), 1) for plot in self.plots]
        self.setLayout(row(*halves, spacing=16))

    def show_result(self, result: Result) -> None:
        for plot in self.plots:
            plot.show_result(result)
