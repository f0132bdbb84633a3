"""These commands add concepts from typed text, lists and tables."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QMenu, QWidget

from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.concepts.concept_list import HEADINGS, ConceptList
from semcolor_app.gui.dialogs import prompts
from semcolor_app.gui.dialogs.table import TableDialog, read_table
from semcolor_app.gui.state.changes import emptied
from semcolor_app.gui.state.chart_names import as_name, free_name, is_unnamed, named_by_topic
from semcolor_app.gui.state.messages import Message
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.controls import add_action, caption, summary
from semcolor_app.gui.widgets.progress import Progress, ProgressIndicator
from semcolor_app.project import chart_edits, edits
from semcolor_app.project.document import Document

_FEW_ENOUGH_TO_ADD = 3
_TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".json", ".jsonl")


@dataclass(frozen=True)
class _Table:
    """The table that was imported last, with the chart and the concepts that it filled."""

    path: Path
    found: ConceptList
    chart: str
    brought: tuple[str, ...]


def _notes_after_adding(found: ConceptList) -> list[str]:
    """Return a reading's notes, without those on the choice of column, which has been made."""
    return [note for note in found.notes if "--column" not in note and "--sheet" not in note]


def _fill(
    document: Document,
    name: str,
    found: ConceptList,
    instead_of: Sequence[str] = (),
    by_column: bool = False,
) -> Document:
    """Add a reading to a chart, which takes the table's or the column's name if it has none."""
    chart = document.chart(name)
    labels = [*(label for label in chart.concepts if label not in instead_of), *found.labels]
    document = edits.set_concepts(
        document, labels, found.locks, chart=name, spellings=found.spellings
    )
    if found.column is None:
        return document
    table = as_name(Path(found.data.source).stem) if found.data else ""
    wanted = (as_name(found.data_column) or table) if by_column else table
    is_automatic = is_unnamed(name) or name in (table, as_name(chart.column))
    title = free_name(document, wanted) if is_automatic and wanted not in ("", name) else name
    return chart_edits.change_chart(
        document, name, name=title, column=found.data_column, data=found.data
    )


