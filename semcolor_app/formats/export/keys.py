"""List the keys under which an export that is looked up by label must hold each color."""

import math
import re
from typing import NamedTuple

from semcolor_app.formats.export.scheme import Scheme

Key = str | int | float

_PLAIN_NUMBER = re.compile(r"0|-?[1-9][0-9]{0,14}|-?(?:0|[1-9][0-9]{0,7})\.[0-9]{0,5}[1-9]")
_BOOLEANS = {"true": True, "false": False}


class Keys(NamedTuple):
    """Each key's color, and the values of the data that a second concept also claims."""

    colors: dict[Key, str]
    contested: list[Key]


def typed_keys(scheme: Scheme) -> Keys:
    """Key each color by its label and by every value that the data has for it.

    Python and Vega-Lite tell the number 4 from the text "4", so such a label gets both keys.
    """
    labels = {entry.label for entry in scheme.entries}
    implied = _implied_values([entry.label for entry in scheme.entries])
    keys = Keys({}, [])
    for entry in scheme.entries:
        keys.colors[entry.label] = entry.hex
        values = [v for v in entry.spellings if isinstance(v, str) or math.isfinite(v)]
        for value in dict.fromkeys([*values, implied.get(entry.label, entry.label)]):
            if value not in labels and value not in keys.colors:
                keys.colors[value] = entry.hex
            elif value != entry.label and keys.colors.get(value) != entry.hex:
                keys.contested.append(value)
    return keys


def text_keys(scheme: Scheme) -> dict[str, str]:
    """Return the same keys as text, for R and JavaScript, which look a number up by its text."""
    colors = {entry.label: entry.hex for entry in scheme.entries}
    keyed: dict[str, str] = {}
    for key, color in typed_keys(scheme).colors.items():
        if not isinstance(key, bool):
            text = key if isinstance(key, str) else str(key).removesuffix(".0")
            keyed.setdefault(text, colors.get(text, color))
    return keyed


def _implied_values(labels: list[str]) -> dict[str, Key]:
    """Return the value that a table holds for each label, if all are numbers or it is Boolean."""
    if all(map(_PLAIN_NUMBER.fullmatch, labels)):
        return {label: float(label) if "." in label else int(label) for label in labels}
    truths: dict[str, Key] = {x: _BOOLEANS[x.lower()] for x in labels if x.lower() in _BOOLEANS}
    # A pair among other labels is one chart of several. Python takes 0 and 1 for the same keys.
    is_pair = len(truths) == 2 and not {"0", "1"} & set(labels)
    return truths if is_pair or len(truths) == len(labels) else {}
