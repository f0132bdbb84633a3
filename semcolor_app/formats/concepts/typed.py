"""This module reads concepts as people type and paste them."""

import re
from dataclasses import replace

from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.formats.concepts.concept_list import ConceptList, merged
from semcolor_app.formats.concepts.pairs import with_locks
from semcolor_app.formats.concepts.tabular.headings import heads_list, is_data, reads_as_title
from semcolor_app.formats.concepts.tabular.vocabulary import is_usual_heading
from semcolor_app.formats.tables.cells import read_number
from semcolor_app.formats.tables.color_columns import is_coded, is_written_color
from semcolor_app.formats.tables.delimited import find_separator, table_of_text
from semcolor_app.formats.tables.remarks import above_footnotes
from semcolor_app.formats.tables.table import filled
from semcolor_app.formats.text.list_marks import split_items, without_bullet
from semcolor_app.formats.text.plain import quoted_list, split_lines, trimmed

_MARKDOWN_HEADING = re.compile(r"#{1,6}\s+(?!of\b)")
_SETTINGS_SECTION = re.compile(r"\[[\w. -]+\]")
_SPACED_LEGEND = re.compile(
    r"\s*+(?P<number>(?:id|no|code|value|index) ++)?\w++ ++(?:r +g +b|red +green +blue) *+[\r\n]",
    re.IGNORECASE,
)
_SPACED_ROW = re.compile(r"((?:[0-9]++ ++)*+)([^\W\d][^\t0-9]{0,200}?)((?: ++[0-9]++)*+)")
_RULE = re.compile(r"[-=_*~]{3,}|```\w*")
_QUOTED_CELL = re.compile(r'^"((?:[^"]|""){1,1000}+)"[ \t]*+\r?$', re.MULTILINE)
_BREAK_IN_CELL = "\ufdd1"


def list_lines(text: str) -> list[str]:
    """Return the lines that hold anything. A quoted cell with a line break stays one line."""
    text = _QUOTED_CELL.sub(lambda cell: cell[0].replace("\n", _BREAK_IN_CELL), text)
    parts = (part for line in split_lines(text) for part in re.split("[\v\f\u2028\u2029]", line))
    lines = (trimmed(part).replace(_BREAK_IN_CELL, "\n") for part in parts)
    return [line for line in lines if line and not _RULE.fullmatch(line)]


def with_channels_apart(text: str) -> str:
    """Put tabs into a legend that sets off its label and its channels with spaces."""
    headings = _SPACED_LEGEND.match(text)
    if headings is None:
        parts = [_SPACED_ROW.fullmatch(line.strip()) for line in split_lines(text.strip())]
        cells = [[*part[1].split(), part[2], *part[3].split()] for part in parts if part]
        is_legend = len(cells) == len(parts) > 1 and all(len(row) > 3 for row in cells)
        # In "Zone 1 30 120 40", the first number belongs to the label.
        is_legend = is_legend and len({part[2] for part in parts if part}) == len(parts)
        return "\n".join("\t".join(row) for row in cells) if is_legend else text
    rows = [line.rsplit(None, 3) for line in split_lines(text)]
    if headings["number"]:
        rows = [row[0].split(None, 1) + row[1:] for row in rows if row]
    return "\n".join("\t".join(row) for row in rows)


def with_columns_apart(text: str) -> str:
    """Put tabs into a table of numbers that is aligned with spaces, as pandas and R print one."""
    lines = [line.strip() for line in split_lines(text) if line.strip()]
    if "\t" in text or len(lines) < 3 or not all("  " in line for line in lines[1:]):
        return text
    for gap in (" +", "  +"):
        top, *rows = (re.split(gap, line) for line in lines)
        corner = len(rows[0]) - len(top)  # The numbers of the rows have no heading.
        is_even = corner in (0, 1) and len({len(row) for row in rows}) == 1
        is_joined = any(re.search("[0-9] -?[0-9]", cell) for row in rows for cell in row)
        # "Under  18" is a label with a stray space, so two columns need a row of headings.
        has_columns = len(top) > 2 or not is_data(top[-1])
        has_numbers = all(any(map(is_data, row[1:])) for row in rows)
        if is_even and has_columns and has_numbers and not is_joined:
            return "\t" * corner + "\n".join("\t".join(row) for row in [top, *rows])
    return text


def is_bulleted(lines: list[str]) -> bool:
    """Tell whether at least half of the lines begin with a bullet or a number."""
    return sum(without_bullet(line) != line for line in lines) * 2 >= len(lines)


def is_table(text: str, lines: list[str], from_sheet: bool) -> bool:
    """Tell whether these lines are rows of cells, and not labels that happen to hold commas."""
    lines = above_footnotes(lines)
    if len(lines) < 2:
        return False
    if not is_bulleted(lines):
        return _has_cells(text, lines, from_sheet)
    # A table's categories may be numbered too: "1. Lead,40".
    plain = list(map(without_bullet, lines))
    text, is_headed = "\n".join(plain), plain[0] == lines[0] and len(split_items(lines[0])) > 1
    may_be_table = (from_sheet or is_headed) and find_separator(text) is not None
    return may_be_table and _has_cells(text, plain, from_sheet)


