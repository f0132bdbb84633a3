"""The readings of one label: as a whole if it is known so, else by its head and modifiers."""

import re
from dataclasses import replace
from typing import NamedTuple

from semcolor_app.associations.words.candidates import (
    Candidate,
    Standing,
    blend,
    candidates,
    color_candidate,
    is_word,
    usual,
)
from semcolor_app.associations.words.color_words import PLAIN_COLORS, color_of, named_colors
from semcolor_app.associations.words.meaning import Meaning
from semcolor_app.associations.words.normalize import (
    american,
    fold,
    singular,
    split_brackets,
    without_units,
)
from semcolor_app.associations.words.spelling import near_miss

_LONGEST_NAME, _MOST_WORDS = 5, 12
_NUMBERING = re.compile(r"[a-z]|\d{1,3}[a-z]?|[a-z]\d+|[ivx]{2,4}|one|two|three|four|five")
_NEGATIONS = frozenset(("not", "no", "non", "never", "without"))
_PREPOSITIONS = frozenset("of for from in on at to by with per via vs excluding including".split())
_CONJUNCTIONS = frozenset(("and", "or"))
_FILLERS = _PREPOSITIONS | _CONJUNCTIONS | frozenset("the a an all my our very etc is are".split())
# Heads that say how a thing is counted or grouped, not what it is.
_EMPTY_HEADS = frozenset(
    "total average mean share rate ratio count number amount level index value price cost sale"
    " revenue spend spending usage use consumption production output generation capacity demand"
    " supply export import volume group team category class type kind series segment sector"
    " division department dept unit line option item product project service region area zone"
    " industry company corp corporation inc ltd llc co plc user customer voter fan owner side"
    " color flavor based related only source status version edition model plan tier".split()
)
# A food's name says little of its color when another food flavors it: "lemon cake".
_UNPREPARED = ("fruit", "vegetables")
_LOOSE_WEIGHT, _FIRM_WEIGHT = 6, 8


class Lookup(NamedTuple):
    readings: tuple[Candidate, ...] = ()
    spelling: str | None = None


class _Part(NamedTuple):
    """Words `start` to `end` of a label, which have a meaning together."""

    start: int
    end: int
    text: str
    readings: tuple[Candidate, ...]

    @property
    def meaning(self) -> Meaning:
        return self.readings[0].meaning

    @property
    def weight(self) -> float:
        return max((weight for _, weight in self.meaning.colors), default=0)


def label_words(label: str) -> list[str]:
    """A label's folded words, without brackets and units."""
    return without_units(fold(split_brackets(label)[0]).split())


def look_up(label: str, shared: frozenset[str] = frozenset()) -> Lookup:
    """`shared` are words that most of the chart's labels have, which tell none from another."""
    words = label_words(label)
    if not words:
        return Lookup()
    outside, inside = split_brackets(label)
    in_capitals = outside.isupper()
    is_numbered = len(words) == 2 and bool(_NUMBERING.fullmatch(words[1]))
    whole: tuple[Candidate, ...] = ()
    for form in (fold(label if inside else "").split(), fold(outside).split(), words):
        if form:
            whole = candidates(" ".join(form), in_capitals, form is words and not is_numbered)
            if usual(whole):
                return Lookup(whole)
    if is_numbered:
        # "Product A" and "Group 1" have no color, but "Android 14" has.
        stem = usual(candidates(words[0]))
        is_version = stem and stem.meaning.family in ("brands", "colors")
        return Lookup(((stem,) if stem and is_version else ()) + whole)
    words = words[:_MOST_WORDS]
    unknown = [word for word in words if word.isalpha() and not _is_known(word)]
    if unknown and (spelling := near_miss(words)):
        return Lookup(whole, spelling)
    if len(words) == 1:
        return Lookup(whole)
    if full_name := _as_full_name(words, outside):
        return Lookup((full_name, *whole))
    return Lookup(_by_parts(words, shared) + whole, _respelled(words, unknown))


def _is_known(word: str) -> bool:
    return word in _FILLERS or word in _NEGATIONS or word in named_colors() or is_word(word)


def _respelled(words: list[str], unknown: list[str]) -> str | None:
    if len(unknown) == 1 and (name := near_miss(unknown)):
        return " ".join(name if word in unknown else word for word in words)
    return None


def _as_full_name(words: list[str], typed: str) -> Candidate | None:
    """Mary Brown is not brown, nor Dr Green green."""
    if len(words) > 3 or not all(word[0].isupper() for word in typed.split()):
        return None
    first, last = (usual(candidates(word, infer=False)) for word in (words[0], words[-1]))
    topics = (first and first.meaning.topic, last and last.meaning.family)
    if (
        words[0] in ("mr", "mrs", "ms", "dr", "prof")
        or "given-names" in topics
        or "names" in topics
    ):
        grounds, sense = "a personal name has no color", "names/given-names:"
        meaning = Meaning("none", (), typed.strip(), "names", "given-names", grounds, sense)
        return Candidate(meaning, "a personal name", Standing.PERSONAL_NAME)
    return None


