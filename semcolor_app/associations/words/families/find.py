"""Find a chart's families, take in those that the user names, and give each one meaning."""

import re
from collections.abc import Callable
from dataclasses import replace

from semcolor_app.associations.words.candidate import NO_MEANING
from semcolor_app.associations.words.families.groups import (
    Group,
    choose_groups,
    own_color,
    possible_groups,
    without_strangers,
)
from semcolor_app.associations.words.families.tones import assign_tones
from semcolor_app.associations.words.grammar import Words, plain_words
from semcolor_app.associations.words.hues import share_a_hue
from semcolor_app.associations.words.identifiers import spaced
from semcolor_app.associations.words.meaning import Meaning
from semcolor_app.associations.words.qualifiers import are_empty, label_tokens
from semcolor_app.associations.words.structure import Family

# Reads some words as if they were the label at an index, and returns their meaning in the chart.
ReadWords = Callable[[int, str], Meaning]


def _thing(words: Words, index: int, read: ReadWords) -> Meaning | None:
    meaning = read(index, " ".join(words)) if words and not are_empty(words) else None
    if meaning is None or meaning.kind != "lexicon" or meaning.route == "leftover":
        return None
    return meaning if own_color(meaning) or meaning.exact else None


def _name(group: Group, labels: dict[int, str]) -> str:
    """Return the shared words as a member spells them."""
    for index in group.rests:
        typed = re.findall(r"[^\W_]+", spaced(labels[index]))
        for start in range(len(typed)):
            if plain_words(" ".join(span := typed[start : start + len(group.stem)])) == group.stem:
                return " ".join(span)
    return " ".join(group.stem)


def _without_frame(tokens: dict[int, Words]) -> dict[int, Words]:
    """Drop the words that every label has, unless one label has no others."""
    frame = set.intersection(*map(set, tokens.values()))
    bare = {i: tuple(word for word in words if word not in frame) for i, words in tokens.items()}
    return bare if all(bare.values()) else tokens


def _found_groups(
    labels: dict[int, str], meanings: dict[int, Meaning], read: ReadWords
) -> list[Group]:
    if len(labels) < 2:
        return []
    tokens = label_tokens(labels)
    bare = _without_frame(tokens)
    groups = possible_groups(bare)
    if bare != tokens:
        groups += [group for group in possible_groups(tokens) if len(group.rests) == len(labels)]
    for place, group in enumerate(groups):
        if all(meanings[index].kind != "people" for index in group.rests):
            groups[place] = replace(group, thing=_thing(group.stem, min(group.rests), read))
    return choose_groups([without_strangers(group, meanings) for group in groups], labels)


def _named_group(name: str, members: dict[int, str], read: ReadWords) -> Group:
    tokens = label_tokens(members)
    common = set.intersection(*map(set, tokens.values()))
    rests = {i: tuple(word for word in words if word not in common) for i, words in tokens.items()}
    if len(set(rests.values())) < len(rests):
        rests = {index: (*rest, str(index)) for index, rest in rests.items()}
    first = min(members)
    shared = tuple(word for word in tokens[first] if word in common)
    return Group((), rests, _thing(plain_words(name), first, read) or _thing(shared, first, read))


def _member_meanings(group: Group, meanings: dict[int, Meaning], name: str) -> dict[int, Meaning]:
    """Give the members one hue: the thing's, or else that of the first with a color of its own."""
    colored = [meanings[index] for index in group.rests if own_color(meanings[index])]
    entries = [meaning for meaning in colored if meaning.route not in ("qualified", "phrase")]
    is_sure = not group.stem or group.is_qualified or bool(group.by_kind)
    lead = group.thing if group.thing and (is_sure or not entries) else next(iter(entries), None)
    if not group.stem:
        lead = lead or next((meanings[i] for i in group.rests if meanings[i].colors), None)
    elif not is_sure:
        guesses = [meanings[index] for index in group.rests if meanings[index].colors]
        lead = (lead or next(iter(colored), None)) if guesses else None
    shared = {}
    for index in group.rests:
        own = meanings[index]
        if own.kind == "people" or (lead is None and not own.colors):
            shared[index] = own
        elif lead is None:
            shared[index] = NO_MEANING.meaning
        elif own in entries and share_a_hue(own.colors[0][0], lead.colors[0][0]):
            shared[index] = own
        else:
            shared[index] = replace(
                lead,
                kind=lead.kind if is_sure or own.kind == "lexicon" else "inferred",
                grounds=f"a shade of {name}: {lead.grounds}",
                confidence=0.85 if is_sure else 0.6,
                route="family",
            )
    return shared


def find_families(
    labels: dict[int, str], meanings: dict[int, Meaning], named: dict[int, str], read: ReadWords
) -> tuple[tuple[Family, ...], dict[int, Meaning]]:
    """Return the families among labels, by index, and the meanings of their members.

    `named` holds the user's family for a label, or "" for none. A name that a found family or
    another label has too joins the label to it.
    """
    free = {i: label for i, label in labels.items() if i not in named}
    free = {i: label for i, label in free.items() if meanings[i].route != "leftover"}
    groups = [(_name(group, labels), group) for group in _found_groups(free, meanings, read)]
    names = {name.strip().casefold(): name.strip() for name in reversed(named.values())}
    names.pop("", None)
    for key, name in reversed(names.items()):
        members = {index for index in named if named[index].strip().casefold() == key}
        members |= {i for title, g in groups if title.casefold() == key for i in g.rests}
        groups = [(title, group) for title, group in groups if title.casefold() != key]
        taken = {index for _, group in groups for index in group.rests}
        members |= {i for i in free.keys() - taken if free[i].strip().casefold() == key}
        if len(members) > 1:
            groups.append((name, _named_group(name, {i: labels[i] for i in sorted(members)}, read)))
    tones = assign_tones([group for _, group in groups], meanings)
    families, shared = [], dict[int, Meaning]()
    for name, group in sorted(groups, key=lambda found: min(found[1].rests)):
        ordered = tuple(sorted(group.rests))
        families.append(Family(name, ordered, tuple(tones[index] for index in ordered)))
        shared |= _member_meanings(group, meanings, name)
    return tuple(families), shared
