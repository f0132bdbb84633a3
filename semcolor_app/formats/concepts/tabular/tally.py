"""This module counts the distinct cells of every column, in one pass and in bounded memory."""

import pickle
import threading
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import IO

from semcolor_app.common.errors import SemcolorError, reason
from semcolor_app.common.limits import MAX_CONCEPTS
from semcolor_app.formats.tables.cells import marks_gap, read_value
from semcolor_app.formats.tables.periods import read_period

# The cells of some consecutive rows, by the place of their column.
Chunk = dict[int, Sequence[str]]

_DISTINCT_CELLS_IN_ALL = 200_000
_MOST_DISTINCT_CELLS = 1000
# The few answers to a checkbox question come in many combinations.
_MOST_COMBINATIONS = 10_000
_LONGEST_CELL = 2000
_CELLS_JUDGED = 50


@dataclass
class Tally:
    """Counts how often each cell occurs in a column.

    Once there are too many, counting stops: `is_complete` turns false, and `cells` stays as a
    sample. `is_free_text` then says that the column is of no use for a chart.
    """

    cells: Counter[str] = field(default_factory=Counter)
    is_complete: bool = True
    is_free_text: bool = False

    def add(self, cells: Sequence[str], limit: int) -> None:
        """Count further cells, unless the column already has over `limit` distinct ones."""
        if not self.is_complete:
            return
        known = len(self.cells)
        self.cells.update(cells)
        if len(self.cells) == known:
            return
        sample = list(islice(reversed(self.cells), _CELLS_JUDGED))
        is_too_long = max(map(len, cells)) > _LONGEST_CELL
        if len(self.cells) <= limit and not is_too_long:
            return
        typed = sum(
            read_value(c) is not None or marks_gap(c) or bool(read_period(c)) for c in sample
        )
        is_worded = typed * 2 < len(sample)
        are_lists = is_worded and sum(not set(c).isdisjoint(",;|\n") for c in sample) * 2 > len(
            sample
        )
        if is_too_long or not are_lists or len(self.cells) > _MOST_COMBINATIONS:
            self.is_complete, self.is_free_text = False, is_worded


class Census:
    """Tallies a table's columns, and keeps their cells in `spool`, a temporary file.

    Which numbers a chart needs is known only when all the rows have been seen. Going through the
    spool is far quicker than reading the table again, and takes no more memory.
    """

    def __init__(self, width: int, spool: IO[bytes], cancel: threading.Event | None) -> None:
        self.tallies = [Tally() for _ in range(width)]
        self.rows = 0
        self._limit = min(
            max(_DISTINCT_CELLS_IN_ALL // width, 2 * MAX_CONCEPTS), _MOST_DISTINCT_CELLS
        )
        self._spool = spool
        self._chunks = 0
        self._cancel = cancel

    def add(self, columns: Sequence[Sequence[str]]) -> None:
        """Take in further rows, given column by column."""
        self._check_cancel()
        chunk: Chunk = {}
        for place, (tally, cells) in enumerate(zip(self.tallies, columns, strict=True)):
            tally.add(cells, self._limit)
            if not tally.is_free_text:
                chunk[place] = cells
        try:
            pickle.dump(chunk, self._spool)
        except OSError as error:
            raise SemcolorError(f"Cannot write a temporary file: {reason(error)}.") from error
        self.rows += len(columns[0])
        self._chunks += 1

    def replay(self) -> Iterator[Chunk]:
        """Yield all the rows again, without the columns of free text."""
        self._spool.seek(0)
        for _ in range(self._chunks):
            self._check_cancel()
            yield pickle.load(self._spool)

    def _check_cancel(self) -> None:
        if self._cancel and self._cancel.is_set():
            raise SemcolorError("Reading was cancelled.")
