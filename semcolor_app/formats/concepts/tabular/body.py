"""This module streams a table's rows of data, and leaves out the remarks among and below them."""

from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice

from semcolor_app.common.errors import quoted
from semcolor_app.formats.concepts.tabular.headings import is_data, mostly
from semcolor_app.formats.concepts.tabular.layout import Layout
from semcolor_app.formats.tables.cells import marks_gap, read_number
from semcolor_app.formats.tables.remarks import (
    has_footnote_mark,
    is_footnote,
    may_be_remark,
    opens_remark,
)
from semcolor_app.formats.tables.table import Row, Table, cell_at, filled
from semcolor_app.formats.text.plain import quoted_list, trimmed

_CELLS_AT_ONCE = 20_000
_MOST_ROWS_AT_ONCE = 1000
_LONGEST_FOOTER = 2000
_MOST_COLUMNS_JUDGED = 200
_MOST_FACTS = 20


class Body:
    """Reads the rows below a table's headings, once. `notes` then says what was left out."""

    def __init__(self, table: Table, layout: Layout) -> None:
        self.notes: list[str] = []
        self._table = table
        self._layout = layout
        self._remarks: list[str] = []
        rows = table.head[layout.start :]
        places = range(layout.margin, min(len(layout.headings), _MOST_COLUMNS_JUDGED))
        # A footnote's number may stand in the first column, so numbers there prove nothing.
        numbered = [row for row in rows if any(map(is_data, row[places.start + 1 : places.stop]))]
        judged = numbered if len(numbered) > 1 else rows
        self._numeric = [place for place in places[1:] if mostly(is_data, place, judged)]
        firsts = Counter(cell_at(row, layout.margin) for row in rows)
        self._recurring = {cell for cell, count in firsts.items() if count > 1}
        self._is_long = len(firsts) * 2 <= len(rows)
        self._is_wide = sum(filled(row) > 2 for row in judged) * 2 > len(judged)
        labels = (cell_at(row, layout.margin) for row in numbered)
        self._most_words = max((len(label.split()) for label in labels), default=100)
        self._is_list = sum(any(cell_at(row, place) for row in rows) for place in places) < 2

    def chunks(self) -> Iterator[list[Row]]:
        """Yield the rows some hundreds at a time, each as wide as the headings."""
        headings = self._layout.headings
        width = len(headings)
        size = min(_CELLS_AT_ONCE // width + 1, _MOST_ROWS_AT_ONCE)
        rows = self._rows()
        held: list[Row] = []
        while fresh := list(islice(rows, size)):
            # The rows after the last row of data may be the footer, so they wait.
            end = len(fresh)
            while end and not self._holds_data(fresh[end - 1]):
                end -= 1
            for _ in range(_MOST_FACTS):
                if end and not self._is_surely_data(fresh[end - 1]):
                    end -= 1
            ready, held = (held + fresh[:end], fresh[end:]) if end else ([], held + fresh)
            if len(held) > _LONGEST_FOOTER:
                held = [row for i, row in enumerate(held) if any(row) or any(held[i - 1])]
                ready, held = ready + held[:-_LONGEST_FOOTER], held[-_LONGEST_FOOTER:]
            yield _padded(ready, headings)
        yield _padded(self._without_footer(held), headings)
        if self._remarks:
            self.notes.append(f"Left out as remarks on the table: {quoted_list(self._remarks)}.")

    def _rows(self) -> Iterator[Row]:
        """Return the rows without the subtitles, and any second table, that the head shows."""
        table, kept = self._table, list[Row]()
        for place in range(self._layout.start, len(table.head)):
            row = table.head[place]
            if place in table.after_gap and kept:
                kept.append([])
                if second := self._second_table(place):
                    self.notes.append(f"Only the first table was read, not the one at {second}.")
                    return iter(kept)
            if self._is_subtitle(place):
                self._remarks.append(row[self._layout.margin])
            else:
                kept.append(table.raw_head[place])
        return chain(kept, table.rest)

    def _second_table(self, place: int) -> str | None:
        """Quote the start of another table, if other headings and their numbers follow here."""
        head = self._table.head
        top = next((i for i in range(place, len(head) - 1) if filled(head[i]) > 1), None)
        if top is None or not self._numeric or not any(self._layout.names):
            return None
        if head[top] == [trimmed(cell) for cell in self._layout.headings][: len(head[top])]:
            return None
        over = [cell for i in self._numeric if (cell := cell_at(head[top], i))]
        is_worded = over and not any(is_data(cell) or marks_gap(cell) for cell in over)
        is_titled = top > place and opens_remark(head[place][0])
        is_all_spaced = self._table.after_gap >= {place - 1, place + 1}
        if (is_worded or is_titled) and not is_all_spaced and self._holds_data(head[top + 1]):
            return quoted(next(filter(None, head[place])))
        return None

    def _is_subtitle(self, place: int) -> bool:
        """Tell whether the row only names the group of rows that follows it."""
        table = self._table
        margin = self._layout.margin
        row, below = table.head[place][margin:], table.head[place + 1 : place + 2]
        if not (self._numeric and row[0] and filled(row) == 1 and below):
            return False
        if not any(map(self._is_surely_data, table.head[place:])):
            return False
        if not self._holds_data(below[0]):
            return opens_remark(row[0])
        labels = [raw[margin] for raw in table.raw_head[place : place + 2]]
        indents = [len(label) - len(label.lstrip()) for label in labels]
        stands_apart = place in table.after_gap and place + 1 not in table.after_gap
        return indents[1] > indents[0] or stands_apart or may_be_remark(row[0])

    def _holds_data(self, row: Row) -> bool:
        cells = [cell for cell in map(trimmed, row) if cell]
        if not cells or is_footnote(cells[0]):
            return False
        if self._numeric:
            values = (cell_at(row, place) for place in self._numeric)
            return any(cell and (is_data(cell) or marks_gap(cell)) for cell in values)
        return len(cells) > 1 or self._is_list

    def _is_surely_data(self, row: Row) -> bool:
        """Tell data from the likes of "Updated, 2024", which a footer may have."""
        cells = [cell for cell in map(trimmed, row) if cell]
        is_short = len(cells) < 3 and self._recurring.isdisjoint(cells)
        return self._holds_data(row) and not (is_short and (self._is_wide or self._is_long))

    def _is_stranger(self, cells: list[str]) -> bool:
        """Tell whether a last row without data has a new label, though the others recur."""
        return self._is_long and len(cells) < 3 and self._recurring.isdisjoint(cells)

    def _without_footer(self, rows: list[Row]) -> list[Row]:
        """Cut the last rows, which may hold no data, where they begin to read as remarks."""
        texts = [[cell for cell in map(trimmed, row) if cell] for row in rows]
        is_spaced = len(self._table.after_gap) > 2 + len(self._table.head) // 2
        firsts = Counter(cells[0] for cells in texts if cells)
        self._recurring |= {cell for cell, count in firsts.items() if count > 1}
        for place, cells in enumerate(texts):
            if not cells or self._holds_data(rows[place]):
                continue
            follows_gap = place and not texts[place - 1] and not (is_spaced or self._is_list)
            is_numbered = len(cells) == 2 and (read_number(cells[0]) or 100) < 100
            worded = cells[-1] if is_numbered else cells[0]
            is_prose = len(cells) == 1 and len(worded.split()) > max(self._most_words + 2, 5)
            is_noted = has_footnote_mark(worded) and any(is_footnote(t[0]) for t in texts if t)
            is_remark = is_prose or is_noted or may_be_remark(worded) or self._is_stranger(cells)
            if follows_gap or is_footnote(worded) or (is_remark and not self._is_list):
                self._remarks += [" ".join(later) for later in texts[place:] if later]
                return rows[:place]
        return rows


def _padded(rows: list[Row], headings: Row) -> list[Row]:
    """Fill up short rows, and drop the headings that files repeat when joined end to end."""
    width = len(headings)
    return [
        row if len(row) == width else (row + [""] * width)[:width]
        for row in rows
        if row != headings and any(row)
    ]
