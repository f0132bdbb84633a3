"""This module recognizes the sources, notes and footnotes that stand around a table."""

import re

_OPENING = re.compile(
    r"(?:(?:data )?sources?|(?:foot)?notes?|n\.?b\.?|quellen?|fuentes?|fonte|bron|notas?"
    r"|anmerkung(?:en)?|hinweise?|remarques?|last updated?|data from database|suggested citation"
    r"|release date|contact|base|(?:table|figure) [0-9][\w.]*)(?: ?[0-9]+|\(s\))?\s*+:"
    r"|[_=-]{6,}$|footnotes$|data as of |©|copyright [©(0-9]|data extracted on "
    r"|(?:last updated?|release date|publication date|(?:un)?weighted base)$",
    re.IGNORECASE,
)
_FOOTNOTE_MARK = r"(?:[0-9]{1,2}[.)/]?|[a-z][.)/]|[(\[](?:note )?\w{1,3}[)\]]|[*†‡¹²³⁴-⁹]+)"
_FOOTNOTE = re.compile(rf"{_FOOTNOTE_MARK}\s++\S|[*†‡¹²³⁴-⁹]++\w|#\s", re.IGNORECASE)
_LINES_SEARCHED = 500
_WORDS_IN_A_SENTENCE = 5
_WORDS_BEYOND_A_LABEL = 14


def opens_remark(cell: str) -> bool:
    """Tell whether the cell begins as only a remark does, as with "Source:" or "NOTE:"."""
    return _OPENING.match(cell) is not None


def is_footnote(cell: str) -> bool:
    """Tell whether the cell is plainly a remark, even where it could stand for a label."""
    is_sentence = cell.endswith(".") and len(cell.split()) >= _WORDS_IN_A_SENTENCE
    is_marked = not cell[:1].isalnum() or re.match(r"[0-9]{1,2} [A-Z]", cell)
    return opens_remark(cell) or bool(is_sentence and is_marked and _FOOTNOTE.match(cell))


def may_be_remark(cell: str) -> bool:
    """Tell whether the cell reads as a remark, given that it has no data beside it."""
    words = len(cell.split())
    is_prose = words > _WORDS_BEYOND_A_LABEL or (cell.endswith(".") and words > 3)
    # "1. Lead" and "2 bedrooms" are labels, but "* Estimated" and "(p) provisional" are not.
    is_marked = _FOOTNOTE.match(cell) and (words > 3 or not cell[0].isalnum())
    is_lettered = re.match(r"[a-z] [A-Z]", cell) is not None
    is_key = ": " in cell or " = " in cell or cell.endswith(":") or cell.startswith("http")
    return opens_remark(cell) or is_prose or bool(is_marked) or is_lettered or is_key


def has_footnote_mark(cell: str) -> bool:
    """Tell whether the cell begins as a footnote does, though "2 bedrooms" does so too."""
    return _FOOTNOTE.match(cell) is not None


def above_footnotes(lines: list[str]) -> list[str]:
    """Return the lines of a table without the footnotes, which may outnumber its rows."""
    for place, line in enumerate(lines[:_LINES_SEARCHED]):
        has_cells_above = place > 2 and not set(lines[place - 1]).isdisjoint("\t;|,")
        if has_cells_above and is_footnote(line.strip(' \t\r\n",;')):
            return lines[:place]
    return lines
