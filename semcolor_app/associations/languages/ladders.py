"""Labels are ranked here on a language's own ladders, such as its school types and alert levels.

These are matched in the language's own words, since a gloss loses what parts two steps:
"Hauptschule" and "Realschule" are both secondary schools.
"""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache
from statistics import mean
from typing import NamedTuple, cast

from semcolor_app.associations.languages.catalog import Language, data_lines
from semcolor_app.associations.languages.morphology import variants
from semcolor_app.associations.languages.table import load_table
from semcolor_app.associations.languages.tokens import fold, tokenize
from semcolor_app.associations.words.grammar import Words, plain_words
from semcolor_app.associations.words.identifiers import split_code
from semcolor_app.associations.words.normalize import split_brackets
from semcolor_app.associations.words.scales.degrees import DENIAL, degree_words, split_degree
from semcolor_app.associations.words.scales.ranking import Ranking
from semcolor_app.associations.words.scales.sequence import direction_of
from semcolor_app.associations.words.structure import Theme

# These lines list words that move a label within its step, or that add nothing to it.
_SHIFTS = {"lower": -0.2, "higher": 0.2, "idle": 0.0}
# A degree word moves a label less than those words do, and a number less again.
_PER_DEGREE, _PER_NUMBER = 0.02, 0.001
_NUMERALS = {"i": 1, "ii": 2, "iii": 3, "iv": 4, "v": 5}
_LONGEST_TERM, _LONGEST_LABEL = 12, 30
_FEWEST_TELLING, _FEWEST_TO_TRUST_A_LIST = 2, 4


class _Term(NamedTuple):
    """A _Term is one wording of a step. `step` counts from the ladder's middle."""

    step: int
    place: int
    is_telling: bool


class _Ladder(NamedTuple):
    name: str
    theme: Theme
    flags: list[str]
    terms: dict[Words, _Term]


class _Ladders(NamedTuple):
    """A _Ladders holds one language's ladders.txt. `starts` has every beginning of a term."""

    ladders: list[_Ladder]
    shifts: dict[Words, float]
    words: frozenset[str]
    starts: frozenset[Words]


class _Rung(NamedTuple):
    """A _Rung is where a label stands on a ladder, and the words that were left over."""

    rank: float
    term: _Term
    rest: Words


def _words(text: str, language: Language) -> Words:
    key = fold if language.has_spaces else load_table(language.code).key
    tokens = tokenize(text.replace("_", " "), language.has_spaces)[:_LONGEST_LABEL]
    return tuple(key(t.text) or t.text for t in tokens if t.kind != "sign" or t.text == "+")


def _ladder(title: str, listed: str, language: Language) -> _Ladder:
    name, _, options = title.removesuffix(")").partition(" (")
    theme, *flags = options.split()
    steps = listed.split(" | ")
    middle = next(number for number, step in enumerate(steps) if step.startswith("*"))
    terms = {
        _words(term.lstrip("~"), language): _Term(number - middle, place, term[0] != "~")
        for number, step in enumerate(steps)
        for place, term in enumerate(step.lstrip("*").split(", "))
    }
    return _Ladder(name, cast(Theme, theme), flags, terms)


@cache
def _load(language: Language) -> _Ladders:
    path = language.folder / "ladders.txt" if language.folder else None
    lines = data_lines(path) if path and path.is_file() else []
    ladders = [_ladder(title, listed, language) for title, listed in lines if title not in _SHIFTS]
    shifts = {
        _words(term, language): _SHIFTS[title]
        for title, listed in lines
        if title in _SHIFTS
        for term in listed.split(", ")
    }
    terms = [*shifts, *(term for ladder in ladders for term in ladder.terms)]
    starts = frozenset(term[:end] for term in terms for end in range(1, len(term) + 1))
    return _Ladders(ladders, shifts, frozenset(word for term in terms for word in term), starts)


def _terms_at(words: Words, language: Language) -> list[list[Words]]:
    """List, for each word of a label, the terms that may begin there, the longest first."""
    known = _load(language)
    forms = [variants(language, known.words, word) for word in words]
    found = []
    for start in range(len(words)):
        grown: list[Words] = [()]
        terms: list[Words] = []
        for choices in forms[start : start + _LONGEST_TERM]:
            grown = [(*t, word) for t in grown for word in choices if (*t, word) in known.starts]
            terms = grown + terms
        found.append(terms)
    return found


