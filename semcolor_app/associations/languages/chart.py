"""A chart is read here in its own language, by handing English glosses to `interpret`."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from semcolor_app.associations.languages import english
from semcolor_app.associations.languages.catalog import (
    ENGLISH,
    UNDETERMINED,
    resolve_language,
    supported_languages,
)
from semcolor_app.associations.languages.conventions import convention_of, with_conventions
from semcolor_app.associations.languages.detection.election import detect_language, is_foreign_label
from semcolor_app.associations.languages.detection.fallbacks import language_without_vote
from semcolor_app.associations.languages.glosses import GlossedLabel, gloss_chart, unread_label
from semcolor_app.associations.languages.local_scales import (
    local_scale,
    with_scale,
)
from semcolor_app.associations.languages.table import load_table
from semcolor_app.associations.languages.word_order import UNREAD_MARK
from semcolor_app.associations.words.context import Interpretation, interpret
from semcolor_app.associations.words.meaning import Meaning
from semcolor_app.associations.words.structure import AUTOMATIC_ORDER, Order


@dataclass(frozen=True)
class ChartReading:
    """A ChartReading holds what a chart's labels mean, and the language that they were read in.

    `read_as` has each label's English gloss, or None where none was made, as in an English
    chart. `supported` is False for a language that has no table; `language_name` names it.
    """

    interpretation: Interpretation
    language: str
    read_as: tuple[str | None, ...]
    supported: bool


def _one_each(choices: Sequence[str | None] | None, count: int) -> list[str | None]:
    return [*(choices or ()), *[None] * count][:count]


def _corrected_sense(label: GlossedLabel, meaning: Meaning) -> str | None:
    """Return the sense that the table means, if English has taken another one or none."""
    if meaning.kind == "people":
        return None
    offered = {sense.id for sense in meaning.senses}
    for gloss in label.glosses:
        meant = [sense.sense for sense in english.senses_of(gloss.english, gloss.topic)]
        possible = [sense.sense for sense in english.listed_meanings(gloss.english)]
        if meaning.sense in meant or not (gloss.english == label.text or meaning.sense in possible):
            continue
        if gloss.topic or (gloss.english.islower() and english.is_brand_or_person(meaning)):
            return next(
                (sense for sense in meant if sense in offered), None if gloss.topic else "none"
            )
    return None


def _for_people(reading: Interpretation, glossed: Sequence[GlossedLabel]) -> Interpretation:
    """Remove the marks of unread words and all English spelling advice, and offer other glosses."""

    def plain(text: str) -> str:
        return text.replace(UNREAD_MARK, "")

    meanings = tuple(
        replace(
            meaning,
            headword=plain(meaning.headword),
            grounds=plain(meaning.grounds),
            senses=tuple(replace(s, description=plain(s.description)) for s in meaning.senses)
            + label.other_senses,
            spelling=None,
        )
        for meaning, label in zip(reading.meanings, glossed, strict=True)
    )
    families = tuple(replace(family, name=plain(family.name)) for family in reading.families)
    return replace(reading, meanings=meanings, families=families)


def _interpret_glosses(
    glossed: Sequence[GlossedLabel],
    topic: str | None,
    senses: Sequence[str | None],
    order: Order,
    families: Sequence[str | None] | None,
) -> Interpretation:
    """Interpret the glosses, and once more with the table's senses where English strays.

    The senses are not pinned from the start, because a pinned label leaves its scale.
    """
    texts = [label.text for label in glossed]
    # A label with a color of its own joins a family only if the user says so.
    families = [
        "" if name is None and convention_of(label) else name
        for label, name in zip(glossed, _one_each(families, len(glossed)), strict=True)
    ]
    reading = interpret(texts, topic, senses, order, families)
    steps = {step for scale in reading.scales for step in scale.steps}
    pinned = [
        senses[index] or (None if index in steps else _corrected_sense(glossed[index], meaning))
        for index, meaning in enumerate(reading.meanings)
    ]
    if pinned != list(senses):
        reading = interpret(texts, topic, pinned, order, families)
    return _for_people(reading, glossed)


def _glossed(
    labels: Sequence[str], code: str, minority: str | None, senses: Sequence[str | None]
) -> list[GlossedLabel]:
    if minority:
        glossed = gloss_chart(labels, load_table(minority), senses)
        return [
            gloss if gloss.read_as and is_foreign_label(label) else GlossedLabel(label)
            for label, gloss in zip(labels, glossed, strict=True)
        ]
    if code in supported_languages():
        return gloss_chart(labels, load_table(code), senses)
    return [unread_label(label) for label in labels]


def read_chart(
    labels: Sequence[str],
    language: str | None = None,
    topic: str | None = None,
    senses: Sequence[str | None] | None = None,
    order: Order = AUTOMATIC_ORDER,
    families: Sequence[str | None] | None = None,
    in_english: Collection[int] = (),
) -> ChartReading:
    """Read a chart's labels in the language given, or else in the one that they vote for.

    `in_english` lists the labels, by index, that stand for a word which the user typed to
    treat a concept as. They have no vote, and are read as English if English knows them.
    The other arguments are those of `interpret`.
    """
    if language:
        code, minority = language if language == UNDETERMINED else resolve_language(language), None
    else:
        voters = [label for index, label in enumerate(labels) if index not in in_english]
        code, minority = detect_language(voters)
        if code == ENGLISH and not minority:
            code = language_without_vote(voters)
    if code == ENGLISH and not minority:
        reading = interpret(labels, topic, senses, order, families)
        return ChartReading(reading, code, (None,) * len(labels), True)
    chosen = _one_each(senses, len(labels))
    glossed = _glossed(labels, code, minority, chosen)
    for index in in_english:
        if english.standing(labels[index]) in ("entry", "name"):
            glossed[index] = GlossedLabel(labels[index], labels[index])
    reading = _interpret_glosses(glossed, topic, chosen, order, families)
    rules = supported_languages().get(minority or code)
    texts = [label.text for label in glossed]
    named = _one_each(families, len(labels))
    if order.kind == "auto" and (
        found := local_scale(labels, texts, reading, rules, chosen, named)
    ):
        loose = ["" if i in found.scale.steps else name for i, name in enumerate(named)]
        unordered = _interpret_glosses(glossed, topic, chosen, Order("none"), loose)
        reading = with_scale(unordered, found, labels, order)
    if rules:
        reading = with_conventions(reading, glossed, rules, chosen)
    return ChartReading(reading, code, tuple(label.read_as for label in glossed), bool(rules))
