"""This module tells what a cell holds: a number, a missing value, a heading or a formula."""

import math
import re
from collections.abc import Iterable

_MISSING = frozenset({"", "na", "n/a", "#n/a", "nan", "null", "none", "-", "–", "—", ".", ".."})
_TOTALS = frozenset({"total", "totals", "grand total", "subtotal", "sum", "summe", "gesamt"})
_NUMBER = re.compile(r"[+-]?(?:[0-9][0-9.,]*+|[.,][0-9]++)(?:[eE][+-]?[0-9]{1,3})?")
_DECORATION = str.maketrans(
    "−－，．０１２３４５６７８９", "--,.0123456789", " \xa0\u202f\u2009'’$€£¥₹%"
)
_GROUPED = {mark: re.compile(rf"[+-]?[1-9][0-9]{{0,2}}(?:\{mark}[0-9]{{3}})+") for mark in ",."}
_FORMULA = re.compile(r"'*\s*[=+\-@]|'*[\t\r]")
_PLAIN_NUMBER = re.compile(r"[+-][0-9]+(?:\.[0-9]+)?")


def is_missing(cell: str) -> bool:
    """Tell whether the cell is blank or marks a missing value."""
    return cell.strip().lower() in _MISSING


def is_total(cell: str) -> bool:
    """Tell whether the cell names a total."""
    return heading_key(cell) in _TOTALS


def read_number(cell: str, decimal_mark: str = ".") -> float | None:
    """Read "10,5", "1,234.5" or "$ 12"; `decimal_mark` settles the likes of "1,234"."""
    text = cell.strip().translate(_DECORATION)
    if text.startswith("(") and text.endswith(")"):
        text = "-" + text[1:-1]
    elif text.endswith("-"):
        text = "-" + text[:-1]
    if not _NUMBER.fullmatch(text):
        return None
    mark = _evident_mark(text) or decimal_mark
    try:
        number = float(text.replace("," if mark == "." else ".", "").replace(",", "."))
    except ValueError:
        return None
    return number if math.isfinite(number) else None


def _evident_mark(text: str) -> str | None:
    last = max(",.", key=text.rfind)
    if last not in text:
        return None
    if _GROUPED[last].fullmatch(text):
        return None if text.count(last) == 1 else ",.".replace(last, "")
    return last


def decimal_mark(cells: Iterable[str], default: str) -> str:
    """Return the decimal mark that a column's unambiguous numbers use, or else the default."""
    marks = (_evident_mark(cell.strip().translate(_DECORATION)) for cell in cells)
    return next(filter(None, marks), default)


def guarded(label: str) -> str:
    """Add the apostrophe that keeps a spreadsheet from running a label as a formula."""
    return "'" + label if _FORMULA.match(label) and not _PLAIN_NUMBER.fullmatch(label) else label


def unguarded(cell: str) -> str:
    """Remove the apostrophe that `guarded` adds."""
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell


def heading_key(cell: str) -> str:
    """Return a heading without case, units or punctuation: "Hex code (sRGB)" is "hex code"."""
    words = re.findall(r"[^\W_]+", re.sub(r"[(\[][^()\[\]]*[)\]]", "", cell[:200]).casefold())
    return " ".join(words).replace("colour", "color")
