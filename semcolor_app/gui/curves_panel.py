"""Each concept's association curve, or one concept's sources side by side."""

from semcolor_app.associations.evidence import Choice, Evidence, each_source
from semcolor_app.gui.curve_plot import Curve, CurvePlot
from semcolor_app.gui.painting import small_font
from semcolor_app.gui.panel import Panel
from semcolor_app.gui.session import Session
from semcolor_app.gui.widgets import ElidedLabel, check_box, column, row

SOURCE_TITLES: dict[Choice, str] = {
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
        hint = ElidedLabel(muted=True)
        hint.setFont(small_font())
        hint.show_text("Taller bars fit better. ▲ marks the choice. Click a bar to lock its color.")
        self.by_source = check_box(
            "By source",
            lambda _: self.refresh(),
            "The selected concept's curves from ratings, lexicon, photos and clip art, one by one",
        )
        plot = row((self.plot, 1), self.plot.scroll_bar, spacing=0)
        self.setLayout(column((plot, 1), row((hint, 1), self.by_source), spacing=2))

    def refresh(self) -> None:
        result, selected = self.session.result, self.session.selected_row

        def curve(at: int, title: str, evidence: Evidence) -> Curve:
            label, chosen = result.labels[at], result.chosen[at]
            return Curve(label, title, evidence.grounds, evidence.curve, chosen, evidence.is_guess)

        if self.by_source.isChecked() and selected is not None:
            dossier = result.gathered.dossiers[selected]
            sources = each_source(dossier, result.candidates, result.document.estimator)
            curves = [
                curve(selected, f"{result.labels[selected]}, as used", result.evidence[selected]),
                *(curve(selected, SOURCE_TITLES[name], found) for name, found in sources.items()),
            ]
            selected = 0
        else:
            curves = [
                curve(at, label, result.evidence[at]) for at, label in enumerate(result.labels)
            ]
        self.plot.show_curves(curves, result.candidates, result.candidate_names, selected)
