"""Read palettes from JSON and from the lists and mappings of code."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, TypeGuard

from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.formats.palettes.parse_result import ParseResult, Remark
from semcolor_app.formats.palettes.values import (
    COLOR_WORD,
    MODELS,
    color_of,
    in_model,
    name_of,
    names_a_measure,
    numbers_of,
    text_of,
)
from semcolor_app.formats.tables.color_columns import is_coded

_PALETTE_FORMAT, _PALETTE_VERSION = "semcolor-palette", 1
_LIST_KEYS = ("colors", "colours", "palette", "swatches", "values", "range")
_NAME_KEYS = ("name", "title")
_MOSTLY = 0.75


def is_color_mapping(content: object) -> TypeGuard[dict[str, str]]:
    """Tell whether every value is a color code. Then even "name" and "colors" are labels."""
    codes = list(content.values()) if isinstance(content, dict) else []
    return bool(codes) and all(isinstance(code, str) and is_coded(code) for code in codes)


def read_color_mapping(content: Any, result: ParseResult) -> None:
    """Add each color with its key as the label."""
    result.labelled = True
    for label, code in content.items():
        result.add(color_of(code), label)


def is_power_bi_theme(content: object) -> TypeGuard[dict[str, Any]]:
    """Tell whether the content is a Power BI report theme, whose colors have no labels."""
    return isinstance(content, dict) and isinstance(content.get("dataColors"), list)


def read_power_bi_theme(content: Any, result: ParseResult) -> None:
    """Add the theme's data colors."""
    _read_list(content["dataColors"], text_of(content.get("name")), result)


def is_ours(content: object) -> TypeGuard[dict[str, Any]]:
    """Tell whether the content is one of Semcolor's own files."""
    return isinstance(content, dict) and str(content.get("format")).startswith("semcolor-")


def read_ours(content: Any, result: ParseResult) -> None:
    """Add the colors of our palette JSON, and refuse our other files by name."""
    if content["format"] != _PALETTE_FORMAT:
        kind = quoted(content["format"].removeprefix("semcolor-")).strip('"')
        raise SemcolorError(f"This is a Semcolor {kind} file, not a palette or a list.")
    version, entries = content.get("version", _PALETTE_VERSION), content.get("colors")
    if not isinstance(version, int | float) or not isinstance(entries, list):
        raise SemcolorError('The palette is damaged: it needs a "version" and "colors".')
    if version > _PALETTE_VERSION:
        raise SemcolorError(
            f"The palette has version {quoted(version)}, from a newer Semcolor; update to read it."
        )
    result.labelled = True
    for entry in entries:
        result.add(color_of(entry), name_of(entry) if isinstance(entry, dict) else "")


def read_any(value: object, name: str, result: ParseResult) -> None:
    """Read a value of unknown shape: each list of colors is a palette, and so are named colors."""
    if isinstance(value, list) and not color_of(value):
        _read_list(value, name, result)
    elif isinstance(value, dict) and not _is_record(value):
        title = next((text_of(value[key]) for key in _NAME_KEYS if _is_title(value, key)), "")
        unsure = set() if COLOR_WORD.search(name) else _unsure_keys(value, title)
        for key, child in value.items():
            if key in unsure:
                result.remark(Remark.SKIPPED, f"{name} {key}".strip())
            elif key.lower() in _LIST_KEYS:
                read_any(child, (title if isinstance(child, list) else "") or name, result)
            elif key in ("theme", "extend", "DEFAULT"):  # Tailwind's configuration.
                read_any(child, name, result)
            elif not (key in _NAME_KEYS and title) and not key.endswith("Version") and child:
                read_any(child, f"{name} {key}" if name else key, result)
    else:
        own_name = name_of(value) if isinstance(value, dict) else ""
        result.add(color_of(value), name or own_name, name or str(value))
        if name and isinstance(value, list) and not COLOR_WORD.search(name):
            result.remark(Remark.LEVELS, name)


def _unsure_keys(record: dict[str, Any], title: str) -> set[str]:
    """Return the keys of values like "123456" or [10, 20, 30] that stand among other settings."""
    values = {
        key: value
        for key, value in record.items()
        if not isinstance(value, dict) and not (key in _NAME_KEYS and title)
    }
    colors = {key for key, value in values.items() if color_of(value) or _is_grid(value)}
    marked = {key for key in colors if re.search("[#(]", str(values[key]))}
    has_measures = any(names_a_measure(key) and numbers_of(values[key]) for key in colors)
    if len(colors) >= _MOSTLY * len(values) and not marked and not has_measures:
        return set()
    # Beside marked codes, a name or bare hex is a color too, but a list is a size or a margin.
    fitting = {key for key in colors if marked and re.search("[a-zA-Z]", str(values[key]))}
    return {key for key in colors - marked - fitting if not COLOR_WORD.search(key)}


def _is_grid(value: object) -> bool:
    """Tell whether the value is a list of lists of numbers, as colors and coordinates both are."""
    return isinstance(value, list) and bool(value) and all(map(numbers_of, value[:10]))


def _is_title(record: dict[str, Any], key: str) -> bool:
    return isinstance(record.get(key), str) and not color_of(record[key])


def _is_record(value: dict[str, Any]) -> bool:
    """Tell whether this is one color with its fields, unlike {"color": "#111", "edge": "#fff"}."""
    codes = {child.lower() for child in value.values() if isinstance(child, str) and "#" in child}
    return color_of(value) is not None and len(codes) < 2


def _read_list(items: list[Any], name: str, result: ParseResult) -> None:
    model = name.rpartition(" ")[2].lower()
    if model in MODELS and any(colors := [in_model(model, item) for item in items]):
        result.start_group(name)
        for color, item in zip(colors, items, strict=True):
            result.add(color, source=str(item))
        result.end_group()
        return
    if _is_grid(items) and len(items) > 1 and _counts_classes(items):
        items = [row[1:] for row in items]
    entries = list(_entries(items))
    if not any(color_of(value) for value, _ in entries):
        nested = [item for item in items if isinstance(item, dict | list)]
        for item in nested:
            read_any(item, name if isinstance(item, list) else "", result)
        if len(nested) < len(items):
            result.remark(Remark.SKIPPED, name or str(items[0]))
        return
    result.start_group(name)
    for value, color_name in entries:
        if value is not None:
            result.add(color_of(value), color_name, color_name or str(value))
    result.end_group()


def _counts_classes(rows: list[Any]) -> bool:
    """Tell whether each row is a class's number, counting up by one, and then its channels."""
    if not all(len(numbers_of(row) or ()) in (4, 5) for row in rows):
        return False
    is_rgba = len(rows[0]) == 4 and len({row[3] for row in rows}) == 1
    return not is_rgba and all(after[0] - before[0] == 1 for before, after in pairwise(rows))


def _entries(items: list[Any]) -> Iterator[tuple[object, str]]:
    for item in items:
        if isinstance(item, dict):
            yield item, name_of(item)
        elif isinstance(item, list) and len(item) == 2 and not str(item[0]).startswith("#"):
            yield item[1], text_of(item[0])
        else:
            yield item, ""
