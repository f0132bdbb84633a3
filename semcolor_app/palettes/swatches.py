"""This module makes the colors of an open palette, and the further ones that a chart may need."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from itertools import product
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from semcolor_app.color.oklch import hex_to_oklch, hue_difference, oklch_to_hex
from semcolor_app.common.paths import resource
from semcolor_app.palettes.styles import Style, yellowness

BrandRole = Literal["brand", "tint", "shade", "companion"]
# Says for each color whether it stands out from the background as the chart requires.
IsVisible = Callable[[Sequence[str]], NDArray[np.bool_]]

# A change of this much Oklch lightness is a departure of 1.
_DEPARTURE_UNIT = 0.1
_TONE_SHIFTS = (-0.065, 0.06, -0.14)
_OCHRE_HUE = 84
_DARKEST, _LIGHTEST = 0.26, 0.94
_SHIFTS_TRIED = np.array([sign * step for step in np.arange(0.01, 0.6, 0.01) for sign in (-1, 1)])


class Swatch(NamedTuple):
    """One candidate color.

    `prototype` is the color that it stands for, by which concepts are matched with it. Labels
    without meaning take low `rank`s first. `departure` is 0 for a designed color, and grows as a
    color is moved from its design.
    """

    color: str
    prototype: str
    name: str = ""
    rank: int = 100
    departure: float = 0
    role: BrandRole | None = None


def distinct(swatches: Iterable[Swatch]) -> tuple[Swatch, ...]:
    """Return the first swatch of each color."""
    by_color: dict[str, Swatch] = {}
    for swatch in swatches:
        by_color.setdefault(swatch.color, swatch)
    return tuple(by_color.values())


@cache
def library() -> dict[str, str]:
    """Return the color of each name in the library that all styles share."""
    lines = resource("palettes", "standard.txt").read_text("utf-8").splitlines()
    return {line[8:]: line[:7] for line in lines}


def style_swatches(style: Style, dark_background: bool = False) -> tuple[Swatch, ...]:
    """Return a style's designed colors, in its sequence."""
    names = list(dict.fromkeys([*style.sequence, *library()]))
    prototypes = [library()[name] for name in names]
    colors = oklch_to_hex(style.toned(hex_to_oklch(prototypes), dark_background))
    return distinct(map(Swatch, colors, prototypes, names, range(len(names))))


def shifted(colors: Sequence[str], shifts: Sequence[float]) -> list[str]:
    """Return each color made lighter or darker by its shift in Oklch lightness."""
    oklch, shift = hex_to_oklch(colors), np.array(shifts)
    lightness, chroma, hue = oklch.T
    # A tint needs more chroma as it darkens, or it turns gray; a yellow turns gold, not olive.
    darkening = np.clip(np.minimum(-shift, lightness - 0.6), 0, None)
    chroma = chroma * (1 + darkening * np.interp(chroma, [0.03, 0.06, 0.14], [0, 2.5, 0]))
    # A tint keeps less chroma than the color that it is made from.
    chroma = chroma * np.interp(shift, [0.06, 0.25], [1, 0.62])
    hue = hue - yellowness(oklch) * np.minimum(70 * darkening, 16)
    return oklch_to_hex(np.column_stack([lightness + shift, chroma, hue]))


def _moved(swatch: Swatch, color: str, shift: float) -> Swatch:
    role = swatch.role
    if role == "brand":
        role = "tint" if shift > 0 else "shade"
    departure = swatch.departure + abs(shift) / _DEPARTURE_UNIT
    name = swatch.name.partition(", ")[0]
    if name and (abs(shift) >= 0.05 or role != swatch.role):
        name = f"{name}, {'lighter' if shift > 0 else 'darker'}"
    return swatch._replace(color=color, name=name, departure=departure, role=role)


def made_visible(swatches: Sequence[Swatch], is_visible: IsVisible) -> tuple[Swatch, ...]:
    """Replace each color that fades into the background by the nearest tone that does not."""
    fitted = list(swatches)
    for at in np.flatnonzero(~is_visible([swatch.color for swatch in swatches])).tolist():
        tones = shifted([swatches[at].color] * len(_SHIFTS_TRIED), _SHIFTS_TRIED.tolist())
        if (visible := is_visible(tones)).any():
            nearest = int(visible.argmax())
            moved = _moved(swatches[at], tones[nearest], float(_SHIFTS_TRIED[nearest]))
            # The move was forced, so the color keeps most of its claim.
            fitted[at] = moved._replace(departure=moved.departure / 3)
    return distinct(fitted)


def with_more_tones(swatches: Sequence[Swatch]) -> tuple[Swatch, ...]:
    """Add a lighter and two darker tones of each color, for crowds and hard requirements."""
    colors = [swatch.color for swatch in swatches]
    oklch, tones = hex_to_oklch(colors), []
    for shift in _TONE_SHIFTS:
        shifts = [shift] * len(colors)
        prototypes = shifted([swatch.prototype for swatch in swatches], shifts)
        usable = (oklch[:, 0] + shift > _DARKEST) & (oklch[:, 0] + shift < _LIGHTEST)
        # A darker yellow is a mustard, unless it has chroma to spare and is only a little darker.
        usable &= (yellowness(oklch) < 0.5) | (shift > 0) | ((shift > -0.1) & (oklch[:, 1] > 0.135))
        usable &= (hue_difference(oklch[:, 2], _OCHRE_HUE) > 14) | (shift > -0.1)
        tones += [
            _moved(swatches[at], color, shift)._replace(prototype=prototypes[at])
            for at, color in enumerate(shifted(colors, shifts))
            if usable[at]
        ]
    return distinct([*swatches, *tones])


def with_whole_gamut(swatches: Sequence[Swatch]) -> tuple[Swatch, ...]:
    """Add an even spread of all colors, for when being distinct matters more than the style."""
    grid = [
        (lightness, chroma, hue + 10 * (row % 2))
        for (row, lightness), chroma, hue in product(
            enumerate(np.linspace(0.28, 0.88, 6)), (0.06, 0.19), range(0, 360, 20)
        )
    ]
    role: BrandRole | None = "companion" if swatches[0].role else None
    spread = (Swatch(color, color, departure=2.5, role=role) for color in oklch_to_hex(grid))
    return distinct([*swatches, *spread])
