"""This panel shows every concept's association curve, or one concept's curves by source."""

from functools import partial
from itertools import permutations

from semcolor_app.gui.plots.curve_plot import CurvePlot
from semcolor_app.gui.plots.curves import Curve, curve_of, curves_by_source, picture_curve
from semcolor_app.gui.state.adopting import take_color
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.state.workers import LatestRequest
from semcolor_app.gui.widgets.controls import ElidedLabel, check_box, column, row
from semcolor_app.gui.widgets.painting import small_font
from semcolor_app.gui.widgets.panel import Panel
from semcolor_app.project.result import Result


def _gather(result: Result, alone: int | None) -> tuple[list[Curve], list[Curve]]:
    """Return the curves for the two plots: of all concepts, or of one concept by source."""
    if alone is not None:
        return curves_by_source(result, alone), []
    rows = range(len(result.labels))
    return [curve_of(result, at) for at in rows], [picture_curve(result, at) for at in rows]


class AssociationsPanel(Panel):
    """The curves in use, beside those of the pictures alone. A click on a bar takes its color."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._gatherer = LatestRequest(session.workers)
        self.plot = CurvePlot("Association curves")
        self.picture_plot = CurvePlot("Association curves from pictures alone")
        for plot, other in permutations((self.plot, self.picture_plot)):
            plot.picked.connect(session.select)
            plot.assigned.connect(partial(take_color, session))
            plot.pointed.connect(session.confirmed)
            plot.scroll_bar.valueChanged.connect(other.scroll_bar.setValue)
        self.picture_plot.hide()
        hint = ElidedLabel(muted=True)
        hint.setFont(small_font())
        hint.show_text(
            "Taller bars fit better. ▲ is in use; click another to take it. Ctrl+wheel zooms."
        )
        self.by_source = check_box(
            "By source",
            lambda _: self.refresh(),
            "The selected concept's curves from ratings, lexicon, photos and clip art, one by one",
        )
        plots = row((self.plot, 1), (self.picture_plot, 1), self.plot.scroll_bar, spacing=8)
        self.setLayout(column((plots, 1), row((hint, 1), self.by_source), spacing=2))

    def refresh(self) -> None:
        result, at = self.session.chart_result, self.session.selected_row
        alone = at if self.by_source.isChecked() else None
        # The curve of many pictures takes a moment to work out.
        self._gatherer.request(partial(_gather, result, alone), partial(self._show, result))

    def _show(self, result: Result, gathered: tuple[list[Curve], list[Curve]]) -> None:
        concepts, label = [curve.concept for curve in gathered[0]], self.session.selected
        selected = concepts.index(label) if label in concepts else None
        self.picture_plot.setVisible(any(curve.values.any() for curve in gathered[1]))
        for plot, curves in zip((self.picture_plot, self.plot), gathered[::-1], strict=True):
            plot.show_curves(curves, result, selected)