def _rung(
    ladder: _Ladder, shifts: dict[Words, float], words: Words, terms_at: Sequence[list[Words]]
) -> _Rung | None:
    terms: list[Words] = []
    rest: list[str] = []
    shift, start = 0.0, 0
    while start < len(words):
        term = next((t for t in terms_at[start] if t in ladder.terms or t in shifts), ())
        if term and term in ladder.terms:
            terms.append(term)
        elif term:
            shift += shifts[term]
        elif words[start] in _NUMERALS or words[start].isdecimal():
            shift += _PER_NUMBER * (_NUMERALS.get(words[start]) or int(words[start][:2]))
        else:
            rest.append(words[start])
        start += len(term) or 1
    # A lone letter is a step only where the label has no longer term: "Superior e mais".
    terms = [term for term in terms if len("".join(term)) > 1] or terms
    if not terms:
        return None
    found = [ladder.terms[term] for term in terms]
    # Beside other words, "ME" or "EM" is likelier a small word than an acronym.
    letters = "".join(terms[0])
    is_stray = bool(rest) and len(letters) <= (2 if letters.isascii() else 1)
    is_telling = any(term.is_telling for term in found) and not is_stray
    rank = mean(term.step for term in found) + shift
    return _Rung(rank, found[0]._replace(is_telling=is_telling), tuple(rest))


def _degree_shift(gloss: str, rung: _Rung) -> float:
    """Return how far "very" or "slightly" in a label's gloss moves it away from the middle."""
    degree = split_degree(plain_words(gloss), degree_words())[0]
    if degree <= DENIAL:
        return 2 * _SHIFTS["lower"]
    return math.copysign(_PER_DEGREE, rung.term.step) * degree


def _shared_words(rungs: dict[int, _Rung]) -> set[str]:
    uses = Counter(word for rung in rungs.values() for word in set(rung.rest))
    return {word for word, count in uses.items() if count > max(1, len(rungs) / 2)}


def _sure_rungs(
    ladder: _Ladder, rungs: dict[int, _Rung], words: Sequence[Words]
) -> dict[int, _Rung]:
    """Drop labels that only hold a common word of the ladder, and place the bare subject."""
    shared = _shared_words(rungs)
    sure = {i: r for i, r in rungs.items() if r.term.is_telling or shared.issuperset(r.rest)}
    if bare := ladder.terms.get(()):
        subjects = (i for i, label in enumerate(words) if label and shared.issuperset(label))
        sure = {i: _Rung(bare.step, bare, ()) for i in subjects} | sure
    return dict(sorted(sure.items()))


def _ranking(ladder: _Ladder, rungs: dict[int, _Rung], glosses: Sequence[str]) -> Ranking | None:
    telling = sum(rung.term.is_telling for rung in rungs.values())
    if telling < _FEWEST_TELLING:
        return None
    shared = _shared_words(rungs)
    ranks = {
        index: rung.rank
        + (0 if shared.issuperset(rung.rest) else _degree_shift(glosses[index], rung))
        for index, rung in rungs.items()
    }
    plain = sum(shared.issuperset(rung.rest) for rung in rungs.values())
    is_as_listed = len(set(ranks.values())) >= _FEWEST_TO_TRUST_A_LIST
    is_as_listed &= bool(direction_of(list(ranks.values())))
    # Where most labels go on differently, they are names that happen to hold a ladder's words.
    if 2 * plain < len(rungs) and not is_as_listed:
        return None
    # Two wordings of one step are told apart by the chart's order, or else by the ladder's.
    places = {index: rung.term.place * _PER_NUMBER**2 for index, rung in rungs.items()}
    if direction := direction_of([round(rank, 1) for rank in ranks.values()]):
        places = {index: direction * index * _PER_NUMBER**2 for index in rungs}
    wordings = {(rung.term.step, rung.term.place, ranks[i]) for i, rung in rungs.items()}
    if len(wordings) == len(rungs):
        ranks = {index: rank and rank + places[index] for index, rank in ranks.items()}
    return Ranking(
        ladder.name,
        ladder.theme,
        ranks,
        strength=telling + plain,
        yields_to_colors="own" in ladder.flags,
        is_risk="risk" in ladder.flags,
    )


def rank_on_ladders(
    labels: Sequence[str], glosses: Sequence[str], language: Language
) -> Iterator[Ranking]:
    """Yield a ranking for each of a language's ladders that the labels speak for."""
    known = _load(language)
    whole = [split_code(label)[1] for label in labels]
    outside = [split_brackets(text)[0] for text in whole]
    for texts in dict.fromkeys(map(tuple, (outside, whole, labels))):
        words = [_words(text, language) for text in texts]
        terms_at = [_terms_at(each, language) for each in words]
        found = {term for label in terms_at for terms in label for term in terms}
        for ladder in known.ladders:
            if found.isdisjoint(ladder.terms):
                continue
            rungs = {
                index: rung
                for index, label in enumerate(zip(words, terms_at, strict=True))
                if (rung := _rung(ladder, known.shifts, *label))
            }
            if ranking := _ranking(ladder, _sure_rungs(ladder, rungs, words), glosses):
                yield ranking
