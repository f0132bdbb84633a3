"""Choose, among the groups of labels that share words, those that are families."""

from dataclasses import replace

from semcolor_app.associations.words.families.groups import Group
from semcolor_app.associations.words.grammar import mentions, phrases
from semcolor_app.associations.words.qualifiers import are_counters, are_empty, are_qualifiers

# More shades of one hue than this cannot be told apart.
_MOST_MEMBERS = 6
# Where most of a chart shares a word, more labels than this are better told apart by hue.
_MOST_OF_A_MAJORITY = 3


def _is_crossed(group: Group, groups: list[Group]) -> bool:
    """Say whether another group has two of the same qualifiers, as in a factorial design."""
    rests = set(group.rests.values())
    return any(
        len(rests & set(other.rests.values())) > 1 and other.rests.keys().isdisjoint(group.rests)
        for other in groups
    )


def _is_paired(group: Group) -> bool:
    """Say whether the members are the bounds of one thing, or its plan and its outcome."""
    return group.is_qualified and any(mentions(rest, "paired") for rest in group.rests.values())


def _is_evident(group: Group, groups: list[Group]) -> bool:
    """Say whether the shared words show a relation, and are not just a common adjective."""
    if _is_crossed(group, groups) or group.by_kind or group.is_heading:
        return True
    if are_empty(group.stem):
        # The T of "CD4 T" and of "Tmax" is a name.
        return len(group.stem[-1]) == 1 and (group.is_head or _is_paired(group))
    if group.is_head and all(rest and rest[-1][0].isdigit() for rest in group.rests.values()):
        # The shared word is a unit.
        return False
    return group.is_qualified or group.stem not in phrases("common modifiers")


def _is_part_of_a_family(group: Group, groups: list[Group]) -> bool:
    """Say whether a larger group holds this one, and has another group beside it to contrast."""
    wholes = [
        whole
        for whole in groups
        if whole.rests.keys() > group.rests.keys() and whole.stem == group.stem[: len(whole.stem)]
    ]
    return any(whole.rests.keys().isdisjoint(other.rests) for whole in wholes for other in groups)


def _merit(group: Group, groups: list[Group], order: list[int]) -> tuple[float, int]:
    """Rate a group against those that want the same labels. The hue should go to the thing."""
    places = sorted(map(order.index, group.rests))
    merit = 2 * group.is_qualified + 2 * _is_crossed(group, groups) + 1.5 * bool(group.thing)
    # Authors list the members of a family together, and name the family first.
    merit += 1.6 * (places[-1] - places[0] == len(places) - 1) + 0.1 * (not group.is_head)
    if any(character.isdigit() for character in group.stem[0]):
        merit -= 3 * are_counters(group.stem)
    elif not are_counters(group.stem):
        merit -= are_empty(group.stem) + 2 * are_qualifiers(group.stem)
    return merit + 0.2 * len(group.rests), len(group.stem)


def _is_mere_frame(group: Group, count: int) -> bool:
    """Say whether a lone group is most of its chart, as "Model A, Model B" is beside "Baseline"."""
    size = len(group.rests)
    if _is_paired(group) or size <= count / 2:
        return False
    if size == count:
        return True
    are_counted = all(map(are_counters, group.rests.values()))
    is_few = size <= _MOST_OF_A_MAJORITY and not are_counted
    return not (group.is_stuff or is_few or (group.is_qualified and not are_counted))


def choose_groups(groups: list[Group], labels: dict[int, str]) -> list[Group]:
    """Choose the groups that are families, so that no label is in two."""
    usable = [
        group
        for group in groups
        if 1 < len(set(group.rests.values())) == len(group.rests) <= _MOST_MEMBERS
    ]
    partial = [group for group in usable if len(group.rests) < len(labels)]
    evident = [group for group in partial if _is_evident(group, partial)]
    evident = [group for group in evident if not _is_part_of_a_family(group, evident)]
    chosen: list[Group] = []
    for group in sorted(evident, key=lambda g: _merit(g, partial, list(labels)), reverse=True):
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
    return chosen
