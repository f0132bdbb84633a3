"""These types pass between the readers that each propose an order for a chart's labels."""

from dataclasses import dataclass, field

from semcolor_app.associations.words.grammar import Words, mentions
from semcolor_app.associations.words.structure import Theme

DIVERGING_THEMES = ("bad-good", "agreement", "signed", "temperature", "left-right")


@dataclass(frozen=True)
class Ranking:
    """A Ranking gives a rank to each label, by index, that one reader can place.

    In a diverging theme, rank 0 is the middle. `tie_breaks` order labels of one rank when the
    chart's own order does not. `subject` holds the words that say what is measured.
    `strength` counts how much of the labels' wording speaks for this ranking. It `is_open`
    if two of its steps are enough to place an unknown label between them. With
    `yields_to_colors`, steps that all have conventional colors keep them, even out of order.
    It `is_risk` if authors start such steps at green when they measure a danger.
    """

    name: str
    theme: Theme
    ranks: dict[int, float]
    tie_breaks: dict[int, float] = field(default_factory=dict)
    subject: Words = ()
    strength: float = 0
    fewest_steps: int = 3
    is_open: bool = False
    yields_to_colors: bool = False
    is_risk: bool = False


def theme_of_subject(subject: Words) -> Theme:
    """Return the theme for more and more of something: a danger, a merit or a plain amount."""
    if mentions(subject, "danger"):
        return "heat"
    return "bad-good" if mentions(subject, "merit") else "amount"
