"""Name colors for Tailwind 4 without redefining any of its own classes.

A theme color called "center" would make `text-center` set a color across the user's whole site.
"""

import re
from collections.abc import Sequence
from itertools import count

from semcolor_app.formats.export.identifiers import identifiers
from semcolor_app.formats.palettes.conventions import USES

_SUFFIXES = ("", *(f"-{use}" for use in USES))
_HUES = (
    "red|orange|amber|yellow|lime|green|emerald|teal|cyan|sky|blue|indigo|violet|purple|fuchsia"
    "|pink|rose|slate|gray|zinc|neutral|stone|mauve|olive|mist|taupe"
)
_COLOR = rf"black|white|current|inherit|initial|transparent|(?:{_HUES})-(?:50|[1-9]00|950)"
_SIDE = "[xytrblse]|b[se]"
_SIZE = "2?xs|sm|md|lg|xl|none"
# Each is what follows a prefix that also takes a color, such as "bg-", "text-" or "border-".
_OWNED = re.compile(
    "|".join(
        (
            rf"(?:(?:{_SIDE}|offset|shadow)-)?(?:{_COLOR})",
            rf"(?:{_SIDE})(?:-[0-9]+|-reverse)?|(?:offset|conic|linear)-[0-9]+",
            rf"(?:shadow-)?(?:{_SIZE})|base|inner|inset|spacing(?:-[xy])?-(?:[0-9]+|px)",
            "(?:top|bottom)(?:-left|-right)?|(?:left|right)(?:-top|-bottom)?|center",
            "start|end|justify|wrap|nowrap|balance|pretty|ellipsis|clip|from-font",
            "solid|dashed|dotted|double|wavy|hidden|collapse|separate|clone|slice",
            "auto|cover|contain|fixed|local|scroll|no-repeat|repeat(?:-x|-y|-round|-space)?",
            "(?:clip|origin)-(?:border|padding|content)|clip-text",
            "conic|radial|(?:linear|gradient)-to-(?:[tb][lr]?|[lr])",
            "blend-(?:normal|multiply|screen|overlay|darken|lighten|color(?:-burn|-dodge)?"
            "|(?:hard|soft)-light|difference|exclusion|hue|saturation|luminosity)",
        )
    )
)


def tailwind_names(labels: Sequence[str]) -> list[str]:
    """Return the labels' CSS names, with "chart-" before each one that Tailwind owns."""
    names = identifiers(labels)
    for place, name in enumerate(names):
        if _OWNED.fullmatch(name):
            options = (f"chart-{name}-{n}" if n > 1 else f"chart-{name}" for n in count(1))
            taken = {other + suffix for other in names for suffix in _SUFFIXES}
            names[place] = next(
                option for option in options if taken.isdisjoint(option + s for s in _SUFFIXES)
            )
    return names
