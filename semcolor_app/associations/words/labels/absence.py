"""Read labels that say what is lacking or left over: "No pets", "Sugar-free", "Other fruit"."""

from dataclasses import replace

from semcolor_app.associations.words.candidate import Candidate, SenseRank, usual
from semcolor_app.associations.words.hues import share_a_hue
from semcolor_app.associations.words.meaning import Meaning
from semcolor_app.associations.words.normalize import word_set
from semcolor_app.associations.words.readings import readings_of

NEGATIONS = word_set("not no non never without")
_LEFTOVERS = word_set("other others unknown misc")


def _usual_meaning(words: list[str]) -> Meaning | None:
    reading = usual(readings_of(" ".join(words), infer=False))
    return reading.meaning if reading and reading.meaning.colors else None


def start_of_thing(words: list[str]) -> int:
    """Return where the thing starts in "Sugar-free cola" or "Non-fat milk", and else 0."""
    if "free" in words[1:-1]:
        return words.index("free", 1) + 1
    thing = _usual_meaning(words[2:]) if words[0] in ("non", "no", "zero") and words[2:] else None
    return 2 if thing and thing.family == "food" else 0


def _lacking(words: list[str]) -> list[str]:
    for place, word in enumerate(words[:-1]):
        if word in NEGATIONS:
            return words[place + 1 :] if place == 0 or word == "not" else []
    return words[:-1] if words[-1] == "free" else []


def _absence(lacking: list[str]) -> Meaning:
    """What lacks something is gray, but the opposite of a good outcome is red."""
    denied, good = _usual_meaning(lacking), readings_of("yes")[0].meaning
    is_good = (
        denied and denied.family == "status" and share_a_hue(denied.colors[0][0], good.colors[0][0])
    )
    word, relation = ("no", "opposite") if is_good else ("other", "absence")
    grounds = f"the {relation} of {' '.join(lacking)}"
    return replace(readings_of(word)[0].meaning, kind="inferred", grounds=grounds, route="absence")


def absent_or_left_over(words: list[str]) -> Candidate | None:
    """Return the reading of a phrase that denies something or gathers the rest, if it is one."""
    if lacking := _lacking(words):
        meaning = _absence(lacking)
        return Candidate(meaning, meaning.grounds, SenseRank.INFERRED)
    if _LEFTOVERS.isdisjoint((words[words[0] == "all"], words[-1])):
        return None
    other = readings_of("other")[0].meaning
    return Candidate(other, f"{' '.join(words)}, in gray", SenseRank.INFERRED)
