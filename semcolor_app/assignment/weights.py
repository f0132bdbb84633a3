"""This module holds every weight of the default method's objective."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Weights:
    """The most that each term adds or takes, in units of association (0 to 1).

    `python -m tests.evaluation.weights` measures each term by leaving it out.
    """

    # For one concept with evidence.
    weak_match: float = 0.3
    """A color that fits under half as well as the best: two second-bests beat one that is mute."""
    ordinary: float = 0.1
    """A color that is nearer to the concept's mean association than to its best."""
    off_shade: float = 0.04
    """An odd shade of the concept's best color, taken only to dodge a rival."""
    namesake: float = 0.5
    """A bonus for the color that is named after the concept, as silver is."""

    # For one concept without evidence.
    late: float = 0.5
    """A color that comes late in the palette's sequence."""
    drab: float = 0.3
    """A gray, very light or very dark color; also for a concept whose association is weak."""
    stereotype: float = 0.9
    """A color that could be read as a skin color or as pink for girls, for a group of people."""

    # For one concept in an open palette.
    leading_color: float = 0.45
    """A bonus for the library's colors nearest to the first color of the concept's entry."""
    give_way: float = 0.12
    """How far a weak association yields to the early colors of the style's sequence."""
    extreme: float = 0.1
    """A very light or very dark color."""
    departure: float = 0.16
    """A tone that the style was not designed with, for each 0.1 of Oklch lightness."""
    exact_code: float = 0.6
    """A bonus for the exact code of a brand, a party or a typed color."""
    designed_shade: float = 1.5
    """A bonus for the color that was drawn for a step of a scale or a member of a family."""
    own_brand: float = 0.3
    """A bonus for one of the user's brand colors, where it fits."""
    same_in_each_style: float = 0.35
    """A bonus for the color that the concept has in the standard style."""

    # For two concepts.
    close: float = 0.17
    """Two colors under a CIEDE2000 of 17, or 21 for a few: the required 10 is only a floor."""
    vague_near: float = 0.12
    """Two colors under 30, where one association is so weak that moving costs little."""
    same_hue: float = 0.05
    """Two shades of one hue, which readers would call by one name."""
    weak_same_hue: float = 0.12
    """More of the same, where one association is weak: another hue beats a third red."""
    family_hue: float = 0.4
    """A family's hue, for another family or concept."""
    out_of_order: float = 1.5
    """Two steps of a scale that do not darken in order, or whose arms dichromats confuse."""
    reused: float = 3.0
    """The very same color for two concepts that share no chart."""
