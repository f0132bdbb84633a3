"""This module draws the colors of scales and families, in even steps and in a style's tone."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product

import numpy as np

from semcolor_app.color.difference import paired_ciede2000
from semcolor_app.color.oklch import GRAY_CHROMA, hex_to_oklch, oklch_to_hex, oklch_to_rgb
from semcolor_app.color.spaces import Floats, hex_to_lab, rgb_to_hex, rgb_to_lab
from semcolor_app.palettes.styles import LIBRARY_LIGHTNESS, Style
from semcolor_app.palettes.swatches import IsVisible, Swatch, made_visible, shifted

# Gives the difference from each color to the next, as a share of what the chart requires.
Steps = Callable[[Sequence[str]], Floats]

# Light colors have most chroma near yellow, and dark ones near violet. Ramps bend toward them.
_YELLOW, _VIOLET = 100, 290
_LIGHTEST, _DARKEST, _DARKEST_ON_DARK = 0.9, 0.24, 0.44
_MIDDLE_CHROMA, _MIDDLE_HUE = 0.007, 90
_SAMPLES = 48
_BOLD_CHROMA = 0.16
# Hues, and the most chroma that the library has at each.
_LIBRARY_CHROMA = (25, 90, 145, 195, 255, 305), (0.17, 0.15, 0.13, 0.1, 0.13, 0.13)
# A ramp first keeps to one hue and to the style's range, and grows bolder until it is distinct.
_BOLDNESS = (0, 0.15, 0.3, 0.45, 0.6, 0.8, 1)
_FAMILY_STEPS = (0.14, 0.17, 0.2, 0.24, 0.28)


@dataclass(frozen=True)
class RampDesigner:
    """Makes ramps in one style that suit one background and one set of requirements."""

    style: Style
    on_dark: bool
    is_visible: IsVisible
    steps: Steps

    def separation(self, colors: Sequence[str]) -> float:
        """Return the least step between neighbors; 1 or more is distinct."""
        return float(self.steps(colors).min(initial=np.inf))

    @cached_property
    def _limits(self) -> tuple[float, float]:
        """Return the highest and the lowest Oklch lightness that stand out from the background."""
        levels = np.arange(_DARKEST_ON_DARK if self.on_dark else _DARKEST, _LIGHTEST + 1e-6, 0.005)
        # At one Oklch lightness, a green has more luminance than a gray and a red has less.
        probes = [[(level, 0.09, hue) for level in levels] for hue in (150, 10)]
        visible = np.minimum(*self.is_visible(oklch_to_hex(probes)).reshape(2, -1))
        # A middle gray leaves room on both sides; the longer side is taken.
        runs = np.split(levels, np.flatnonzero(np.diff(visible)) + 1)[int(not visible[0]) :: 2]
        longest = max(runs, key=len, default=levels)
        return float(longest[-1]), float(longest[0])

    def _ends(self, lightest: float, darkest: float, boldness: float) -> tuple[float, float]:
        """Bring a range of the library's lightness into the style, and widen it by `boldness`."""
        levels = self.style.on_dark if self.on_dark else self.style.on_light
        light, dark = np.interp([lightest, darkest], LIBRARY_LIGHTNESS, levels).tolist()
        # A ramp needs range, so it follows the style only in part.
        light, dark = (light + 2 * lightest) / 3, (dark + darkest) / 2
        top, bottom = self._limits
        widening = min(boldness * 1.3, 1)
        dark = max(dark - max(light - top, 0), bottom)
        light = min(light + max(bottom - darkest, 0) / 2, top)
        return light + widening * (top - light), dark + widening * (bottom - dark)

    def _least_bold(self, ramp_at: Callable[[float, Steps | None], list[str]]) -> list[str]:
        """Return the plainest ramp that is distinct, or else the most distinct one.

        Steps are even in CIEDE2000, or failing that in the size model's own units.
        """
        ramps = []
        for steps, boldness in product((None, self.steps), _BOLDNESS):
            ramps.append(ramp_at(boldness, steps))
            if self.separation(ramps[-1]) >= 1:
                return ramps[-1]
        return max(ramps, key=self.separation)

    def sequential(self, color: str, count: int, is_heat: bool = False) -> list[str]:
        """Return `count` colors from light to dark, about the hue of `color`.

        A heat ramp starts at yellow however few its steps are.
        """
        _, chroma, hue = hex_to_oklch([color])[0]
        if 68 < hue <= 112 and chroma > GRAY_CHROMA:
            # A dark yellow is olive, so a yellow ramp runs through amber to brown.
            hue, is_heat = 58, True
        # The hues on the warm side of green reach yellow and violet the other way round.
        if not 120 < hue < _VIOLET:
            hue = (hue - _VIOLET) % 360 + _VIOLET - 360
        violet = _VIOLET if hue > 120 else _VIOLET - 360
        lightest = np.interp(count, [2, 3, 5], [0.79, 0.84, 0.885]) if not is_heat else 0.88
        darkest = np.interp(count, [2, 3, 5, 7], [0.52, 0.45, 0.39, 0.33]) + 0.06 * is_heat

        def ramp_at(boldness: float, steps: Steps | None) -> list[str]:
            light, dark = self._ends(float(lightest), float(darkest), boldness)
            bend = 0.92 if is_heat else 0.12 + 0.88 * boldness
            toward_dark = 0.12 + 0.6 * boldness**2 + 0.25 * (55 < hue <= 120)
            lightness = np.linspace(light, dark, 4)
            hues = hue + np.array([bend, bend * 0.42, 0, 0]) * (_YELLOW - hue)
            hues[3] += toward_dark * (violet - hue)
            fullness = np.interp(lightness, [0.3, 0.55, 0.75, 0.9], [0.7, 1.05, 0.85, 0.35])
            fullness = np.maximum(fullness, [0.75 * bend, 0.9 * bend, 0, 0])
            bold_chroma = chroma + boldness**2 * max(_BOLD_CHROMA - chroma, 0) * (
                chroma > GRAY_CHROMA
            )
            path = np.column_stack([lightness, bold_chroma * fullness, hues])
            return _along(path, np.linspace(0, 1, count), steps)

        return self._least_bold(ramp_at)

    def diverging(self, low: str, high: str, count: int, middle: float) -> list[str]:
        """Return `count` colors on two arms, which darken from a gray at position `middle`."""
        offsets = np.arange(count) - middle
        reach = float(np.abs(offsets).max())
        darkest = float(np.interp(reach, [1, 2, 3, 4], [0.6, 0.52, 0.45, 0.38]))

        def ramp_at(boldness: float, steps: Steps | None) -> list[str]:
            light, dark = self._ends(0.885, darkest, boldness)
            colors = []
            for color, side in ((low, offsets < 0), (high, offsets >= 0)):
                _, chroma, hue = hex_to_oklch([color])[0]
                lightness = np.linspace(light, dark, 4)
                fullness = np.interp(lightness, [0.3, 0.55, 0.75, 0.9], [0.7, 1.05, 0.85, 0.45])
                # A light red is a pink, so warm arms lighten toward orange.
                hues = hue + np.array([24, 16, 6, 0]) * (hue < 60)
                path = np.column_stack([lightness, chroma * fullness * (1 + boldness / 3), hues])
                path[0, 1] = _MIDDLE_CHROMA
                colors += _along(path, np.abs(offsets[side]) / reach, steps)
            if middle == int(middle):
                colors[int(middle)] = oklch_to_hex([light, _MIDDLE_CHROMA, _MIDDLE_HUE])[0]
            else:
                # Without a middle step, one inner step is darkened so that the other is the peak.
                inner = slice(int(middle), int(middle) + 2)
                darker = int(middle) + int(hex_to_lab(colors[inner])[:, 0].argmin())
                colors[darker] = shifted([colors[darker]], [-0.02])[0]
            return colors

        return self._least_bold(ramp_at)

    def conventional(self, colors: Sequence[str]) -> list[str]:
        """Return the colors that a convention lays down for a scale, in this style's tone."""
        oklch = hex_to_oklch(colors)
        oklch[:, 0] = np.clip(oklch[:, 0], LIBRARY_LIGHTNESS[0] - 0.03, LIBRARY_LIGHTNESS[-1])
        oklch[:, 1] = np.minimum(oklch[:, 1], np.interp(oklch[:, 2], *_LIBRARY_CHROMA, period=360))
        # A pure yellow turns green as it is darkened.
        oklch[(oklch[:, 2] > _YELLOW) & (oklch[:, 2] < 113), 2] = _YELLOW
        toned = oklch_to_hex(self.style.toned(oklch, self.on_dark))
        return [made_visible([Swatch(color, color)], self.is_visible)[0].color for color in toned]

    def family(self, color: str, tones: Sequence[float], keeper: int | None = None) -> list[str]:
        """Return a shade of `color` for each tone, from -1 (the lightest) to 1 (the darkest).

        One member has the color itself where there is room for that: `keeper`, if it is given.
        """
        # Members with one tone still need two shades.
        places = np.argsort(np.argsort(tones, kind="stable"))
        if len(tones) > 3:
            ramp = self.sequential(color, len(tones))
            return [ramp[place] for place in places]
        (lightness, _, hue), (top, bottom) = hex_to_oklch([color])[0], self._limits
        top = min(top, 0.875)
        # A dark yellow or orange is a brown, and a very dark color leaves the style.
        bottom = max(bottom, min(0.7 if 48 < hue < 110 and lightness > 0.68 else 0.36, top))
        for step in _FAMILY_STEPS:
            span = min(step * (len(tones) - 1), top - self._limits[1])
            starts = lightness - np.linspace(span, 0, len(tones))
            middlemost = np.abs(starts + span / 2 - (top + bottom + 0.06) / 2).argmin()
            start = starts[middlemost if keeper is None else places[keeper]]
            start = min(max(start, bottom), top - span)
            levels = np.linspace(start + span, start, len(tones))
            shades = shifted([color] * len(tones), (levels - lightness).tolist())
            if self.separation(shades) >= 1:
                break
        return [shades[place] for place in places]


def _along(path: Floats, positions: Floats, steps: Steps | None) -> list[str]:
    """Return the colors at shares of the length of a path through Oklch points."""
    knots, samples = np.linspace(0, 1, len(path)), np.linspace(0, 1, _SAMPLES)

    def at(places: Floats) -> Floats:
        return oklch_to_rgb(np.column_stack([np.interp(places, knots, axis) for axis in path.T]))

    rgb = at(samples)
    lab = rgb_to_lab(rgb)
    pieces = steps(rgb_to_hex(rgb)) if steps else paired_ciede2000(lab[:-1], lab[1:])
    lengths = np.concatenate([[0], np.cumsum(pieces)])
    return rgb_to_hex(at(np.interp(positions * lengths[-1], lengths, samples)))
