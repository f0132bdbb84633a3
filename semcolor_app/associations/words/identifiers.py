"""Turn a label as data spells it into plain words: camelCase, codes, markup and emoji."""

import re
import unicodedata

from semcolor_app.associations.words.color_words import PLAIN_COLORS

_MARKUP = re.compile(r"</?(?:br|b|i|em|strong|sub|sup|span)\b[^<>]*>|\\n|&nbsp;|\s", re.IGNORECASE)
# "mRNA" and "iPhone" are one word, and "highIncome" and "USAToday" are two.
_CAMEL_HUMP = re.compile(r"(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})")
_DIGIT_BORDER = re.compile(r"(?<=[^\W\d_])(?=\d)|(?<=\d)(?=[^\W\d_]{3})")
_CODE = re.compile(
    r"\s*(?:[(\[](?P<enclosed>-?\d{1,3}|[A-Za-z])[)\]]\s*[-.:_]?"
    r"|(?P<number>-?\d{1,4}(?:\.\d{1,2})*)(?:\s*[-–.:)_=|]+(?!\d)|\s|[.:)]\s)"
    r"|(?P<letter>[A-Za-z])(?:[.):]\s|_|\s[-–=]\s))\s*(?=\S)"
)
_CAPITAL_CODE = re.compile(
    r"(?<![^\W_])(?:[A-Z]{2,}|\w*[a-z][A-Z]\w*|[A-Za-z]+\d\w*)(?![^\W_])|\w_\w"
)
# In the names of older symbols, "black" means filled and "white" means outlined.
_SYMBOL_COLORS = {"⚫": "black", "⬛": "black", "🖤": "black", "⚪": "white", "⬜": "white"}
_SYMBOL_COLORS |= {"🤍": "white", "✅": "green", "✔": "green", "❌": "red", "⛔": "red"}
_SYMBOL_COLORS |= {"🚨": "red", "🛑": "red", "❗": "red", "❤": "red", "⚠": "amber"}
_FLAG = re.compile("[\U0001f1e6-\U0001f1ff]{2}")
_FIRST_EMOJI = 0x2600


def without_markup(label: str) -> str:
    """Replace line breaks and the tags that plotting libraries allow in labels by spaces."""
    return _MARKUP.sub(" ", label)


def split_humps(label: str) -> str:
    """Put spaces between the words of camelCase."""
    return _CAMEL_HUMP.sub(" ", label)


def spaced(label: str) -> str:
    """Put spaces between the words of an identifier, so that "highRisk2" is "high Risk 2"."""
    return _DIGIT_BORDER.sub(" ", split_humps(without_markup(label)))


def split_code(label: str) -> tuple[str, str]:
    """Return the number or letter that a label starts with as a code, if any, and the rest."""
    found = _CODE.match(label)
    if not found:
        return "", label
    return found["enclosed"] or found["number"] or found["letter"], label[found.end() :]


def looks_technical(label: str) -> bool:
    """Say whether a label holds an acronym, an underscore, mixed case, or letters with digits."""
    return bool(_CAPITAL_CODE.search(label))


def _emoji_names(label: str) -> list[tuple[str, str]]:
    symbols = (c for c in label if ord(c) >= _FIRST_EMOJI and unicodedata.category(c) == "So")
    return [(symbol, unicodedata.name(symbol, "").lower()) for symbol in symbols]


def emoji_color(label: str) -> str | None:
    """Return the name of the color of the first colored emoji in a label, such as "green"."""
    for symbol, name in _emoji_names(label):
        words = name.replace("grey", "gray").split()
        named = (word for word in words if word in PLAIN_COLORS - {"black", "white"})
        if color := _SYMBOL_COLORS.get(symbol) or next(named, None):
            return color
    return None


def emoji_words(label: str) -> str:
    """Return what a label's first emoji shows, in words, or a flag's two-letter country code."""
    if flag := _FLAG.search(label):
        return "".join(unicodedata.name(letter)[-1] for letter in flag[0])
    return next((name for _, name in _emoji_names(label)), "")
