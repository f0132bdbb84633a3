"""Rank any graded word by its degree words: "Not at all useful" to "Extremely useful"."""

from collections import Counter
from functools import cache
from itertools import pairwise

from semcolor_app.associations.words.grammar import (
    Words,
    phrases,
    split_off,
    table_key,
    word_lists,
)
from semcolor_app.associations.words.scales.ranking import Ranking, theme_of_subject
from semcolor_app.associations.words.structure import Theme

# A degree this low denies the word: "not very useful".
DENIAL = -7
_SPAN = 10


@cache
def degree_words() -> dict[Words, int]:
    """Map each degree word to how far it moves a graded word away from the middle."""
    return {
        table_key(phrase): int(degree)
        for title, listed in word_lists().items()
        if (degree := title.removeprefix("degree ")).lstrip("-").isdigit()
        for phrase in listed
    }


def split_degree(words: Words, known: dict[Words, int]) -> tuple[int, Words]:
    """Return the degree that a label's degree words give it, and its other words."""
    found, rest = split_off(words, known)
    degrees = [known[phrase] for phrase in found]
    # The word that says most decides: "not" in "not much", "extremely" in "extremely well".
    return max(degrees, key=abs, default=0), rest


def is_neutral(words: Words) -> bool:
    """Say whether a label is the middle of any two-sided scale."""
    return words in phrases("neutral") or words[:1] == ("neither",)


@cache
def _adverbs() -> dict[Words, int]:
    excluded = phrases("degree needs a ladder")
    return {words: degree for words, degree in degree_words().items() if words not in excluded}


def _is_opposite(negative: Words, positive: Words) -> bool:
    prefixes = word_lists()["opposite prefixes"]
    return any(
        word == prefix + other for word in negative for other in positive for prefix in prefixes
    )


def is_nothing(words: Words) -> bool:
    """Say whether a label is the foot of any one-sided scale, as "None" and "Normal" are."""
    return words in phrases("nothing") or words in phrases("zero") - phrases("asides")


def _one_sided(graded: dict[int, tuple[int, Words]], base: Words, neutral: list[int]) -> Ranking:
    ranks = {i: float(degree) for i, (degree, rest) in graded.items() if rest in (base, ())}
    if len(neutral) == 1 and neutral[0] not in ranks:
        # "Neutral" stands between the denials and the rest.
        ranks[neutral[0]] = DENIAL + 1.5
    ranks |= {
        index: -_SPAN for index, (_, rest) in graded.items() if base != rest and is_nothing(rest)
    }
    if not any(degree > DENIAL for degree, rest in graded.values() if degree and rest == base):
        # A word and its denial are no degrees of it.
        ranks = {}
    theme: Theme = "heat" if theme_of_subject(base) == "heat" else "amount"
    # With as many denials as other steps, a ladder that has two sides knows better.
    is_balanced = 2 * sum(rank <= DENIAL for rank in ranks.values()) == len(ranks)
    strength = len(ranks) + 0.5 if base and not is_balanced else 0
    return Ranking("degree", theme, ranks, subject=base, strength=strength, is_risk=True)


def _two_sided(graded: dict[int, tuple[int, Words]], neutral: list[int]) -> Ranking | None:
    """Rank two opposed words, where their form, a neutral step or the order shows them so."""
    sided = {index: found for index, found in graded.items() if index not in neutral}
    uses = Counter(rest for _, rest in sided.values())
    common = [rest for rest, _ in uses.most_common(2)]
    if len(common) < 2 or len(neutral) > 1:
        return None
    low, high = sorted(common, key=[rest for _, rest in sided.values()].index)
    if _is_opposite(high, low):
        low, high = high, low
    ranks = {
        index: float(_SPAN + degree) * (1 if rest == high else -1)
        for index, (degree, rest) in sided.items()
        if rest in common
    }
    is_opposed = _is_opposite(low, high)
    is_graded = min(uses[low], uses[high]) > 1 and all(
        degree > DENIAL for degree, _ in sided.values()
    )
    is_mirrored = all(first < second for first, second in pairwise(ranks.values()))
    if not (
        (is_opposed and (neutral or len(ranks) > 2)) or (is_graded and (neutral or is_mirrored))
    ):
        return None
    if is_opposed and theme_of_subject(high) == "heat":
        ranks = {index: -rank for index, rank in ranks.items()}
    ranks |= dict.fromkeys(neutral, 0.0)
    return Ranking("degree", "bad-good" if is_opposed else "signed", ranks)


def _between_prefixes(graded: dict[int, tuple[int, Words]]) -> Ranking | None:
    """Rank "Underused" and "Overused", with the one other label as their middle."""
    for pair in word_lists()["paired prefixes"]:
        sides = {
            index: (sign, "".join(rest).removeprefix(prefix))
            for sign, prefix in zip((-1, 1), pair.split(), strict=True)
            for index, (_, rest) in graded.items()
            if "".join(rest).startswith(prefix)
        }
        middle, roots = graded.keys() - sides.keys(), {root for _, root in sides.values()}
        if len(set(sides.values())) == 2 and len(roots) == 1 and all(roots) and len(middle) == 1:
            ranks = {i: float(sign * (_SPAN + graded[i][0])) for i, (sign, _) in sides.items()}
            # Too much of a thing is red, unless the thing is a merit.
            is_merit = theme_of_subject(tuple(roots)) == "bad-good"
            theme: Theme = "signed" if is_merit else "temperature"
            return Ranking("degree", theme, ranks | dict.fromkeys(middle, 0))
    return None


def rank_by_degree(labels: dict[int, Words]) -> list[Ranking]:
    """Rank the labels as degrees of one word, and as degrees of two opposed words."""
    graded = {index: split_degree(words, _adverbs()) for index, words in labels.items() if words}
    neutral = [index for index, words in labels.items() if is_neutral(words)]
    bases = Counter(rest for _, rest in graded.values() if rest).most_common(1)
    base = bases[0][0] if bases and bases[0][1] > 1 else ()
    one_sided = _one_sided(graded, base, neutral)
    two_sided = _two_sided({i: split_degree(labels[i], degree_words()) for i in graded}, neutral)
    return [ranking for ranking in (one_sided, two_sided, _between_prefixes(graded)) if ranking]
