"""This module tells what a cell holds: a number, a missing value, a heading or a formula."""

import math
import re
from collections.abc import Iterable

from semcolor_app.formats.text.plain import trimmed

# These say only that a value is missing: Eurostat's ":", the ONS's "[x]", Excel's "#DIV/0!".
_MISSING = re.compile(
    r"|n/?a|n\.a\.|nan|nat|null|none|<na>|\\n|#(?:n/a|div/0!|value!|ref!|num!|null!|name\?)"
    r"|[-–—−－.…·:]{1,5}|///|:\s?[a-z]{1,3}|\[(?:[a-z]|low)\]|\((?:[xdsznb]|na)\)"
)
# These do so among numbers, but may be labels elsewhere. A value such as "<5" is not drawn either.
_MAY_BE_MISSING = re.compile(
    r"[xXNFSDWczu/?]|\*{1,5}|n\.?[a-z]\.?|n/[a-z]|(?:[<>≤≥] ?[0-9][0-9.,]*+|[0-9][0-9.,]*+\+)%?"
    r"|(?i:missing|suppressed|confidential|no data|not avail(?:able|\.)|not applicable"
    r"|-?inf|\[[a-z][a-z ]*+[0-9]*+\])"
)
# These qualify a number: Eurostat's "12.3 p", the ONS's "12.3 [r]", a footnote's star.
_FLAGS = re.compile(
    r"(?<=[0-9%])(?:\s[bcdefnprsuzEP]{1,3}|E|\s*+(?:\[[^][]++\]|\([a-z]\)|[*†]++))$"
)
_NOTE_MARK = re.compile(r"\s?(?:\[(?:foot)?notes? [^][]{1,20}\]|\([¹²³⁴-⁹]{1,2}\))", re.IGNORECASE)
_TOTALS = frozenset(
    {"total", "totals", "grand total", "subtotal", "sum", "summe", "gesamt", "insgesamt"}
    | {"totale", "totaal"}
)
_NUMBER = re.compile(r"[+-]?(?:[0-9][0-9.,]*+|[.,][0-9]++)(?:[eE][+-]?[0-9]{1,3})?")
_DECORATION = str.maketrans(
    "−－，．０１２３４５６７８９", "--,.0123456789", " \xa0\u202f\u2009'’$€£¥₹%"
)
_FULL_WIDTH = {code + 0xFEE0: code for code in range(0x21, 0x7F)}
_GROUPED = {mark: re.compile(rf"[+-]?[1-9][0-9]{{0,2}}(?:\{mark}[0-9]{{3}})+") for mark in ",."}
_FORMULA = re.compile(r"'*\s*[=+\-@]|'*[\t\r]")
_PLAIN_NUMBER = re.compile(r"[+-][0-9]+(?:\.[0-9]+)?")


def is_missing(cell: str) -> bool:
    """Tell whether the cell is blank or marks a missing value."""
    return _MISSING.fullmatch(cell.strip().lower()) is not None


def marks_gap(cell: str) -> bool:
    """Tell whether the cell would mark a missing or withheld value in a column of numbers."""
    return is_missing(cell) or _MAY_BE_MISSING.fullmatch(cell.strip()) is not None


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


def read_value(cell: str, decimal_mark: str = ".") -> float | None:
    """Read a number as `read_number` does, whatever flag or footnote mark follows it."""
    return read_number(_FLAGS.sub("", cell.strip().removeprefix("±")), decimal_mark)


def _evident_mark(text: str) -> str | None:
    last = max(",.", key=text.rfind)
    if last not in text:
        return None
    if _GROUPED[last].fullmatch(text):
        return None if text.count(last) == 1 else ",.".replace(last, "")
    return last


def decimal_mark(cells: Iterable[str], default: str) -> str:
    """Return the decimal mark that a column's unambiguous numbers use, or else the default."""
    texts = (_FLAGS.sub("", cell.strip()).translate(_DECORATION) for cell in cells)
    marks = (_evident_mark(text) for text in texts if _NUMBER.fullmatch(text))
    return next(filter(None, marks), default)


def guarded(label: str) -> str:
    """Add the apostrophe that keeps a spreadsheet from running a label as a formula."""
    return "'" + label if _FORMULA.match(label) and not _PLAIN_NUMBER.fullmatch(label) else label


def unguarded(cell: str) -> str:
    """Remove the apostrophe that `guarded` adds."""
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell


def narrowed(text: str) -> str:
    """Replace the full-width letters and digits of East Asian keyboards with the usual ones."""
    return text if text.isascii() else text.translate(_FULL_WIDTH)


def table_label(cell: str) -> str:
    """Return the cell as a label, without outer spaces or pointers to notes such as "[note 3]"."""
    return unguarded(trimmed(_NOTE_MARK.sub("", cell)))


def heading_key(cell: str) -> str:
    """Return a heading without case, units or punctuation: "Hex code (sRGB)" is "hex code"."""
    words = re.findall(r"[^\W_]+", re.sub(r"[(\[][^()\[\]]*[)\]]", "", cell[:200]).casefold())
    return " ".join(words).replace("colour", "color")
