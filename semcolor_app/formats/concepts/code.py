"""This module finds the mapping of labels to colors in pasted code, and runs none of it."""

import re
from collections.abc import Callable, Iterator
from itertools import pairwise

from semcolor_app.color.notation import ParsedColor, read_color
from semcolor_app.formats.concepts.concept_list import ConceptList, merged
from semcolor_app.formats.concepts.tabular.headings import is_data
from semcolor_app.formats.palettes.lines.matplotlib_style import matplotlib_color
from semcolor_app.formats.palettes.values import color_of
from semcolor_app.formats.tables.color_columns import is_coded
from semcolor_app.formats.text.literals import literals_in
from semcolor_app.formats.text.plain import quoted_list

ColorReader = Callable[[str], ParsedColor | None]
Pairs = list[tuple[str, object]]

# A quoted value, or a quoted key, beside the signs by which code pairs the two.
_QUOTED_PAIR = re.compile(
    r"""(?:[:=>]\s*+["'`#]|["']\s*+[:=]|[(\[]\s*+["']|["'][ \t]++(?i:then)\b)"""
)
_BRACKET_LINE = re.compile(
    r"^[ \t]*+(?:[\]})]++[,;]?|.*[:=(][ \t]*+[{\[(])[ \t\r]*+$", re.MULTILINE
)
_TABBED_LINE = re.compile(r"^[^\t\n]*+(?<=[^\s:=,])\t", re.MULTILINE)
_QUOTED = re.compile(r"""(["'])((?:(?!\1).){1,200}+)\1""")
_CODE_SIGN = re.compile(r"\w\(|==|\bthen\b|^\[", re.IGNORECASE)
# An assignment of a call with strings in it, or a CSS rule.
_STATEMENT = re.compile(
    r"""^[ \t]*+(?:[\w.$]++ *+(?:=|<-) *+[\w.]++\([^\n"']*+["']"""
    r"|[.#][\w-]++ *+\{ *+[\w-]++ *+:)",
    re.MULTILINE,
)
_LONGEST_CODE = 200_000
_COLOR_KEY = re.compile(r"(?:background|border|fill|marker|line)?_?colou?r|fill|stroke|hex", re.I)
_NAMES_COLORS = re.compile(r"colou?r|palette|fill|cmap|scheme|legend", re.IGNORECASE)
# These keys style a chart, and so are none of its categories.
_STYLE_KEY = re.compile(r".*(?:colou?r|background)|fill|stroke|edge|face|bg|fg|c|col", re.I)
_STYLE_FIELDS = ("itemStyle", "marker", "line", "style")
_LABEL_KEYS = ("label", "name", "category", "key", "id")
# Pairs of names under which libraries take the labels and their colors as two lists.
_LABEL_LISTS = (
    "domain",
    "labels",
    "breaks",
    "limits",
    "categories",
    "levels",
    "names",
    "hue_order",
)
_COLOR_LISTS = re.compile(r"range|values|palette|\w*colou?rs?", re.IGNORECASE)


def looks_like_code(text: str) -> bool:
    """Tell whether a line of the text is a statement or a block's bracket, as no label is."""
    return len(_BRACKET_LINE.findall(text)) > 1 or _STATEMENT.search(text) is not None


def read_code(text: str, read_name: ColorReader = read_color) -> ConceptList | None:
    """Return the locks that a fragment of code spells, or None if it maps no labels to colors.

    `read_name` reads a color, since the languages differ in what their color names mean.
    """
    # Cells pasted from a spreadsheet may hold JSON, but are a table all the same.
    has_cells = len(_TABBED_LINE.findall(text)) * 2 > text.count("\n") + 1
    if has_cells or len(text) > _LONGEST_CODE or not (_QUOTED_PAIR.search(text) or _cases(text)):
        return None
    named = list(literals_in(text))
    # A few entries may have been copied from the middle of a mapping, without its brackets.
    # The copy may also run on past the mapping's end.
    if re.match(r"""["'\w][^\n(){}\[\]]*?[:=>]\s*+["']""", text) or text[0] in "\"'":
        named += _as_mapping(text) or _as_mapping(re.split(r"\n[ \t]*+[\]})]", text)[0])
    found = [pairs for name, value in named for pairs in _mappings(value, name, read_name, True)]
    found += _from_two_lists(named, read_name)
    found = found or _side_by_side(named) or _line_by_line(text, read_name) or _cases(text)
    return _concepts(found, read_name)


