"""This module defines a palette: the colors that concepts choose from."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from semcolor_app.color.spaces import chroma, hex_to_lab, hue
from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.limits import MAX_COLORS
from semcolor_app.palettes.styles import STYLE_BY_KEY

_HEX_CODE = re.compile("#[0-9a-f]{6}")
_NEUTRAL_CHROMA = 9
# CIELAB hue angles at which pink, red, orange, amber, yellow, ... magenta begin.
_HUE_FAMILIES = (20, 42, 66, 84, 104, 126, 160, 205, 252, 280, 302, 326, 350)


@dataclass(frozen=True)
class Palette:
    """Distinct colors in their default order, each with a name or "".

    A closed palette is never left, except by a lock. An open one may add colors for the chart at
    hand: it has the key of a `style`, or the `brand` colors that it was grown from.
    """

    name: str
    colors: tuple[str, ...]
    color_names: tuple[str, ...]
    style: str | None = None
    brand: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        if not self.colors:
            raise SemcolorError(f"The palette {quoted(self.name)} has no colors.")
        if len(self.colors) > MAX_COLORS:
            raise SemcolorError(
                f"The palette {quoted(self.name)} is over the limit of {MAX_COLORS:,} colors."
            )
        if not (
            all(map(_HEX_CODE.fullmatch, self.colors))
            and len(set(self.colors)) == len(self.colors) == len(self.color_names)
        ):
            raise SemcolorError(f"The palette {quoted(self.name)} needs distinct #rrggbb codes.")
        if self.style not in (None, *STYLE_BY_KEY):
            raise SemcolorError(f"There is no style called {quoted(self.style)}.")
        if self.brand != self.colors[: len(self.brand)]:
            raise SemcolorError(f"The palette {quoted(self.name)} lacks its brand's own colors.")

    @property
    def is_open(self) -> bool:
        return bool(self.style or self.brand)

    @classmethod
    def of(cls, name: str, swatches: Iterable[tuple[str, str]]) -> "Palette":
        """Make a palette from (hex, name) pairs. A repeated color keeps its first place."""
        named: dict[str, str] = {}
        for color, color_name in swatches:
            named.setdefault(color, color_name)
        return cls(name, tuple(named), tuple(named.values()))

    @property
    def swatches(self) -> dict[str, str]:
        """Return each color's name."""
        return dict(zip(self.colors, self.color_names, strict=True))


def hue_order(colors: Sequence[str]) -> list[int]:
    """Return indices that sort colors for display: grays, then each hue from dark to light."""
    lab = hex_to_lab(colors)
    family = np.digitize(hue(lab), _HUE_FAMILIES) % len(_HUE_FAMILIES)
    family[chroma(lab) < _NEUTRAL_CHROMA] = -1
    return np.lexsort((lab[:, 0], family)).tolist()
