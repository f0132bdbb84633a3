"""This module reads the input of Lin et al.'s own tool: a line of "a|b|c","Title" for each set."""

import csv
import re
from dataclasses import replace
from itertools import takewhile

from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.labels import label_key
from semcolor_app.formats.concepts.concept_list import ConceptList, merged
from semcolor_app.formats.tables.cells import read_number
from semcolor_app.formats.tables.color_columns import is_coded
from semcolor_app.formats.text.plain import quoted_list

_MOST_SETS = 1000
_LONGEST_LINE = 100_000


def read_sets(lines: list[str], wanted: str | None) -> ConceptList | None:
    """Return the set whose title is wanted, or the first; None if the lines have another form."""
    lines = [line for line in lines[:_MOST_SETS] if line.strip(',;\t" ')]
    # A title or a row of headings may come first.
    while len(lines) > 1 and "|" not in lines[0] and "|" in "".join(lines[1:4]):
        lines = lines[1:]
    rows = list(takewhile(bool, map(_set_and_title, lines)))
    if not rows or len(rows) < len(lines):
        return None
    if len(rows) > 1 and any(read_number(title) is not None for _, title in rows):
        return None  # A data table whose labels hold bars.
    if any(is_coded(title) for _, title in rows):
        return None
    titles = [title for _, title in rows]
    keys = list(map(label_key, titles))
    if wanted is not None and label_key(wanted) not in keys:
        raise SemcolorError(
            f"No set is called {quoted(wanted)}. There are {quoted_list(titles, 12)}."
        )
    labels, title = rows[0 if wanted is None else keys.index(label_key(wanted))]
    found = merged(((label, None) for label in labels.split("|")), title=title or None)
    if len(rows) == 1:
        return found
    note = (
        f"Of {len(rows)} sets, {quoted(title)} was read; choose with --column {quoted(titles[1])}."
    )
    notes = found.notes if wanted else (note, *found.notes)
    return replace(found, notes=notes, category_columns=tuple(titles), column=title)


def _set_and_title(line: str) -> list[str]:
    if "|" not in line or len(line) > _LONGEST_LINE or "\n" in line or "\r" in line:
        return []
    is_quoted = re.fullmatch(r'"[^"]*\|[^"]*"[,;]*', line)
    for separator in "\t;,":
        row = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
        sets = [cell.strip() for cell in row if "|" in cell]
        others = [cell.strip() for cell in row if "|" not in cell and cell.strip()]
        if len(sets) == 1 and (len(others) == 1 or is_quoted or (others and '"' in line)):
            return [sets[0], next(iter(others), "")]
    return []
