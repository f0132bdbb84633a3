"""Local conventions replace English colors here: a rising price is red in East Asia."""

from collections.abc import Sequence
from dataclasses import replace
from typing import cast

from semcolor_app.associations.languages.catalog import Language
from semcolor_app.associations.languages.glosses import GlossedLabel
from semcolor_app.associations.languages.table import Gloss
from semcolor_app.associations.words.context import Interpretation
from semcolor_app.associations.words.meaning import FULL_WEIGHT, Meaning, Sense
from semcolor_app.associations.words.structure import Scale, Theme

_LESSER_WEIGHT = 4.0


def _convention(label: GlossedLabel) -> Gloss | None:
    return next((gloss for gloss in label.glosses if gloss.colors), None)


def _local_meaning(
    gloss: Gloss, language: Language, english: Meaning, asked: str | None
) -> Meaning:
    """Return the convention's meaning, unless the user has chosen another sense."""
    grounds = f"“{gloss.english}” as {language.names[0]} charts color it"
    sense = Sense(f"conventions/{language.code}:{gloss.english}", grounds)
    senses = (sense, *english.senses)
    if asked in {other.id for other in english.senses} | {"none"}:
        return replace(english, senses=senses)
    first, *others = gloss.colors
    colors = ((first, FULL_WEIGHT), *((color, _LESSER_WEIGHT) for color in others))
    return Meaning(
        "lexicon",
        colors,
        gloss.english,
        "conventions",
        gloss.topic,
        grounds,
        sense.id,
        senses,
        exact=True,
    )


def _local_scale(scale: Scale, labels: Sequence[GlossedLabel], language: Language) -> Scale:
    """Give a scale from a fall to a rise the colors of the language's markets."""
    has_convention = any(_convention(labels[step]) for step in scale.steps)
    if scale.middle is None or not (has_convention and language.market_scale):
        return scale
    theme, _, direction = language.market_scale.partition(" ")
    reverse = scale.reverse != bool(direction)
    return replace(scale, theme=cast(Theme, theme), reverse=reverse, colors=())


def with_conventions(
    reading: Interpretation,
    labels: Sequence[GlossedLabel],
    language: Language,
    senses: Sequence[str | None],
) -> Interpretation:
    """Apply a language's own colors to the labels and scales that its table gives them to."""
    meanings = tuple(
        _local_meaning(gloss, language, meaning, asked)
        if (gloss := _convention(label))
        else meaning
        for label, meaning, asked in zip(labels, reading.meanings, senses, strict=True)
    )
    scales = tuple(_local_scale(scale, labels, language) for scale in reading.scales)
    return replace(reading, meanings=meanings, scales=scales)
