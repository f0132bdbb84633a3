"""Group labels by the words that they share, and by the kinds of kinds.txt."""

import re
from collections import defaultdict
from dataclasses import dataclass, replace
from functools import cache

from semcolor_app.associations.words.candidate import usual
from semcolor_app.associations.words.grammar import Words, mentions, phrases, table_key, table_rows
from semcolor_app.associations.words.hues import share_a_hue
from semcolor_app.associations.words.meaning import FIRM_WEIGHT, Meaning
from semcolor_app.associations.words.qualifiers import (
    are_counters,
    are_empty,
    are_qualifiers,
)
from semcolor_app.associations.words.readings import is_word, readings_of

# More shades of one hue than this cannot be told apart.
_MOST_MEMBERS = 6
_SEPARATOR = re.compile(r"[:(\[_,/|]|\s[-–—]\s")
# A name in these is one whole: South Africa is no kind of "south".
_PROPER_FAMILIES = ("places", "names", "politics")
_PROPER_TOPICS = ("politics", "teams")
# The colors of these say something that a shade could not: "Partially paid" is amber.
_TELLING_FAMILIES = ("status", "colors", "brands")
# In these, a longer name is a kind of the thing: an oak forest is a forest.
_FAMILIES_OF_STUFF = ("environment", "nature", "earth", "infrastructure")
_READ_BY_PARTS = ("qualified", "phrase")


@dataclass(frozen=True)
class Group:
    """A Group is a possible family: the words that its labels share, and the rest of each label.

    `thing` is what the shared words mean, if they have firm colors. The labels `by_kind`
    lack those words, but are of that kind.
    """

    stem: Words
    rests: dict[int, Words]
    thing: Meaning | None = None
    is_head: bool = False
    by_kind: frozenset[int] = frozenset()

    @property
    def is_qualified(self) -> bool:
        return all(map(are_qualifiers, self.rests.values()))


@cache
def _kinds() -> dict[Words, Words]:
    return {
        table_key(member): table_key(kind)
        for kind, members in table_rows("kinds")
        for member in members.split(", ")
    }


def possible_groups(tokens: dict[int, Words]) -> list[Group]:
    """List every set of labels that start or end with the same words, or are of one kind."""
    rests: dict[Words, dict[int, Words]] = defaultdict(dict)
    heads, kinds = defaultdict(set), defaultdict(set)
    for index, words in tokens.items():
        for cut in range(len(words)):
            rests[words[cut:]][index] = words[:cut]
            heads[words[cut:]].add(index)
            rests[words[: cut + 1]].setdefault(index, words[cut + 1 :])
        if (kind := _kinds().get(words)) and index not in rests[kind]:
            rests[kind][index] = words
            kinds[kind].add(index)
    return [
        Group(stem, found, is_head=heads[stem] >= found.keys(), by_kind=frozenset(kinds[stem]))
        for stem, found in rests.items()
        if len(found) > 1 and not _ends_in_filler(stem)
    ]


def _ends_in_filler(stem: Words) -> bool:
    fillers = phrases("fillers")
    return any(end in fillers and not are_counters(end) for end in (stem[:1], stem[-1:]))


def own_color(meaning: Meaning) -> str | None:
    """Return the color that a label would be known by outside any family, if it has one."""
    is_strong = meaning.is_firm or (meaning.kind == "lexicon" and meaning.weight >= FIRM_WEIGHT)
    has_own = meaning.colors and is_strong and meaning.route != "absence"
    return meaning.colors[0][0] if has_own else None


def _stands_apart(meaning: Meaning, rest: Words, thing: Meaning | None) -> bool:
    """Say whether a label denies the thing, is a proper name, or is told apart by a color."""
    if not rest or (thing and thing.sense == meaning.sense):
        return False
    if meaning.family in _PROPER_FAMILIES or meaning.topic in _PROPER_TOPICS:
        return meaning.route not in _READ_BY_PARTS
    if meaning.route == "absence":
        return mentions(rest, "nothing")
    modifier = usual(readings_of(" ".join(rest), infer=False))
    is_flavored = modifier and modifier.meaning.family == meaning.family == "food"
    return meaning.route == "color" or bool(is_flavored)


def _is_variant(group: Group, index: int, meaning: Meaning) -> bool:
    """Say whether a label is a form of the group's thing, whatever color it has by itself."""
    if meaning.family in _TELLING_FAMILIES and meaning.route not in _READ_BY_PARTS:
        return False
    if meaning.topic == "comparisons":
        return True
    if are_qualifiers(group.rests[index]):
        return not are_empty(group.stem)
    thing = group.thing
    if thing is None or thing.family not in _FAMILIES_OF_STUFF or thing.topic == "animals":
        return False
    return index not in group.by_kind and (meaning.topic == thing.topic or meaning.route != "entry")


