"""Read a chart that sets good outcomes against bad ones in green, amber and red.

One telling word proves little, as "Customer success" and "Error correction" show. So verdicts
count only where most labels have one, and both sides are there.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache

from semcolor_app.associations.words.candidate import Candidate, SenseRank, usual
from semcolor_app.associations.words.grammar import plain_words
from semcolor_app.associations.words.hues import share_a_hue
from semcolor_app.associations.words.labels.verdicts import (
    Verdict,
    direction_of_effect,
    is_statistical,
    subject_words,
    verdict_of,
)
from semcolor_app.associations.words.lexicon import FIELD_FAMILIES
from semcolor_app.associations.words.meaning import Meaning
from semcolor_app.associations.words.readings import readings_of

# The entry whose colors each verdict takes, and the grounds that are shown for them.
_ENTRIES: dict[Verdict, tuple[str, str]] = {
    "good": ("successful", "a good outcome"),
    "bad": ("failed", "a bad outcome"),
    "mixed": ("pending", "a partial or open outcome"),
    "idle": ("not started", "no outcome"),
    "busy": ("in progress", "work in progress"),
    "rise": ("upregulated", "a significant rise"),
    "fall": ("downregulated", "a significant fall"),
}
_LEAST_SHARE = 0.6
_NAMED_ROUTES = ("color", "country", "brand", "leftover")


@cache
def outcome_readings() -> dict[Verdict, Candidate]:
    """Return the reading that stands for each verdict."""
    readings = {}
    for verdict, (name, grounds) in _ENTRIES.items():
        meaning = replace(
            readings_of(name)[0].meaning,
            kind="inferred",
            family="status",
            topic="status",
            grounds=grounds,
            sense=f"outcomes/{verdict}",
            route="outcome",
        )
        readings[verdict] = Candidate(meaning, grounds, SenseRank.INFERRED)
    return readings


def _verdict_of_status(meaning: Meaning) -> Verdict | None:
    """Return the verdict whose hue a status has, for the statuses that no list of words holds."""
    if meaning.topic != "status" or meaning.route not in ("entry", "qualified"):
        return None
    hues = ((verdict, found.meaning.colors[0][0]) for verdict, found in outcome_readings().items())
    return next((verdict for verdict, hue in hues if share_a_hue(hue, meaning.colors[0][0])), None)


def _has_a_plain_outcome(labels: dict[int, str]) -> bool:
    """Say whether some label is surely an outcome, and no name with a telling word in it.

    It is if it names no subject, shares its subject with another label, or ends in a participle.
    """
    subjects = {index: set(subject_words(label)) for index, label in labels.items()}
    uses = Counter(word for subject in subjects.values() for word in subject)
    return any(
        all(uses[word] > 1 for word in subjects[index]) or label.lower().endswith("ed")
        for index, label in labels.items()
        if verdict_of(label)
    )


def chart_verdicts(labels: dict[int, str], meanings: dict[int, Meaning]) -> dict[int, Verdict]:
    """Return the labels' verdicts, by index, or nothing if the chart is not one of outcomes."""
    verdicts = {
        index: verdict
        for index, label in labels.items()
        if (verdict := verdict_of(label) or _verdict_of_status(meanings[index]))
    }
    if any(map(is_statistical, labels.values())):
        effects = {i: found for i, label in labels.items() if (found := direction_of_effect(label))}
        if len(set(effects.values())) > 1:
            return {i: verdict for i, verdict in verdicts.items() if verdict == "idle"} | effects
    setback: Verdict = "mixed" if "bad" in verdicts.values() else "bad"
    verdicts = {i: setback if verdict == "setback" else verdict for i, verdict in verdicts.items()}
    sides = set(verdicts.values())
    is_whole = len(verdicts) == len(labels)
    is_opposed = sides >= {"good", "bad"} or (
        is_whole and len(sides & {"good", "mixed", "bad"}) > 1
    )
    is_most = len(verdicts) >= _LEAST_SHARE * len(labels)
    return verdicts if is_opposed and is_most and _has_a_plain_outcome(labels) else {}


def _with_middle(verdicts: dict[int, Verdict], meanings: dict[int, Meaning]) -> dict[int, Verdict]:
    """Take an unknown label that is listed between the good and the bad one for a middling one."""
    if len(meanings) != 3:
        return verdicts
    first, middle, last = meanings
    is_between = {verdicts.get(first), verdicts.get(last)} == {"good", "bad"}
    if is_between and middle not in verdicts and not meanings[middle].is_firm:
        return verdicts | {middle: "mixed"}
    return verdicts


def _names_people(label: str) -> bool:
    words = (word for word in plain_words(label) if not verdict_of(word))
    readings = (usual(readings_of(word, infer=False)) for word in words)
    return any(reading and reading.meaning.kind == "people" for reading in readings)


def _keeps_its_reading(own: Meaning, outcome: Meaning) -> bool:
    if own.route in _NAMED_ROUTES:
        return True
    is_entry = own.route in ("entry", "field") and own.exact
    # An entry for the whole label says more than that its outcome is still open.
    if is_entry and outcome.sense == "outcomes/mixed" and own.topic == "status":
        return True
    return is_entry and own.is_firm and share_a_hue(own.colors[0][0], outcome.colors[0][0])


def _is_one_field(meanings: Iterable[Meaning]) -> bool:
    fields = {
        m.topic if m.family in FIELD_FAMILIES and m.route != "phrase" else "" for m in meanings
    }
    return len(fields) == 1 and all(fields)


def with_outcomes(
    labels: Sequence[str], chosen: Sequence[Candidate], settled: set[int]
) -> list[Candidate]:
    """Replace the readings that miss their label's verdict, but not those the user has `settled`.

    A field that knows every label of the chart has its own conventions, and keeps them. Groups
    of people take no color, whatever became of them.
    """
    voters = {
        i: found.meaning for i, found in enumerate(chosen) if found.meaning.route != "leftover"
    }
    readings = list(chosen)
    if _is_one_field(voters.values()):
        return readings
    verdicts = chart_verdicts({index: labels[index] for index in voters}, voters)
    for index, verdict in _with_middle(verdicts, voters).items():
        outcome = outcome_readings()[verdict]
        is_fixed = index in settled or _names_people(labels[index])
        if not (is_fixed or _keeps_its_reading(voters[index], outcome.meaning)):
            readings[index] = outcome
    return readings
