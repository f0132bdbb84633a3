"""These types record what a label was taken to mean."""

from dataclasses import dataclass
from typing import Literal

Kind = Literal["lexicon", "inferred", "people", "none"]
# How a label reached its meaning; docs/lexicon.md describes each route.
Route = Literal[
    "",
    "entry",
    "field",
    "color",
    "country",
    "code",
    "brand",
    "leftover",
    "absence",
    "outcome",
    "qualified",
    "phrase",
    "synonym",
    "broader",
    "distant",
    "remote",
    "scale",
    "family",
]
# Colors, the leading one first, each with a weight from 0 to FULL_WEIGHT.
Colors = tuple[tuple[str, float], ...]
FULL_WEIGHT = 9.0
# From this weight up, most people think of the color.
FIRM_WEIGHT = 7.0
TANGIBLE_FAMILIES = ("food", "nature", "environment", "colors")


@dataclass(frozen=True)
class Sense:
    """A Sense is a reading that the user can choose. Its id is stable, and saved in projects."""

    id: str
    description: str


@dataclass(frozen=True)
class Meaning:
    """A Meaning is one reading of a label. The kinds "people" and "none" have no colors.

    `exact` marks colors that are laid down (a brand, party, color word, flag or a field's
    convention), which other evidence must not dilute. `spelling` is a near miss to offer,
    never one that was taken. `code` is a country's ISO 3166 alpha-2 code in lower case.
    `confidence` says, from 0 to 1, how likely it is that the label was read as it was meant.
    `registered` marks a brand or language that only a registry lists, which few readers know.
    """

    kind: Kind
    colors: Colors = ()
    headword: str = ""
    family: str = ""
    topic: str = ""
    grounds: str = ""
    sense: str = ""
    senses: tuple[Sense, ...] = ()
    spelling: str | None = None
    exact: bool = False
    code: str = ""
    confidence: float = 1.0
    registered: bool = False
    route: Route = ""

    @property
    def weight(self) -> float:
        """Return the weight of the strongest color."""
        return max((weight for _, weight in self.colors), default=0)

    @property
    def is_firm(self) -> bool:
        """Say whether the colors are laid down, or those of a thing that everyone has seen."""
        is_laid_down = self.exact and (self.route != "field" or self.weight >= FIRM_WEIGHT)
        return is_laid_down or (self.family in TANGIBLE_FAMILIES and self.weight >= FIRM_WEIGHT)
