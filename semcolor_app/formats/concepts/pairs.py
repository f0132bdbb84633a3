"""This module reads a concept with its color on one line, such as "Solar = gold"."""

import re
from collections import Counter
from collections.abc import Sequence

from semcolor_app.color.notation import read_color
from semcolor_app.common.labels import label_key
from semcolor_app.common.limits import MAX_LABEL_LENGTH
from semcolor_app.formats.concepts.concept_list import Item
from semcolor_app.formats.palettes.lines.pasted import CODE
from semcolor_app.formats.tables.color_columns import NUMBERED_THINGS, is_coded
from semcolor_app.formats.text.list_marks import without_quotes

_GAP = " \t:=,;|–—→"
_WRITTEN = re.compile(r"(.+?)\s*+(=|:|->|→| [-–—] )\s*+([^=:]{3,30})")


def with_locks(texts: Sequence[str]) -> list[Item]:
    """Split each text into a label and the color, if any, that it ends or begins with."""
    coded = [_coded(text) for text in texts]
    counts = Counter(label_key(pair[0]) for pair in coded if pair)
    written = [_written(text, len(texts)) for text in texts]
    # "Wine: red" beside "Wine: white", or beside "Beer", is a label.
    all_paired = all(first or second for first, second in zip(coded, written, strict=True))
    is_mapping = all_paired and _distinct([pair[0] for pair in written if pair])
    items: list[Item] = []
    for text, pair, worded in zip(texts, coded, written, strict=True):
        if pair and pair[1][1:].isdigit():
            is_number = NUMBERED_THINGS.search(pair[0]) or len(pair[1]) not in (4, 7)
            is_series = len(pair[1]) == 4 and counts[label_key(pair[0])] > 1
            pair = None if is_number or is_series else pair
        elif not pair and worded and (is_mapping or "=" in text or is_coded(worded[1])):
            pair = worded
        label, code = pair or (text, "")
        items.append((without_quotes(label), read_color(code)))
    return items


def _distinct(labels: list[str]) -> bool:
    return len(set(map(label_key, labels))) == len(labels)


def _coded(text: str) -> tuple[str, str] | None:
    for code in reversed(list(CODE.finditer(text[: 2 * MAX_LABEL_LENGTH]))):
        before, after = text[: code.start()], text[code.end() :]
        if before[-1:] + after[:1] in ("()", "``", '""', "''"):
            before, after = before[:-1], after[1:]
        before, after = (
            part.strip(_GAP).removesuffix(" -").removeprefix("- ") for part in (before, after)
        )
        is_apart = not text[: code.start()][-1:].isalnum() or len(code[0]) == 7
        if bool(before) != bool(after) and is_apart and read_color(code[0]):
            return (before or after).strip(), code[0]
    return None


def _written(text: str, count: int) -> tuple[str, str] | None:
    match = _WRITTEN.fullmatch(text) if len(text) < 2 * MAX_LABEL_LENGTH else None
    if match is None or re.fullmatch("[0-9a-fA-F]{3}|[0-9]+", match[3]) or not read_color(match[3]):
        return None
    return (match[1], match[3]) if count > 1 or match[2] == "=" or is_coded(match[3]) else None
