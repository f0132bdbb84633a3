"""This module holds the concepts that were read, with repeats merged and limits checked."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from semcolor_app.color.notation import ParsedColor
from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.labels import label_key
from semcolor_app.common.limits import MAX_CONCEPTS, MAX_LABEL_LENGTH
from semcolor_app.formats.palettes.parse_result import ParseResult, Remark
from semcolor_app.formats.text.plain import quoted_list, trimmed
from semcolor_app.project.chart_data import ChartData

# Stands for a column where the concepts are a table's headings.
HEADINGS = "Column headings"

Spelling = str | int | float
Item = tuple[str, ParsedColor | None]


class ChoiceNeeded(SemcolorError):
    """Refuses a table as it was read, though another of its columns or sheets might serve."""

    def __init__(self, message: str, category_columns: tuple[str, ...] = ()) -> None:
        super().__init__(message)
        self.category_columns = category_columns
        self.sheets: tuple[str, ...] = ()
        self.sheet: str | None = None


@dataclass(frozen=True)
class ConceptList:
    """Holds the labels that were read, in their first spelling and order, and what came with them.

    `spellings` has every value that stands for a label in the data, unless that is only the label
    itself. `column` is the one of `category_columns` that was read, and `data_column` is its
    heading as the data has it. `sheet` is the one of a workbook's `sheets` that was read.
    `in_doubt` says that another column or sheet was about as likely. `sample` has the table's
    headings and first rows, so that the user can judge.
    """

    labels: tuple[str, ...]
    locks: Mapping[str, str] = field(default_factory=dict)
    notes: tuple[str, ...] = ()
    title: str | None = None
    data: ChartData | None = None
    spellings: Mapping[str, tuple[Spelling, ...]] = field(default_factory=dict)
    category_columns: tuple[str, ...] = ()
    column: str | None = None
    data_column: str | None = None
    sheets: tuple[str, ...] = ()
    sheet: str | None = None
    in_doubt: bool = False
    sample: tuple[tuple[str, ...], ...] = ()


def merged(
    items: Iterable[Item], notes: Iterable[str] = (), title: str | None = None
) -> ConceptList:
    """Build a list from labels, each with the color that locks it or None, merging repeats."""
    labels: dict[str, str] = {}
    locks: dict[str, str] = {}
    repeats: dict[str, None] = {}
    conflicts: dict[str, None] = {}
    conversions = ParseResult()
    for text, color in items:
        if not (text := trimmed(text)):
            continue
        if len(text) > MAX_LABEL_LENGTH:
            raise SemcolorError(
                f"{quoted(text)} is over the limit of {MAX_LABEL_LENGTH} characters for a concept."
            )
        if (key := label_key(text)) in labels:
            repeats[labels[key]] = None
        label = labels.setdefault(key, text)
        if len(labels) > MAX_CONCEPTS:
            raise SemcolorError(f"The list is over the limit of {MAX_CONCEPTS} concepts.")
        if color and label not in locks:
            conversions.add(color, label)
        if color and locks.setdefault(label, color.hex) != color.hex:
            conflicts[label] = None
    remarks = [*notes, *conversions.notes(leaving_out=Remark.REPEAT)]
    if repeats:
        remarks.append(f"Repeated concepts, kept once: {quoted_list(list(repeats))}.")
    if conflicts:
        remarks.append(
            f"Given two colors, of which the first is kept: {quoted_list(list(conflicts))}."
        )
    return ConceptList(tuple(labels.values()), locks, tuple(remarks), title=title)