def _has_cells(text: str, lines: list[str], from_sheet: bool) -> bool:
    separator = find_separator(text)
    if separator is None:
        return from_sheet and not any(color for _, color in with_locks(lines[:50]))
    try:
        rows = [row for row in table_of_text(text).head if filled(row) > 1]
    except SemcolorError:
        return from_sheet  # The table's reader then says what is wrong.
    if not rows:
        return from_sheet
    if separator in "\t|":
        return True
    is_spaced = all(separator + " " in line for line in lines if separator in line)
    has_headings = any(map(is_usual_heading, rows[0]))
    has_colors = (from_sheet or not is_spaced) and all(is_written_color(r[-1]) for r in rows[1:])
    has_data = (has_colors and len(rows) > 1) or any(
        all(is_coded(cell) or read_number(cell) is not None for cell in column)
        for column in zip(*rows[1:], strict=False)
    )
    if from_sheet:
        # Titles and further rows of headings may stand above the numbers.
        ends_in_data = len(rows) > 2 and all(any(map(is_data, row)) for row in rows[-2:])
        return has_data or has_headings or ends_in_data or not is_spaced
    if sum(len(split_items(line)) > 1 for line in lines[:200]) < 2:
        return False  # The commas stand in numbers or brackets.
    if len(rows[-1]) != len(rows[-2:][0]) or lines[0].endswith(","):
        return False
    if is_spaced:
        return has_headings and (has_data or len(rows) > 2)
    return has_data or has_headings or len(rows) > 2


def read_list(text: str, lines: list[str], notes: list[str]) -> ConceptList:
    """Read a typed list, leaving out its title, heading and bullets, and add to `notes`."""
    if _begins_with_title(text, lines):
        title: str | None = lines[0]
        notes.append(f"{quoted(title)} was read as the title, not as a concept.")
        lines = lines[1:]
    else:
        title, lines = _without_titles(lines, notes)
    if len(lines) > 1 and heads_list(lines[0], lines[1:], from_sheet=False):
        notes.append(f"{quoted(lines[0])} was read as the heading, not as a concept.")
        lines = lines[1:]
    if is_bulleted(lines) and (len(lines) > 1 or len(split_items(lines[0])) == 1):
        texts = [without_bullet(line).rstrip(",;") for line in lines]
    elif len(lines) == 1 or _is_wrapped(lines):
        texts = [item for line in lines for item in split_items(line)]
        texts = list(map(without_bullet, texts)) if is_bulleted(texts) else texts
    else:
        texts = [line.rstrip(",;\t") for line in lines]
        parts = [split_items(line) for line in texts[:200]]
        if sum(len(items) > 1 and not is_coded(items[-1]) for items in parts) * 2 > len(parts):
            notes.append("Each line was read as one concept, commas and all.")
    return replace(merged(with_locks(_rejoined(texts)), notes), title=title)


def _begins_with_title(text: str, lines: list[str]) -> bool:
    """Tell whether the first line is a title, by being underlined or unlike what follows."""
    if len(lines) < 2 or lines[0].endswith(":") or _MARKDOWN_HEADING.match(lines[0]):
        return False
    if _SETTINGS_SECTION.fullmatch(lines[0]) and all("=" in line for line in lines[1:]):
        return True
    raw = [trimmed(line) for line in split_lines(trimmed(text))]
    if len(raw) < 2:
        return False
    if _RULE.fullmatch(raw[1]) and sum(bool(_RULE.fullmatch(line)) for line in raw) == 1:
        return True
    if without_bullet(lines[0]) != lines[0] or len(split_items(lines[0])) > 1:
        return False
    if len(lines) == 2:
        return not raw[1] and len(split_items(lines[1])) > 2
    if all(without_bullet(line) != line for line in lines[1:]):
        return True
    return not raw[1] and all(raw[-len(lines) + 1 :]) and reads_as_title(lines[0], lines[1:])


def _without_titles(lines: list[str], notes: list[str]) -> tuple[str | None, list[str]]:
    """Drop the likes of "Energy:" and "# Energy"."""
    if not lines[0].endswith(":") and all(":" in line for line in lines):
        # Below "Coal: #333", "Wind:" is a concept that has no color yet.
        return None, [line.removesuffix(":") for line in lines]
    titles = [line for line in lines if line.endswith(":") or _MARKDOWN_HEADING.match(line)]
    dropped = set(titles)
    rest = [line for line in lines if line not in dropped]
    if not titles or len(rest) < len(titles):
        return None, lines
    if len(titles) > 1 or titles[0] != lines[0]:
        notes.append(f"Read as titles, not as concepts: {quoted_list(titles)}.")
    return titles[0].lstrip("# ").strip("*: "), rest


def _is_wrapped(lines: list[str]) -> bool:
    """Tell whether one list runs over several lines, unlike "Paris, France" above "Rome, Italy"."""
    counts = [len(split_items(line)) for line in lines[:200]]
    if all(line.endswith((",", ";")) for line in lines[:-1]):
        return True
    if any(re.search(r"\band\b|&", line) for line in lines[:-1]):
        return False  # "Arts, sports and leisure"
    return max(counts) > 2 and min(counts[:-1]) > 1


def _rejoined(texts: list[str]) -> list[str]:
    """Give a code back to its concept, as in "Coal, #333, Solar, #fc0"."""
    joined: list[str] = []
    for text in texts:
        is_code = text.startswith(("#", "rgb")) and is_coded(text)
        if is_code and joined and not re.search(r"#|rgb", joined[-1]):
            joined[-1] += " " + text
        else:
            joined.append(text)
    return joined
