"""Rank labels by their numbers, where those measure something and do not just name it."""

import math
import re
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from semcolor_app.associations.words.grammar import Words, mentions, phrases, plain_words
from semcolor_app.associations.words.identifiers import split_code
from semcolor_app.associations.words.normalize import split_brackets
from semcolor_app.associations.words.scales.quantities import Quantity, parse_quantity, unit_systems
from semcolor_app.associations.words.scales.ranking import Ranking, theme_of_subject
from semcolor_app.associations.words.structure import Theme

_FIRST_YEAR, _LAST_YEAR = 1700, 2200
# More bare whole numbers in a row than a rating from 0 to 10 has are the ids of clusters.
_LONGEST_BARE_RUN = 11
_HIGHEST_STEP = 400

# The least value, then -1 for "under", 1 for "over" or 0.5 for a range, then the greatest value.
Position = tuple[float, float, float]


def _without_constants(labels: dict[int, str]) -> dict[int, str]:
    """Drop a word with digits that every label has, such as "PM2.5" or "CO2"."""
    split = {index: label.replace("_", " ").split() for index, label in labels.items()}
    common = set.intersection(*map(set, split.values()))
    constant = {word for word in common if any(map(str.isdigit, word))}
    return {i: " ".join(w for w in words if w not in constant) for i, words in split.items()}


def _are_tallies(labels: dict[int, str], parts: dict[int, str]) -> bool:
    """Say whether numbers that follow different names only report their sizes: "Pending (12)".

    Those that define steps are bins, a numbering, or round amounts listed from the least up.
    """
    quantities = {i: found for i, part in parts.items() if (found := parse_quantity(part))}
    names = {plain_words(labels[index].replace(parts[index], "")) for index in quantities}
    if len(names) < 2 or () in names or any(quantity.is_bin for quantity in quantities.values()):
        return False
    lows = [position[0] for position in _positions(quantities).values()]
    are_round = all(_is_round(quantity.values[0]) for quantity in quantities.values())
    are_counts = all(q.notation == "plain" and not any(q.units) for q in quantities.values())
    is_numbering = all(high - low == 1 for low, high in pairwise(sorted(lows)))
    return not is_numbering and not (are_round and lows == sorted(lows) and not are_counts)


def _wordings(labels: dict[int, str]) -> Iterator[dict[int, str]]:
    """Yield the labels whole, and then each part of them that may hold the quantity."""
    yield labels
    if not any(character.isdigit() for label in labels.values() for character in label):
        return
    yield _without_constants(labels)
    inside = {index: split_brackets(label)[1] or label for index, label in labels.items()}
    if not _are_tallies(labels, inside):
        yield inside
    yield {index: split_brackets(label)[0] for index, label in labels.items()}
    yield {index: split_code(label)[1] for index, label in labels.items()}
    parts = {index: re.split(r":|\s[-–]\s(?=[^\W\d])", label) for index, label in labels.items()}
    closing = {index: split[-1] for index, split in parts.items()}
    if not _are_tallies(labels, closing):
        yield closing
    yield {
        index: labels[index] if split_code(labels[index])[0] else parts[index][0]
        for index in labels
    }


def _unit_sizes(quantities: dict[int, Quantity]) -> tuple[str, dict[str, float]]:
    """Return the kind of unit that fits most of the chart's units, and the sizes of those."""
    used = {unit for quantity in quantities.values() for unit in quantity.units if unit}
    systems = unit_systems()
    is_money = any(quantity.notation == "marked" for quantity in quantities.values())
    if used <= systems["count"].keys() and (is_money or not used <= {"m", "mm", "t", "l"}):
        return "count", systems["count"]
    kind = max(systems, key=lambda name: len(used & systems[name].keys()))
    if kind == "time" and "m" in used:
        is_clock = any(systems["time"].get(unit, math.inf) <= 3600 for unit in used)
        return kind, systems["clock" if is_clock else "calendar"] | systems["time"]
    return kind, systems[kind]


def _positions(quantities: dict[int, Quantity]) -> dict[int, Position]:
    kind, sizes = _unit_sizes(quantities)
    # A label without a unit has the commonest one: "18-24 years", "65+".
    used = Counter(quantity.units[-1] for quantity in quantities.values() if quantity.units[-1])
    usual_unit = max(used, key=lambda unit: (used[unit], sizes.get(unit, 0)), default="")
    positions: dict[int, Position] = {}
    for index, (values, units, side, _, notation, _) in quantities.items():
        last = units[-1] or ("" if kind == "count" else units[0] or usual_unit)
        # In "10-20k" the one unit serves both numbers, but in "500-1k" it does not.
        first = units[0] or (last if values[0] <= values[-1] else "")
        low, high = values[0] * sizes.get(first, 1), values[-1] * sizes.get(last, 1)
        if len(values) == 1:
            positions[index] = (low, side, low)
        elif low < high or notation == "clock":
            positions[index] = (low, 0.5, high)
        elif high < low <= 0:
            positions[index] = (high, 0.5, low)
    return positions


def _is_round(value: float) -> bool:
    """Say whether someone would choose this number as a setting: 0.01, 15, 250 or 512."""
    value = abs(value)
    is_multiple = any(value % factor == 0 for factor in (5, 6, 7))
    return value <= 12 or value == 99 or is_multiple or math.log2(value) % 1 == 0


