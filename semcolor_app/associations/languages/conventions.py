"""Local conventions replace English colors here: a rising price is red in East Asia."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from semcolor_app.associations.languages.catalog import Language
from semcolor_app.associations.languages.glosses import GlossedLabel
from semcolor_app.associations.languages.table import Gloss
from semcolor_app.associations.words.context import Interpretation
from semcolor_app.associations.words.meaning import FULL_WEIGHT, Meaning, Sense
from semcolor_app.associations.words.structure import Scale
from semcolor_app.color.spaces import hex_to_lab, lab_to_hex

_LESSER_WEIGHT = 4.0
_MIDDLE = "#d9d9d9"


def convention_of(label: GlossedLabel) -> Gloss | None:
    """Return the first gloss in a label that has colors of its own."""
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


def _local_scale(scale: Scale, labels: Sequence[GlossedLabel]) -> Scale:
    """Give a diverging scale the colors of its ends' conventions, fading toward its middle.

    Where those cannot be kept apart, the theme falls back on blue for a fall and red for a rise.
    """
    low, high = (convention_of(labels[step]) for step in (scale.steps[0], scale.steps[-1]))
    if not scale.middle or not (low and high) or scale.middle >= len(scale.steps) - 1:
        return scale
    lab = hex_to_lab([low.colors[0], _MIDDLE, high.colors[0]])
    places, known = range(len(scale.steps)), (0, scale.middle, len(scale.steps) - 1)
    steps = np.stack([np.interp(places, known, axis) for axis in lab.T], 1)
    return replace(scale, theme="temperature", colors=tuple(lab_to_hex(steps)))


def with_conventions(
    reading: Interpretation,
    labels: Sequence[GlossedLabel],
    language: Language,
    senses: Sequence[str | None],
) -> Interpretation:
    """Apply a language's own colors to the labels and scales that its table gives them to."""
    meanings = tuple(
        _local_meaning(gloss, language, meaning, asked)
        if (gloss := convention_of(label))
        else meaning
        for label, meaning, asked in zip(labels, reading.meanings, senses, strict=True)
    )
    scales = tuple(_local_scale(scale, labels) for scale in reading.scales)
    return replace(reading, meanings=meanings, scales=scales)
