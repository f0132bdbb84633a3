"""Read the color map texts of QGIS, GDAL, ArcGIS, GRASS and GMT.

Each line is a value, then red, green and blue, then perhaps alpha and a label.
"""

import re
from itertools import pairwise
from typing import NamedTuple

from semcolor_app.color.notation import ParsedColor, from_channels
from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.palettes.conventions import LABEL_COMMENT
from semcolor_app.formats.palettes.named_colors import color_in, named_color
from semcolor_app.formats.palettes.parse_result import (
    MAX_ENTRIES,
    ParseResult,
    Remark,
    too_many_entries,
)
from semcolor_app.formats.palettes.source import Source
from semcolor_app.formats.text.plain import load_label, split_lines, trimmed

_VALUE = r"(?:[-+]?(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:e[-+]?[0-9]++)?%?|-?inf)"
_GAP = r"[ \t,;:/]++"
_LEVEL = r"[0-9]{1,3}+(?:\.[0-9]*+)?+"
_END = r"(?=[ \t,;:]|$)"
_RGB = rf"({_LEVEL}){_GAP}({_LEVEL}){_GAP}({_LEVEL})"
_ROW = re.compile(
    rf"(?P<value>{_VALUE}){_GAP}(?:{_RGB}(?:{_GAP}(?P<alpha>{_LEVEL}){_END})?"
    rf"|(?P<name>#?[a-z0-9]*[a-z][a-z0-9]*+|#[0-9]++)){_END}[ \t,;:]*+(?P<label>.*)",
    re.IGNORECASE,
)
# GMT and GRASS give both ends of a range on one line.
_RANGE = re.compile(
    rf"({_VALUE}{_GAP}{_RGB})[ \t]++({_VALUE}{_GAP}{_RGB})(?:[ \t]++[LUB])?\s*+(?:;(.*))?"
)
_HEADER = re.compile(r"INTERPOLATION\s*[:,;]|#\s*(?:QGIS|COLOR_MODEL)", re.IGNORECASE)
# Comments, headers, GRASS's range of the data, and GMT's colors for values outside the map.
_NO_CLASS = re.compile(r"#(?!\S*?[,;\t][0-9])|%|INTERPOLATION|end$|(?-i:[BFN])\s", re.IGNORECASE)
_MISSING = re.compile(r"^[ \t]*+(?:nv|nodata|default)[ \t,:]++\w", re.IGNORECASE | re.MULTILINE)
_DATA_HEADINGS = re.compile(r"(?:[^\W\d][^,;\t\n]*+[,;\t]){3,}+[^\W\d]")
_LABELLED = re.compile(r"(?:[0-9]++ ++){4}[^\W\d]|\w++ ++r\w*+ ++g\w*+ ++b", re.IGNORECASE)
_QUOTED_CELL = re.compile(r'"([^"]*+)"')
_SUFFIXES = (".clr", ".cpt")
_SAMPLE = 20_000
_FULL_INK = 100
_FEWEST_RISING = 5


class _Row(NamedTuple):
    value: str
    levels: list[float]
    alpha: float | None
    name: str
    label: str


def _rows(line: str) -> list[_Row]:
    if both := _RANGE.fullmatch(line):
        ends = [
            row._replace(label=(both[9] or "").strip())
            for end in (1, 5)
            for row in _rows(both[end])
        ]
        return ends[:1] if len(ends) == 2 and ends[0].levels == ends[1].levels else ends
    if not (match := _ROW.fullmatch(line)):
        return []
    levels = [float(level) for level in match.group(2, 3, 4) if level]
    alpha = float(match["alpha"]) if match["alpha"] else None
    label = match["label"]
    if alpha is not None and alpha > 255:  # No alpha is that large, so it begins the label.
        alpha, label = None, line[match.start("alpha") :]
    if len(label) > 1 and label[0] == label[-1] == '"':
        label = label[1:-1].replace('""', '"')
    return [_Row(match["value"].lower(), levels, alpha, match["name"] or "", label)]


def _lines(text: str) -> list[str]:
    """Return the lines, without the quotes and empty cells that a spreadsheet may have added."""
    lines = (trimmed(line).rstrip(",;") for line in split_lines(text))
    return [_QUOTED_CELL.sub(r"\1", line) if line[0] == '"' else line for line in lines if line]


def _sample(text: str) -> list[_Row]:
    """Return the first rows, or none unless nearly every line below a title is such a row."""
    lines = _lines(text[:_SAMPLE])[: None if len(text) <= _SAMPLE else -1]
    rows = [_rows(line) for line in lines if not (_NO_CLASS.match(line) or _MISSING.match(line))]
    valid = [bool(found) and all(map(_color, found)) for found in rows]
    if valid[2:].count(False) * 10 > len(valid) or sum(valid) * 2 <= len(valid):
        return []
    return [row for found, is_valid in zip(rows, valid, strict=True) if is_valid for row in found]


