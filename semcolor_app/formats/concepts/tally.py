"""This module counts the distinct labels of each column, in one pass and in bounded memory."""

import threading
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from operator import itemgetter

from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.labels import label_key
from semcolor_app.common.limits import MAX_CONCEPTS, MAX_LABEL_LENGTH
from semcolor_app.formats.tables.cells import unguarded
from semcolor_app.formats.tables.table import Row
from semcolor_app.formats.text.plain import trimmed

ROWS_KEPT = 50

_CELLS_AT_ONCE = 20_000
_MOST_ROWS_AT_ONCE = 1000


@dataclass
class Category:
    """`samples` holds the wanted cells of its first rows."""

    label: str
    count: int = 0
    samples: list[tuple[str, ...]] = field(default_factory=list)


@dataclass
class Tally:
    """`over_limit` says which limit the column is past; then its categories are dropped."""

    index: int
    categories: dict[str, Category] = field(default_factory=dict)
    over_limit: str = ""

    @property
    def filled(self) -> int:
        return sum(category.count for category in self.categories.values())

    def add(self, rows: list[Row], wanted: Sequence[int]) -> None:
        short_of_samples = {}
        for cell, count in Counter(map(itemgetter(self.index), rows)).items():
            if not (label := unguarded(trimmed(cell))):
                continue
            if len(label) > MAX_LABEL_LENGTH:
                self.over_limit = f"a value over the limit of {MAX_LABEL_LENGTH} characters"
            category = self.categories.setdefault(label_key(label), Category(label))
            category.count += count
            if len(self.categories) > MAX_CONCEPTS:
                self.over_limit = f"more values than the limit of {MAX_CONCEPTS} concepts"
            if self.over_limit:
                self.categories.clear()
                return
            if wanted and len(category.samples) < ROWS_KEPT:
                short_of_samples[cell] = category.samples
        for row in rows if short_of_samples else ():
            samples = short_of_samples.get(row[self.index])
            if samples is not None and len(samples) < ROWS_KEPT:
                samples.append(tuple(row[index][:MAX_LABEL_LENGTH] for index in wanted))


def tally_rows(
    rows: Iterator[Row],
    headings: Row,
    tallies: Collection[Tally],
    wanted: Sequence[int],
    cancel: threading.Event | None,
) -> None:
    width = len(headings)
    size = min(_CELLS_AT_ONCE // width + 1, _MOST_ROWS_AT_ONCE)
    while chunk := list(islice(rows, size)):
        if cancel and cancel.is_set():
            raise SemcolorError("Reading was cancelled.")
        # Files that were joined end to end repeat their headings.
        chunk = [
            row if len(row) >= width else row + [""] * (width - len(row))
            for row in chunk
            if row != headings
        ]
        live = [tally for tally in tallies if not tally.over_limit]
        if not live:
            return
        for tally in live:
            tally.add(chunk, wanted)
