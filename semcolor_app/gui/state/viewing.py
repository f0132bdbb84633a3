"""This module holds how the user looks at the colors, which never changes them."""

import math
from dataclasses import dataclass, replace
from typing import Literal

from semcolor_app.assignment.legibility import Requirements, Verdict, check_legibility
from semcolor_app.assignment.variants import Use
from semcolor_app.color.size import Mark, Shape
from semcolor_app.color.vision import Vision
from semcolor_app.project.notices import Notice, describe_verdict
from semcolor_app.project.result import Result

ColorSet = Use | Literal["chosen", "default"]

VISION_TITLES: dict[Vision, str] = {
    "normal": "Normal vision",
    "deuteranopia": "Deuteranopia",
    "protanopia": "Protanopia",
    "tritanopia": "Tritanopia",
    "grayscale": "Grayscale",
}
SET_TITLES: dict[ColorSet, str] = {
    "chosen": "Chosen colors",
    "default": "Palette's default order",
    "small": "Variant for small marks",
    "text": "Variant for text",
    "fill": "Variant for large fills",
    "dark": "Variant for dark",
}
EXTRAPOLATED = "* Smaller than any mark that was tested: an extrapolation."
_SIZES: dict[Shape, tuple[float, ...]] = {"bar": (12, 6, 3), "line": (4, 2, 1), "dot": (10, 6, 4)}


@dataclass(frozen=True)
class Viewing:
    """The eyes through which the colors are seen, and the set of colors on show."""

    vision: Vision = "normal"
    color_set: ColorSet = "chosen"
    own_data: bool = True

    def is_ready(self, result: Result) -> bool:
        """Return whether the colors are at hand; variants must first be found by a worker."""
        return self.color_set in ("chosen", "default") or "variants" in vars(result)

    def colors(self, result: Result) -> tuple[str, ...]:
        if self.color_set == "chosen":
            return result.colors
        if self.color_set == "default":
            # Chart tools start again from the first color when they run out.
            palette = result.document.palette.colors
            return tuple(palette[at % len(palette)] for at in range(len(result.colors)))
        return result.variants[self.color_set].colors

    def requirements(self, result: Result, mark: Mark) -> Requirements:
        """Return the requirements by which a preview of this mark is judged."""
        requirements = (
            result.variants["dark"].requirements
            if self.color_set == "dark"
            else result.document.requirements
        )
        return replace(requirements, mark=mark, also=())

    def visions(self, result: Result) -> tuple[Vision, ...]:
        return tuple(dict.fromkeys([self.vision, *result.document.requirements.visions]))

    def verdict(self, result: Result, mark: Mark, least_contrast: float | None = None) -> Verdict:
        requirements, visions = self.requirements(result, mark), self.visions(result)
        return check_legibility(self.colors(result), requirements, visions, least_contrast)

    def faults(
        self,
        result: Result,
        mark: Mark,
        least_contrast: float | None = None,
        noun: str | None = None,
    ) -> list[Notice]:
        """Describe the worst few pairs that merge and colors that fade."""
        found = self.verdict(result, mark, least_contrast)
        worst = Verdict(found.similar_pairs[:4], found.low_contrasts[:3], found.extrapolated)
        colors, requirements = self.colors(result), self.requirements(result, mark)
        return describe_verdict(worst, result.labels, colors, requirements, least_contrast, noun)


def preview_marks(shape: Shape, required: Mark) -> list[Mark]:
    """Return the three sizes to preview; the required size replaces the one nearest to it."""
    sizes = list(_SIZES[shape])
    if shape == required.shape:
        nearest = min(sizes, key=lambda size: abs(math.log(size / required.pixels)))
        sizes[sizes.index(nearest)] = required.pixels
    return [Mark(shape, size) for size in sizes]


def brief(verdict: Verdict) -> str:
    """Put a verdict into two or three words."""
    pairs, faint = len(verdict.similar_pairs), len(verdict.low_contrasts)
    if pairs and faint:
        return f"▲ {pairs + faint} faults"
    if pairs:
        return "▲ 1 pair" if pairs == 1 else f"▲ {pairs} pairs"
    return f"▲ {faint} faint" if faint else "✓ distinct"
