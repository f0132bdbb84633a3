"""This module reads the arguments of `suggest` as pandas and plotting libraries give them."""

import os
import warnings
from collections.abc import Hashable, Iterable, Mapping
from numbers import Real
from typing import Any

from semcolor_app.associations.words.context import resolve_topic
from semcolor_app.color.notation import parse_color
from semcolor_app.color.size import Mark, parse_mark
from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.formats.palettes.lookup import find_palette
from semcolor_app.formats.palettes.values import color_of
from semcolor_app.palettes.palette import Palette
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


def labels(concepts: object) -> dict[Hashable, str]:
    """Return the label of each distinct concept. Missing values share one label."""
    values = _listed(concepts, "the concepts", '["coal", "solar"]')
    try:
        found = {concept: _label(concept) for concept in dict.fromkeys(values)}
    except TypeError as error:
        raise SemcolorError(f"A concept cannot be a key of a dict ({error}).") from error
    if all(label != str(concept) for concept, label in found.items()):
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


def palette(value: object) -> Palette:
    """Read a palette from a name, a file, or a list or dict of colors."""
    if isinstance(value, str | os.PathLike):
        found, notes = find_palette(os.fsdecode(value))
        for note in notes:
            warnings.warn(note, stacklevel=3)
        return found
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


def topic(value: object) -> str | None:
    return resolve_topic(str(value)) if value else None


def balance(value: object) -> float:
    if not isinstance(value, Real):
        raise SemcolorError(f"The balance is a number from 0 to 1, not {quoted(repr(value))}.")
    return float(value)