def is_color_map(source: Source) -> bool:
    """Tell whether the text is a color map for certain: by header, suffix, or opaque alpha."""
    if any(map(_HEADER.match, _lines(source.text[:2000])[:20])):
        return any(row.levels for line in _lines(source.text[:_SAMPLE]) for row in _rows(line))
    rows = _sample(source.text)
    if not any(row.levels for row in rows):
        return bool(rows) and source.suffix in _SUFFIXES
    opaque = sum(row.alpha == 255 for row in rows)
    is_marked = _MISSING.search(source.text[:_SAMPLE]) is not None
    # The classes of a .clr file have distinct values, unlike the cyan of a list of inks.
    is_distinct = len({row.value for row in rows}) == len(rows)
    is_named = source.suffix == ".cpt" or (source.suffix == ".clr" and is_distinct)
    return is_named or is_marked or opaque * 2 > len(rows)


def is_likely_color_map(source: Source) -> bool:
    """Tell whether the first numbers are values, and not the red of RGBA or the cyan of CMYK."""
    rows = _sample(source.text)
    # A table that headed its channels has been claimed already, so these headings are of data.
    if len(rows) < 2 or _DATA_HEADINGS.match(source.text):
        return False
    if not any(row.levels for row in rows):
        # "1 red" above "2 green" is a numbered list, and "500 #3b82f6" is a shade with its name.
        is_numbered = rows[0].value == "1" and rows[1].value == "2"
        return not is_numbered and all(named_color("gdal", r.name) and not r.label for r in rows)
    if any(not re.fullmatch("[0-9.]+", row.value) for row in rows):
        return True
    values = [float(row.value) for row in rows]
    steps = {after - before for before, after in pairwise(values)}
    if max(values) > 255 or (steps == {1} and len(rows) > 2):
        return True
    colors = [row.levels for row in rows if row.levels]
    could_be_cmyk = max(values + [max(levels) for levels in colors]) <= _FULL_INK
    could_be_rgba = sum(last == 255 or 0 < last <= 1 for *_, last in colors) >= len(colors) - 1
    is_ordered = min(steps) >= 0 or max(steps) <= 0
    is_regular = len(rows) >= _FEWEST_RISING or steps == {1} or (len(steps) == 1 and len(rows) > 2)
    return is_ordered and is_regular and any(steps) and not could_be_cmyk and not could_be_rgba


def is_labelled_color_map(source: Source) -> bool:
    """Tell whether each line of a likely color map is four whole numbers and then a word."""
    lines = [line for line in _lines(source.text[:_SAMPLE])[:20] if not _NO_CLASS.match(line)]
    return all(map(_LABELLED.match, lines)) and is_likely_color_map(source)


def _color(row: _Row, full: float = 255) -> ParsedColor | None:
    if row.name:
        return color_in("gdal", row.name)
    opacity = 1 if row.alpha in (None, 1) else (row.alpha or 0) / 255
    return from_channels("rgb", [level / full for level in row.levels], opacity)


def read(source: Source, result: ParseResult) -> None:
    """Add each class's color with its label, leaving out the colors of missing data."""
    if source.text.count("\n") > MAX_ENTRIES:
        raise too_many_entries()
    if model := re.search(r"COLOR_MODEL\s*=\s*\+?(HSV|CMYK)", source.text[:_SAMPLE], re.IGNORECASE):
        raise SemcolorError(f"This color map is in {model[1].upper()}; only RGB is read here.")
    if not is_color_map(source):
        result.note("Each line was read as in a color map: a value, then red, green and blue.")
    levels = [level for row in _sample(source.text) for level in row.levels]
    full = 1 if max(levels, default=2) <= 1 and any(level % 1 for level in levels) else 255
    exact = None
    for line in _lines(source.text):
        if line.startswith(LABEL_COMMENT):
            exact = load_label(line.removeprefix(LABEL_COMMENT))
        elif _MISSING.match(line):
            result.remark(Remark.INVISIBLE, line)
        elif not _NO_CLASS.match(line):
            rows = _rows(line)
            if not rows:
                result.remark(Remark.SKIPPED, line)
            for row in rows:
                if row.alpha == 0:
                    result.remark(Remark.INVISIBLE, row.label or line)
                else:
                    result.add(_color(row, full), exact or row.label, line)
            exact = None
