"""Try every reader on a chart's labels, and choose the order that explains most of them."""

import re
from collections.abc import Iterator
from dataclasses import replace

from semcolor_app.associations.words.grammar import Words, phrases, plain_words
from semcolor_app.associations.words.identifiers import spaced, split_code, split_humps
from semcolor_app.associations.words.meaning import Meaning
from semcolor_app.associations.words.normalize import shared_words, split_brackets
from semcolor_app.associations.words.scales.colors import (
    has_firm_color,
)
from semcolor_app.associations.words.scales.degrees import rank_by_degree
from semcolor_app.associations.words.scales.marks import rank_by_dates, rank_by_repeats
from semcolor_app.associations.words.scales.numbers import rank_by_numbers
from semcolor_app.associations.words.scales.quantities import parse_quantity
from semcolor_app.associations.words.scales.ranking import DIVERGING_THEMES, Ranking
from semcolor_app.associations.words.scales.sequence import arrange_steps, direction_of
from semcolor_app.associations.words.scales.terms import Wording, rank_by_ladders

_GRADE_SIGNS = re.compile(r"(?<=[A-Za-z])[-+−*]+(?=\s|$)")
_BARE_OR_CLOSING_NUMBER = re.compile(r"(?:^|[\s(])(-?\d{1,2})\)?\s*$")
_EXPLANATION = re.compile(r"(?:[:,;]|\s[-–—/]\s).*")
_DENIALS = (("no",), ("not",))
# Only numbers and dates make longer scales than this.
_MOST_WORDED_STEPS = 30
# Three labels are in one order or the other by chance a third of the time.
_FEWEST_TO_TRUST_A_LIST = 4


def _wordings(labels: dict[int, str]) -> Iterator[dict[int, Words]]:
    """Yield the labels' words: as they are, without codes, in brackets, and before a colon."""
    texts = {index: _GRADE_SIGNS.sub("", label) for index, label in labels.items()}
    outside = {index: split_brackets(text)[0] for index, text in texts.items()}
    uncoded = {index: spaced(split_code(text)[1]) for index, text in outside.items()}
    inside = {index: split_brackets(text)[1] or text for index, text in texts.items()}
    leading = {i: _EXPLANATION.sub("", split_code(text)[1]) for i, text in outside.items()}
    seen = []
    for wording in (outside, uncoded, inside, leading):
        words = {index: plain_words(split_humps(text)) for index, text in wording.items()}
        if wording is uncoded:
            words = {i: tuple(w for w in found if not w.isdigit()) for i, found in words.items()}
        if words not in seen:
            seen.append(words)
            yield words


def _word_rankings(labels: dict[int, str], asides: set[int]) -> Iterator[Ranking]:
    marks = {index: "".join(_GRADE_SIGNS.findall(label)) for index, label in labels.items()}
    signs = {i: 2 * (m.count("+") + m.count("*")) - len(m) for i, m in marks.items()}
    quantities = {i: found for i, label in labels.items() if (found := parse_quantity(label))}
    amounts = {
        index: abs(quantity.values[0]) + quantity.side / 1000
        for index, quantity in quantities.items()
        if quantity.is_bin or re.search("[%+]", labels[index])
    }
    # The "under" and "over" of a plain bin are no steps of a ladder.
    subject = shared_words([quantity.rest for quantity in quantities.values()])
    bins = {i for i, found in quantities.items() if found.side and subject.issuperset(found.rest)}
    for words in _wordings({i: label for i, label in labels.items() if i not in bins}):
        shared = shared_words([found for index, found in words.items() if index not in asides])
        # "None" and "Not sure" can be steps, but "No data" is not the absence of a level.
        words = {
            index: found
            for index, found in words.items()
            if index not in asides or found[0:1] not in _DENIALS or found in phrases("neutral")
        }
        yield from rank_by_ladders(Wording(words, shared, signs, amounts))
        yield from rank_by_degree({i: found for i, found in words.items() if i not in asides})


