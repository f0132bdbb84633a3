"""What exporters write: labelled colors, with nothing of how they were chosen."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Entry:
    """`variants` is empty, or maps "small", "text", "fill" and "dark" to hex codes."""

    label: str
    hex: str
    variants: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Scheme:
    """`field` is the data column that the labels come from; `report` is the palette JSON."""

    entries: tuple[Entry, ...]
    report: Mapping[str, object]
    name: str = "Semcolor"
    field: str = "category"
    background: str = "#ffffff"
