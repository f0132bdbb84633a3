"""This module matches pasted colors to labels, by name or else by position."""

import re
from collections.abc import Sequence

from semcolor_app.color.notation import parse_color, read_color
from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.labels import label_key
from semcolor_app.formats.palettes.read import palettes_from_text
from semcolor_app.formats.text.plain import quoted_list

_CODE = re.compile(r"(#[0-9a-f]{3,8}\b|\b(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))\([^()]*\))", re.I)


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, label_key(text))) or text.strip()


def _by_name(labels: Sequence[str], words: Sequence[str], codes: Sequence[str]) -> dict[str, str]:
    """Match labels to the codes that they stand just before, or just after, in `words`."""
    longest_first = sorted(labels, key=len, reverse=True)
    readings = []
    for texts, has_name in ((words, str.endswith), (words[1:], str.startswith)):
        found: dict[str, str] = {}
        for text, code in zip(map(_letters, texts), codes, strict=False):
            if label := next((x for x in longest_first if has_name(text, _letters(x))), None):
                found.setdefault(label, code)
        readings.append(found)
    return max(readings, key=len)


def colors_for(labels: Sequence[str], text: str) -> list[str]:
    """Return a color for each label from the pasted text.

    Colors may repeat. Text that names any of the labels must name them all.
    """
    parts = _CODE.split(text)
    words, codes = parts[::2], parts[1::2]
    items = [
        item
        for place, part in enumerate(parts)
        for item in ([part] if place % 2 else part.replace(",", " ").split())
    ]
    # In "Gold #fc0, Silver #ccc" the words are labels, which their number shows.
    if all(map(read_color, items)) and (len(items) == len(labels) or not codes):
        words, codes = [], items
    elif not codes:
        palette = palettes_from_text(text).palettes[0]
        words, codes = list(palette.color_names), list(palette.colors)
    if named := _by_name(labels, words, codes):
        if missing := [label for label in labels if label not in named]:
            raise SemcolorError(f"No color is named for {quoted_list(missing)}.")
        codes = [named[label] for label in labels]
    if len(codes) != len(labels):
        raise SemcolorError(f"That is {len(codes)} colors for {len(labels)} concepts.")
    return [parse_color(code) for code in codes]
