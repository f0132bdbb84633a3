"""How the previews look at the colors: through which eyes, and which set of them."""

from dataclasses import dataclass, replace
from typing import Literal

from semcolor_app.assignment.legibility import Requirements, Verdict, check_legibility
from semcolor_app.assignment.variants import Use
from semcolor_app.color.size import Mark
from semcolor_app.color.vision import Vision, simulate
from semcolor_app.gui.plots.charts import KINDS, Chart
from semcolor_app.gui.plots.sample_data import series_for
from semcolor_app.gui.widgets.painting import ink_on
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


@dataclass(frozen=True)
class Viewing:
    vision: Vision = "normal"
    color_set: ColorSet = "chosen"
    own_data: bool = True

    def is_ready(self, result: Result) -> bool:
        """Variants take a search, which belongs off the window's thread."""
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
        """The requirements that a preview is judged by: the document's, and the eyes in use."""
        requirements = (
            result.variants["dark"].requirements
            if self.color_set == "dark"
            else result.document.requirements
        )
        return replace(requirements, mark=mark, also=())

    def visions(self, result: Result) -> tuple[Vision, ...]:
        return tuple(dict.fromkeys([self.vision, *result.document.requirements.visions]))

    def verdict(self, result: Result, mark: Mark, kind: str = "bar") -> Verdict:
        requirements, least = self.requirements(result, mark), KINDS[kind].least_contrast
        return check_legibility(self.colors(result), requirements, self.visions(result), least)

    def faults(
        self, result: Result, mark: Mark, verdict: Verdict, kind: str = "bar"
    ) -> list[Notice]:
        """The worst few, in words."""
        worst = replace(
            verdict,
            similar_pairs=verdict.similar_pairs[:4],
            low_contrasts=verdict.low_contrasts[:3],
        )
        colors, requirements, rule = (
            self.colors(result),
            self.requirements(result, mark),
            KINDS[kind],
        )
        return describe_verdict(
            worst, result.labels, colors, requirements, rule.least_contrast, rule.marks(mark)
        )

    def chart(self, result: Result, highlight: frozenset[str]) -> Chart:
        background, *colors = simulate(
            [self.requirements(result, Mark()).background, *self.colors(result)], self.vision
        )
        lit = [not highlight or label in highlight for label in result.labels]
        gray = "#4a4a4a" if ink_on(background) == "#ffffff" else "#d6d6d6"
        values = tuple(concept.values for concept in result.document.concepts)
        return Chart(
            result.labels,
            tuple(color if on else gray for color, on in zip(colors, lit, strict=True)),
            series_for(values, self.own_data),
            tuple(sorted(range(len(lit)), key=lit.__getitem__)),
            background,
        )


def brief(verdict: Verdict) -> str:
    """A verdict in two or three words."""
    pairs, faint = len(verdict.similar_pairs), len(verdict.low_contrasts)
    if pairs and faint:
        return f"▲ {pairs + faint} faults"
    if pairs:
        return f"▲ {pairs} pair{'s' * (pairs > 1)}"
    return f"▲ {faint} faint" if faint else "✓ distinct"