def _as_mapping(entries: str) -> Pairs:
    return list(literals_in("{" + entries.rstrip(";})] \r\n") + "\n}", whole=True))


def _cases(text: str) -> list[Pairs]:
    """Find labels that alternate with codes, as in DAX's SWITCH, SQL's CASE or Java's Map.of."""
    if not _CODE_SIGN.search(_QUOTED.sub("", text)):
        return []
    strings = [quoted[2] for quoted in _QUOTED.finditer(text)]
    # Only the last code may follow another, as the color of all other cases.
    if any(is_coded(first) and is_coded(second) for first, second in pairwise(strings[:-1])):
        return []
    pairs: Pairs = [
        (label, code)
        for label, code in pairwise(strings)
        if is_coded(code) and not (is_coded(label) or _STYLE_KEY.fullmatch(label))
    ]
    return [pairs] if len(pairs) > 1 else []


def _side_by_side(named: Pairs) -> list[Pairs]:
    """Find a list of labels that is followed by as many codes, whatever the two are called."""
    lists = [list(map(str, value)) for _, value in named if isinstance(value, list)]
    return [
        list(zip(labels, codes, strict=True))
        for labels, codes in pairwise(lists)
        if len(labels) == len(codes) > 1
        and all(map(is_coded, codes))
        and not any(is_coded(label) or is_data(label) for label in labels)
    ]


def _line_by_line(text: str, read_name: ColorReader) -> list[Pairs]:
    """Find a label and a color in quotes on each of several lines, as in `case "Paid": "green"`."""
    pairs: Pairs = []
    for line in text.split("\n"):
        parts = _QUOTED.split(line)
        if len(parts) == 7 and _color(parts[5], read_name) and not _STYLE_KEY.fullmatch(parts[2]):
            # With only a comma between them, the two are cells of a table.
            is_code = "(" in parts[0] or parts[3].strip() not in ("", ",", ";", "|")
            pairs += [(parts[2], parts[5])] if is_code else []
    return [pairs] if len(pairs) > 1 else []


def read_settings(value: object) -> ConceptList | None:
    """Return the locks within a program's JSON settings, or None if it has no such mapping."""
    return _concepts(list(_mappings(value, "", read_color, False)), read_color)


def _concepts(found: list[Pairs], read_name: ColorReader) -> ConceptList | None:
    if not found:
        return None
    items = [(label, _color(code, read_name, letters=True)) for label, code in max(found, key=len)]
    notes = []
    if any(pairs != found[0] for pairs in found):
        notes.append(f"Of {len(found)} mappings of labels to colors, the longest was read.")
    if unread := [label for label, color in items if color is None]:
        notes.append(f"Not locked, as no color could be read: {quoted_list(unread)}.")
    return merged(items, notes)


