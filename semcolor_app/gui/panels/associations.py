"""Each concept's association curve, or one concept's sources side by side."""

from typing import TYPE_CHECKING

from PySide6.QtWidgets import QStackedLayout

from semcolor_app.associations.evidence import SourceChoice, estimate_associations, single_sources
from semcolor_app.gui.plots.curve_plot import Curve, CurvePlot
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.controls import ElidedLabel, check_box, column, holder, row
from semcolor_app.gui.widgets.painting import small_font
from semcolor_app.gui.widgets.panel import Panel

if TYPE_CHECKING:
    from semcolor_app.gui.plots.source_plot import SourcePlot

SOURCE_TITLES: dict[SourceChoice, str] = {
    "auto": "All evidence",
    "ratings": "Ratings",
    "lexicon": "Lexicon",
    "images": "All images",
    "photos": "Photos",
    "clipart": "Clip art",
}


class CurvesPanel(Panel):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.plot = CurvePlot()
        self.plot.picked.connect(session.select)
        self.plot.assigned.connect(session.lock)
        self.plot.pointed.connect(session.confirmed)
        self.detail: SourcePlot | None = None
        self._hint = ElidedLabel(muted=True)
        self._hint.setFont(small_font())
        self.by_source = check_box(
            "By source",
            lambda _: self.refresh(),
            "The selected concept's curves from ratings, lexicon, photos and clip art, one by one",
        )
        self._pages = QStackedLayout()
        self._pages.addWidget(holder(row((self.plot, 1), self.plot.scroll_bar, spacing=0)))
        self.setLayout(column((self._pages, 1), row((self._hint, 1), self.by_source), spacing=2))

    def _lock_selected(self, color: str) -> None:
        if label := self.session.selected:
            self.session.lock(label, color)

    def _show_sources(self, at: int) -> None:
        if self.detail is None:
            # pyqtgraph takes a third of a start-up to import, so it waits until it is wanted.
            from semcolor_app.gui.plots.source_plot import SourcePlot

            self.detail = SourcePlot()
            self.detail.assigned.connect(self._lock_selected)
            self.detail.pointed.connect(self.session.confirmed)
            self._pages.addWidget(self.detail)
        result = self.session.result
        sources, estimator = result.collected.sources[at], result.document.estimator
        curves = {f"{result.labels[at]}, as used": result.evidence[at]}
        for source in single_sources(sources):
            curves[SOURCE_TITLES[source]] = estimate_associations(
                sources, result.candidates, source, estimator
            )
        self.detail.show_sources(result, at, curves)
        self._pages.setCurrentWidget(self.detail)
        self._hint.show_text("Scroll to zoom. ▼ marks the choice. Click a bar to lock its color.")

    def refresh(self) -> None:
        result, selected = self.session.result, self.session.selected_row
        if self.by_source.isChecked() and selected is not None:
            self._show_sources(selected)
            return
        curves = [
            Curve(label, found.grounds, found.curve, chosen, found.is_guess)
            for label, found, chosen in zip(
                result.labels, result.evidence, result.chosen, strict=True
            )
        ]
        self.plot.show_curves(curves, result.candidates, result.candidate_names, selected)
        self._pages.setCurrentIndex(0)
        self._hint.show_text(
            "Taller bars fit better. ▲ marks the choice. Click a bar to lock its color."
        )
