"""This module reads and writes CSV, and reads tables with any other separator."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import TextIO

from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.limits import MEGABYTE
from semcolor_app.formats.tables.remarks import above_footnotes
from semcolor_app.formats.tables.table import Row, Table

# In order of preference: commas also stand inside numbers and labels.
_SEPARATORS = "\t;|,"
_SAMPLE_SIZE = 200_000
_BLOCK_SIZE = 16_384
_SAMPLE_ROWS = 100
_LONGEST_LINE = MEGABYTE
_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[,;\t]*\s*?(?:\r\n?|\n)', re.IGNORECASE)
_MARKDOWN_RULE = re.compile(r"[ \t]*\|?[ \t:]*--[-|: \t]*\|[-|: \t]*\s*")
_COMMENT = re.compile(r"#(?:\s+[^\s,;|]|#)")
_END = "\ufdd0"  # A non-character. If it lands inside a cell, a quote was never closed.


def find_separator(text: str) -> str | None:
    """Return the separator that gives most rows one width, or None for a single column."""
    if declared := _SEPARATOR_LINE.match(text):
        return declared[1] if declared[1] in _SEPARATORS + " :" else None
    lines = io.StringIO(text[:_SAMPLE_SIZE], newline="").readlines()
    lines = [line for line in lines if line.strip() and not _COMMENT.match(line)]
    lines = above_footnotes(lines)
    agreement = {separator: _agreement(lines, separator) for separator in _SEPARATORS}
    best = max(agreement, key=agreement.__getitem__)
    return best if agreement[best] > 0 else None


def _agreement(lines: list[str], separator: str) -> float:
    try:
        rows = list(islice(_reader(lines, separator), _SAMPLE_ROWS))
    except csv.Error:
        return 0
    # Title lines do not count against a separator, unless they outnumber the table.
    body = rows[next((i for i, row in enumerate(rows) if len(row) > 1), len(rows)) :]
    widths = Counter(len(row) for row in body if len(row) > 1)
    if widths.total() * 2 <= len(body) or (len(body) == 1 < len(rows)):
        return 0
    if len(body) * 4 < len(rows):
        return 0
    return (max(widths.values()) + widths.total()) / len(rows)


def _reader(lines: Iterable[str], separator: str, skip_spaces: bool = True) -> Iterator[Row]:
    return csv.reader(lines, delimiter=separator, skipinitialspace=skip_spaces)


def delimited_table(file: TextIO) -> Table:
    """Stream a file that was opened with newline=""."""
    sample = file.read(_SAMPLE_SIZE) + file.readline(_LONGEST_LINE)
    separator = find_separator(sample) or "\t"
    if declared := _SEPARATOR_LINE.match(sample):
        sample = sample[declared.end() :]
    first = io.StringIO(sample, newline="").readlines()
    if separator == "|" and any(map(_MARKDOWN_RULE.fullmatch, first)):
        first = [_plain(line) for line in first if not _MARKDOWN_RULE.fullmatch(line)]
    # A leading space is part of a value to other programs, so it is kept unless a quote follows.
    skip_spaces = separator in "| " or bool(
        re.search(f'(?:^|{separator}) +"', sample, re.MULTILINE)
    )
    rows = _rows(
        chain(first, chain.from_iterable(_blocks(file)), ["\n", _END]), separator, skip_spaces
    )
    return Table.of(rows, decimal_mark="," if separator == ";" else ".")


def table_of_text(text: str) -> Table:
    """Return the table that this text holds, whatever its separator."""
    return delimited_table(io.StringIO(text, newline=""))


def _plain(markdown: str) -> str:
    return markdown.replace("**", "").replace("`", "")


def _blocks(file: TextIO) -> Iterator[TextIO]:
    """Yield the rest of the file in blocks of whole lines, which is quicker than line by line."""
    while block := file.read(_BLOCK_SIZE):
        end = file.readline(_LONGEST_LINE)
        if len(end) == _LONGEST_LINE:
            raise SemcolorError("A line is over the limit of 1 MB for a row of a table.")
        yield io.StringIO(block + end, newline="")


def _rows(lines: Iterable[str], separator: str, skip_spaces: bool) -> Iterator[Row]:
    try:
        for row in _reader(lines, separator, skip_spaces):
            if row and row[-1].endswith(_END):
                if row != [_END]:
                    raise SemcolorError("The table is cut short, or a quote is never closed.")
                return
            yield row
    except csv.Error as error:
        raise SemcolorError(
            f"A cell is over the limit of {csv.field_size_limit():,} characters, "
            "or a quote is never closed."
        ) from error


def csv_text(rows: Iterable[Iterable[str]]) -> str:
    """Return the rows as CSV, quoting also what another program might take for the separator."""
    return "".join(",".join(map(_quoted_cell, row)) + "\n" for row in rows)


def _quoted_cell(cell: str) -> str:
    cell = cell.replace("\0", "\ufffd")
    if re.search(r'[",;|\t\r\n]|^\s|\s$|^#[\s#]', cell):
        return '"' + cell.replace('"', '""') + '"'
    return cell
