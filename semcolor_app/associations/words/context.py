"""Read a chart's labels together."""

from collections.abc import Sequence
from dataclasses import dataclass

from semcolor_app.associations.words.meaning import Meaning
from semcolor_app.associations.words.normalize import word_key
from semcolor_app.common.paths import resource


@dataclass(frozen=True)
class Reading:
    meanings: tuple[Meaning, ...]
    topic: str | None = None
    ramps: tuple[tuple[int, ...], ...] = ()


def topics() -> list[str]:
    return ["colors"]


def resolve_topic(word: str) -> str:
    return word


def interpret(
    labels: Sequence[str], topic: str | None = None, senses: Sequence[str | None] | None = None
) -> Reading:
    lines = resource("words", "survey-colors.txt").read_text("utf-8").splitlines()
    named = dict(line.split(": ") for line in lines)
    return Reading(
        tuple(
            Meaning("lexicon", ((named[key], 9.0),), key) if key in named else Meaning("none")
            for key in map(word_key, labels)
        ),
        topic,
    )
