"""Group labels by the words that they share, and by the kinds of kinds.txt."""

import re
from collections import defaultdict
from dataclasses import dataclass, replace
from functools import cache

from semcolor_app.associations.words.candidate import usual
from semcolor_app.associations.words.grammar import (
    Words,
    phrases,
    plain_words,
    table_key,
    table_rows,
)
from semcolor_app.associations.words.hues import share_a_hue
from semcolor_app.associations.words.meaning import FIRM_WEIGHT, TANGIBLE_FAMILIES, Meaning
from semcolor_app.associations.words.normalize import word_set
from semcolor_app.associations.words.qualifiers import (
    are_counters,
    are_empty,
    are_qualifiers,
)
from semcolor_app.associations.words.readings import readings_of

_HEADING = re.compile(r"(.+?)(?:[:>]|\s[-–—]\s)")
# A name in these is one whole: South Africa is no kind of "south".
_PROPER_FAMILIES = ("places", "names", "politics")
_PROPER_TOPICS = ("politics", "teams")
# The colors of these say something that a shade could not: "Partially paid" is amber.
_TELLING_FAMILIES = ("status", "operations", "colors", "brands")
_TOPICS_OF_STUFF = word_set(
    "energy power-systems land-cover land-classes ecoregions landscapes weather plants materials"
    " metals rocks soils"
)
_KIN_PER_STRANGER = 3
_READ_BY_PARTS = ("qualified", "phrase")


@dataclass(frozen=True)
class Group:
    """A Group is a possible family: the words that its labels share, and the rest of each label.

    `thing` is what the shared words mean, if they have firm colors. The labels `by_kind`
    lack those words, but are of that kind. The words end each label if `is_head`, and
    stand before a colon or the like in each if `is_heading`.
    """

    stem: Words
    rests: dict[int, Words]
    thing: Meaning | None = None
    name: str = ""
    is_head: bool = False
    is_heading: bool = False
    by_kind: frozenset[int] = frozenset()

    @property
    def is_qualified(self) -> bool:
        """Say whether only qualifiers tell the members apart."""
        return all(map(are_empty, self.rests.values()))

    @property
    def is_certain(self) -> bool:
        """Say whether the members are surely forms of one thing. The user's group has no stem."""
        return not self.stem or self.is_qualified or self.is_heading or bool(self.by_kind)

    @property
    def is_stuff(self) -> bool:
        """Say whether a longer name is a kind of the thing, as an oak forest is a forest."""
        thing = self.thing
        return thing is not None and thing.topic in _TOPICS_OF_STUFF


@cache
def _kinds() -> dict[Words, Words]:
    return {
        table_key(member): table_key(kind)
        for kind, members in table_rows("kinds")
        for member in members.split(", ")
    }


def _heading(label: str) -> Words:
    """Return the words of "Food" in "Food: groceries", or nothing if there is no such heading."""
    found = _HEADING.match(label)
    return plain_words(found[1]) if found else ()


def possible_groups(tokens: dict[int, Words], labels: dict[int, str]) -> list[Group]:
    """List every set of labels that share a word or the words at one end, or are of one kind."""
    rests: dict[Words, dict[int, Words]] = defaultdict(dict)
    heads, kinds = defaultdict(set), defaultdict(set)
    headings = {index: _heading(label) for index, label in labels.items()}
    for index, words in tokens.items():
        for cut in range(len(words)):
            rests[words[cut:]][index] = words[:cut]
            heads[words[cut:]].add(index)
            rests[words[: cut + 1]].setdefault(index, words[cut + 1 :])
        for place in range(1, len(words) - 1):
            if not are_empty(words[place : place + 1]):
                rest = words[:place] + words[place + 1 :]
                rests[words[place : place + 1]].setdefault(index, rest)
        if (kind := _kinds().get(words)) and index not in rests[kind]:
            rests[kind][index] = words
            kinds[kind].add(index)
    return [
        Group(
            stem,
            found,
            is_head=heads[stem] >= found.keys(),
            is_heading=all(headings[index] == stem for index in found),
            by_kind=frozenset(kinds[stem]),
        )
        for stem, found in rests.items()
        if len(found) > 1 and not _ends_in_filler(stem)
    ]


