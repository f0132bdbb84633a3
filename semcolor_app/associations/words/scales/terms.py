"""Rank a chart's labels by the terms of each ladder that they may stand on."""

import math
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple, cast

from semcolor_app.associations.words.grammar import (
    Words,
    mentions,
    split_off,
)
from semcolor_app.associations.words.normalize import word_set
from semcolor_app.associations.words.scales.degrees import (
    DENIAL,
)
from semcolor_app.associations.words.scales.ladders import Ladder, likely_ladders
from semcolor_app.associations.words.scales.ranking import (
    Ranking,
    theme_of_subject,
)
from semcolor_app.associations.words.scales.rungs import Rung, find_rung
from semcolor_app.associations.words.structure import Theme

# A term's first word counts for next to nothing, and each further word as much as a label.
_WORD_DISCOUNT = 0.99
# These add nothing to a step: "Bachelor's degree or higher", "Entry level".
_IDLE_WORDS = word_set("level degree school class only higher more above less plus completed")
_GRADE_WORDS = word_set("grade rating rated score nutri nutriscore eco epc los band energy")
_LEVELS = word_set("low lo high hi minor major mild l h")
_ALARMING = word_set("critical severe serious urgent catastrophic blocker fatal dangerous")


class Wording(NamedTuple):
    """A Wording holds each label's words, by index, and what else the ladders need to know.

    `shared` are the words that most labels have. `signs` counts a label's pluses less its
    minuses, as in "A+", and `amounts` holds the size of a margin or a percentage in it.
    """

    words: dict[int, Words]
    shared: frozenset[str]
    signs: dict[int, int]
    amounts: dict[int, float]


def _moved_by_amounts(rungs: dict[int, Rung], amounts: dict[int, float]) -> dict[int, Rung]:
    """Move steps outward by their amounts, as in "Decrease 0-10%" and "Decrease >10%"."""
    sided = [index for index, rung in rungs.items() if rung.rank]
    if not sided or not all(index in amounts for index in sided):
        return rungs
    if len({rungs[index].terms for index in sided}) != 2:
        return rungs
    sizes = sorted({amounts[index] for index in sided})
    moved = dict(rungs)
    for index in sided:
        degree = sizes.index(amounts[index]) + 1
        rank = math.copysign(degree, rungs[index].rank)
        moved[index] = Rung(rank, rungs[index].terms, degree, ())
    return moved


def _distinct_rungs(ladder: Ladder, rungs: dict[int, Rung]) -> dict[int, Rung]:
    """Drop labels whose other words matter: all on a closed ladder, and twins on an open one."""
    uses = Counter(word for rung in rungs.values() for word in set(rung.rest))
    common = {word for word, count in uses.items() if count > max(1, len(rungs) / 2)} | _IDLE_WORDS
    wordings = Counter((rung.terms, rung.degree) for rung in rungs.values())
    is_plain = {index: common.issuperset(rung.rest) for index, rung in rungs.items()}
    # Where most labels go on differently, they are names: "Hot dog, Cold brew, Warm salad".
    is_open = "open" in ladder.flags and len(rungs) > 2 and 2 * sum(is_plain.values()) >= len(rungs)
    return {
        index: rung
        for index, rung in rungs.items()
        if (not rung.rest or wordings[rung.terms, rung.degree] == 1)
        and (is_plain[index] or (is_open and _is_evidence(ladder, rung)))
    }


def _is_evidence(ladder: Ladder, rung: Rung) -> bool:
    return any(ladder.terms[term].is_evidence for term in rung.terms)


def _are_grades(rungs: dict[int, Rung], subject: Words, signs: dict[int, int]) -> bool:
    """Say whether letters are grades: so named, with a plus or a minus, or A to F without E."""
    letters = {term[0] for rung in rungs.values() for term in rung.terms}
    is_named = not _GRADE_WORDS.isdisjoint(subject) or mentions(subject, "merit")
    is_signed = any(signs[index] for index in rungs) and not subject
    is_blood = letters <= {"a", "b"}
    return is_named or (is_signed and not is_blood) or letters == set("abcdf")


def _theme(ladder: Ladder, rungs: dict[int, Rung], subject: Words) -> Theme:
    if ladder.theme == "amount" and theme_of_subject(subject) == "heat":
        return "heat"
    if ladder.theme != "level":
        return cast(Theme, ladder.theme)
    terms = {word for rung in rungs.values() for term in rung.terms for word in term}
    if not _ALARMING.isdisjoint(terms) and theme_of_subject(subject) != "bad-good":
        return "heat"
    return "heat" if not subject and terms & _LEVELS else theme_of_subject(subject)


def _around_the_year(ranks: dict[int, float], length: int) -> dict[int, float]:
    """Let weekdays or months that are given in order run past the end: Nov, Dec, Jan."""
    first = next(iter(ranks.values()))
    turned = {index: (rank - first) % length for index, rank in ranks.items()}
    is_given = list(turned.values()) == list(range(len(turned)))
    return turned if is_given else ranks


def _ranking(ladder: Ladder, wording: Wording) -> Ranking | None:
    labels, shared, signs, amounts = wording
    # A word that is a step on its own, like "Medium" beside "Medium-high", is no mere frame.
    terms = (split_off(words, ladder.terms)[0] for words in labels.values())
    shared -= {word for found in terms if len(found) == 1 for word in found[0]}
    found = {i: rung for i, words in labels.items() if (rung := find_rung(ladder, words, shared))}
    if ladder.is_diverging:
        found = _moved_by_amounts(found, amounts)
    rungs = _distinct_rungs(ladder, found)
    uses = Counter(word for rung in rungs.values() for word in dict.fromkeys(rung.rest))
    subject = tuple(word for word, count in uses.items() if count > 1 or word in shared)
    evidence = sum(_is_evidence(ladder, rung) for rung in rungs.values())
    degrees = sum(rung.degree != 0 for rung in rungs.values())
    if "graded" in ladder.flags:
        evidence = len(rungs) if degrees > 1 else 0
    if "grades" in ladder.flags and _are_grades(rungs, subject, signs):
        evidence = len(rungs)
    is_open = "open" in ladder.flags
    wordings = {(rung.terms, rung.degree <= DENIAL) for rung in rungs.values()}
    if len(wordings) < 2 or evidence < (1 if is_open or len(rungs) > 2 else 2):
        return None
    ranks = {index: rung.rank for index, rung in rungs.items()}
    if "letters" in ladder.flags:
        ranks = {index: rank + signs[index] / 8 for index, rank in ranks.items()}
    if "cycle" in ladder.flags:
        ranks = _around_the_year(ranks, len({term.step for term in ladder.terms.values()}))
    theme = _theme(ladder, rungs, subject)
    is_pair_enough = is_open and not ladder.is_diverging and evidence > 1
    return Ranking(
        ladder.name,
        theme,
        ranks,
        {i: ladder.terms[rung.terms[0]].place for i, rung in rungs.items() if rung.terms},
        subject,
        evidence + sum(len(term) - _WORD_DISCOUNT for r in rungs.values() for term in r.terms),
        2 if is_pair_enough else 3,
        is_open,
        "own" in ladder.flags,
        "risk" in ladder.flags,
    )


def rank_by_ladders(wording: Wording) -> Iterator[Ranking]:
    """Yield a ranking for each ladder that holds two labels or more."""
    for ladder in likely_ladders(wording.words.values()):
        if ranking := _ranking(ladder, wording):
            yield ranking