def _are_measures(quantities: list[Quantity]) -> bool:
    """Say whether single numbers with the same words around them are amounts and not ids."""
    values = sorted(quantity.values[0] for quantity in quantities)
    rest, notations = quantities[0].rest, {quantity.notation for quantity in quantities}
    is_whole = all(value % 1 == 0 for value in values)
    gaps = {round(high - low, 9) for low, high in pairwise(values)}
    if is_whole and values[0] >= _FIRST_YEAR and values[-1] <= _LAST_YEAR:
        return True
    # "3a", "3b" and "2D" are not so many bytes or days.
    has_unit = sum(any(quantity.units) for quantity in quantities) > len(quantities) / 2
    if has_unit or not notations.isdisjoint(("marked", "clock", "ordinal")):
        return True
    if "roman" in notations:
        return not rest or mentions(rest, "series") or mentions(rest, "roman series")
    is_from_zero = values[0] == 0 and rest in phrases("zero series")
    if mentions(rest, "series") or is_from_zero or all(q.counts for q in quantities):
        return values[-1] <= _HIGHEST_STEP or all(map(_is_round, values))
    if rest in phrases("numbered things"):
        return False
    if rest:
        # Settings lie far apart or have decimals; "Model 1, Model 2" and "Python 3.9" only count.
        is_spread = values[-1] >= 1.5 * values[0] and (values[-1] > 12 or not is_whole)
        are_settings = is_spread and gaps != {1} and all(map(_is_round, values))
        return len(values) > 2 and (are_settings or (len(gaps) == 1 and not is_whole))
    if gaps == {1}:
        is_noise_cluster = values[0] == -1 and values[-1] > 1
        return not is_noise_cluster and (len(values) <= _LONGEST_BARE_RUN or values[0] < 0)
    return not is_whole or len(gaps) == 1 or values[-1] <= 31 or all(map(_is_round, values))


def _steps(quantities: dict[int, Quantity]) -> dict[int, Quantity]:
    """Keep the quantities that can be steps of one scale."""
    rests = Counter(quantity.rest for quantity in quantities.values())
    if sum(count > 1 for rest, count in rests.items() if rest) > 1:
        # Several things, each with numbers of its own, are families.
        return {}
    if 2 * sum(quantity.is_bin for quantity in quantities.values()) >= len(quantities):
        # Among bins, a single number with words of its own is something else: "Top 20%".
        return {i: q for i, q in quantities.items() if q.is_bin or not q.rest or rests[q.rest] > 1}
    rest = rests.most_common(1)[0][0]
    alike = {i: q for i, q in quantities.items() if q.rest == rest or q.is_bin or not q.rest}
    if any(quantity.is_bin for quantity in alike.values()):
        return alike
    points = sorted(alike.values(), key=lambda quantity: quantity.rest != rest)
    return alike if _are_measures(points) else {}


def _is_zero(label: str) -> bool:
    words = plain_words(label)
    return words in phrases("zero") or words[:1] in phrases("nothing")


def _theme(text: str, subject: Words, is_signed: bool) -> Theme:
    is_temperature = "°c" in text or "°f" in text or "℃" in text or "temperature" in subject
    if is_signed:
        return "temperature" if is_temperature else "signed"
    return "heat" if is_temperature or theme_of_subject(subject) == "heat" else "amount"


def _ranking(labels: dict[int, str], leftovers: set[int]) -> Ranking | None:
    parsed = {i: found for i, label in labels.items() if (found := parse_quantity(label))}
    steps = _steps(parsed) if len(parsed) > 1 else {}
    positions = _positions(steps) if steps else {}
    if len(positions) < 2 or len(set(positions.values())) < len(positions):
        return None
    members = sorted(positions, key=positions.__getitem__)
    uses = Counter(word for index in members for word in dict.fromkeys(steps[index].rest))
    subject = tuple(word for word, count in uses.items() if count > len(members) / 2)
    below = [i for i in members if positions[i] < (0, 0, 0) and positions[i][2] <= 0]
    above = [i for i in members if positions[i] > (0, 0, 0)]
    is_signed = bool(below and above)
    ranks = {index: float(place) for place, index in enumerate(members)}
    are_p_values = mentions(subject, "significance") and positions[members[-1]][0] < 1
    if is_signed:
        middle = (len(below) - 1 + members.index(above[0])) / 2
        ranks = {index: rank - middle for index, rank in ranks.items()}
    elif mentions(subject, "counts down") or are_p_values:
        ranks = {index: -rank for index, rank in ranks.items()}
    zeros = [i for i in labels if i not in ranks and _is_zero(labels[i])]
    zeros = [i for i in zeros if i not in leftovers or len(plain_words(labels[i])) == 1]
    has_strangers = bool(labels.keys() - ranks.keys() - leftovers - set(zeros))
    if len(zeros) == 1 and not is_signed and (len(members) > 2 or not has_strangers):
        ranks[zeros[0]] = min(ranks.values()) - 1
    is_plain_pair = all(q.notation != "marked" and not q.is_bin for q in steps.values())
    is_plain_pair &= not any(any(q.units) or q.values[0] >= _FIRST_YEAR for q in steps.values())
    theme = _theme(" ".join(labels.values()).lower(), subject, is_signed)
    return Ranking("ranges", theme, ranks, subject=subject, fewest_steps=3 if is_plain_pair else 2)


def rank_by_numbers(labels: dict[int, str], leftovers: set[int]) -> Ranking | None:
    """Rank the labels that are bins, amounts or steps of a numbered series."""
    rankings = (_ranking(wording, leftovers) for wording in _wordings(labels))
    return max(filter(None, rankings), key=lambda ranking: len(ranking.ranks), default=None)
