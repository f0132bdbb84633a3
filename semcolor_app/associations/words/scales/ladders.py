"""Load the ladders of scales.txt, and find those that a chart's words may stand on."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from semcolor_app.associations.words.grammar import (
    Words,
    table_key,
    table_rows,
)
from semcolor_app.associations.words.scales.ranking import (
    DIVERGING_THEMES,
)


class Term(NamedTuple):
    """A Term is one wording of a step. `step` counts from the ladder's middle."""

    step: float
    place: int
    is_evidence: bool


class Ladder(NamedTuple):
    """A Ladder is one line of scales.txt."""

    name: str
    theme: str
    flags: list[str]
    terms: dict[Words, Term]

    @property
    def is_diverging(self) -> bool:
        return self.theme in DIVERGING_THEMES

    @property
    def foot(self) -> float:
        """Return the rank below the lowest step, where "None" stands."""
        return min(term.step for term in self.terms.values()) - 1


def _ladder(title: str, listed: str) -> Ladder:
    name, _, options = title.removesuffix(")").partition(" (")
    theme, *flags = options.split()
    steps = listed.split(" | ")
    middle = next(place for place, step in enumerate(steps) if step.startswith("*"))
    terms = {
        table_key(term.lstrip("~")): Term(number - middle, place, not term.startswith("~"))
        for number, step in enumerate(steps)
        for place, term in enumerate(step.lstrip("*").split(", "))
    }
    return Ladder(name, theme, flags, terms)


@cache
def ladders() -> list[Ladder]:
    """Return every ladder, in the order of the file."""
    return [_ladder(title, listed) for title, listed in table_rows("scales")]


@cache
def _ladders_by_term() -> dict[Words, set[int]]:
    """Map each term that can speak for a ladder to the places of its ladders in the file."""
    places = defaultdict(set)
    for place, ladder in enumerate(ladders()):
        needs_no_evidence = "grades" in ladder.flags or "graded" in ladder.flags
        for words, term in ladder.terms.items():
            if term.is_evidence or needs_no_evidence:
                places[words].add(place)
    return dict(places)


def likely_ladders(labels: Iterable[Words]) -> list[Ladder]:
    """Return the ladders that some word of the labels speaks for."""
    index = _ladders_by_term()
    spans = (
        words[start:end]
        for words in labels
        for start in range(len(words))
        for end in range(start + 1, len(words) + 1)
    )
    return [ladders()[place] for place in sorted({p for s in spans for p in index.get(s, ())})]