def without_strangers(group: Group, meanings: dict[int, Meaning]) -> Group:
    """Drop the labels that share the group's words, but should not share its hue."""
    rests = {
        index: rest
        for index, rest in group.rests.items()
        if not _stands_apart(meanings[index], rest, group.thing)
    }
    colors = {index: color for index in rests if (color := own_color(meanings[index]))}
    leads = [group.thing.colors[0][0]] if group.thing else []
    lead = max(
        [*leads, *colors.values()],
        key=lambda lead: sum(share_a_hue(lead, color) for color in colors.values()),
        default="",
    )
    for index, color in colors.items():
        if not (share_a_hue(lead, color) or _is_variant(group, index, meanings[index])):
            del rests[index]
    return replace(group, rests=rests)


def _is_crossed(group: Group, groups: list[Group]) -> bool:
    """Say whether another group has two of the same qualifiers, as in a factorial design."""
    rests = set(group.rests.values())
    return any(
        len(rests & set(other.rests.values())) > 1 and other.rests.keys().isdisjoint(group.rests)
        for other in groups
    )


def _merit(group: Group, groups: list[Group], order: list[int]) -> tuple[float, int, int]:
    """Rate a group against those that want the same labels. The hue should go to the thing."""
    places = sorted(map(order.index, group.rests))
    merit = 2.0 * group.is_qualified + 1.5 * bool(group.thing)
    merit += 2 * _is_crossed(group, groups) + 0.1 * len(group.rests)
    if any(character.isdigit() for character in group.stem[0]):
        merit -= 3 * are_counters(group.stem)
    elif not are_counters(group.stem):
        merit -= 2 * are_empty(group.stem)
    merit += 0.5 * (places[-1] - places[0] == len(places) - 1) + 0.1 * (not group.is_head)
    return merit, len(group.rests), len(group.stem)


def _is_evident(group: Group, groups: list[Group], labels: dict[int, str]) -> bool:
    """Say whether the shared words show a relation, and are not just a common adjective."""
    if _is_crossed(group, groups):
        return True
    if are_empty(group.stem) and not (
        group.by_kind or (group.is_head and len(group.stem[-1]) == 1)
    ):
        return False
    if group.is_head and all(rest and rest[-1][0].isdigit() for rest in group.rests.values()):
        # The shared word is a unit.
        return False
    is_named = not all(map(is_word, group.stem))
    is_marked = all(_SEPARATOR.search(labels[i]) or not rest for i, rest in group.rests.items())
    has_bare_member = () in group.rests.values()
    signs = (group.thing, group.is_qualified, group.is_head, group.by_kind, len(group.stem) > 1)
    return any(signs) or is_named or is_marked or has_bare_member or len(group.rests) > 2


def _is_mere_frame(group: Group, count: int) -> bool:
    """Say whether a lone group is most of its chart, as "Model A, Model B" is beside "Baseline"."""
    if any(mentions(rest, "paired") for rest in group.rests.values()) and group.is_qualified:
        return False
    if len(group.rests) == count:
        return True
    is_variants = group.is_qualified and not all(map(are_counters, group.rests.values()))
    return len(group.rests) > count / 2 and not (group.thing or is_variants)


def choose_groups(groups: list[Group], labels: dict[int, str]) -> list[Group]:
    """Choose the groups that are families, so that no label is in two."""
    usable = [
        group
        for group in groups
        if 1 < len(set(group.rests.values())) == len(group.rests) <= _MOST_MEMBERS
    ]
    partial = [group for group in usable if len(group.rests) < len(labels)]
    evident = [group for group in partial if _is_evident(group, partial, labels)]
    chosen: list[Group] = []
    for group in sorted(
        evident, key=lambda group: _merit(group, partial, list(labels)), reverse=True
    ):
        taken = {index for other in chosen for index in other.rests}
        rests = {index: rest for index, rest in group.rests.items() if index not in taken}
        is_qualifier = any(group.stem in other.rests.values() for other in chosen)
        if len(rests) > 1 and not is_qualifier:
            chosen.append(replace(group, rests=rests))
    if not chosen:
        whole = [group for group in usable if len(group.rests) == len(labels)]
        chosen = sorted(whole, key=lambda group: len(group.stem))[-1:]
    if len(chosen) == 1 and _is_mere_frame(chosen[0], len(labels)):
        return []
    return sorted(chosen, key=lambda group: min(group.rests))
