"""Turn labels into names that are valid and unique in CSS and Sass."""

import re
import unicodedata
from collections.abc import Sequence

from semcolor_app.formats.palettes.conventions import USES
from semcolor_app.formats.text.names import made_unique

# The signs that alone tell C from C++ and C#, or 65 from 65+.
_SPOKEN = {"+": " plus ", "#": " sharp "}
_MOST_SIGNS_NAMED = 3


def identifiers(labels: Sequence[str]) -> list[str]:
    """Return a name for each label.

    Room is always left for the variants' names, so that asking for them renames nothing.
    """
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
