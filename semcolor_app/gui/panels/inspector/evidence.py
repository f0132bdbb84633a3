"""This module shows why the selected concept has its color: its sense, curve and pictures."""

from PySide6.QtWidgets import QWidget

from semcolor_app.associations.evidence import SourceChoice, single_sources
from semcolor_app.gui.actions.imports import Imports
from semcolor_app.gui.panels.inspector.curve import ConceptCurve
from semcolor_app.gui.panels.inspector.pictures import PicturesSection
from semcolor_app.gui.panels.inspector.reasons import source_line, why
from semcolor_app.gui.plots.curves import SOURCE_TITLES
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.controls import Chooser, column, heading, holder, label, row
from semcolor_app.gui.widgets.painting import small_font
from semcolor_app.project import edits
from semcolor_app.project.result import Result


class EvidenceSection(QWidget):
    """The reason for a color in one sentence, over the evidence and the means to change it."""

    def __init__(self, session: Session, imports: Imports) -> None:
        super().__init__()
        self._session = session
        self.sense: Chooser[str] = Chooser("Sense of the word", self._set_sense, letters=8)
        self.source: Chooser[SourceChoice] = Chooser("Evidence to use", self._set_source, letters=8)
        self._sense_row = holder(row(label("Read as"), (self.sense, 1)))
        self.reason, self.grounds = label(wrap=True), label(muted=True, wrap=True)
        self.grounds.setFont(small_font())
        self.curve = ConceptCurve(session, after=self.sense)
        self.pictures = PicturesSection(session, imports)
        self.setLayout(
            column(
                row(heading("Why this color"), None, self.source),
                self.reason,
                self._sense_row,
                (self.curve, 100),
                self.grounds,
                self.pictures,
                None,
            )
        )

    def show_concept(self, result: Result, at: int) -> None:
        concept, sources = result.document.concepts[at], result.collected.sources[at]
        self.reason.setText(why(result, at))
        self.grounds.setText(source_line(result, at))
        self.sense.offer((sense.id, sense.description) for sense in sources.meaning.senses)
        self.sense.show_value(sources.meaning.sense)
        self._sense_row.setVisible(len(sources.meaning.senses) > 1)
        present = single_sources(sources)
        choices: dict[SourceChoice, None] = dict.fromkeys(["auto", *present, concept.source])
        self.source.offer((choice, SOURCE_TITLES[choice]) for choice in choices)
        self.source.show_value(concept.source)
        self.source.setVisible(len(present) > 1 or concept.source != "auto")
        self.curve.show_concept(result, at)
        self.pictures.show_concept(result, at)

    def _change(self, name: str, **changes: object) -> None:
        if concept := self._session.selected:
            self._session.edit(name, lambda d: edits.change_evidence(d, concept, **changes))

    def _set_sense(self, sense: str) -> None:
        self._change("Choose Sense", sense=sense)

    def _set_source(self, source: SourceChoice) -> None:
        self._change("Choose Evidence", source=source)
