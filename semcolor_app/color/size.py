"""This module gives the color difference and contrast that a mark of a given size needs."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

import numpy as np

from semcolor_app.color.spaces import Floats
from semcolor_app.common.errors import SemcolorError, quoted

Shape = Literal["bar", "line", "dot"]
SHAPES: tuple[Shape, ...] = ("bar", "line", "dot")

PIXELS_PER_DEGREE = 25
NOTICED_BY = 0.9
SMALLEST_MARK, LARGEST_MARK = 0.25, 1000

# Stone 2012, table 1. She gives it for text; using it for marks is our extension.
_WIDE_CONTRAST, _THIN_CONTRAST, TEXT_CONTRAST = 10, 20, 30
# A stroke is thin up to the first of these widths in pixels, and wide from the second.
_THIN_AND_WIDE = (4, 8)

# Stone, Szafir & Setlur 2014: ND = p (A + B / s), along L*, a*, b*.
_A, _B = np.array([10.16, 10.68, 10.70]), np.array([1.50, 3.08, 5.74])
# Szafir 2018: ND = p / (c - k / s).
_C_AND_K = {
    "dot": np.array([[0.0937, 0.0775, 0.0611], [0.0085, 0.0121, 0.0096]]),
    "line": np.array([[0.0742, 0.0623, 0.0425], [0.0023, 0.0015, 0.0009]]),
}
_TESTED_DEGREES = {"bar": (1 / 3, 6.0), "dot": (0.25, 2.0), "line": (0.05, 0.35)}


@dataclass(frozen=True)
class Mark:
    """A bar or line of some thickness, or a dot of some diameter, in CSS pixels."""

    shape: Shape = "bar"
    pixels: float = 12

    def __post_init__(self) -> None:
        if self.shape not in SHAPES:
            raise SemcolorError(f"A mark is a bar, line or dot, not {quoted(self.shape)}.")
        if not SMALLEST_MARK <= self.pixels <= LARGEST_MARK:
            raise SemcolorError(
                f"A mark's size is {SMALLEST_MARK} to {LARGEST_MARK} px, not {self.pixels:g}."
            )

    def __str__(self) -> str:
        return f"{self.pixels:g} px {self.shape}s"

    @property
    def code(self) -> str:
        """Return the mark as `parse_mark` reads it."""
        return f"{self.shape}:{self.pixels:g}"


USUAL_PIXELS: dict[Shape, float] = {"bar": 12, "line": 2, "dot": 6}


def parse_mark(text: str) -> Mark:
    """Read "dot:4", "lines:1.5px", or a bare shape at its usual size."""
    name, _, size = (part.strip() for part in text.lower().partition(":"))
    refusal = SemcolorError(f"{quoted(text)} is not a mark. Write it as bar:12, line:2 or dot:6.")
    shape = next((shape for shape in SHAPES if name in (shape, shape + "s")), None)
    if shape is None:
        raise refusal
    try:
        pixels = float(size.removesuffix("px").replace(",", ".")) if size else USUAL_PIXELS[shape]
    except ValueError:
        raise refusal from None
    return Mark(shape, pixels)


def _degrees(mark: Mark, viewing: float) -> float:
    return mark.pixels / PIXELS_PER_DEGREE * viewing


def _published_thresholds(shape: Shape, degrees: float) -> Floats:
    smallest, largest = _TESTED_DEGREES[shape]
    size = min(degrees, largest)
    if shape == "bar":
        return _A + _B / size
    # Szafir's formula diverges below its tested range, so the 2014 model's growth takes over.
    end = max(size, smallest)
    c, k = _C_AND_K[shape]
    return 1 / (c - k / end) * (_A + _B / size) / (_A + _B / end)


@lru_cache(maxsize=256)
def thresholds(mark: Mark, viewing: float = 1, share: float = NOTICED_BY) -> Floats:
    """Return the steps along L*, a* and b* that `share` of viewers notice.

    A thin bar is a line, and a wide line is a bar. Both take the smaller steps of the two models,
    each of which is the smaller where it was tested, so a wider stroke never needs more.
    """
    shapes: tuple[Shape, ...] = ("dot",) if mark.shape == "dot" else ("bar", "line")
    steps = [_published_thresholds(shape, _degrees(mark, viewing)) for shape in shapes]
    return share * np.min(steps, axis=0)


def background_contrast(mark: Mark, on_dark: bool = False) -> float:
    """Return the delta L* that a mark needs from the background.

    On a dark background a thin mark needs as much as text does.
    """
    thin = TEXT_CONTRAST if on_dark else _THIN_CONTRAST
    if mark.shape == "dot":
        return thin
    return round(float(np.interp(mark.pixels, _THIN_AND_WIDE, [thin, _WIDE_CONTRAST])))


def is_extrapolated(mark: Mark, viewing: float = 1) -> bool:
    """Say whether the mark is smaller than any that its model was tested on."""
    return _degrees(mark, viewing) < _TESTED_DEGREES[mark.shape][0]
