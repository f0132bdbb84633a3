"""This module holds how the user looks at the colors, which never changes them."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from semcolor_app.assignment.legibility import (
    Requirements,
    Verdict,
    check_legibility,
    smallest_distinct_mark,
    smallest_safe_mark,
)
from semcolor_app.assignment.variants import Use
from semcolor_app.color.size import Mark, Shape
from semcolor_app.color.spaces import is_dark
from semcolor_app.color.vision import Vision, simulate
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
EXTRAPOLATED = "This is smaller than any mark that was tested, so it is an extrapolation."


@dataclass(frozen=True)
class SeenChart:
    """One chart's colors as the user is looking at them, and how legible they are that way.

    `requirements` hold the background on show. All but the `highlight` concepts are grayed.
    """

    result: Result
    colors: tuple[str, ...]
    requirements: Requirements
    vision: Vision
    highlight: frozenset[str]

    @cached_property
    def background(self) -> str:
        """Return the background as it is painted."""
        return simulate([self.requirements.background], self.vision)[0]

    @cached_property
    def lit(self) -> list[bool]:
        """Say for each concept whether it keeps its color under the highlight."""
        return [not self.highlight or label in self.highlight for label in self.result.labels]

    @cached_property
    def painted(self) -> tuple[str, ...]:
        """Return the colors as they are painted."""
        gray = "#4a4a4a" if is_dark(self.background) else "#d6d6d6"
        pairs = zip(simulate(self.colors, self.vision), self.lit, strict=True)
        return tuple(color if is_lit else gray for color, is_lit in pairs)

    @property
    def _visions(self) -> tuple[Vision, ...]:
        return tuple(dict.fromkeys([self.vision, *self.requirements.visions]))

    def verdict(self, mark: Mark, least_contrast: float | None = None) -> Verdict:
        requirements = replace(self.requirements, mark=mark)
        return check_legibility(
            self.colors, requirements, self._visions, least_contrast, self.result.related
        )

    def faults(
        self, mark: Mark, least_contrast: float | None = None, noun: str | None = None
    ) -> list[Notice]:
        """Describe the worst few pairs that merge and colors that fade."""
        found, labels = self.verdict(mark, least_contrast), self.result.labels
        worst = replace(
            found, similar_pairs=found.similar_pairs[:4], low_contrasts=found.low_contrasts[:3]
        )
        requirements = replace(self.requirements, mark=mark)
        return describe_verdict(worst, labels, self.colors, requirements, least_contrast, noun)

    def smallest_clear_mark(self, shape: Shape) -> Mark | None:
        """Return the smallest mark at which no two colors merge and none fades."""
        return smallest_safe_mark(
            self.colors, shape, self.requirements, self._visions, self.result.related
        )

    def smallest_distinct_mark(self, shape: Shape) -> Mark | None:
        """Return the smallest mark at which no two colors merge, however pale they are."""
        return smallest_distinct_mark(
            self.colors, shape, self.requirements, self._visions, self.result.related
        )


@dataclass(frozen=True)
class Viewing:
    """The eyes, the background and the set of colors on show. No background is the required one."""

    vision: Vision = "normal"
    background: str | None = None
    color_set: ColorSet = "chosen"

    def is_ready(self, project: Result) -> bool:
        """Return whether the colors are at hand; variants must first be found by a worker."""
        return self.color_set in ("chosen", "default") or "variants" in vars(project)

    def see(
        self, project: Result, chart: Result, highlight: frozenset[str] = frozenset()
    ) -> SeenChart:
        """Return one of a project's charts as it looks this way."""
        requirements, colors = chart.document.requirements, chart.colors
        if self.color_set == "default":
            # Chart tools start again from the first color when they run out.
            palette = chart.document.palette.colors
            colors = tuple(palette[at % len(palette)] for at in range(len(colors)))
        elif self.color_set != "chosen":
            variant = project.variants[self.color_set]
            colors = tuple(variant.colors[project.document.index(x)] for x in chart.labels)
            if self.color_set == "dark":
                requirements = variant.requirements
        background = self.background or requirements.background
        requirements = replace(requirements, background=background, also=())
        return SeenChart(chart, colors, requirements, self.vision, highlight)