def _ends_in_filler(stem: Words) -> bool:
    fillers = phrases("fillers")
    return any(end in fillers and not are_counters(end) for end in (stem[:1], stem[-1:]))


def own_color(meaning: Meaning) -> str | None:
    """Return the color that a label would be known by outside any family, if it has one."""
    is_strong = meaning.is_firm or meaning.kind == "lexicon"
    has_own = meaning.colors and is_strong and meaning.route != "absence"
    return meaning.colors[0][0] if has_own else None


def _stands_apart(meaning: Meaning, rest: Words, thing: Meaning | None) -> bool:
    """Say whether a label denies the thing, is a proper name, or is told apart by a color."""
    if rest[:1] in (("not",), ("no",)) or rest[-1:] in phrases("nothing"):
        return True
    if not rest or (thing and thing.sense == meaning.sense):
        return False

    if meaning.family in _PROPER_FAMILIES or meaning.topic in _PROPER_TOPICS:
        return meaning.route not in _READ_BY_PARTS and (meaning.family != "names" or len(rest) == 1)
    modifier = usual(readings_of(" ".join(rest), infer=False))
    is_led_by_rest = modifier is not None and modifier.meaning.family == meaning.family
    return meaning.route == "color" or (is_led_by_rest and meaning.family in ("food", "brands"))


def _is_variant(group: Group, index: int, meaning: Meaning) -> bool:
    """Say whether a label is a form of the group's thing, whatever color it has by itself."""
    if meaning.family in _TELLING_FAMILIES and meaning.route not in _READ_BY_PARTS:
        return False
    if meaning.topic == "comparisons" or group.is_heading:
        return True
    if group.is_qualified:
        return not are_qualifiers(group.stem)
    thing = group.thing
    if thing is None or not group.is_stuff:
        return False
    return index not in group.by_kind and (meaning.topic == thing.topic or meaning.route != "entry")


def _is_hard_to_overrule(meaning: Meaning) -> bool:
    is_telling = meaning.family in _TELLING_FAMILIES or (meaning.exact and meaning.route == "entry")
    is_seen = meaning.is_firm and meaning.family in TANGIBLE_FAMILIES
    return is_telling or is_seen or meaning.weight > FIRM_WEIGHT


def without_strangers(group: Group, meanings: dict[int, Meaning]) -> Group:
    """Drop the labels that share the group's words, but should not share its hue."""
    rests = {
        index: rest
        for index, rest in group.rests.items()
        if not _stands_apart(meanings[index], rest, group.thing)
    }
    colors = {index: color for index in rests if (color := own_color(meanings[index]))}
    if len({meanings[i].sense for i in rests if meanings[i].route == "outcome"}) > 1:
        # Two outcomes of one thing are no shades of it: "Delivery attempted, Delivery failed".
        return replace(group, rests={})
    if len(group.rests) <= len(meanings) / 2:
        # In a mixed chart, a shared word says more than a color on which authors differ.
        colors = {i: color for i, color in colors.items() if _is_hard_to_overrule(meanings[i])}
    leads = [group.thing.colors[0][0]] if group.thing else []
    lead = max(
        [*leads, *colors.values()],
        key=lambda lead: sum(share_a_hue(lead, color) for color in colors.values()),
        default="",
    )
    strangers = [
        index
        for index, color in colors.items()
        if not (share_a_hue(lead, color) or _is_variant(group, index, meanings[index]))
    ]
    if len(strangers) * _KIN_PER_STRANGER > len(rests) - len(strangers) and not group.by_kind:
        # The shared words do not settle the hue: "Open tickets, Resolved tickets".
        return replace(group, rests={})
    return replace(group, rests={i: rest for i, rest in rests.items() if i not in strangers})
