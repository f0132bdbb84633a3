"""Remove the differences between labels that do not change what they mean."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache

_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)(?:[)\]}]|$)")
_ACCENTS = re.compile("[\u0300-\u036f]")
_SIGNS = (
    *(("'", ""), ("’", ""), ("&", " and "), ("_", " "), ("++", "plusplus")),
    *(("ø", "o"), ("æ", "ae"), ("œ", "oe"), ("ł", "l"), ("ı", "i"), ("đ", "d")),
)
# C#, F# and LGBTQ+ are other words than C, F and LGBTQ.
_SHARP, _PLUS = re.compile(r"#(?<=[a-z]#)"), re.compile(r"\+(?<=[a-z]\+)(?![a-z])")
_PUNCTUATION = re.compile(r"[^\w\n\t ]")
_UNITS = re.compile(
    r"[kmgt]wh?|[kmgtpe]j|[km]?toe|[kmg]t|kg|mg|lbs?|oz|km2?|m[23]|cm|mm|ha|ml|kcal|bcm|bbl|ppm|ppb"
    r"|[kmg]?tco2e?|co2e|usd|eur|gbp|bn|mn|pct|percent|ton(ne)?s|millions?|billions?|thousands?"
    r"|ytd|yoy|fy\d*|(19|20)\d\d"
)
_UNIT_LINKS = ("in", "per")

# Singular as they stand, or another word without their "s".
_NOT_PLURAL = re.compile(
    r".*(ss|[^aeo]us|ous|[sxt]is)|.{0,2}s|news|series|species|mars|lens|aids|canvas|atlas|bias"
    r"|(christ|x)mas|diabetes|measles|rabies|tennis|iris|cannabis|debris|chaos|texas|paris|ours"
)
_PLURALS = {
    **{"men": "man", "women": "woman", "children": "child", "feet": "foot", "teeth": "tooth"},
    **{"geese": "goose", "mice": "mouse", "lice": "louse", "oxen": "ox", "menus": "menu"},
    **{"cacti": "cactus", "fungi": "fungus", "octopi": "octopus", "larvae": "larva"},
    **{"emus": "emu", "taxis": "taxi", "tvs": "tv", "evs": "ev", "pcs": "pc", "ads": "ad"},
    **{"quizzes": "quiz", "analyses": "analysis", "crises": "crisis", "oases": "oasis"},
    **{"chilies": "chili", "chillies": "chilli", "axes": "axe", "cds": "cd"},
    **{"cpus": "cpu", "gpus": "gpu", "skus": "sku", "apis": "api", "kpis": "kpi"},
}
_ENDINGS = [
    (re.compile(ending), singular)
    for ending, singular in (
        (r"(kni|wi|\bli)ves$", r"\1fe"),
        (r"(lea|loa|al|el|wol|scar|dwar|thie|hoo)(?<!val)ves$", r"\1f"),
        (
            r"(cook|brown|mov|smooth|vegg|calor|zomb|hood|prair|magp|self|neckt|\b[ptl])ies$",
            r"\1ie",
        ),
        (r"ies$", "y"),
        (r"(sho|cano|\bto|\balo|\bho|\bro|\bslo|obo|mistleto)es$", r"\1e"),
        (r"(\bach|headach|quich|nich|avalanch|m[ou]+stach|brioch|mouss)es$", r"\1e"),
        (
            r"(ss|x|zz|ch|sh|o|\bgas|\bbus|lens|\biris|canvas|(vir|stat|camp|bon|cact|op|lr)us)es$",
            r"\1",
        ),
        (r"s$", ""),
    )
]
_BRITISH = [
    (re.compile(british), american)
    for british, american in (
        (
            r"(col|flav|lab|harb|neighb|hum|hon|behavi|fav|arm|vap|\bod|tum|rum|sav|parl)our",
            r"\1or",
        ),
        (r"(cent|met|\blit|fib|theat|sab|somb|calib|lust)re(s?)$", r"\1er\2"),
        (
            r"(?<=...)(an|[ai]l|[eo]r|on|[iae]t|im|ic|rd|rn|ar)is(e[sdr]?|ers|ing|ations?)$",
            r"\1iz\2",
        ),
        (r"(anal|paral|catal)ys(e[dr]?|ing)$", r"\1yz\2"),
        (r"(def|off|lic)ence", r"\1ense"),
        (r"(cancel|travel|label|model|fuel|counsel)l(ed|ing|[eo]r)", r"\1\2"),
        (r"(catal|dial|anal)ogue", r"\1og"),
        (r"(?:\b(p|h|an|f)|(leuk|orthop|gyn))ae(?=d|m.|c|s)", r"\1\2e"),
        (r"\boe(?=s)|(?<=diarrh)oe|(?<=\bf)oe(?=t)", "e"),
        (r"grey(?!hound)", "gray"),
        (r"sulph", "sulf"),
        (r"\bmould", "mold"),
        (r"\bplough", "plow"),
    )
]
_AMERICAN = {
    **{"aluminium": "aluminum", "tyre": "tire", "jewellery": "jewelry", "programme": "program"},
    **{"pyjama": "pajama", "yoghurt": "yogurt", "cheque": "check", "aeroplane": "airplane"},
    **{"doughnut": "donut", "chilli": "chili", "whisky": "whiskey", "kerb": "curb"},
    **{"cosy": "cozy", "moustache": "mustache", "ageing": "aging", "liquorice": "licorice"},
    **{"omelette": "omelet", "caesium": "cesium", "mollusc": "mollusk", "maths": "math"},
}


def word_set(words: str) -> frozenset[str]:
    """Split words that are parted by spaces into a set."""
    return frozenset(words.split())


def fold(text: str) -> str:
    """Return the text in lower case, without accents or punctuation.

    Tabs and line ends stay, so that a whole file can be folded at once.
    """
    if not text.isascii():
        text = _ACCENTS.sub("", unicodedata.normalize("NFKD", text.replace("™", "")))
    text = text.casefold()
    for sign, plain in _SIGNS:
        text = text.replace(sign, plain)
    return _PUNCTUATION.sub(" ", _PLUS.sub("plus", _SHARP.sub("sharp", text)))


def split_brackets(label: str) -> tuple[str, str]:
    """Return the text outside brackets and the text inside.

    A label that is wholly in brackets counts as outside.
    """
    outside, inside = _BRACKETS.sub(" ", label), " ".join(_BRACKETS.findall(label))
    return (outside, inside) if fold(outside).strip() else (inside, "")


def without_units(words: list[str]) -> list[str]:
    """Drop a closing "TWh", "in kg" or "2024"."""
    end = len(words)
    while end > 1 and (
        _UNITS.fullmatch(words[end - 1]) or (end < len(words) and words[end - 1] in _UNIT_LINKS)
    ):
        end -= 1
    return words[:end]


def singular(word: str) -> str:
    """Return the singular of a folded English word."""
    if word in _PLURALS:
        return _PLURALS[word]
    if not word.endswith("s") or _NOT_PLURAL.fullmatch(word):
        return word
    return next(ending.sub(end, word) for ending, end in _ENDINGS if ending.search(word))


@lru_cache(maxsize=4096)
def american(word: str) -> str:
    """Return the American spelling of a folded word."""
    if (stem := word.removesuffix("s")) in _AMERICAN:
        return _AMERICAN[stem] + word[len(stem) :]
    for british, spelling in _BRITISH:
        if british.search(word):
            return british.sub(spelling, word)
    return _AMERICAN.get(word, word)


def shared_words(labels: Sequence[Sequence[str]]) -> frozenset[str]:
    """Return the words that more than half of the labels have, such as "sales" or "risk"."""
    uses = Counter(word for words in labels for word in {american(singular(w)) for w in words})
    return frozenset(word for word, count in uses.items() if count > max(1, len(labels) / 2))


def word_key(label: str) -> str:
    """Return a key that ignores case, plurals, accents, British spelling, units and brackets.

    Numbers stay, years too: "Sales 2023" and "Sales 2024" are two concepts.
    """
    words = fold(split_brackets(label)[0]).split()
    kept = without_units(words)
    kept += [word for word in words[len(kept) :] if word.isdigit()]
    return " ".join(american(singular(word)) for word in kept) or label.strip().casefold()
