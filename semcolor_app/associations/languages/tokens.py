"""A label is split here into words, numbers and signs, in any script."""

import re
import unicodedata
from functools import lru_cache
from typing import Literal, NamedTuple

_ACCENTS = re.compile("[\u0300-\u036f]")
_PLAIN_LETTERS = (("ı", "i"), ("ł", "l"), ("ø", "o"), ("æ", "ae"), ("œ", "oe"), ("đ", "d"))
_GROUP_OF_THREE = r"[.,' ]\d{3}(?!\d)"
_TOKEN = re.compile(
    r"(?P<ordinal>\d\d?(?:st|nd|rd|th)\b)"
    rf"|(?P<number>[1-9]\d{{0,2}}(?:{_GROUP_OF_THREE})+(?:[.,]\d+)?|\d+(?:[.,]\d+)?)"
    r"|(?P<word>[A-Za-zÀ-ÖØ-öø-ɏḀ-ỿ]+|[^\W\d_A-Za-z]+)|(?P<sign>\S)"
)
# The English grammar knows these signs by their ASCII forms.
_SIGNS = str.maketrans("、・·。【】「」『』〔〕〜~’≦≧", ",//.()()()()--'≤≥")
# Turkish writes "%20" for "20%".
_LEADING_PERCENT = re.compile(r"(?<!\d)(?<!\d )%(\d+(?:[.,]\d+)?)")
_CAMEL_CASE = re.compile(r"(?:(?<=[a-zß-ÿ]{3})|(?<=\b[a-z]{2}))(?=[A-ZÀ-Þ][a-zß-ÿ]{2})")


class Token(NamedTuple):
    """A Token is a word, a number or a sign. `is_joined` means that no space comes before it.

    An English ordinal such as "2nd" counts as a sign, so that it stays as and where it is.
    """

    text: str
    kind: Literal["word", "number", "sign"]
    is_joined: bool


def fold(text: str) -> str:
    """Return text in lower case and without accents. Turkish i and ı become one letter."""
    if text.isascii():
        return text.lower()
    text = _ACCENTS.sub("", unicodedata.normalize("NFKD", text)).casefold()
    for letter, plain in _PLAIN_LETTERS:
        text = text.replace(letter, plain)
    return unicodedata.normalize("NFC", text)


@lru_cache(maxsize=4096)
def script_of(letter: str) -> str:
    """Return the first word of a letter's Unicode name, such as LATIN, CYRILLIC or CJK."""
    name = re.split("[ -]", unicodedata.name(letter, ""))[0]
    return "CJK" if name == "IDEOGRAPHIC" else name


def is_latin(word: str) -> bool:
    """Tell whether a word is written in the Latin script."""
    return word.isascii() or script_of(word[0]) == "LATIN"


def tokenize(label: str, has_spaces: bool = True) -> list[Token]:
    """Split a label into tokens. Without spaces, each letter that is not Latin is a token."""
    text = _CAMEL_CASE.sub(" ", unicodedata.normalize("NFKC", label).translate(_SIGNS))
    text = _LEADING_PERCENT.sub(r"\1%", text)
    tokens = []
    for found in _TOKEN.finditer(text):
        is_joined = found.start() > 0 and not text[found.start() - 1].isspace()
        if not found["word"]:
            tokens.append(Token(found[0], "number" if found["number"] else "sign", is_joined))
        elif has_spaces or is_latin(found[0]):
            tokens.append(Token(found[0], "word", is_joined))
        else:
            tokens += [Token(c, "word", is_joined or i > 0) for i, c in enumerate(found[0])]
    return tokens


def english_number(typed: str) -> str:
    """Write a number with a decimal point and no grouping: "1.250,5" becomes "1250.5".

    A mark before exactly three digits groups thousands, whichever mark it is, because
    countries that share a language differ in this.
    """
    if re.match(r"0|\d{4}", typed):
        return typed.replace(",", ".")
    return re.sub(_GROUP_OF_THREE, lambda group: group[0][1:], typed).replace(",", ".")
