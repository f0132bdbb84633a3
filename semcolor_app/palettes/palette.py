"""A set of candidate colors."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from semcolor_app.color.spaces import chroma, hex_to_lab, hue
from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.limits import MAX_COLORS

_HEX_CODE = re.compile("#[0-9a-f]{6}")
_NEUTRAL_CHROMA = 9
# CIELAB hue angles at which pink, red, orange, amber, yellow, ... magenta begin.
_HUE_FAMILIES = (20, 42, 66, 84, 104, 126, 160, 205, 252, 280, 302, 326, 350)


@dataclass(frozen=True)
class Palette:
    """Distinct colors in their default order, each with a name or ""."""

    name: str
    colors: tuple[str, ...]
    color_names: tuple[str, ...]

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

    @classmethod
    def of(cls, name: str, swatches: Iterable[tuple[str, str]]) -> "Palette":
        """From (hex, name) pairs; a repeated color keeps its first place and name."""
        named: dict[str, str] = {}
        for color, color_name in swatches:
            named.setdefault(color, color_name)
        return cls(name, tuple(named), tuple(named.values()))

    @property
    def swatches(self) -> dict[str, str]:
        """Each color's name."""
        return dict(zip(self.colors, self.color_names, strict=True))


def hue_order(colors: Sequence[str]) -> list[int]:
    """Indices for display: the neutrals, then each hue family, dark to light."""
    lab = hex_to_lab(colors)
    family = np.digitize(hue(lab), _HUE_FAMILIES) % len(_HUE_FAMILIES)
    family[chroma(lab) < _NEUTRAL_CHROMA] = -1
    return np.lexsort((lab[:, 0], family)).tolist()
