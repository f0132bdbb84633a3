"""Parse one label as a number, an open end or an interval: "5 mg", "65+" or "(0.01,0.05]"."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

from semcolor_app.associations.words.grammar import (
    Words,
    mentions,
    phrases,
    plain_words,
    split_off,
    word_lists,
)
from semcolor_app.associations.words.identifiers import split_humps, without_markup

_SIGNS = str.maketrans({**dict.fromkeys("–—−‑‒", "-"), "_": " ", "≤": "<", "≥": ">", "～": "~"})
_NUMBER = r"(?:\d{1,3}(?:[, ']\d{3})+(?!\d)|\d+)(?:\.\d+)?(?:e[-+]?\d+)?|(?<![\w.])\.\d+"
_AMOUNT = re.compile(rf"({_NUMBER}) *([a-zμσ]+)?")
_END = r"\s*([-+]?(?:\d*\.?\d+(?:e[-+]?\d+)?|inf|infinity|∞))\s*"
_INTERVAL = re.compile(rf"[(\[\]]{_END}[,;]{_END}[)\]\[]")
_TIME_OF_DAY = re.compile(r"\b(\d\d?)(?::(\d\d))? ?([ap]m)\b|\b(\d\d?):(\d\d)\b")
_ORDINAL = re.compile(r"(?<=\d)(st|nd|rd|th)\b")
_MINUS = re.compile(r"(?:^|[^\w%°)])-[$€£¥₹]?$")
_JOINT = re.compile(r"-|~|\.\.|[<>/,]|\b(?:to|and|or|through|thru|till|under|less)\b|^\s*$")
_CARDINALS = "zero one two three four five six seven eight nine ten eleven twelve"
_ORDINALS = "zeroth first second third fourth fifth sixth seventh eighth ninth tenth"
_NUMERALS = "0 i ii iii iv v vi vii viii ix x xi xii"
_SPELLED = {word: str(value) for value, word in enumerate(_CARDINALS.split())}
_SPELLED |= {word: f"{value}th" for value, word in enumerate(_ORDINALS.split())}
_SPELLED |= {"once": "1 time", "twice": "2 time"}
_SPELLED_NUMBER = re.compile(rf"(?<!\d )(?<!\d)(?<!per )\b({'|'.join(_SPELLED)})\b")
_ONE_UNIT = re.compile(
    r"\b(?:an?|(?<=last)|(?<=past)) (?=(?:minute|hour|day|week|month|year|mile|million)\b)"
)
_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d\d?(?![\d,]))")
_THOUSANDS_DOT = re.compile(r"(?<=[1-9])\.(?=\d{3}\b)|(?<=\d0)\.(?=\d{3}\b)")
_POWER_OF_TEN = re.compile(r"\b10(?:\^|\*\*)(-?\d)\b")
_RATE = re.compile(r"(?:\b(?:time|day)s?\b|(?<=\d)x) ?(?:a|per|each|/) ?(day|week|month|year)\b")
_EVERY = re.compile(r"\b(?:(dai|week|month|year)ly|every ?(day|week|month|year))\b")
_ROMAN = re.compile(rf"\b({'|'.join(_NUMERALS.split()[1:])})([abc])?\b")


class Quantity(NamedTuple):
    """A Quantity holds a label's one or two numbers, each with its unit or "".

    `side` is -1 for "under 5" and 1 for "over 5". `rest` holds the label's other words.
    `notation` is "roman", "ordinal", "clock", "marked" (by %, $, = or °) or "plain". A number that
    `counts` comes before its words, as in "2 errors".
    """

    values: tuple[float, ...]
    units: Words
    side: int
    rest: Words
    notation: str
    counts: bool = False

    @property
    def is_bin(self) -> bool:
        return len(self.values) > 1 or self.side != 0


@cache
def unit_systems() -> dict[str, dict[str, float]]:
    """Map each kind of unit, such as "time", to the sizes of its units."""
    return {
        title.removeprefix("unit "): {unit: float(size) for unit, size in map(str.split, listed)}
        for title, listed in word_lists().items()
        if title.startswith("unit ")
    }


def _unit(word: str) -> str:
    systems = unit_systems().values()
    forms = (word, word.removesuffix("s"))
    return next((form for form in forms if any(form in system for system in systems)), "")


def _hours(found: re.Match[str]) -> str:
    hour, minute = int(found[1] or found[4]), int(found[2] or found[5] or 0)
    if found[3]:
        hour = hour % 12 + (12 if found[3] == "pm" else 0)
    return f"{hour + minute / 60:.2f}"


def _once_per(found: re.Match[str]) -> str:
    return "1 per" + (found[1] or found[2]).replace("dai", "day")


def _roman_value(found: re.Match[str]) -> str:
    """Write a numeral in digits. Stage IIIa comes between stages III and IV."""
    part = " abc".index(found[2] or " ")
    return f"{_NUMERALS.split().index(found[1])}.{part}"


def _in_digits(text: str) -> tuple[str, str]:
    """Rewrite spelled numbers, times and Roman numerals in digits, and name the notation."""
    text = _SPELLED_NUMBER.sub(lambda found: _SPELLED[found[1]], text)
    text = _POWER_OF_TEN.sub(r"1e\1", _DECIMAL_COMMA.sub(".", text))
    if "€" in text:
        text = _THOUSANDS_DOT.sub("", text)
    text = _RATE.sub(r" per\1", text)
    if not any(map(str.isdigit, text)):
        text = _ONE_UNIT.sub(" 1 ", _EVERY.sub(_once_per, text))
    if _TIME_OF_DAY.search(text):
        return _TIME_OF_DAY.sub(_hours, text), "clock"
    if _ORDINAL.search(text):
        return _ORDINAL.sub("", text), "ordinal"
    if not any(map(str.isdigit, text)):
        return _ROMAN.sub(_roman_value, text), "roman"
    return text, "marked" if re.search("[%$€£¥₹=°]", text) else "plain"


def _is_negative(before: str, is_first: bool) -> bool:
    """Say whether the text before a number ends in a minus, and not in the dash of "5-10"."""
    if not _MINUS.search(before):
        return False
    return is_first or bool(re.search(r"[-~,<>]|\.\.|\b(to|and)\b", before.rpartition("-")[0]))


def _side(text: str, words: Words) -> int:
    if "<" in text or ">" in text:
        side = -1 if "<" in text else 1
        # "5 < x" is the same as "x > 5".
        return -side if re.search(r"\d.*[<>]=?\s*[a-z]", text) else side
    if mentions(words, "below"):
        return -1
    return int(mentions(words, "above") or bool(re.search(r"\d[^\d]*(\+|[-~]\s*$)", text)))


@lru_cache(maxsize=1024)
def parse_quantity(label: str) -> Quantity | None:
    """Return the quantity that a label states, or None if it has no number or too many."""
    text = unicodedata.normalize("NFKC", split_humps(without_markup(label)))
    text = text.lower().translate(_SIGNS)
    if interval := _INTERVAL.search(text):
        ends = tuple(float(end.replace("∞", "inf")) for end in interval.groups())
        return Quantity(ends, ("", ""), 0, plain_words(_INTERVAL.sub(" ", text)), "marked")
    text, notation = _in_digits(text)
    amounts = list(_AMOUNT.finditer(text))
    if not 0 < len(amounts) < 3:
        return None
    values, units, others, position = [], [], [], 0
    for amount in amounts:
        before = text[position : amount.start()]
        if position and not _JOINT.search(before):
            return None
        unit = _unit(amount[2] or "")
        value = float(re.sub("[, ']", "", amount[1]))
        values.append(-value if _is_negative(before, not position) else value)
        units.append(unit)
        others.append(before)
        position = amount.end() if unit else amount.end(1)
    words = plain_words(" ".join([*others, text[position:]]))
    if not units[-1]:
        # The unit may stand apart, as in "2+ years" and "10 or more miles".
        units[-1] = next(filter(None, map(_unit, plain_words(text[position:]))), "")
    links = phrases("below") | phrases("above") | phrases("between")
    rest = tuple(word for word in split_off(words, links)[1] if word not in units)
    side = _side(text, words) if len(values) == 1 else 0
    counts = bool(rest) and not others[0].strip() and text[amounts[0].end(1)] in " -"
    return Quantity(tuple(values), tuple(units), side, rest, notation, counts)
