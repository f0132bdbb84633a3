"""Palettes in JSON and in code: ours, Sketch's, Power BI's, Vega-Lite's, or any other shape."""

from collections.abc import Iterator
from typing import Any, TypeGuard

from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.formats.palettes import power_bi, tokens, vega_lite
from semcolor_app.formats.palettes.parse_result import ParseResult, Remark
from semcolor_app.formats.palettes.values import color_of, name_of, text_of
from semcolor_app.formats.tables.color_columns import is_coded

_PALETTE_FORMAT, _PALETTE_VERSION = "semcolor-palette", 1
_LIST_KEYS = ("colors", "colours", "palette", "swatches", "values", "range")
_NAME_KEYS = ("name", "title")


def read(content: object, findings: ParseResult) -> None:
    if _is_color_mapping(content):
        findings.labelled = True
        for name, code in content.items():
            findings.add(color_of(code), name)
    elif _is_ours(content):
        _read_ours(content, findings)
    elif isinstance(content, dict) and power_bi.is_theme(content):
        power_bi.read(content, findings)
    elif tokens.is_tokens(content):
        tokens.read(content, findings)
    elif vega_lite.has_color_scale(content):
        vega_lite.read(content, findings)
    else:
        _read_any(content, "", findings)


def is_labelled(content: object) -> bool:
    """Whether it is one of the formats whose colors stand for named things."""
    return any(
        test(content)
        for test in (_is_color_mapping, _is_ours, tokens.is_tokens, vega_lite.has_color_scale)
    )


def _is_color_mapping(content: object) -> TypeGuard[dict[str, str]]:
    """Whatever its keys are, even "name" or "colors", they are labels."""
    codes = list(content.values()) if isinstance(content, dict) else []
    return bool(codes) and all(isinstance(code, str) and is_coded(code) for code in codes)


def _is_ours(content: object) -> TypeGuard[dict[str, Any]]:
    return isinstance(content, dict) and str(content.get("format")).startswith("semcolor-")


def _read_ours(content: dict[str, Any], findings: ParseResult) -> None:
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
    findings.labelled = True
    for entry in entries:
        findings.add(color_of(entry), name_of(entry) if isinstance(entry, dict) else "")


def _read_any(value: object, name: str, findings: ParseResult) -> None:
    """A list of colors is a palette; named colors, however nested, form one palette together."""
    if isinstance(value, list) and not color_of(value):
        _read_list(value, name, findings)
    elif isinstance(value, dict) and not _is_record(value):
        title = next((text_of(value[key]) for key in _NAME_KEYS if _is_title(value, key)), "")
        for key, child in value.items():
            if key.lower() in _LIST_KEYS:
                _read_any(child, (title if isinstance(child, list) else "") or name, findings)
            elif key in ("theme", "extend", "DEFAULT"):  # Tailwind's configuration.
                _read_any(child, name, findings)
            elif not (key in _NAME_KEYS and title) and not key.endswith("Version") and child:
                _read_any(child, f"{name} {key}" if name else key, findings)
    else:
        own_name = name_of(value) if isinstance(value, dict) else ""
        findings.add(color_of(value), name or own_name, name or str(value))


def _is_title(record: dict[str, Any], key: str) -> bool:
    return isinstance(record.get(key), str) and not color_of(record[key])


def _is_record(value: dict[str, Any]) -> bool:
    """One color with its fields, unlike {"color": "#111", "background": "#fff"}."""
    codes = {child.lower() for child in value.values() if isinstance(child, str) and "#" in child}
    return color_of(value) is not None and len(codes) < 2


def _read_list(items: list[Any], name: str, findings: ParseResult) -> None:
    entries = list(_entries(items))
    if not any(color_of(value) for value, _ in entries):
        nested = [item for item in items if isinstance(item, dict | list)]
        for item in nested:
            _read_any(item, name if isinstance(item, list) else "", findings)
        if len(nested) < len(items):
            findings.remark(Remark.SKIPPED, name or str(items[0]))
        return
    findings.start_group(name)
    for value, color_name in entries:
        if value is not None:
            findings.add(color_of(value), color_name, color_name or str(value))
    findings.end_group()


def _entries(items: list[Any]) -> Iterator[tuple[object, str]]:
    for item in items:
        if isinstance(item, dict):
            yield item, name_of(item)
        elif isinstance(item, list) and len(item) == 2 and not str(item[0]).startswith("#"):
            yield item[1], text_of(item[0])
        else:
            yield item, ""
