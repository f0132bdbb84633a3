"""Judge from its words whether a label reports a good, a middling or a bad outcome."""

from functools import cache, lru_cache
from typing import Literal

from semcolor_app.associations.words.grammar import (
    Words,
    find_phrases,
    mentions,
    plain_words,
    split_off,
    table_key,
    table_rows,
)
from semcolor_app.associations.words.identifiers import spaced

# A "setback", such as "Needs repair", is the bad outcome unless its chart has a worse one.
Verdict = Literal["good", "bad", "mixed", "setback", "idle", "busy", "rise", "fall"]
_MOST_WORDS = 8
_ROLES_OF_OUTCOMES = (
    *("good", "bad", "troubles", "remedies", "mixed", "hedges", "demands", "idle", "checks"),
    *("busy", "denials", "closing denials", "findings", "ceilings", "floors"),
    *("setbacks", "gains", "drops", "failures", "terms"),
)
# Each side of a bound, with its verdict for a ceiling and for a floor.
_SIDES: dict[str, tuple[Verdict, Verdict]] = {
    "outside": ("bad", "bad"),
    "over": ("bad", "good"),
    "under": ("good", "bad"),
    "near": ("mixed", "mixed"),
    "inside": ("good", "good"),
}
# Where a label has words of several lists, the first of these decides.
_PLAIN: dict[str, Verdict] = {
    "idle": "idle",
    "bad": "bad",
    "demands": "setback",
    "setbacks": "setback",
    "mixed": "mixed",
    "remedies": "good",
    "troubles": "bad",
    "busy": "busy",
    "good": "good",
    "findings": "bad",
}
_DENIED: dict[str, Verdict] = {
    "demands": "good",
    "checks": "idle",
    "remedies": "bad",
    "troubles": "good",
    "bad": "good",
    "setbacks": "good",
    "good": "bad",
    "findings": "good",
    "mixed": "good",
}


@cache
def _lists() -> dict[str, frozenset[Words]]:
    lists: dict[str, frozenset[Words]] = {}
    for title, listed in table_rows("outcomes"):
        lists[title] = lists.get(title, frozenset()).union(map(table_key, listed.split(", ")))
    return lists


@cache
def _outcome_phrases() -> frozenset[Words]:
    return frozenset().union(*(_lists()[role] for role in _ROLES_OF_OUTCOMES))


def _has(words: Words, role: str) -> bool:
    return any(find_phrases(words, _lists()[role]))


def _without_prefixes(words: Words) -> Words:
    """Spell "unprotected" as "not protected", unless it is listed as it stands."""
    spelled: list[str] = []
    for word in words:
        stems = [word, *(word.removeprefix(prefix) for (prefix,) in _lists()["opposite prefixes"])]
        stem = next((s for s in stems if len(s) > 3 and (s,) in _outcome_phrases()), word)
        if stem == word:
            spelled.append(word)
        else:
            spelled += ["wrong" if word == f"mis{stem}" else "not", stem]
    return tuple(spelled)


def _with_participles(words: Words) -> Words:
    """Spell "did not converge" as "did not converged", since the lists hold participles."""
    spelled = list(words)
    for place, word in enumerate(words[1:], 1):
        if words[place - 1 : place] in _lists()["denials"] and (word,) not in _outcome_phrases():
            forms = (word + "d", word + "ed", word.removesuffix("y") + "ied")
            spelled[place] = next((form for form in forms if (form,) in _outcome_phrases()), word)
    return tuple(spelled)


def _roles(found: list[Words]) -> set[str]:
    return {role for role in _ROLES_OF_OUTCOMES if not _lists()[role].isdisjoint(found)}


def _first(verdicts: dict[str, Verdict], roles: set[str]) -> Verdict | None:
    return next((verdict for role, verdict in verdicts.items() if role in roles), None)


def _against_bound(words: Words, roles: set[str]) -> Verdict | None:
    """Judge "Within limits", "Over budget" and "Below target"."""
    if roles.isdisjoint(("ceilings", "floors")):
        return None
    sides = (verdicts for side, verdicts in _SIDES.items() if _has(words, side))
    return next((verdicts["floors" in roles] for verdicts in sides), None)


def _by_level(words: Words) -> Verdict | None:
    """Judge "High quality" and "Low risk", whose level says nothing without its subject."""
    is_merit = mentions(words, "merit")
    if not (is_merit or "risk" in words):
        return None
    if ("high" in words) == ("low" in words):
        return "mixed" if "medium" in words else None
    return "good" if ("high" in words) == is_merit else "bad"


def _words(label: str) -> Words:
    return plain_words(spaced(label))


@lru_cache(maxsize=512)
def verdict_of(label: str) -> Verdict | None:
    """Return the outcome that a label's words report, if they report one."""
    if _words(label) in _lists()["idle"]:
        # "Insufficient evidence" is no denial of something good.
        return "idle"
    words = _with_participles(_without_prefixes(_words(label)))
    if len(words) > _MOST_WORDS:
        return None
    found = [phrase for _, phrase in find_phrases(words, _outcome_phrases())]
    roles = _roles(found)
    bounded = _against_bound(words, roles)
    if "failures" in roles or ("good" in roles and words[:2] == ("out", "of")):
        verdict: Verdict | None = "bad"
    elif "denials" in roles:
        start = next(place for place, each in enumerate(found) if each in _lists()["denials"])
        if bounded in ("good", "bad"):
            return "bad" if bounded == "good" else "good"
        # "Fraud not detected" denies the fraud, which stands before the denial.
        denied = _roles(found[start + 1 :])
        if denied <= {"findings"}:
            denied |= _roles(found[:start]) & {"troubles"}
        verdict = _first(_DENIED, denied)
    elif "closing denials" in roles and not roles.isdisjoint(("troubles", "bad")):
        verdict = "good"
    elif not roles.isdisjoint(("gains", "drops")) and not bounded:
        is_unwanted = "troubles" in roles or _has(words, "burdens") or mentions(words, "danger")
        verdict = "bad" if is_unwanted == ("gains" in roles) else "good"
    else:
        verdict = bounded or _by_level(words) or _first(_PLAIN, roles)
    if "hedges" in roles and (verdict in ("good", "bad", "setback") or words[0].startswith("part")):
        return "mixed"
    return verdict


def subject_words(label: str) -> Words:
    """Return the words of a label that report no outcome, as "backup" in "Backup OK"."""
    rest = split_off(_with_participles(_without_prefixes(_words(label))), _outcome_phrases())[1]
    sides = (*_SIDES, "levels")
    return tuple(word for word in rest if not any(_has((word,), side) for side in sides))


def is_statistical(label: str) -> bool:
    """Say whether a label speaks of a statistical test, as "Not significant" does."""
    return _has(_words(label), "statistics")


def direction_of_effect(label: str) -> Verdict | None:
    """Return whether a label reports a rise or a fall, if it reports just one of them."""
    words = _words(label)
    if _has(words, "rises") == _has(words, "falls"):
        return None
    return "rise" if _has(words, "rises") else "fall"
