"""This module holds an editable table of plain text, with buttons to add and remove rows."""

from collections.abc import Iterable, Sequence

from PySide6.QtWidgets import QHeaderView, QPushButton, QTableWidget, QTableWidgetItem

from semcolor_app.color.notation import read_color
from semcolor_app.gui.widgets.controls import button
from semcolor_app.gui.widgets.painting import swatch_icon


class TextTable(QTableWidget):
    """A table of text, in which the cells of `color_column` show a swatch of what they say."""

    def __init__(self, name: str, headers: Sequence[str], color_column: int) -> None:
        super().__init__(0, len(headers))
        self._color_column = color_column
        self.setAccessibleName(name)
        self.setHorizontalHeaderLabels(headers)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(24)
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.itemChanged.connect(self._paint_swatch)

    def _paint_swatch(self, item: QTableWidgetItem) -> None:
        if item.column() == self._color_column and (parsed := read_color(item.text())):
            self.blockSignals(True)
            item.setIcon(swatch_icon(parsed.hex))
            self.blockSignals(False)

    def append(self, texts: Sequence[str]) -> None:
        """Add a row at the end."""
        self.insertRow(at := self.rowCount())
        for place, text in enumerate(texts):
            self.setItem(at, place, QTableWidgetItem(text))

    def fill(self, rows: Iterable[Sequence[str]]) -> None:
        """Replace all rows."""
        self.setRowCount(0)
        for texts in rows:
            self.append(texts)

    def rows(self) -> list[list[str]]:
        """Return the texts of all rows that are not blank."""
        # Leaving the cell commits what is being typed in it.
        self.setCurrentCell(-1, -1)
        places = range(self.columnCount())
        items = [[self.item(at, place) for place in places] for at in range(self.rowCount())]
        rows = [[item.text().strip() if item else "" for item in line] for line in items]
        return [texts for texts in rows if any(texts)]

    def _add(self) -> None:
        self.append([""] * self.columnCount())
        self.setCurrentCell(self.rowCount() - 1, 0)
        self.edit(self.currentIndex())

    def _remove(self) -> None:
        for at in sorted({index.row() for index in self.selectedIndexes()}, reverse=True):
            self.removeRow(at)

    def buttons(self) -> tuple[QPushButton, QPushButton]:
        """Make the Add and Remove buttons."""
        return button("Add", self._add), button("Remove", self._remove, "Remove the selected rows")
