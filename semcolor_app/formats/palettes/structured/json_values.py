"""Read palettes from JSON and from the lists and mappings of code."""

from collections.abc import Iterator
from typing import Any, TypeGuard

from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.formats.palettes.parse_result import ParseResult, Remark
from semcolor_app.formats.palettes.structured import tokens, vega_lite
from semcolor_app.formats.palettes.values import color_of, name_of, text_of
from semcolor_app.formats.tables.color_columns import is_coded

_PALETTE_FORMAT, _PALETTE_VERSION = "semcolor-palette", 1
_LIST_KEYS = ("colors", "colours", "palette", "swatches", "values", "range")
_NAME_KEYS = ("name", "title")


def read(content: object, result: ParseResult) -> None:
    """Add the colors of a known shape of JSON, or else those found anywhere in the value."""
    if _is_color_mapping(content):
        result.labelled = True
        for name, code in content.items():
            result.add(color_of(code), name)
    elif _is_ours(content):
        _read_ours(content, result)
    elif is_power_bi_theme(content):
        _read_list(content["dataColors"], text_of(content.get("name")), result)
    elif tokens.is_tokens(content):
        tokens.read(content, result)
    elif vega_lite.has_color_scale(content):
        vega_lite.read(content, result)
    else:
        _read_any(content, "", result)


def is_labelled(content: object) -> bool:
    """Tell whether the content is in a format whose colors stand for named things."""
    return any(
        test(content)
        for test in (_is_color_mapping, _is_ours, tokens.is_tokens, vega_lite.has_color_scale)
    )


def _is_color_mapping(content: object) -> TypeGuard[dict[str, str]]:
    """Tell whether every value is a color code. Then even "name" and "colors" are labels."""
    codes = list(content.values()) if isinstance(content, dict) else []
    return bool(codes) and all(isinstance(code, str) and is_coded(code) for code in codes)


def is_power_bi_theme(content: object) -> TypeGuard[dict[str, Any]]:
    """Tell whether the content is a Power BI report theme, whose colors have no labels."""
    return isinstance(content, dict) and isinstance(content.get("dataColors"), list)


def _is_ours(content: object) -> TypeGuard[dict[str, Any]]:
    return isinstance(content, dict) and str(content.get("format")).startswith("semcolor-")


def _read_ours(content: dict[str, Any], result: ParseResult) -> None:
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


def _read_any(value: object, name: str, result: ParseResult) -> None:
    """Add each list of colors as a palette, and all named colors as one further palette."""
    if isinstance(value, list) and not color_of(value):
        _read_list(value, name, result)
    elif isinstance(value, dict) and not _is_record(value):
        title = next((text_of(value[key]) for key in _NAME_KEYS if _is_title(value, key)), "")
        for key, child in value.items():
            if key.lower() in _LIST_KEYS:
                _read_any(child, (title if isinstance(child, list) else "") or name, result)
            elif key in ("theme", "extend", "DEFAULT"):  # Tailwind's configuration.
                _read_any(child, name, result)
            elif not (key in _NAME_KEYS and title) and not key.endswith("Version") and child:
                _read_any(child, f"{name} {key}" if name else key, result)
    else:
        own_name = name_of(value) if isinstance(value, dict) else ""
        result.add(color_of(value), name or own_name, name or str(value))


def _is_title(record: dict[str, Any], key: str) -> bool:
    return isinstance(record.get(key), str) and not color_of(record[key])


def _is_record(value: dict[str, Any]) -> bool:
    """Tell whether this is one color with its fields, unlike {"color": "#111", "edge": "#fff"}."""
    codes = {child.lower() for child in value.values() if isinstance(child, str) and "#" in child}
    return color_of(value) is not None and len(codes) < 2


def _read_list(items: list[Any], name: str, result: ParseResult) -> None:
    entries = list(_entries(items))
    if not any(color_of(value) for value, _ in entries):
        nested = [item for item in items if isinstance(item, dict | list)]
        for item in nested:
            _read_any(item, name if isinstance(item, list) else "", result)
        if len(nested) < len(items):
            result.remark(Remark.SKIPPED, name or str(items[0]))
        return
    result.start_group(name)
    for value, color_name in entries:
        if value is not None:
            result.add(color_of(value), color_name, color_name or str(value))
    result.end_group()


def _entries(items: list[Any]) -> Iterator[tuple[object, str]]:
    for item in items:
        if isinstance(item, dict):
            yield item, name_of(item)
        elif isinstance(item, list) and len(item) == 2 and not str(item[0]).startswith("#"):
            yield item[1], text_of(item[0])
        else:
            yield item, ""
