"""This module adds up a table's numbers by concept and by x, in bounded memory."""

import math
from collections.abc import Mapping, Sequence
from itertools import chain

import numpy as np

from semcolor_app.color.spaces import Floats, Indices
from semcolor_app.formats.concepts.tabular.axes import MOST_TIMES, Filter, Grouping, Place
from semcolor_app.formats.concepts.tabular.columns import Column
from semcolor_app.formats.concepts.tabular.tally import Census, Chunk
from semcolor_app.formats.tables.cells import decimal_mark, read_value

_MOST_CELLS_A_GRID = 30_000
_MOST_CELLS_REMEMBERED = 20_000
_LEFT_OUT = -1


class Totals:
    """Accumulates sums and counts along one grouping, or over all rows if that is None.

    Both arrays have the shape (concepts, places, columns of numbers). A grouping that turns out to
    have too many places is given up, and `is_too_fine` says so.
    """

    def __init__(
        self, grouping: Grouping | None, filters: list[Filter], concepts: int, columns: int
    ) -> None:
        self.grouping = grouping
        self.filters = filters
        self.places: dict[Place, int] = {} if grouping else {("", ()): 0}
        self.is_too_fine = False
        self._room = min(MOST_TIMES, _MOST_CELLS_A_GRID // concepts) if grouping else 1
        self._place_of_cell: dict[str, int] = {}
        self._left_out: frozenset[str] = frozenset()
        self.sums = np.zeros((concepts, self._room, columns))
        self.counts = np.zeros((concepts, self._room, columns))
        if grouping and grouping.column.kind == "text":
            # Along the filter's own column, the parts are drawn and their total is left out.
            own = [rule for rule in filters if rule.column is grouping.column]
            self.filters = [rule for rule in filters if rule not in own]
            self._left_out = own[0].cells if own else frozenset()

    def add(self, chunk: Chunk, rows: Indices, concepts: Indices, numbers: Floats) -> None:
        """Add the `numbers` of these `rows` of the chunk, each to its concept."""
        places = self._places(chunk, len(numbers))
        if self.is_too_fine:
            return
        for rule in self.filters:
            is_kept = map(rule.cells.__contains__, chunk[rule.column.index])
            places[~np.fromiter(is_kept, bool)] = _LEFT_OUT
        is_used = places[rows] != _LEFT_OUT
        rows, concepts = rows[is_used], concepts[is_used]
        cells = concepts * self._room + places[rows]
        for column, values in enumerate(numbers[rows].T):
            is_known = np.isfinite(values)
            for totals, weights in ((self.sums, values[is_known]), (self.counts, None)):
                grid = totals[:, :, column]
                grid += np.bincount(cells[is_known], weights, grid.size).reshape(grid.shape)

    def _places(self, chunk: Chunk, length: int) -> Indices:
        if self.grouping is None or self.is_too_fine:
            return np.zeros(length, np.intp)
        cells = chunk[self.grouping.column.index]
        if self.grouping.ignores_clock:
            cells = [cell.partition(":")[0] for cell in cells]
        known = self._place_of_cell
        if len(known) > _MOST_CELLS_REMEMBERED:
            known.clear()
        for cell in dict.fromkeys(cells):
            if cell not in known:
                place = None if cell in self._left_out else self.grouping.place_of(cell)
                known[cell] = (
                    self.places.setdefault(place, len(self.places)) if place else _LEFT_OUT
                )
        self.is_too_fine = len(self.places) > self._room
        return np.fromiter(map(known.__getitem__, cells), np.intp, length)


def add_up(
    census: Census,
    totals: Sequence[Totals],
    concepts_of: tuple[Column, Mapping[str, list[int]]] | None,
    measures: Sequence[Column],
    usual_mark: str,
) -> None:
    """Fill each of `totals` from the table's rows.

    `concepts_of` has the column of concepts and the concepts of each of its cells. Without it, all
    rows go to concept 0. Without `measures`, each row counts as the number 1.
    """
    # A column whose own numbers do not show their decimal mark follows the others.
    shared_mark = decimal_mark(chain.from_iterable(c.tally.cells for c in measures), usual_mark)
    marks = [decimal_mark(column.tally.cells, shared_mark) for column in measures]
    for chunk in census.replay():
        length = len(next(iter(chunk.values())))
        columns = [_numbers(chunk[c.index], mark) for c, mark in zip(measures, marks, strict=True)]
        numbers = np.column_stack(columns or [np.ones(length)])
        rows, concepts = np.arange(length), np.zeros(length, np.intp)
        if concepts_of:
            lists = list(map(concepts_of[1].__getitem__, chunk[concepts_of[0].index]))
            rows = rows.repeat(np.fromiter(map(len, lists), np.intp, length))
            concepts = np.fromiter(chain.from_iterable(lists), np.intp, len(rows))
        with np.errstate(over="ignore", invalid="ignore"):
            for total in totals:
                total.add(chunk, rows, concepts, numbers)


def _numbers(cells: Sequence[str], mark: str) -> Floats:
    """Read a column's cells, with NaN for those that hold no number."""
    if mark == ".":
        try:
            return np.array([cell or "nan" for cell in cells], float)
        except ValueError:
            pass
    values = {cell: read_value(cell, mark) for cell in set(cells)}
    return np.array([math.nan if (value := values[cell]) is None else value for cell in cells])
