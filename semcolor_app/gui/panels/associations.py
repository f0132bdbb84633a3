"""This panel shows every concept's association curve, or one concept's curves by source."""

from semcolor_app.gui.plots.curve_plot import CurvePlot
from semcolor_app.gui.plots.curves import curve_of, curves_by_source
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.controls import ElidedLabel, check_box, column, row
from semcolor_app.gui.widgets.painting import small_font
from semcolor_app.gui.widgets.panel import Panel


class CurvesPanel(Panel):
    """The association curves, in which a click on a bar locks its color."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.plot = CurvePlot("Association curves")
        self.plot.picked.connect(session.select)
        self.plot.assigned.connect(session.lock)
        self.plot.pointed.connect(session.confirmed)
        hint = ElidedLabel(muted=True)
        hint.setFont(small_font())
        hint.show_text("Taller bars fit better. Click one to lock its color. Ctrl+wheel zooms.")
        self.by_source = check_box(
            "By source",
            lambda _: self.refresh(),
            "The selected concept's curves from ratings, lexicon, photos and clip art, one by one",
        )
        plot = row((self.plot, 1), self.plot.scroll_bar, spacing=0)
        self.setLayout(column((plot, 1), row((hint, 1), self.by_source), spacing=2))

    def refresh(self) -> None:
        result, selected = self.session.result, self.session.selected_row
        if self.by_source.isChecked() and selected is not None:
            curves, selected = curves_by_source(result, selected), 0
        else:
            curves = [curve_of(result, at) for at in range(len(result.labels))]
        self.plot.show_curves(curves, result.candidates, result.candidate_names, selected)
