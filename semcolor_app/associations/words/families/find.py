"""Find a chart's families, take in those that the user names, and give each one meaning."""

import re
from collections.abc import Callable
from dataclasses import replace

from semcolor_app.associations.words.candidate import NO_MEANING, usual
from semcolor_app.associations.words.families.choice import choose_groups
from semcolor_app.associations.words.families.groups import (
    Group,
    own_color,
    possible_groups,
    without_strangers,
)
from semcolor_app.associations.words.families.tones import assign_tones
from semcolor_app.associations.words.grammar import Words, plain_words
from semcolor_app.associations.words.hues import share_a_hue
from semcolor_app.associations.words.identifiers import split_humps
from semcolor_app.associations.words.meaning import Meaning
from semcolor_app.associations.words.qualifiers import are_empty, label_tokens
from semcolor_app.associations.words.readings import readings_of
from semcolor_app.associations.words.structure import Family

# Reads labels, by index, as one chart without structure.
ReadChart = Callable[[dict[int, str]], dict[int, Meaning]]
_SURE, _LIKELY = 0.85, 0.6
# This many other labels show what a chart is about.
_ENOUGH_CONTEXT = 12


def _thing(group: Group, meanings: dict[int, Meaning]) -> Meaning | None:
    """Return what a group's shared words mean, if that has firm colors."""
    members = [meanings[index] for index in group.rests]
    if are_empty(group.stem) or any(member.kind == "people" for member in members):
        return None
    readings = readings_of(" ".join(group.stem), infer=False)
    topics = {member.topic for member in members}
    reading = next((r for r in readings if r.meaning.topic in topics), usual(readings))
    if reading is None or reading.meaning.route == "leftover":
        return None
    return reading.meaning if reading.meaning.is_firm or reading.meaning.exact else None


def _name(group: Group, labels: dict[int, str]) -> str:
    """Return the shared words as a member spells them."""
    for index in group.rests:
        typed = re.findall(r"[^\W_]+", split_humps(labels[index]))
        for start in range(len(typed)):
            if plain_words(" ".join(span := typed[start : start + len(group.stem)])) == group.stem:
                return " ".join(span)
    return " ".join(group.stem)


def _without_frame(tokens: dict[int, Words]) -> dict[int, Words]:
    """Drop the words that every label has, unless one label has no others."""
    frame = set.intersection(*map(set, tokens.values()))
    bare = {i: tuple(word for word in words if word not in frame) for i, words in tokens.items()}
    return bare if all(bare.values()) else tokens


def _found_groups(labels: dict[int, str], meanings: dict[int, Meaning]) -> list[Group]:
    if len(labels) < 2:
        return []
    tokens = label_tokens(labels)
    bare = _without_frame(tokens)
    groups = possible_groups(bare, labels)
    if bare != tokens:
        groups += [g for g in possible_groups(tokens, labels) if len(g.rests) == len(labels)]
    groups = [replace(group, thing=_thing(group, meanings)) for group in groups]
    chosen = choose_groups([without_strangers(group, meanings) for group in groups], labels)
    return [replace(group, name=_name(group, labels)) for group in chosen]


def _named_group(name: str, members: dict[int, str]) -> Group:
    tokens = label_tokens(members)
    common = set.intersection(*map(set, tokens.values()))
    rests = {i: tuple(word for word in words if word not in common) for i, words in tokens.items()}
    if len(set(rests.values())) < len(rests):
        rests = {index: (*rest, str(index)) for index, rest in rests.items()}
    return Group((), rests, name=name)


def _with_named_groups(
    groups: list[Group], labels: dict[int, str], named: dict[int, str]
) -> list[Group]:
    """Add the user's families. One that is named like a found family or a label takes that in."""
    names: dict[str, str] = {}
    for name in filter(None, map(str.strip, named.values())):
        names.setdefault(name.casefold(), name)
    for key, name in names.items():
        members = {index for index in named if named[index].strip().casefold() == key}
        members |= {i for group in groups if group.name.casefold() == key for i in group.rests}
        groups = [group for group in groups if group.name.casefold() != key]
        taken = {index for group in groups for index in group.rests} | named.keys()
        members |= {i for i in labels.keys() - taken if labels[i].strip().casefold() == key}
        if len(members) > 1:
            groups.append(_named_group(name, {index: labels[index] for index in sorted(members)}))
    return sorted(groups, key=lambda group: min(group.rests))


def _lead(group: Group, meanings: dict[int, Meaning], of_name: Meaning) -> Meaning | None:
    """Choose the meaning whose hue a family takes. `of_name` is what its name means."""
    own = [meanings[index] for index in group.rests]
    entries = [m for m in own if own_color(m) and m.route not in ("qualified", "phrase")]
    is_named = bool(of_name.colors) and of_name.route != "leftover"
    if group.is_certain:
        # The user's family takes any color that it can get, and a found one only the thing's.
        members = entries if group.stem else [meaning for meaning in own if meaning.colors]
        has_entries = bool(entries) and len(entries) == len(own) and group.stem
        if is_named and not (has_entries and all(_agree(entries[0], m) for m in entries)):
            return of_name
        return next(iter(members), None)
    if entries or not all(meaning.colors for meaning in own):
        return next(iter(entries), None)
    return of_name if is_named and group.thing else next(filter(own_color, own), None)


def _agree(first: Meaning, second: Meaning) -> bool:
    return share_a_hue(first.colors[0][0], second.colors[0][0])


def _member_meaning(own: Meaning, lead: Meaning | None, group: Group) -> Meaning:
    if own.kind == "people" or (lead is None and not own.colors):
        return own
    if lead is None:
        return NO_MEANING.meaning
    if own.route in ("entry", "field", "outcome") and _agree(own, lead):
        return own
    if not (group.is_certain or own.kind == "lexicon"):
        # The member shares the family's hue, but nothing says that it means the same.
        return own if own.colors and _agree(own, lead) else NO_MEANING.meaning
    return replace(
        lead,
        grounds=f"a shade of {group.name}: {lead.grounds}",
        confidence=min(lead.confidence, _SURE if group.is_certain else _LIKELY),
        route="family",
    )


def find_families(
    labels: dict[int, str], meanings: dict[int, Meaning], named: dict[int, str], read: ReadChart
) -> tuple[tuple[Family, ...], dict[int, Meaning]]:
    """Return the families among labels, by index, and the meanings of their members.

    `named` holds the user's family for a label, or "" for none. The things that the families
    are named after are read as one chart, together with the labels in no family.
    """
    free = {i: label for i, label in labels.items() if i not in named}
    free = {i: label for i, label in free.items() if meanings[i].route != "leftover"}
    groups = _with_named_groups(_found_groups(free, meanings), labels, named)
    if not groups:
        return (), {}
    tones = assign_tones(groups, meanings)
    singles = dict([item for item in labels.items() if item[0] not in tones][:_ENOUGH_CONTEXT])
    things = read(singles | {min(group.rests): group.name for group in groups})
    families, shared = [], {}
    for group in groups:
        members = tuple(sorted(group.rests))
        families.append(Family(group.name, members, tuple(tones[index] for index in members)))
        lead = _lead(group, meanings, things[members[0]])
        for index in members:
            shared[index] = _member_meaning(meanings[index], lead, group)
    return tuple(families), shared
