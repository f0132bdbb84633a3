"""Scales that the English grammar misses are found here: national ladders and untidy ranges."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from semcolor_app.associations.languages.catalog import Language, supported_languages
from semcolor_app.associations.languages.ladders import rank_on_ladders
from semcolor_app.associations.languages.tokens import fold
from semcolor_app.associations.words.context import Interpretation
from semcolor_app.associations.words.meaning import Sense
from semcolor_app.associations.words.scales.choice import find_asides
from semcolor_app.associations.words.scales.colors import (
    as_verdicts,
    has_firm_color,
    with_usual_colors,
)
from semcolor_app.associations.words.scales.find import FoundScale
from semcolor_app.associations.words.scales.ranking import DIVERGING_THEMES, Ranking
from semcolor_app.associations.words.scales.risk import as_risk
from semcolor_app.associations.words.scales.sequence import arrange_steps, find_middle
from semcolor_app.associations.words.scales.steps import step_readings
from semcolor_app.associations.words.structure import Order, Scale

FEWEST_STEPS, MOST_STEPS = 3, 30
_RANGES = "ranges"
_MOST_OFTEN = re.compile(r"\b(daily|every day|always)\b")
_NUMBER = re.compile(r"\d+(?:\.\d+)?")
_NEGATIVE = re.compile(r"(?:^|[(\[<>]|[a-z] )[-−]\d")
# A step with less confidence than this was placed by where it stands in the list.
_SURE_STEP = 0.75


def rank_by_bounds(texts: Sequence[str]) -> Ranking | None:
    """Rank ranges by their numbers alone, whatever words stand around them.

    The ranges must follow each other without overlap, and a single number must lie outside them.
    Negative numbers are left to the English grammar.
    """
    if any(map(_NEGATIVE.search, texts)):
        return None
    numbers = {i: [float(n) for n in _NUMBER.findall(text)] for i, text in enumerate(texts)}
    ranges = {i: (n[-2], n[-1]) for i, n in numbers.items() if len(n) > 1 and n[-2] < n[-1]}
    row = sorted(ranges.values())
    if not row or any(low[1] > high[0] for low, high in pairwise(row)):
        return None
    points = {i: (n[-1], n[-1]) for i, n in numbers.items() if n and i not in ranges}
    if any(low < point < high for point, _ in points.values() for low, high in row):
        return None
    # A lone range is a bin only if open ends meet it on both sides.
    met = [end for end in row[0] if any(abs(point - end) <= 1 for point, _ in points.values())]
    if len(row) == 1 and len(met) < 2:
        return None
    bounds = ranges | points
    members = sorted(bounds, key=bounds.__getitem__)
    return Ranking(_RANGES, "amount", {index: place for place, index in enumerate(members)})


def _rankings(
    labels: Sequence[str], glosses: Sequence[str], language: Language | None, known: Sequence[int]
) -> Iterator[Ranking]:
    if language:
        yield from rank_on_ladders(labels, glosses, language)
    if language and language.related:
        yield from rank_on_ladders(labels, glosses, supported_languages()[language.related])
    if ranking := rank_by_bounds(glosses):
        yield ranking
    if 2 * sum(bool(_NUMBER.search(glosses[index])) for index in known) > len(known):
        yield Ranking(_RANGES, "amount", {index: place for place, index in enumerate(known)})


def _may_join_ranges(index: int, gloss: str) -> bool:
    """Tell whether an unranked label may be a bin. One in words is likelier an aside if last."""
    return index == 0 or bool(_NUMBER.search(gloss) or _MOST_OFTEN.search(gloss))


def _as_scale(ranking: Ranking, steps: list[int]) -> Scale:
    if ranking.theme not in DIVERGING_THEMES:
        return Scale(tuple(steps), ranking.theme)
    middle = find_middle(ranking, steps)
    if middle is None:
        return Scale(tuple(steps), "amount")
    if ranking.theme == "bad-good":
        # Grades have no true neutral point, and an arm of one step would stand out too much.
        middle = min(max(middle, 1), len(steps) - 2)
    return Scale(tuple(steps), ranking.theme, middle)


def _knows_better(
    ranking: Ranking, steps: list[int], known: Scale | None, is_doubtful: bool
) -> bool:
    """Tell whether a scale adds to the English grammar's: more steps, their order, or colors.

    The English scale `is_doubtful` if it may owe its order to a list that is in no order.
    """
    row = list(known.steps) if known else []
    shared = [step for step in row if step in steps]
    if len(shared) == len(steps) == len(row) - 1 and shared not in (steps, steps[::-1]):
        # One step more does not excuse a wrong order of the others.
        row = shared
    if not known or len(steps) != len(row):
        return len(steps) > len(row)
    if row in (steps, steps[::-1]):
        return ranking.is_risk and not known.colors and known.middle is None
    if is_doubtful and ranking.ranks.keys() >= set(steps):
        return True
    return ranking.name != _RANGES and row not in (sorted(row), sorted(row, reverse=True))


def local_scale(
    labels: Sequence[str],
    glosses: Sequence[str],
    reading: Interpretation,
    language: Language | None,
    senses: Sequence[str | None],
    families: Sequence[str | None],
) -> FoundScale | None:
    """Return a scale that explains the labels better than the one in `reading`, if there is any.

    A label that the user gave a sense or a family is no step.
    """
    if not FEWEST_STEPS <= len(labels) <= MOST_STEPS:
        return None
    texts, meanings = dict(enumerate(glosses)), dict(enumerate(reading.meanings))
    given = [
        index
        for index, (sense, family) in enumerate(zip(senses, families, strict=True))
        if not family and (not sense or sense.startswith("scales/"))
    ]
    asides = find_asides(texts, meanings)
    free = {index for index in given if not has_firm_color(meanings[index])}
    options = []
    known = reading.scales[0] if reading.scales else None
    for found in _rankings(labels, glosses, language, known.steps if known else ()):
        ranking = replace(found, ranks={i: r for i, r in found.ranks.items() if i in given})
        joining = {i for i in free if found.name != _RANGES or _may_join_ranges(i, glosses[i])}
        options.append((ranking, arrange_steps(ranking, given, asides, joining)))
    if not options:
        return None
    ranking, steps = max(options, key=lambda option: (len(option[1]), option[0].strength))
    is_guessed = known and any(meanings[i].confidence < _SURE_STEP for i in known.steps)
    is_alphabetical = list(labels) == sorted(labels, key=fold) or list(labels) == sorted(labels)
    is_doubtful = bool(is_guessed) or (is_alphabetical and ranking.name != _RANGES)
    if not _knows_better(ranking, steps, known, is_doubtful):
        return None
    scale = with_usual_colors(_as_scale(ranking, steps), ranking, meanings)
    if scale:
        scale = as_risk(scale, ranking, texts, meanings) or as_verdicts(scale, texts, meanings)
    guessed = frozenset(steps) - ranking.ranks.keys()
    return FoundScale(scale, ranking.name, guessed) if scale else None


def with_scale(
    reading: Interpretation, found: FoundScale, labels: Sequence[str], order: Order
) -> Interpretation:
    """Add a scale to a reading that has none. Each step keeps its other senses on offer."""
    meanings = dict(enumerate(reading.meanings))
    for index, step in step_readings(found, dict(enumerate(labels)), meanings).items():
        senses = (Sense(step.meaning.sense, step.description), *meanings[index].senses)
        meanings[index] = replace(step.meaning, senses=senses)
    scale = replace(found.scale, reverse=order.reverse)
    if order.hue:
        scale = replace(scale, color=order.hue, colors=())
    return replace(reading, meanings=tuple(meanings.values()), scales=(scale,))
