"""Read the colors that a Grafana dashboard or panel fixes for its series and values."""

from collections.abc import Iterator
from typing import Any

from semcolor_app.formats.palettes.named_colors import color_in, named_color
from semcolor_app.formats.palettes.parse_result import ParseResult, Remark
from semcolor_app.formats.palettes.values import text_of

# Only these keys lead to colors, so a long table of data is not searched.
_SEARCHED = ("dashboard", "panels", "rows", "fieldConfig", "defaults", "overrides", "mappings")
_SEARCHED_IN_VERSION_2 = ("spec", "elements", "vizConfig")


def _objects(value: object) -> list[dict[str, Any]]:
    items = value if isinstance(value, list) else [value]
    return [item for item in items[:5000] if isinstance(item, dict)]


def _fixed_colors(content: object) -> Iterator[tuple[str, object, bool]]:
    """Yield each name with its color, and whether it is a plain name rather than a pattern."""
    for item in _objects(content):
        for matcher in _objects(item.get("matcher")):
            for setting in _objects(item.get("properties")):
                if setting.get("id") == "mappings":
                    yield from _fixed_colors(setting.get("value"))
                for color in _objects(setting.get("value")) if setting.get("id") == "color" else ():
                    if color.get("mode") in ("fixed", "shades") and "fixedColor" in color:
                        name = text_of(matcher.get("options")) or str(matcher.get("id"))
                        yield name, color["fixedColor"], matcher.get("id") == "byName"
        if item.get("type") == "value":  # A value mapping, as a state timeline has.
            for options in _objects(item.get("options")):
                for value, shown in options.items():
                    if isinstance(shown, dict) and "color" in shown:
                        yield text_of(shown.get("text")) or value, shown["color"], True
        for aliases in _objects(item.get("aliasColors")):  # The old graph panel.
            yield from ((name, color, True) for name, color in aliases.items())
        for key in (*_SEARCHED, *_SEARCHED_IN_VERSION_2):
            child = item.get(key)
            is_keyed = key == "elements" and isinstance(child, dict)
            yield from _fixed_colors(list(child.values()) if is_keyed and child else child)


def is_dashboard(content: object) -> bool:
    """Tell whether the content is a dashboard, panel or list of overrides that fixes a color."""
    return any(_fixed_colors(content))


def read(content: object, result: ParseResult) -> None:
    """Add the colors of all panels as one palette, with the series' names as labels."""
    result.labelled = True
    result.start_group(text_of(content.get("title")) if isinstance(content, dict) else "")
    seen = set()
    for name, value, is_plain in _fixed_colors(content):
        code = text_of(value)
        if not is_plain:
            result.remark(Remark.PATTERN, name)
        elif (name, code) not in seen:
            seen.add((name, code))
            result.add(color_in("grafana", code), name, f"{name}: {code}")
            if named_color("grafana", code):
                result.note("Grafana's color names were read as in its dark theme.")
