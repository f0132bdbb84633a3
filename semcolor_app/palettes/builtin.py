"""This module loads the palettes that ship, by the names that the command line takes."""

import re
from dataclasses import replace
from functools import cache

from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.paths import resource
from semcolor_app.palettes.palette import Palette
from semcolor_app.palettes.styles import STYLE_BY_KEY
from semcolor_app.palettes.swatches import style_swatches

DEFAULT_PALETTE = "standard"

STYLES = {key: style.title for key, style in STYLE_BY_KEY.items()}
TITLES = {
    **STYLES,
    "wide": "Wide",
    "tableau20": "Tableau 20",
    "tableau10": "Tableau 10",
    "uw71": "UW-71",
    "uw58": "UW-58",
    "okabe-ito": "Okabe-Ito",
    **{
        f"brewer-{name.lower()}": f"ColorBrewer {name}"
        for name in ("Set1", "Set2", "Set3", "Paired", "Dark2", "Accent", "Pastel1", "Pastel2")
    },
    **{
        f"tol-{name}": f"Tol {name}"
        for name in ("bright", "vibrant", "muted", "light", "high-contrast", "medium-contrast")
    },
}


def _bare(name: str) -> str:
    return re.sub(r"[\s_-]|^(color)?brewer", "", name.strip().lower())


def builtin_key(name: str) -> str | None:
    """Return the key for a usual spelling of a built-in name, such as "Tableau 20" or "set2"."""
    return next((key for key in TITLES if _bare(key) == _bare(name)), None)


@cache
def builtin_palette(name: str = DEFAULT_PALETTE) -> Palette:
    """Return the built-in palette or style of this name."""
    key = builtin_key(name)
    if key is None:
        raise SemcolorError(f"No palette is called {quoted(name)}; `semcolor palette` lists them.")
    if key in STYLES:
        named = ((swatch.color, swatch.name) for swatch in style_swatches(STYLE_BY_KEY[key]))
        return replace(Palette.of(TITLES[key], named), style=key)
    lines = resource("palettes", f"{key}.txt").read_text("utf-8").splitlines()
    return Palette.of(TITLES[key], ((line[:7], line[8:]) for line in lines))
