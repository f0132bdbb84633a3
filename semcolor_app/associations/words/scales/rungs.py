"""Place one label on a ladder, by its term and the degree words and negation around it."""

import math
from statistics import mean
from typing import NamedTuple

from semcolor_app.associations.words.grammar import (
    Words,
    phrases,
    split_off,
)
from semcolor_app.associations.words.normalize import word_set
from semcolor_app.associations.words.scales.degrees import (
    DENIAL,
    degree_words,
    is_neutral,
    is_nothing,
    split_degree,
)
from semcolor_app.associations.words.scales.ladders import Ladder

# A degree word moves a term by less than half a step.
_STEP_PER_DEGREE = 0.06
_LINKS = word_set("to or and a the of it i is am")
_SUBSTEPS = {"i": 1, "ii": 2, "iii": 3, "iv": 4, "1": 1, "2": 2, "3": 3, "4": 4}


class Rung(NamedTuple):
    """A Rung is where one label stands on a ladder, and the words that were left over."""

    rank: float
    terms: tuple[Words, ...] = ()
    degree: int = 0
    rest: Words = ()


def _step_terms(ladder: Ladder, words: Words, shared: frozenset[str]) -> tuple[list[Words], Words]:
    """Return the terms that say which step a label is, and its other words.

    "Low to medium" has two such terms. In "Moderately severe" or "Mild heat", one is no step.
    """
    found, rest = split_off(words, ladder.terms)
    terms = [term for term in found if not shared.issuperset(term)] or found
    rest += tuple(word for term in found if term not in terms for word in term)
    if len(terms) > 1 and terms[0] in degree_words() and "to" not in rest:
        terms, rest = terms[1:], terms[0] + rest
    if ladder.is_diverging and _LINKS.isdisjoint(rest):
        terms = [term for term in terms if ladder.terms[term].step] or terms
    return terms, rest


def _without_a_term(ladder: Ladder, words: Words, shared: frozenset[str]) -> Rung | None:
    """Place a label that is the bare subject, none of it, or a neutral answer."""
    if words and shared.issuperset(words):
        return Rung(0, rest=words)
    own = tuple(word for word in words[1:] if word not in shared)
    is_denial = words[:1] in phrases("nothing") and len(own) < 2 and own not in degree_words()
    # "Undisturbed" denies the "disturbance" of the others.
    is_denial |= len(words) == 1 and any(words[0].startswith(f"un{word[:5]}") for word in shared)
    if ladder.is_diverging:
        return Rung(0) if is_neutral(words) or (is_denial and len(words) > 1) else None
    if is_denial or ("open" in ladder.flags and is_nothing(words)):
        return Rung(ladder.foot, rest=tuple(word for word in words[1:] if word in shared))
    return None


def find_rung(ladder: Ladder, words: Words, shared: frozenset[str]) -> Rung | None:
    """Return a label's place on a ladder. `shared` are the words that most of its chart has."""
    if words in ladder.terms:
        return Rung(ladder.terms[words].step, (words,))
    if ladder.is_diverging and words[:1] == ("neither",):
        return Rung(0)
    terms, rest = _step_terms(ladder, words, shared)
    if not terms:
        return _without_a_term(ladder, words, shared)
    # The "likely" of "Much less likely" is the subject, though it can be a degree.
    subject = rest[-1:] if rest[-1:] == words[-1:] and words[-1] in shared else ()
    degree, rest = split_degree(rest[: len(rest) - len(subject)], degree_words())
    rest = tuple(word for word in rest + subject if word not in _LINKS)
    if degree <= DENIAL and words[: len(terms[0])] == terms[0] and words[-1] != "all":
        # A denial after the step is about something else: "High income, non-OECD".
        degree = 0
    if not degree and rest and words[-1] in _SUBSTEPS and "numbered" in ladder.flags:
        degree, rest = _SUBSTEPS[words[-1]], rest[:-1]
    step = mean(ladder.terms[term].step for term in terms)
    if degree > DENIAL or terms == [("at", "all")]:
        rank = step + math.copysign(_STEP_PER_DEGREE, step) * degree
    elif ladder.is_diverging:
        # "Not satisfied" mirrors "satisfied", and "not at all satisfied" lies further out.
        rank = -math.copysign(1 + _STEP_PER_DEGREE * (DENIAL - 1 - degree), step)
    elif "open" in ladder.flags:
        # "Not severe" is below every step, and "not low" is only the middle.
        is_foot = step >= 0 or shared.issuperset(terms[0])
        rank = ladder.foot + _STEP_PER_DEGREE * degree if is_foot else 0
    else:
        return None
    return Rung(rank, tuple(terms), degree, rest)
