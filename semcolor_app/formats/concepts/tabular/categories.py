"""This module turns a column's distinct cells into labels, and remembers how each was spelled."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from semcolor_app.common.labels import label_key
from semcolor_app.common.limits import MAX_CONCEPTS, MAX_LABEL_LENGTH
from semcolor_app.formats.concepts.concept_list import Spelling
from semcolor_app.formats.concepts.tabular.answers import split_answers
from semcolor_app.formats.concepts.tabular.tally import Tally
from semcolor_app.formats.tables.cells import is_missing, narrowed, table_label, unguarded
from semcolor_app.formats.tables.table import TextCell
from semcolor_app.formats.text.plain import trimmed

# These mark a missing number, but among labels they may be what someone answered.
_MAY_BE_LABELS = ("na", "n/a", "n.a.", "none")
_PLAIN_NUMBER = re.compile(r"-?[0-9]{1,15}(\.[0-9]{1,15})?")
# The Census Bureau indents a label with dots, as in ".Alabama".
_DOTTED = re.compile(r"^\.++(?=[A-Z][a-z])")


class LabelRules(NamedTuple):
    """Says how a table's cells become labels.

    `verbatim` is for a legend, where whatever has a color is a label. Without `split`, no cell is
    taken for several answers.
    """

    from_survey: bool = False
    na_is_missing: bool = False
    is_question: bool = False
    verbatim: bool = False
    split: bool = True


@dataclass
class Categories:
    """Holds a column's labels, in the order in which they first occur.

    `counts` has the number of rows of each label, and `spellings` has its values as the data has
    them. `labels_of` has the labels that each cell stands for: none for a missing value, and
    several if the column `is_split` into checkbox answers. `over_limit` names a limit that the
    column is past.
    """

    counts: dict[str, int] = field(default_factory=dict)
    spellings: dict[str, list[Spelling]] = field(default_factory=dict)
    labels_of: dict[str, list[str]] = field(default_factory=dict)
    missing: list[str] = field(default_factory=list)
    filled_rows: int = 0
    is_split: bool = False
    over_limit: str = ""


def categories_of(tally: Tally, rules: LabelRules) -> Categories:
    """Merge a column's cells into labels."""
    may_split = rules.split and not rules.verbatim and tally.is_complete
    answers = (
        split_answers(tally.cells, rules.from_survey or rules.is_question) if may_split else None
    )
    found = Categories(is_split=answers is not None)
    labels: dict[str, str] = {}
    dotted = sum(bool(_DOTTED.match(cell)) for cell in tally.cells)
    is_dotted = not rules.verbatim and dotted * 2 > len(tally.cells) > 1
    written = [cell for cell in tally.cells if not is_missing(cell)]
    are_numbers = all(_PLAIN_NUMBER.fullmatch(cell.strip()) for cell in written)
    for cell, count in tally.cells.items():
        own = found.labels_of[cell] = []
        for part in answers[cell] if answers else [cell]:
            text = unguarded(trimmed(part)) if rules.verbatim else table_label(part)
            if not text or (not rules.verbatim and _is_missing_label(text, tally, rules)):
                found.missing += [text] if text and text not in found.missing else []
                continue
            key = label_key(text if rules.verbatim else narrowed(text))
            label = labels.setdefault(key, _DOTTED.sub("", text, 1) if is_dotted else text)
            if label not in own:
                own.append(label)
                found.counts[label] = found.counts.get(label, 0) + count
            known = found.spellings.setdefault(label, [])
            values = [text] if answers else _values(cell, are_numbers)
            known += [value for value in values if value not in known]
        found.filled_rows += count if own else 0
    if max(map(len, found.counts), default=0) > MAX_LABEL_LENGTH:
        found.over_limit = f"a value over the limit of {MAX_LABEL_LENGTH} characters"
    elif len(found.counts) > MAX_CONCEPTS or not tally.is_complete:
        found.over_limit = f"more values than the limit of {MAX_CONCEPTS} concepts"
    return found


def _is_missing_label(text: str, tally: Tally, rules: LabelRules) -> bool:
    if text.lower() in _MAY_BE_LABELS:
        return text == "NA" and rules.na_is_missing
    if text == "-" and "+" in tally.cells:
        return False
    # "Nan" is a province and "Null" a hypothesis, where "NaN" and "NULL" come from programs.
    return is_missing(text) and not (text.isalpha() and text.istitle())


def _values(cell: str, is_number: bool) -> list[Spelling]:
    """Return what a program that loads the table finds in this cell."""
    match = _PLAIN_NUMBER.fullmatch(cell.strip())
    if not (is_number and match) or isinstance(cell, TextCell):
        return [str(unguarded(cell))]
    number = float(cell) if match[1] else int(cell)
    # Some programs keep the zeros of "007", and others do not.
    return [number, cell] if re.match(r"-?0[0-9]", cell) else [number]
