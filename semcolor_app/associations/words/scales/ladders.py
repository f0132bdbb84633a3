"""Rank labels by the ladders of scales.txt, with the degree words and negation around them."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from statistics import mean
from typing import NamedTuple, cast

from semcolor_app.associations.words.grammar import (
    Words,
    mentions,
    phrases,
    split_off,
    table_key,
    table_rows,
)
from semcolor_app.associations.words.normalize import word_set
from semcolor_app.associations.words.scales.degrees import (
    DENIAL,
    degree_words,
    is_neutral,
    is_nothing,
    split_degree,
)
from semcolor_app.associations.words.scales.ranking import (
    DIVERGING_THEMES,
    Ranking,
    theme_of_subject,
)
from semcolor_app.associations.words.structure import Theme

# A degree word moves a term by less than half a step.
_STEP_PER_DEGREE = 0.06
_LINKS = word_set("to or and a the of it i is am")
# These add nothing to a step: "Bachelor's degree or higher", "Entry level".
_IDLE_WORDS = word_set("level degree school class only higher more above less plus completed")
_GRADE_WORDS = word_set("grade rating rated score nutri nutriscore eco epc los band energy")
_LEVELS = word_set("low lo high hi minor major mild l h")
_SUBSTEPS = {"i": 1, "ii": 2, "iii": 3, "iv": 4, "1": 1, "2": 2, "3": 3, "4": 4}
_ALARMING = word_set("critical severe serious urgent catastrophic blocker fatal dangerous")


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


class Wording(NamedTuple):
    """A Wording holds each label's words, by index, and what else the ladders need to know.

    `shared` are the words that most labels have. `signs` counts a label's pluses less its
    minuses, as in "A+", and `amounts` holds the size of a margin or a percentage in it.
    """

    words: dict[int, Words]
    shared: frozenset[str]
    signs: dict[int, int]
    amounts: dict[int, float]


class _Rung(NamedTuple):
    """A _Rung is where one label stands on a ladder, and the words that were left over."""

    rank: float
    terms: tuple[Words, ...]
    degree: int
    rest: Words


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
        needs_no_evidence = "letters" in ladder.flags or "graded" in ladder.flags
        for words, term in ladder.terms.items():
            if term.is_evidence or needs_no_evidence:
                places[words].add(place)
    return dict(places)


def _likely_ladders(labels: Iterable[Words]) -> list[Ladder]:
    index = _ladders_by_term()
    spans = (
        words[start:end]
        for words in labels
        for start in range(len(words))
        for end in range(start + 1, len(words) + 1)
    )
    return [ladders()[place] for place in sorted({p for s in spans for p in index.get(s, ())})]


def _rung(ladder: Ladder, words: Words, shared: frozenset[str]) -> _Rung | None:
    is_diverging = ladder.theme in DIVERGING_THEMES
    if words in ladder.terms:
        return _Rung(ladder.terms[words].step, (words,), 0, ())
    if is_diverging and words[:1] == ("neither",):
        return _Rung(0, (), 0, ())
    terms, rest = split_off(words, ladder.terms)
    if len(terms) > 1:
        # In "Below average" and "Moderately severe", only one word is the step.
        telling = [term for term in terms if not shared.issuperset(term)] or terms
        rest = (*rest, *(word for term in terms if term not in telling for word in term))
        if telling[0] in degree_words() and telling[1:] and "to" not in rest:
            rest, telling = (*telling[0], *rest), telling[1:]
        if is_diverging and not any(word in _LINKS for word in rest):
            telling = [term for term in telling if ladder.terms[term].step] or telling
        terms = telling
    degree, rest = split_degree(rest, degree_words())
    rest = tuple(word for word in rest if word not in _LINKS)
    lowest = min(term.step for term in ladder.terms.values()) - 1
    if terms and degree <= DENIAL and words[: len(terms[0])] == terms[0] and words[-1] != "all":
        # A denial after the step is about something else: "High income, non-OECD".
        degree = 0
    if not terms and words and shared.issuperset(words):
        # The bare subject is the middle step: "Light rain, Rain, Heavy rain".
        return _Rung(0, (), 0, words)
    if not terms:
        is_denial = words[:1] in phrases("nothing") and len(set(words[1:]) - shared) < 2
        if not is_diverging and (is_denial or ("open" in ladder.flags and is_nothing(words))):
            return _Rung(lowest, (), 0, tuple(word for word in words[1:] if word in shared))
        is_middle = is_diverging and (is_neutral(words) or (is_denial and len(words) > 1))
        return _Rung(0, (), 0, ()) if is_middle else None
    step = mean(ladder.terms[term].step for term in terms)
    if degree > DENIAL or terms == [("at", "all")]:
        if not degree and rest and words[-1] in _SUBSTEPS and "numbered" in ladder.flags:
            degree, rest = _SUBSTEPS[words[-1]], rest[:-1]
        rank = step + math.copysign(_STEP_PER_DEGREE, step) * degree
    elif is_diverging:
        # "Not satisfied" mirrors "satisfied", and "not at all satisfied" lies further out.
        rank = -math.copysign(1 + _STEP_PER_DEGREE * (DENIAL - 1 - degree), step)
    elif "open" not in ladder.flags:
        return None
    else:
        rank = lowest + _STEP_PER_DEGREE * degree if step >= 0 or shared >= {*terms[0]} else 0
    return _Rung(rank, tuple(terms), degree, rest)


def _moved_by_amounts(rungs: dict[int, _Rung], amounts: dict[int, float]) -> dict[int, _Rung]:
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
        moved[index] = _Rung(rank, rungs[index].terms, degree, ())
    return moved


def _distinct_rungs(ladder: Ladder, rungs: dict[int, _Rung]) -> dict[int, _Rung]:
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


def _is_evidence(ladder: Ladder, rung: _Rung) -> bool:
    return any(ladder.terms[term].is_evidence for term in rung.terms)


def _are_grades(rungs: dict[int, _Rung], subject: Words, signs: dict[int, int]) -> bool:
    """Say whether letters are grades: so named, with a plus or a minus, or A to F without E."""
    letters = {term[0] for rung in rungs.values() for term in rung.terms}
    is_named = not _GRADE_WORDS.isdisjoint(subject) or mentions(subject, "merit")
    is_signed = any(signs[index] for index in rungs) and not subject
    is_blood = letters <= {"a", "b"}
    return is_named or (is_signed and not is_blood) or letters == set("abcdf")


def _theme(ladder: Ladder, rungs: dict[int, _Rung], subject: Words) -> Theme:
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
    shared -= {words[0] for words in labels.values() if len(words) == 1 and words in ladder.terms}
    found = {i: rung for i, words in labels.items() if (rung := _rung(ladder, words, shared))}
    if ladder.theme in DIVERGING_THEMES:
        found = _moved_by_amounts(found, amounts)
    rungs = _distinct_rungs(ladder, found)
    uses = Counter(word for rung in rungs.values() for word in dict.fromkeys(rung.rest))
    subject = tuple(word for word, count in uses.items() if count > 1 or word in shared)
    evidence = sum(_is_evidence(ladder, rung) for rung in rungs.values())
    degrees = sum(rung.degree != 0 for rung in rungs.values())
    if "graded" in ladder.flags:
        evidence = len(rungs) if degrees > 1 else 0
    if "letters" in ladder.flags and ladder.name == "grades" and _are_grades(rungs, subject, signs):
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
    is_pair_enough = is_open and ladder.theme not in DIVERGING_THEMES and evidence > 1
    return Ranking(
        ladder.name,
        theme,
        ranks,
        {i: ladder.terms[rung.terms[0]].place for i, rung in rungs.items() if rung.terms},
        subject,
        evidence + sum(len(term) - 0.99 for rung in rungs.values() for term in rung.terms),
        2 if is_pair_enough else 3,
        is_open,
        "own" in ladder.flags,
    )


def rank_by_ladders(wording: Wording) -> Iterator[Ranking]:
    """Yield a ranking for each ladder that holds two labels or more."""
    for ladder in _likely_ladders(wording.words.values()):
        if ranking := _ranking(ladder, wording):
            yield ranking
