"""This module defines what exporters write: labelled colors, without how they were chosen."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Entry:
    """An Entry is one concept with its color.

    `variants` is empty, or maps "small", "text", "fill" and "dark" to hex codes. `spellings` are
    the values that stand for the concept in the user's data, which may differ from the label.
    """

    label: str
    hex: str
    variants: Mapping[str, str] = field(default_factory=dict)
    spellings: tuple[str | int | float, ...] = ()


@dataclass(frozen=True)
class Scheme:
    """A Scheme holds the entries of a project or of one chart.

    `field` is the data column that the labels come from, and `report` is the palette JSON.
    """

    entries: tuple[Entry, ...]
    report: Mapping[str, object]
    name: str = "Semcolor"
    field: str = "category"
    background: str = "#ffffff"