def _mappings(value: object, name: str, read_name: ColorReader, is_code: bool) -> Iterator[Pairs]:
    """Yield each mapping of labels to colors at or within the value, which is called `name`."""
    # A list in JSON is a table, whose own reader finds its colors and its numbers.
    pairs = _pairs(value) if is_code or isinstance(value, dict) else []
    is_announced = _NAMES_COLORS.search(name) is not None
    if is_announced and isinstance(value, dict) and not pairs:
        pairs = _from_channels(value)
    colors = [code for _, code in pairs if _color(code, read_name, letters=is_announced)]
    # In data, {"skin": "red", "flesh": "white"} describes an apple.
    are_codes = all(is_coded(str(code)) for code in colors)
    is_meant = (is_code and len(colors) > 1) or is_announced or are_codes
    if is_meant and (len(colors) * 2 > len(pairs) or (is_announced and colors and len(pairs) > 1)):
        yield pairs
    elif isinstance(value, dict):
        yield from _from_two_lists(list(value.items()), read_name)
        for key, child in value.items():
            yield from _mappings(child, key, read_name, is_code)
    elif isinstance(value, list) and (is_code or len(value) == 1):
        for child in value:
            yield from _mappings(child, name, read_name, is_code)


def _pairs(value: object) -> Pairs:
    """Return the value's labels, each with what may be its color, if its shape holds such."""
    if isinstance(value, dict):
        pairs = [(key, _own_color(child)) for key, child in value.items()]
        is_flat = all(not isinstance(code, dict | list) for _, code in pairs)
        is_style = any(_STYLE_KEY.fullmatch(key) for key in value)
        return pairs if is_flat and not is_style else []
    if not isinstance(value, list) or not value:
        return []
    if all(isinstance(item, list) and len(item) == 2 for item in value):
        return [(str(label), code) for label, code in value]
    if all(isinstance(item, dict) for item in value):
        key = next((key for key in _LABEL_KEYS if all(key in item for item in value)), None)
        return [(str(item[key]), _own_color(item)) for item in value] if key else []
    return []


def _from_channels(mapping: dict[str, object]) -> Pairs:
    """Return the pairs of a mapping whose colors are all lists of numbers, such as (0, 128, 0)."""
    colors = {key: color_of(code) for key, code in mapping.items() if isinstance(code, list)}
    pairs: Pairs = [(key, color.hex) for key, color in colors.items() if color]
    return pairs if len(pairs) == len(mapping) else []


def _own_color(value: object) -> object:
    """Return the color of a record such as {label: "Paid", color: "green"}, or else the value."""
    if isinstance(value, dict):
        # ECharts and Plotly keep the color one level down, in "itemStyle" or "marker".
        styles = [value, *(value[key] for key in _STYLE_FIELDS if isinstance(value.get(key), dict))]
        codes = (
            code for style in styles for key, code in style.items() if _COLOR_KEY.fullmatch(key)
        )
        return next(codes, None if "label" in value else value)
    return value


def _from_two_lists(named: Pairs, read_name: ColorReader) -> Iterator[Pairs]:
    """Yield the labels and colors of lists that belong together, such as a domain and a range."""
    lists = [(name.lower(), value) for name, value in named if isinstance(value, list) and value]
    # Chart.js keeps the colors of its labels in the first dataset.
    for first in [value[0] for name, value in lists if name == "datasets"]:
        fields = first.items() if isinstance(first, dict) else ()
        lists += [(key, value) for key, value in fields if isinstance(value, list)]
    for labels in (value for name, value in lists if name in _LABEL_LISTS):
        for codes in (value for name, value in lists if _COLOR_LISTS.fullmatch(name)):
            is_flat = not any(isinstance(label, dict | list) for label in labels)
            if is_flat and len(codes) == len(labels) and all(_color(c, read_name) for c in codes):
                yield list(zip(map(str, labels), codes, strict=True))
                return


def _color(code: object, read_name: ColorReader, letters: bool = False) -> ParsedColor | None:
    """Read a value as a color. With `letters`, matplotlib's "r" and "k" are colors too."""
    # Without its "#", "100" is a number and "bad" is a word.
    is_bare = isinstance(code, str) and re.fullmatch(r"[0-9a-fA-F]{3}|[0-9]+", code.strip())
    if not isinstance(code, str) or is_bare:
        return None
    is_matplotlibs = code.startswith("tab:") or (letters and len(code) == 1)
    return matplotlib_color(code) if is_matplotlibs else read_name(code)
