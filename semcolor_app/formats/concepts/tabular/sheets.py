"""This module finds the sheet of a workbook that holds the data, behind any cover and notes."""

import re
import threading
from dataclasses import replace
from itertools import pairwise

from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.labels import label_key
from semcolor_app.formats.concepts.concept_list import ChoiceNeeded, ConceptList
from semcolor_app.formats.concepts.tabular.from_table import concepts_in_table
from semcolor_app.formats.concepts.tabular.headings import is_data
from semcolor_app.formats.concepts.tabular.vocabulary import is_usual_heading
from semcolor_app.formats.tables.cells import heading_key, marks_gap
from semcolor_app.formats.tables.remarks import may_be_remark
from semcolor_app.formats.tables.table import Table, cell_at, filled
from semcolor_app.formats.text.plain import quoted_list

_FRONT_MATTER = re.compile(
    r"(?:table of )?contents?|toc|cover(?: ?(?:sheet|page))?|title(?: page)?|(?:foot)?notes?"
    r"|read ?me|meta ?data\b.*|.* metadata|about\b.*|info(?:rmation)?|intro(?:duction)?|structure"
    r"|definitions?|glossary|guidance|methodology|instructions|(?:data )?dictionary|codebook"
    r"|disclaimer|terms and conditions|related publications|inhalt\w*|deckblatt|titel|impressum"
    r"|sommaire|índice|portada|couverture|page de garde|titelblatt|voorblad|front(?: page)?"
)
_LISTS_SHEETS = frozenset({"page", "sheet", "sheet name", "worksheet", "tab", "table", "contents"})
# A cover may list such facts about the workbook, each with its value beside it.
_FACT = re.compile(
    r"name|title|source|version|edition|year|date|period|published|publisher|author|contact|unit"
    r"|licen[cs]e|description|dataset|(?:last )?updated|(?:next )?release(?: date)?"
)
_MOST_COLUMNS_JUDGED = 30


def concepts_in_sheets(
    tables: list[Table], sheet: str | None, column: str | None, cancel: threading.Event | None
) -> ConceptList:
    """Read the wanted sheet, or the first that has the wanted column, or the first with data."""
    if not tables:
        raise SemcolorError("No concepts were found: the sheets are empty.")
    names = tuple(table.name for table in tables)
    ranks = {table.name: _rank(table, names) for table in tables}
    ranked = sorted(tables, key=lambda table: ranks[table.name])
    peers = [table for table in ranked if ranks[table.name] == ranks[ranked[0].name]]
    candidates = [_named(tables, sheet)] if sheet else ranked if column else peers
    errors: list[ChoiceNeeded] = []
    for table in candidates:
        try:
            found = concepts_in_table(table, column, cancel)
        except SemcolorError as error:
            if len(tables) == 1 or (cancel and cancel.is_set()):
                raise
            offered = error.category_columns if isinstance(error, ChoiceNeeded) else ()
            errors.append(ChoiceNeeded(f"On the sheet {quoted(table.name)}: {error}", offered))
            errors[-1].sheets, errors[-1].sheet = names, table.name
            continue
        notes = found.notes
        if not sheet and (others := [other.name for other in ranked if other is not table]):
            note = f"The sheet {quoted(table.name)} was read, not {quoted_list(others)}."
            advice = f" Choose with --sheet {quoted(others[0])}." if len(peers) > 1 else ""
            notes = (note + advice, *notes)
        in_doubt = found.in_doubt or (len(peers) > 1 and not (sheet or column))
        return replace(found, notes=notes, sheets=names, sheet=table.name, in_doubt=in_doubt)
    raise errors[0]


def _named(tables: list[Table], wanted: str) -> Table:
    """Find a sheet by its name, in any letter case, or by its number."""
    matches = [
        *(table for table in tables if label_key(table.name) == label_key(wanted)),
        *(table for number, table in enumerate(tables, 1) if str(number) == wanted.strip()),
    ]
    if not matches:
        names = quoted_list([table.name for table in tables], 12)
        raise SemcolorError(f"No sheet with data is called {quoted(wanted)}. There are {names}.")
    return matches[0]


def _rank(table: Table, names: tuple[str, ...]) -> int:
    """Return 0 for a sheet of data, 1 for one that may hold a list, and 2 for front matter."""
    head = table.head
    cells = [cell for row in head[:60] for cell in row[:_MOST_COLUMNS_JUDGED] if cell]
    others = {heading_key(name) for name in names if name != table.name}
    mentions = others.intersection(heading_key(re.split(r"[:–]| - ", cell)[0]) for cell in cells)
    is_contents = len(mentions) > 1 and all(map(str.isdigit, filter(is_data, cells)))
    columns = [
        [cell for row in head if (cell := cell_at(row, place))]
        for place in range(min(max(map(len, head)), _MOST_COLUMNS_JUDGED))
    ]
    columns = [column for column in columns if column]
    # The first column may number the notes of a sheet that has no data.
    numbers = [sum(map(is_data, column)) for column in columns[1:]]
    has_numbers = any(n > 1 and n * 3 > len(c) for n, c in zip(numbers, columns[1:], strict=True))
    is_front = any(_FRONT_MATTER.fullmatch(heading_key(text)) for text in (table.name, cells[0]))
    if is_front and not (has_numbers and sum(numbers) * 3 > len(cells)):
        return 2
    # Contents number their pages in one column, where a summary of the other sheets has amounts.
    if is_contents and (
        is_front or not has_numbers or _LISTS_SHEETS & set(map(heading_key, cells))
    ):
        return 2
    # With one sheet of data, the contents have one entry, straight under their heading.
    above = (pair for column in columns for pair in pairwise(map(heading_key, column[:60])))
    if any(heading in _LISTS_SHEETS and entry in others for heading, entry in above):
        return 2
    keys = [heading_key(next(filter(None, row))) for row in head]
    if len(columns) < 3 and sum(map(bool, map(_FACT.fullmatch, keys))) * 2 > len(head) > 2:
        return 2
    # Other facts give themselves away by mixing numbers with words, under no heading.
    values = columns[1] if len(columns) == 2 and filled(head[0]) == 1 else []
    if values and is_data(values[0]) and not all(is_data(v) or marks_gap(v) for v in values):
        return 1
    if has_numbers:
        return 0
    if sum(map(may_be_remark, cells)) * 4 > len(cells) or len(head) < 2:
        return 2
    has_repeats = any(len(set(column)) * 1.3 < len(column) for column in columns)
    is_headed = filled(head[0]) > 1 and all(map(is_usual_heading, filter(None, head[0])))
    return 0 if has_repeats or is_headed or (any(numbers[:1]) and len(head) == 2) else 1