class ConceptImports:
    """Adds concepts to the selected chart. The user's first ones take the example's place."""

    def __init__(self, window: QWidget, session: Session, jobs: ProgressIndicator) -> None:
        self._window, self._session, self._jobs = window, session, jobs
        self._table: _Table | None = None
        session.replaced.connect(partial(setattr, self, "_table", None))

    def add_typed(self, text: str) -> bool:
        """Add the concepts that a text lists, or say why not."""
        from semcolor_app.formats.concepts.read import concepts_from_text

        try:
            return self._add(concepts_from_text(text))
        except SemcolorError as error:
            self._session.refuse(str(error))
            return False

    def _add(
        self,
        found: ConceptList,
        further: Sequence[ConceptList] = (),
        instead_of: Sequence[str] = (),
        as_new_chart: bool = False,
    ) -> bool:
        session = self._session
        before, chart, replaces = session.document, session.chart, session.shows_example
        # Several charts from one table are told apart by their columns.
        others = [each for each in before.charts if as_new_chart or each is not chart]
        sources = {each.data.source for each in others if each.data}
        by_column = bool(further) or bool(found.data and found.data.source in sources)

        def change(document: Document) -> Document:
            if replaces:
                document = emptied(document)
            if not as_new_chart:
                name = document.charts[0].name if replaces else chart.name
                document = _fill(document, name, found, instead_of, by_column)
            for other in [found, *further] if as_new_chart else further:
                document = chart_edits.add_chart(document)
                document = _fill(document, document.charts[-1].name, other, (), by_column)
            return named_by_topic(document, session.library)

        def add_to_example(document: Document) -> Document:
            return _fill(
                replace(document, concepts=before.concepts, charts=before.charts), chart.name, found
            )

        if not found.labels or not session.edit("Add Concepts", change, quiet=replaces):
            return False
        if as_new_chart:
            session.select_chart(len(before.charts))
        session.select(edits.label_in(session.document, session.chart, found.labels[0]))
        labels = (edits.label_in(before, chart, text) for text in found.labels)
        known = [label for label in labels if label in chart.concepts]
        if known and not (replaces or found.locks or found.column):
            session.confirmed.emit(f"“{known[0]}” is already in the list.")
        if replaces and (len(found.labels) <= _FEW_ENOUGH_TO_ADD or before.keeps_colors):
            add_instead = partial(session.edit, "Add Concepts", add_to_example)
            session.tell("The example has made way.", "Add to It Instead", add_instead)
        session.tell(summary(_notes_after_adding(found)))
        return True

    # Files

    def open_file(self, path: Path | None = None) -> None:
        """Read a list or table, asking for one if none is given. A doubtful one is previewed."""
        kinds = prompts.file_kinds("Lists and tables", *_TABLE_SUFFIXES)
        if file := path or prompts.file_to_open(self._window, "Import concepts", kinds):
            self._read(file, None, None, ())

    def _read(
        self, path: Path, column: str | None, sheet: str | None, instead_of: Sequence[str]
    ) -> None:
        def take(found: ConceptList) -> None:
            if not found.labels or (found.in_doubt and column is None):
                self._preview(path, instead_of, found)
            else:
                self._add_table(path, instead_of, found, [])

        self._jobs.start(
            f"Reading {path.name}", lambda job: read_table(path, column, sheet, job.cancel), take
        )

    def _preview(self, path: Path, instead_of: Sequence[str], found: ConceptList) -> TableDialog:
        from semcolor_app.formats.concepts.read import read_concepts

        def use(chosen: ConceptList, columns: Sequence[str]) -> None:
            def read_further(job: Progress) -> list[ConceptList]:
                return [
                    read_concepts(path, name, chosen.sheet, cancel=job.cancel) for name in columns
                ]

            self._jobs.start(
                f"Reading {path.name}",
                read_further,
                partial(self._add_table, path, instead_of, chosen),
            )

        dialog = TableDialog(self._window, self._session.workers, path, found, use)
        dialog.open()
        return dialog

    def _add_table(
        self, path: Path, instead_of: Sequence[str], found: ConceptList, further: list[ConceptList]
    ) -> None:
        session = self._session
        own = set() if session.shows_example else {*session.chart.concepts} - {*instead_of}
        # A table about something else would spoil the chart, so it gets one of its own.
        shared = own & {edits.label_in(session.document, session.chart, x) for x in found.labels}
        as_new_chart = bool(own and found.data and not shared and not instead_of)
        if not self._add(found, further, instead_of, as_new_chart):
            return
        brought = tuple(label for label in session.chart.concepts if label not in own)
        self._table = _Table(path, found, session.chart.name, brought)
        if not further and (len(found.category_columns) > 1 or len(found.sheets) > 1):
            where = "the headings" if found.column == HEADINGS else f"the column “{found.column}”"
            text = summary(
                [f"These concepts are {where} of {path.name}.", *_notes_after_adding(found)]
            )
            session.say(Message(text, action="Other columns…", choices=self.fill_columns))

    def fill_columns(self, menu: QMenu) -> None:
        """Offer the last table's other columns, a chart for each, and its preview."""
        table, session = self._table, self._session
        if table is None or not table.found.category_columns:
            menu.addAction("Import a table first").setEnabled(False)
            return
        path, found = table.path, table.found
        # In another chart than the one that the table filled, a column replaces nothing.
        instead_of = table.brought if session.chart.name == table.chart else ()
        for name in found.category_columns:
            take = partial(self._read, path, name, found.sheet, instead_of)
            add_action(menu, caption(name), take, name == found.column)
        menu.addSeparator()
        preview = partial(self._preview, path, instead_of, found)
        several = len({*found.category_columns} - {HEADINGS}) > 1
        add_action(menu, "A Chart for &Each Column…", lambda: preview().tick_all(), enabled=several)
        add_action(menu, "&Preview the Table…", preview)
