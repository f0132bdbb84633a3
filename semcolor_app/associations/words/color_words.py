"""Read color words, such as "navy", "dark teal" and "bluish gray"."""

from functools import cache

import numpy as np

from semcolor_app.associations.words.normalize import american, word_set
from semcolor_app.color.spaces import hex_to_lab, lab_to_hex
from semcolor_app.common.paths import resource
from semcolor_app.palettes.builtin import builtin_palette

# Words that name a color wherever they stand, unlike "salmon" or "slate".
PLAIN_COLORS = word_set(
    "red orange yellow green blue purple pink brown gray black white teal turquoise cyan magenta"
    " violet indigo maroon crimson scarlet beige tan gold golden silver"
)
# How far a word pulls L* toward a target, the target, and its factor on chroma.
_TONES = {
    **dict.fromkeys(("light", "lighter", "soft"), (0.55, 92, 0.7)),
    **dict.fromkeys(("pale", "pastel", "baby"), (0.8, 92, 0.4)),
    **dict.fromkeys(("dark", "darker", "deep"), (0.45, 10, 0.8)),
    **dict.fromkeys(("bright", "vivid", "neon", "electric"), (0.2, 70, 1.3)),
    **dict.fromkeys(("dusty", "dull", "muted", "faded"), (0.3, 60, 0.5)),
    **dict.fromkeys(("medium", "mid"), (0.5, 55, 1)),
}
_TINGES = {"reddish": "red", "bluish": "blue", "purplish": "purple", "golden": "gold"}


def _table(name: str) -> dict[str, str]:
    lines = resource("words", f"{name}.txt").read_text("utf-8").splitlines()
    rows = (line.split(": ") for line in lines if not line.startswith("#"))
    return {word: color for words, color in rows for word in words.split(", ")}


@cache
def chart_shades() -> dict[str, str]:
    """Map the color names that designers use to the shades that they mean by them."""
    swatches = builtin_palette("wide").swatches
    shades = {name: color for color, name in swatches.items()} | _table("shades")
    return shades | {"golden": shades["gold"]}


@cache
def named_colors() -> dict[str, str]:
    """Map every color name to a hex code: the chart shades, and else the XKCD survey's."""
    return _table("survey-colors") | chart_shades()


def color_of(words: list[str]) -> str | None:
    """Return the color that these folded words name together, if they name one."""
    words = [american(word) for word in words]
    if color := named_colors().get(" ".join(words)):
        return color
    if not 1 < len(words) < 5:
        return None
    first, *rest = words
    if first == "very" and rest[0] in _TONES:
        first = rest[0]
    if len(rest) == 1 and rest[0] in PLAIN_COLORS and first in chart_shades().keys() - PLAIN_COLORS:
        return chart_shades()[first]  # "Fuchsia pink" is fuchsia.
    is_color_word = rest[-1] in PLAIN_COLORS or rest[-1] in chart_shades()
    if not (is_color_word and (base := color_of(rest))):
        return None
    lab = hex_to_lab([base])[0]
    if first in _TONES:
        pull, target, vividness = _TONES[first]
        return lab_to_hex([lab[0] + pull * (target - lab[0]), *lab[1:] * vividness])[0]
    tinge = _TINGES.get(first, first.removesuffix("ish"))
    if tinge in PLAIN_COLORS and rest[-1] in PLAIN_COLORS:
        mixture = np.average([hex_to_lab([named_colors()[tinge]])[0], lab], 0, [1, 2])
        return lab_to_hex(mixture)[0]
    return None
