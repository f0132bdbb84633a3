"""This module cleans the text that is sent to a service and the text that comes back."""

import re
import unicodedata
from html.parser import HTMLParser

# Within every service's limit, with room for the words that select illustrations.
_MOST_WORDS = 45
_LONGEST_QUERY = 200
_LONGEST_TEXT = 300
_OPERATORS = ("AND", "OR", "NOT")
_WORD_SHAPE = re.compile(r"w+(?:[-'’.&\u200c\u200d]w+)*(?:[+#]+(?![w+#]))?")


def search_words(query: str) -> str:
    """Return the query's words, without what a service reads as syntax: -not, site:, !bang, "*~."""
    query = unicodedata.normalize("NFC", query)
    shape = "".join("w" if _is_wordlike(char) else char for char in query)
    words = [query[slice(*match.span())] for match in _WORD_SHAPE.finditer(shape)]
    words = [word.lower() if word in _OPERATORS else word for word in words[:_MOST_WORDS]]
    return " ".join(words)[:_LONGEST_QUERY].strip()


def _is_wordlike(char: str) -> bool:
    # Unlike \w, this takes in the vowel signs of Indian scripts, and emoji.
    category = unicodedata.category(char)
    return category[0] in "LMN" or category == "So"


def one_line(value: object) -> str:
    """Return a field of an answer as a short printable line, or "" if it is not text."""
    if not isinstance(value, str):
        return ""
    line = "".join(filter(str.isprintable, " ".join(value.split())))
    return line if len(line) <= _LONGEST_TEXT else f"{line[:_LONGEST_TEXT]}…"


class _TextCollector(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[str] = []

    def handle_starttag(self, tag: str, attrs: object) -> None:
        if tag in ("br", "p", "div", "li", "dd", "td"):
            self.pieces.append(" ")

    def handle_data(self, data: str) -> None:
        if self.cdata_elem is None:  # Not within a script or a style sheet.
            self.pieces.append(data)


def without_markup(value: object) -> str:
    """Return the words of a field that holds HTML."""
    if not isinstance(value, str):
        return ""
    collector = _TextCollector()
    try:
        collector.feed(value[: 20 * _LONGEST_TEXT])
        collector.close()
    except AssertionError:  # How the parser reports a malformed declaration.
        return ""
    return one_line("".join(collector.pieces))
