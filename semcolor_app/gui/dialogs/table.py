"""This dialog previews a table: its sheet, its column of categories, and the concepts found."""

import re
import threading
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtGui import QColor
from PySide6.QtWidgets import (
    QCheckBox,
    QGridLayout,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.concepts.concept_list import HEADINGS, ChoiceNeeded, ConceptList
from semcolor_app.gui.dialogs.prompts import Dialog
from semcolor_app.gui.state.workers import LatestRequest, ThreadRunner
from semcolor_app.gui.widgets import painting
from semcolor_app.gui.widgets.controls import (
    Chooser,
    button,
    caption,
    column,
    empty_out,
    holder,
    label,
    row,
    shortened,
    summary,
)
from semcolor_app.gui.widgets.theme import theme
from semcolor_app.project.notices import listed

_FLAG_ADVICE = re.compile(r"(?:^|(?<=[.?]) |;)[^.;]*--(?:column|sheet)\b.*")
_BOXES_IN_A_ROW, _MOST_BOXES = 4, 16
_WIDEST_COLUMN, _MOST_COLUMNS = 180, 40


def read_table(
    path: Path, column: str | None, sheet: str | None, cancel: threading.Event
) -> ConceptList:
    """Read a table. Where the user must choose, return the choices and no labels."""
    from semcolor_app.formats.concepts.read import read_concepts

    try:
        return read_concepts(path, column, sheet, cancel=cancel)
    except ChoiceNeeded as refusal:
        return ConceptList(
            (),
            notes=(str(refusal),),
            category_columns=refusal.category_columns,
            column=column,
            sheets=refusal.sheets,
            sheet=refusal.sheet,
            in_doubt=True,
        )


def window_notes(found: ConceptList) -> list[str]:
    """Return a reading's notes, without the advice to use a flag of the command line."""
    texts = (_FLAG_ADVICE.sub("", note).rstrip(". ") for note in found.notes)
    return [f"{text}." for text in texts if text]


class TableDialog(Dialog):
    """Lets the user correct a reading, then passes it to `use` with further columns to chart."""

    def __init__(
        self,
        parent: QWidget,
        workers: ThreadRunner,
        path: Path,
        found: ConceptList,
        use: Callable[[ConceptList, Sequence[str]], object],
    ) -> None:
        super().__init__(parent, shortened(path.name, 60))
        self._path, self._found, self._use = path, found, use
        self._reader, self._cancel = LatestRequest(workers), threading.Event()
        self.finished.connect(lambda: self._cancel.set())
        self.sheet: Chooser[str] = Chooser("Sheet", partial(self._read, None), letters=10)
        self.column: Chooser[str | None] = Chooser(
            "Column of categories", lambda name: self._read(name, self._found.sheet), letters=14
        )
        self._sheet_row = holder(row(label("Sheet"), (self.sheet, 1)))
        self.sample = QTableWidget()
        self.sample.setShowGrid(False)
        self.sample.setTabKeyNavigation(False)
        self.sample.setAccessibleName("The table's first rows")
        self.sample.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.sample.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        self.sample.verticalHeader().hide()
        self.sample.verticalHeader().setDefaultSectionSize(22)
        self.sample.horizontalHeader().setMaximumSectionSize(_WIDEST_COLUMN)
        self.sample.horizontalHeader().setDefaultAlignment(painting.LEFT)
        self.sample.horizontalHeader().sectionClicked.connect(self._click_heading)
        self.concepts = label(wrap=True)
        self.others: dict[str, QCheckBox] = {}
        self._boxes = QGridLayout()
        self._boxes.setColumnStretch(_BOXES_IN_A_ROW, 1)
        self._others_row = holder(column(label("Also make a chart for"), self._boxes, spacing=4))
        self.use_button = button("Add concepts", self._finish, primary=True)
        self.lay_out(
            row((self._sheet_row, 1), label("Categories are in"), (self.column, 1), spacing=10),
            (self.sample, 1),
            self.concepts,
            self.note,
            self._others_row,
            row(None, button("Cancel", self.reject), self.use_button),
        )
        self.resize(680, 450)
        self._show(found)

    def tick_all(self) -> None:
        """Ask for a chart for each category column."""
        for box in self.others.values():
            box.setChecked(True)

    def _click_heading(self, at: int) -> None:
        if (name := self._found.sample[0][at]) in self._found.category_columns:
            self._read(name, self._found.sheet)

    def _read(self, name: str | None, sheet: str | None) -> None:
        def read() -> ConceptList:
            try:
                return read_table(self._path, name, sheet, self._cancel)
            except SemcolorError as error:
                return replace(
                    self._found, labels=(), notes=(str(error),), column=name, sheet=sheet
                )

        self.use_button.setEnabled(False)
        self.concepts.setText("Reading…")
        self._reader.request(read, self._show)

    def _show(self, found: ConceptList) -> None:
        if self._cancel.is_set():
            return
        self._found = found
        self.sheet.offer((name, name) for name in found.sheets)
        self.sheet.show_value(found.sheet or "")
        self._sheet_row.setVisible(len(found.sheets) > 1)
        names = dict.fromkeys([*found.category_columns, found.column])
        self.column.offer((name, name or "Choose a column") for name in names)
        self.column.show_value(found.column)
        self._show_sample(found)
        self.use_button.setEnabled(bool(found.labels))
        if found.labels:
            some = listed([shortened(text, 30) for text in found.labels], most=14)
            self.concepts.setText(f"Found {len(found.labels)}: {some}.")
            self.note.setText(summary(window_notes(found)))
        else:
            self.concepts.setText(f"⚠ {summary(window_notes(found))}")
            self.note.clear()
        self._offer_others(
            [name for name in found.category_columns if name not in (found.column, HEADINGS)]
        )

    def _offer_others(self, names: list[str]) -> None:
        empty_out(self._boxes)
        self.others = {
            name: QCheckBox(caption(shortened(name, 24))) for name in names[:_MOST_BOXES]
        }
        for at, box in enumerate(self.others.values()):
            self._boxes.addWidget(box, *divmod(at, _BOXES_IN_A_ROW))
        self._others_row.setVisible(bool(names))

    def _show_sample(self, found: ConceptList) -> None:
        headings, *lines = found.sample or ((),)
        headings = headings[:_MOST_COLUMNS]
        self.sample.setRowCount(0)
        self.sample.setColumnCount(len(headings))
        self.sample.setHorizontalHeaderLabels([shortened(text, 60) for text in headings])
        self.sample.setRowCount(len(lines))
        for at, line in enumerate(lines):
            for place, (heading, text) in enumerate(zip(headings, line, strict=False)):
                item, is_read = QTableWidgetItem(shortened(text, 60)), heading == found.column
                item.setFont(painting.font(bold=is_read))
                item.setForeground(QColor(theme().text if is_read else theme().muted))
                self.sample.setItem(at, place, item)
        self.sample.resizeColumnsToContents()

    def _finish(self) -> None:
        further = [name for name, box in self.others.items() if box.isChecked()]
        self.accept()
        self._use(self._found, further)
