"""Decide whether a chart's labels form a scale, and which."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from semcolor_app.associations.words.grammar import Words, phrases, plain_words
from semcolor_app.associations.words.hues import has_hue
from semcolor_app.associations.words.identifiers import spaced, split_code, split_humps
from semcolor_app.associations.words.meaning import Meaning
from semcolor_app.associations.words.normalize import shared_words, split_brackets
from semcolor_app.associations.words.scales.colors import (
    has_firm_color,
    subject_color,
    with_usual_colors,
)
from semcolor_app.associations.words.scales.degrees import rank_by_degree
from semcolor_app.associations.words.scales.ladders import Wording, rank_by_ladders
from semcolor_app.associations.words.scales.marks import rank_by_dates, rank_by_repeats
from semcolor_app.associations.words.scales.numbers import rank_by_numbers
from semcolor_app.associations.words.scales.quantities import parse_quantity
from semcolor_app.associations.words.scales.ranking import DIVERGING_THEMES, Ranking
from semcolor_app.associations.words.scales.sequence import arrange_steps, direction_of, find_middle
from semcolor_app.associations.words.structure import Order, Scale

_GRADE_SIGNS = re.compile(r"(?<=[A-Za-z])[-+−*]+(?=\s|$)")
_BARE_OR_CLOSING_NUMBER = re.compile(r"(?:^|[\s(])(-?\d{1,2})\)?\s*$")
_EXPLANATION = re.compile(r"(?:[:,;]|\s[-–—/]\s).*")
_DENIALS = (("no",), ("not",))
_GOOD_HUE = "#2e9e44"


class FoundScale(NamedTuple):
    """A FoundScale is a scale with the name of its ladder, and the steps placed by order alone."""

    scale: Scale
    name: str
    guessed: frozenset[int] = frozenset()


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
    bins = {index for index, found in quantities.items() if found.is_bin and not found.rest}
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


def _asides(labels: dict[int, str], meanings: dict[int, Meaning]) -> set[int]:
    """Return the labels that may stand beside a scale, such as "Unknown" and "Total"."""
    return {
        index
        for index, label in labels.items()
        if meanings[index].route == "leftover" or plain_words(label) in phrases("asides")
    }


def _best_steps(
    labels: dict[int, str], meanings: dict[int, Meaning]
) -> tuple[Ranking, list[int]] | None:
    leftovers = {index for index in labels if meanings[index].route == "leftover"}
    asides = _asides(labels, meanings)
    free = {index for index in labels if not has_firm_color(meanings[index])}
    dates = rank_by_dates(labels)
    if dates and (steps := arrange_steps(dates, list(labels), asides, ())):
        return dates, steps
    numeric = (rank_by_numbers(labels, leftovers), rank_by_repeats(labels))
    by_number = [(r, arrange_steps(r, list(labels), asides, ())) for r in numeric if r]
    numbered = max((steps for _, steps in by_number), key=len, default=[])
    coded = _order_of_codes(labels, asides)
    options = []
    for ranking in _word_rankings(labels, asides):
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
    options += [(replace(ranking, strength=1.5), steps) for ranking, steps in by_number]
    return max(
        (option for option in options if option[1]),
        key=lambda option: (len(option[1]), _placed(*option), option[0].strength),
        default=None,
    )


def _spans(ranking: Ranking, row: list[int]) -> bool:
    return bool(row) and row[0] in ranking.ranks and row[-1] in ranking.ranks


def _placed(ranking: Ranking, steps: list[int]) -> int:
    """Count the steps that words place. Numbers count for none, so that words give the theme."""
    return 0 if ranking.name == "ranges" else len({ranking.ranks.get(i) for i in steps} - {None})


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


def _as_scale(ranking: Ranking, steps: list[int]) -> Scale:
    if ranking.theme not in DIVERGING_THEMES:
        return Scale(tuple(steps), ranking.theme, color=subject_color(ranking))
    middle = find_middle(ranking, steps)
    if middle is not None:
        return Scale(tuple(steps), ranking.theme, middle)
    # The steps lie on one arm, which runs outward from the missing middle.
    is_upper = max(ranking.ranks.values()) > 0
    outward = tuple(steps if is_upper else steps[::-1])
    if is_upper == (ranking.theme in ("temperature", "left-right")):
        return Scale(outward, "heat")
    return Scale(outward, "amount", color=_GOOD_HUE if ranking.theme == "bad-good" else None)


def _detected(labels: dict[int, str], meanings: dict[int, Meaning]) -> FoundScale | None:
    best = _best_steps(labels, meanings) if len(labels) > 1 else None
    if best is None:
        return None
    ranking, steps = best
    fields = {meanings[i].topic if meanings[i].route == "field" else "" for i in steps}
    others = [meanings[i] for i in labels.keys() - steps - _asides(labels, meanings)]
    if any(
        {other.topic} == fields and has_hue(other.colors[0][0]) for other in others if other.colors
    ):
        # The field has a color for each of its classes, and the ladder knows only some of them.
        return None
    scale = with_usual_colors(_as_scale(ranking, steps), ranking, meanings)
    if scale is None:
        return None
    is_numbered = {index for index in steps if any(map(str.isdigit, labels[index]))}
    return FoundScale(scale, ranking.name, frozenset(steps) - ranking.ranks.keys() - is_numbered)


def _as_given(
    labels: dict[int, str], meanings: dict[int, Meaning], is_diverging: bool
) -> FoundScale | None:
    """Take the labels in the order given. What they say still chooses the colors, if it agrees."""
    found = _detected(labels, meanings)
    known = found.scale.steps if found else ()
    steps = tuple(i for i in labels if i in known or meanings[i].route != "leftover")
    if len(steps) < 2:
        return None
    if found and known in (steps, steps[::-1]):
        if (found.scale.middle is not None) == is_diverging:
            return FoundScale(found.scale, found.name)
        steps = known
    if is_diverging:
        return FoundScale(Scale(steps, "signed", (len(steps) - 1) / 2), "given")
    return FoundScale(Scale(steps, "amount"), "given")


def find_scale(
    labels: dict[int, str], meanings: dict[int, Meaning], order: Order
) -> FoundScale | None:
    """Find the scale among labels, by index. `meanings` are what they would mean without one."""
    if order.kind == "none":
        return None
    if order.kind == "auto":
        found = _detected(labels, meanings)
    else:
        found = _as_given(labels, meanings, order.kind == "diverging")
    if found is None:
        return None
    scale = replace(found.scale, reverse=order.reverse)
    if order.hue:
        scale = replace(scale, color=order.hue, colors=())
    return found._replace(scale=scale)
