"""This module holds the concepts that were read, with repeats merged and limits checked."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from semcolor_app.color.notation import ParsedColor
from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.labels import label_key
from semcolor_app.common.limits import MAX_CONCEPTS, MAX_LABEL_LENGTH
from semcolor_app.formats.palettes.parse_result import ParseResult, Remark
from semcolor_app.formats.text.plain import quoted_list, trimmed

# Stands for a column where the concepts are a table's headings.
HEADINGS = "Column headings"

Item = tuple[str, ParsedColor | None]


@dataclass(frozen=True)
class ConceptList:
    """Labels in their first spelling and order.

    `columns` are the category columns that a table offers, and `column` is the one that was read.
    `values` holds each label's first numbers from the table's value column, for previews.
    """

    labels: tuple[str, ...]
    locks: Mapping[str, str] = field(default_factory=dict)
    notes: tuple[str, ...] = ()
    columns: tuple[str, ...] = ()
    column: str | None = None
    values: Mapping[str, tuple[float, ...]] = field(default_factory=dict)
    title: str | None = None

    @property
    def data_column(self) -> str | None:
        """The column that a chart of the same table would take its categories from."""
        return None if self.column == HEADINGS else self.column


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
