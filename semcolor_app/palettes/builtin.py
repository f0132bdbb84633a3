"""The palettes that ship, by the names that the command line takes."""

import re
from functools import cache

from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.paths import resource
from semcolor_app.palettes.palette import Palette

DEFAULT_PALETTE = "wide"

TITLES = {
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
    """The key for any usual spelling of a built-in name: "Tableau 20", "UW-71", "set2"."""
    return next((key for key in TITLES if _bare(key) == _bare(name)), None)


@cache
def builtin_palette(name: str = DEFAULT_PALETTE) -> Palette:
    key = builtin_key(name)
    if key is None:
        raise SemcolorError(f"No palette is called {quoted(name)}; `semcolor palette` lists them.")
    lines = resource("palettes", f"{key}.txt").read_text("utf-8").splitlines()
    return Palette.of(TITLES[key], ((line[:7], line[8:]) for line in lines))
