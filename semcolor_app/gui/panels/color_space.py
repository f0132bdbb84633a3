"""This panel shows where the colors lie in CIELAB."""

from semcolor_app.gui.plots.color_plots import HuePlane, LightnessLadder
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.controls import column, heading, row
from semcolor_app.gui.widgets.panel import Panel


class SpacePanel(Panel):
    """The colors' hue and colorfulness beside their lightness and contrast."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.plots = HuePlane(), LightnessLadder()
        halves = [(column(heading(plot.accessibleName()), plot), 1) for plot in self.plots]
        self.setLayout(row(*halves, margin=8, spacing=16))

    def refresh(self) -> None:
        for plot in self.plots:
            plot.show_result(self.session.result)