def _order_of_codes(labels: dict[int, str], asides: set[int]) -> list[int]:
    """Return the labels in the order of their answer numbers, if each has one of its own."""
    codes = {}
    for index in labels.keys() - asides:
        closing = _BARE_OR_CLOSING_NUMBER.search(labels[index])
        code = split_code(labels[index])[0] or (closing[1] if closing else "")
        if not code.lstrip("-").isdigit():
            return []
        codes[index] = int(code)
    return sorted(codes, key=codes.__getitem__) if len(set(codes.values())) == len(codes) else []


def find_asides(labels: dict[int, str], meanings: dict[int, Meaning]) -> set[int]:
    """Return the labels that may stand beside a scale, such as "Unknown" and "Total"."""
    return {
        index
        for index, label in labels.items()
        if meanings[index].route == "leftover" or plain_words(label) in phrases("asides")
    }


def best_steps(
    labels: dict[int, str], meanings: dict[int, Meaning]
) -> tuple[Ranking, list[int]] | None:
    """Return the best ranking of the labels and its steps from low to high, if any is a scale."""
    leftovers = {index for index in labels if meanings[index].route == "leftover"}
    asides = find_asides(labels, meanings)
    free = {index for index in labels if not has_firm_color(meanings[index])}
    dates = rank_by_dates(labels)
    if dates and (steps := arrange_steps(dates, list(labels), asides, ())):
        return dates, steps
    numeric = (rank_by_numbers(labels, leftovers), rank_by_repeats(labels))
    with_digits = {index for index in free if any(map(str.isdigit, labels[index]))}
    by_number = [(r, arrange_steps(r, list(labels), asides, with_digits)) for r in numeric if r]
    numbered = max((steps for _, steps in by_number), key=len, default=[])
    coded = _order_of_codes(labels, asides)
    options = []
    for ranking in _word_rankings(labels, asides) if len(labels) <= _MOST_WORDED_STEPS else ():
        ranking = _without_stray_asides(ranking, list(labels), asides)
        steps = arrange_steps(ranking, list(labels), asides, free)
        # Numbers give the order, and a few known words among them give the theme.
        row = numbered or coded
        is_anchored = len(ranking.ranks) >= max(2, len(row) / 2) or _spans(ranking, row)
        if is_anchored and len(row) >= max(len(steps), ranking.fewest_steps):
            # Words may overrule the codes of a list, but not measured amounts.
            fallback = [] if numbered else steps
            steps = arrange_steps(ranking, row, (), (), is_numbered=True) or fallback
        options.append((ranking, steps))
    options += by_number
    return max(
        (option for option in options if option[1]),
        key=lambda option: _merit(option[0], option[1], list(labels)),
        default=None,
    )


def _spans(ranking: Ranking, row: list[int]) -> bool:
    return bool(row) and row[0] in ranking.ranks and row[-1] in ranking.ranks


def _merit(ranking: Ranking, steps: list[int], given: list[int]) -> tuple[float, ...]:
    """Prefer more steps, then the list's own order, then more steps that words tell apart.

    Numbers count only by their steps, so that words which agree with them give the theme.
    """
    listed = [index for index in given if index in steps]
    is_as_listed = len(steps) >= _FEWEST_TO_TRUST_A_LIST and steps in (listed, listed[::-1])
    is_as_listed &= ranking.ranks.keys() >= set(steps)
    if ranking.name == "ranges":
        return len(steps), False, 0, 0
    distinct = {ranking.ranks[index] for index in steps if index in ranking.ranks}
    return (
        len(steps),
        is_as_listed,
        len(distinct),
        ranking.strength,
    )


def _without_stray_asides(ranking: Ranking, given: list[int], asides: set[int]) -> Ranking:
    """Let "Undecided" be the middle step only where no other is, and it stands among the steps."""
    others = [index for index in given if index in ranking.ranks and index not in asides]
    if ranking.theme not in DIVERGING_THEMES or not others:
        return ranking
    has_middle = any(ranking.ranks[index] == 0 for index in others)
    is_in_order = direction_of([ranking.ranks[index] for index in given if index in ranking.ranks])
    inside = given[given.index(others[0]) : given.index(others[-1])]
    if has_middle or not is_in_order:
        inside = []
    ranks = {i: rank for i, rank in ranking.ranks.items() if i in others or i in inside}
    return replace(ranking, ranks=ranks)