def _parts(words: list[str]) -> list[_Part]:
    """The known names in a label, taking the longest that ends at each word from the right."""
    parts: list[_Part] = []
    end = len(words)
    while end:
        for start in range(max(end - _LONGEST_NAME, end == len(words)), end):
            span = words[start:end]
            if {span[0], span[-1]} & _FILLERS or (len(span) == 1 and _NUMBERING.fullmatch(span[0])):
                continue
            readings = candidates(" ".join(span), infer=len(span) < 3)
            readings = tuple(r for r in readings if r.standing >= Standing.IN_CONTEXT)
            if readings:
                parts.insert(0, _Part(start, end, " ".join(span), readings))
                end = start + 1
                break
        end -= 1
    return parts


def _as_people(parts: list[_Part], words: list[str]) -> Candidate | None:
    """ "Black women", "Asian students", "White or Hispanic" and "Men, 18-24" are people."""
    groups = [r for part in parts for r in part.readings if r.meaning.kind == "people"]
    if not groups:
        return None
    head = parts[-1]
    is_person = head.meaning.kind == "people" or head.meaning.topic == "occupations"
    is_counted = singular(words[-1]) in ("household", "population", "family", "community", "voter")
    has_colored_word = any(american(word) in PLAIN_COLORS for word in words)
    is_group = any(part.meaning.kind == "people" for part in parts)
    if (
        (is_person and (is_group or has_colored_word))
        or is_counted
        or (is_group and has_colored_word)
    ):
        return groups[0]._replace(standing=Standing.MAIN)
    return None


def _lead(parts: list[_Part], words: list[str]) -> _Part:
    """The part that gives the color: the head, unless a modifier says more."""
    breaks = [i for i, word in enumerate(words) if word in _PREPOSITIONS or word in _CONJUNCTIONS]
    stop = next((i for i in breaks if parts[0].end <= i), len(words))
    *modifiers, head = [part for part in parts if part.start < stop]
    for modifier in reversed(modifiers):
        first, last = modifier.meaning, head.meaning
        owns = first.exact and (first.family != "places" or last.family not in ("food", "nature"))
        owns = owns and first.topic not in ("priority", "sentiment") and not last.exact
        flavors = first.family == last.family == "food" and last.topic not in _UNPREPARED
        if owns or flavors or (head.weight <= _LOOSE_WEIGHT and modifier.weight >= _FIRM_WEIGHT):
            return modifier
    return head


def _through(lead: _Part, others: list[_Part]) -> tuple[Candidate, ...]:
    """Each reading of the leading part, as a reading of the whole label."""
    found = []
    for reading in lead.readings:
        meaning = reading.meaning
        if meaning.kind == "lexicon" and (others or not meaning.exact):
            meaning = replace(meaning, kind="inferred", grounds=f"via {lead.text}")
        if meaning.colors and others:
            colors = meaning.colors
            for other in others[:2]:
                colors = blend(colors, other.meaning.colors[:2], 0.5)
            meaning = replace(meaning, colors=colors)
        found.append(reading._replace(meaning=meaning))
    return tuple(found)


def _gray(words: list[str], grounds: str) -> tuple[Candidate, ...]:
    """What is left over, or lacks something, goes gray like "Other"."""
    other = candidates("other")[0]
    meaning = replace(other.meaning, kind="inferred", grounds=grounds, exact=False)
    return (Candidate(meaning, f"{' '.join(words)}, in gray", Standing.INFERRED),)


def _by_parts(words: list[str], shared: frozenset[str]) -> tuple[Candidate, ...]:
    parts = _parts(words)
    if not parts:
        return ()
    if people := _as_people(parts, words):
        return (people,)
    negations = [i for i, word in enumerate(words[:-1]) if word in _NEGATIONS]
    if negations and (negations[0] == 0 or words[negations[0]] == "not"):
        return _gray(words, f"the absence of {' '.join(words[negations[0] + 1 :])}")
    if words[-1] == "free":
        return _gray(words, f"the absence of {' '.join(words[:-1])}")
    if {words[0], words[-1]} & {"other", "others", "unknown", "misc"} or words[:2] == [
        "all",
        "other",
    ]:
        return _gray(words, "via other")

    def tells(part: _Part) -> bool:
        is_thing = part.meaning.family in ("food", "nature", "brands", "colors")
        is_shared = shared.issuperset(map(singular, part.text.split())) and not is_thing
        is_negated = any(negation < part.start for negation in negations)
        return not (is_shared or is_negated or singular(part.text) in _EMPTY_HEADS)

    telling = list(filter(tells, parts))
    colored = [part for part in telling if usual(part.readings) and part.meaning.colors]
    if len(telling) == 1 or (telling and not colored):
        return _through(telling[-1], [])
    if not colored:
        return ()
    for part in colored:
        spelled = [american(word) for word in part.text.split()]
        is_plain = spelled[-1] in PLAIN_COLORS and part.meaning.family in (
            "colors",
            "food",
            "nature",
        )
        is_new = not shared.issuperset(spelled)
        if is_plain and is_new and (color := color_of(spelled)) and len(colored) > 1:
            named = (color_candidate(" ".join(spelled), color, Standing.CHART_COLOR),)
            rest = [other for other in colored if other is not part]
            return _through(part._replace(readings=named), rest) + _through(rest[-1], [])
    lead = _lead(colored, words)
    return _through(lead, [part for part in reversed(colored) if part is not lead])
