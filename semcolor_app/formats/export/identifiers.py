"""Names for labels that are valid and unique in CSS and Sass."""

import re
import unicodedata
from collections.abc import Sequence
from itertools import count

USES = ("small", "text", "fill", "dark")

# The signs that alone tell C from C++ and C#, or 65 from 65+.
_SPOKEN = {"+": " plus ", "#": " sharp "}
_MOST_SIGNS_NAMED = 3


def identifiers(labels: Sequence[str]) -> list[str]:
    """Room is always left for the variants' names, so that asking for them renames nothing."""
    return made_unique([_slug(label) for label in labels], "-", [f"-{use}" for use in USES])


def _slug(label: str) -> str:
    text = unicodedata.normalize("NFKC", unicodedata.normalize("NFKC", label).lower())
    text = re.sub(r"(?<=[\w+])[+#](?![\w])", lambda sign: _SPOKEN[sign[0]], text)
    text = re.sub("['’\ufe0f]", "", text)
    words = "".join(c if unicodedata.category(c)[0] in "LMN" else " " for c in text).split()
    if not words:
        signs = "".join(text.split())[:_MOST_SIGNS_NAMED]
        words = " ".join(unicodedata.name(sign, "") for sign in signs).lower().split()
    slug = "-".join(words) or "color"
    # A Sass variable cannot begin with a digit.
    return f"color-{slug}" if slug[0] in "0123456789" else slug


def made_unique(wanted: Sequence[str], joiner: str, suffixes: Sequence[str] = ()) -> list[str]:
    """Number the names that clash, in any letter case, with another or with one of its suffixes."""
    taken: set[str] = set()

    def claim(name: str) -> bool:
        family = {(name + suffix).casefold() for suffix in ("", *suffixes)}
        is_free = taken.isdisjoint(family)
        if is_free:
            taken.update(family)
        return is_free

    # Shortest first, so that "Mango" keeps its name beside "Mango small".
    by_length = sorted(range(len(wanted)), key=lambda index: len(wanted[index]))
    granted = {index for index in by_length if claim(wanted[index])}
    return [
        name if index in granted else next(filter(claim, (f"{name}{joiner}{n}" for n in count(2))))
        for index, name in enumerate(wanted)
    ]
