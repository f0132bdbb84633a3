"""This module reads the arguments of `suggest` as pandas and plotting libraries give them."""

import os
import warnings
from collections.abc import Hashable, Iterable, Mapping
from numbers import Real
from typing import Any

from semcolor_app.associations.words.structure import ORDER_KINDS, Order
from semcolor_app.color.notation import parse_color
from semcolor_app.color.size import Mark, parse_mark
from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.formats.palettes.lookup import find_palette
from semcolor_app.formats.palettes.values import color_of
from semcolor_app.palettes.palette import Palette
from semcolor_app.project.document import Document
from semcolor_app.project.edits import one_color_each

_MISSING = "N/A"
# How Python, NumPy and pandas print a value that is missing.
_GAPS = ("None", "nan", "<NA>", "NaT")


def _listed(value: object, name: str, example: str) -> list[Any]:
    if isinstance(value, str | bytes) or not isinstance(value, Iterable):
        raise SemcolorError(f"Give {name} as a list, such as {example}.")
    return list(value)


def _label(concept: object) -> str:
    text = str(concept)
    is_gap = text in _GAPS and not isinstance(concept, str)
    return _MISSING if is_gap or not text.strip() else text


def labels(concepts: object, may_be_empty: bool = False) -> dict[Hashable, str]:
    """Return the label of each distinct concept. Missing values share one label."""
    values = _listed(concepts, "the concepts", '["coal", "solar"]')
    try:
        found = {concept: _label(concept) for concept in dict.fromkeys(values)}
    except TypeError as error:
        raise SemcolorError(f"A concept cannot be a key of a dict ({error}).") from error
    if not may_be_empty and all(label != str(concept) for concept, label in found.items()):
        raise SemcolorError("Give at least one concept.")
    return found


def color(value: object) -> str:
    """Read a color from text, or from channels of 0 to 1 (0 to 255 if any is above 1)."""
    if isinstance(value, str):
        return parse_color(value)
    channels = list(value) if isinstance(value, Iterable) else []
    found = color_of([float(level) if isinstance(level, Real) else None for level in channels])
    if found is None or found.had_alpha:
        raise SemcolorError(
            f'{quoted(repr(value))} is not a solid color, such as "#e4572e" or (0.9, 0.3, 0.2).'
        )
    return found.hex


def palette(value: object, pick: str | None = None) -> Palette:
    """Read a palette from a name, a file, or a list or dict of colors."""
    if isinstance(value, str | os.PathLike):
        found, notes = find_palette(os.fsdecode(value), pick=pick)
        for note in notes:
            warnings.warn(note, stacklevel=3)
        return found
    if pick:
        raise SemcolorError("`pick` chooses among the palettes of a file, and no file is given.")
    colors = value.values() if isinstance(value, Mapping) else value
    listed = _listed(colors, "the palette's colors", '["#e4572e", "teal"]')
    return Palette.of("Given", ((color(each), "") for each in listed))


def locks(value: object) -> dict[str, str]:
    """Read a dict from concepts to colors."""
    if value is None:
        return {}
    if not hasattr(value, "items"):
        raise SemcolorError('Give the locks as a dict, such as {"coal": "black"}.')
    return one_color_each((_label(concept), color(each)) for concept, each in value.items())


def marks(value: object) -> list[Mark]:
    """Read one mark or a list of marks."""
    given = list(value) if isinstance(value, Iterable) and not isinstance(value, str) else []
    return [parse_mark(str(each)) for each in given or [value]]


def charts(value: object) -> dict[str, dict[Hashable, str]]:
    """Read a dict from the names of charts to their concepts, and label those."""
    if value is None:
        return {}
    if not hasattr(value, "items"):
        raise SemcolorError('Give the charts as a dict, such as {"Power": ["coal", "solar"]}.')
    return {str(name): labels(concepts, may_be_empty=True) for name, concepts in value.items()}


def per_chart(value: object, document: Document) -> dict[str, str]:
    """Read a setting that is one text for all charts, or a dict with a text for some."""
    if isinstance(value, Mapping):
        return {str(name): str(each) for name, each in value.items() if each}
    return {chart.name: str(value) for chart in document.charts} if value else {}


def order(text: str) -> Order:
    """Read the kind of a chart's order."""
    for kind in ORDER_KINDS:
        if kind == text.lower():
            return Order(kind)
    raise SemcolorError(f"The order is one of {', '.join(ORDER_KINDS)}, not {quoted(text)}.")


def families(value: object) -> dict[str, str]:
    """Read a dict from concepts to the names of their families. None is no family."""
    if value is None:
        return {}
    if not hasattr(value, "items"):
        raise SemcolorError('Give the families as a dict, such as {"onshore": "wind"}.')
    return {_label(concept): "" if name is None else str(name) for concept, name in value.items()}


def number(value: object, expected: str) -> float:
    """Read a number. `expected` begins the error, as in "The balance is a number from 0 to 1"."""
    if not isinstance(value, Real):
        raise SemcolorError(f"{expected}, not {quoted(repr(value))}.")
    return float(value)
