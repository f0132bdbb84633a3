"""Score a chart's colors against its author's, by hue and by shape, which no style changes."""

import re
from itertools import combinations, pairwise

from coloraide import Color

_GRAY_CHROMA, _LEAST_CHROMA = 0.045, 0.025
_GRAY_REACH, _SAME_HUE, _WIDEST_TURN = 0.35, 30, 80
# Two of an author's colors are shades of one hue within this angle, this far apart in L*.
_SHADE_HUE, _SHADE_STEP = 20, 8


def _oklch(color):
    return Color(color).convert("oklch").coords(nans=False)


def _lightness(color):
    return Color(color).convert("lab-d65")["lightness"]


def _turn(first, second):
    """The angle between two hues; a gray has none, and turns by nothing."""
    (_, chroma, hue), (_, other_chroma, other_hue) = _oklch(first), _oklch(second)
    if min(chroma, other_chroma) < _LEAST_CHROMA:
        return 0
    return abs((hue - other_hue + 180) % 360 - 180)


def same_hue(first, second):
    """Say whether both colors are alike grays, or have hues within 30 degrees."""
    (lightness, chroma, _), (other_lightness, other_chroma, _) = _oklch(first), _oklch(second)
    if max(chroma, other_chroma) < _GRAY_CHROMA and abs(lightness - other_lightness) <= _GRAY_REACH:
        return True
    return min(chroma, other_chroma) >= _LEAST_CHROMA and _turn(first, second) <= _SAME_HUE


def _darkens(colors):
    return all(
        _lightness(lighter) - _lightness(darker) > 1 and _turn(lighter, darker) <= _WIDEST_TURN
        for lighter, darker in pairwise(colors)
    )


def in_order(colors):
    """Say whether L* moves one way along the colors, or rises to a light middle and falls."""
    top = max(range(len(colors)), key=lambda place: _lightness(colors[place]))
    if _darkens(colors[top::-1]) and _darkens(colors[top:]):
        return True
    # With no neutral step, the middle lies between the lightest steps of the two arms.
    cuts = [cut for cut in (top, top + 1) if 1 < cut < len(colors) - 1]
    return any(_darkens(colors[:cut][::-1]) and _darkens(colors[cut:]) for cut in cuts)


def _words(label):
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", label)
    return set(re.findall(r"[^\W_]+", spaced.casefold()))


def drawn_families(colors):
    """List the pairs of labels that share a word, and that their author drew in one hue.

    The file marks no families. Without the shared word, most such pairs are the two blues of
    a stock palette.
    """
    return [
        (first, second)
        for first, second in combinations(colors, 2)
        if _words(first) & _words(second)
        and min(_oklch(colors[first])[1], _oklch(colors[second])[1]) >= _GRAY_CHROMA
        and _turn(colors[first], colors[second]) <= _SHADE_HUE
        and abs(_lightness(colors[first]) - _lightness(colors[second])) >= _SHADE_STEP
    ]
