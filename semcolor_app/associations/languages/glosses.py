"""Each label of a chart in a supported language gets an English gloss here."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from semcolor_app.associations.languages import english
from semcolor_app.associations.languages.context import ChartContext
from semcolor_app.associations.languages.function_words import FUNCTION_WORDS
from semcolor_app.associations.languages.matching import find_pieces
from semcolor_app.associations.languages.numerals import with_english_marks
from semcolor_app.associations.languages.pieces import Piece
from semcolor_app.associations.languages.table import Gloss, Table
from semcolor_app.associations.languages.word_order import UNREAD_MARK, english_text
from semcolor_app.associations.words.meaning import Sense

# The id of a sense that stands for another gloss begins so.
_GLOSS_SENSE = "glosses:"


@dataclass(frozen=True)
class GlossedLabel:
    """A GlossedLabel is a label in English.

    `text` is for the English grammar. `read_as` is for people, and None if no word was read.
    `glosses` are those of its content words, in the label's own order. `other_senses` offer the
    user the table's other glosses for a label of one word.
    """

    text: str
    read_as: str | None = None
    glosses: tuple[Gloss, ...] = ()
    other_senses: tuple[Sense, ...] = ()

    @property
    def topics(self) -> set[str]:
        """Return the topics in which the lexicon has the whole gloss."""
        return {meaning.topic for meaning in english.senses_of(self.text) if self.read_as}


def _glossed(pieces: Sequence[Piece], table: Table) -> GlossedLabel:
    text = english_text(pieces, table.language)
    glosses = tuple(piece.forms[0].gloss for piece in pieces if piece.forms)
    content = tuple(gloss for gloss in glosses if gloss.english not in FUNCTION_WORDS)
    kinds = {piece.kind for piece in pieces}
    has_meaning = any(gloss.english for gloss in glosses) and "unknown" not in kinds
    is_read = content or has_meaning or "loan" in kinds
    return GlossedLabel(text, text.replace(UNREAD_MARK, "") if is_read else None, content)


def _gloss_label(
    label: str, found: list[Piece], table: Table, context: ChartContext, sense: str | None
) -> GlossedLabel:
    if label.strip().startswith("#") or not any(letter.isalpha() for letter in label):
        return GlossedLabel(_with_english_numbers(label, found, table))
    forms = {_GLOSS_SENSE + form.gloss.english: form for form in found[0].forms if len(found) == 1}
    if sense in forms:
        glossed = _glossed([replace(found[0], forms=(forms[sense],))], table)
    elif context.is_name(label, pieces := [context.choose(piece) for piece in found]):
        glossed = GlossedLabel(label, label)
    else:
        glossed = _glossed(pieces, table)
    others = (
        Sense(sense_id, f"read as “{form.gloss.english}”")
        for sense_id, form in forms.items()
        if form.gloss.english != glossed.read_as and form.gloss.english not in FUNCTION_WORDS
    )
    return replace(glossed, other_senses=tuple(others))


def gloss_chart(
    labels: Sequence[str], table: Table, senses: Sequence[str | None]
) -> list[GlossedLabel]:
    """Gloss each label of a chart.

    A word with several glosses takes the one that the user chose in `senses`, or else the one
    that the other labels support.
    """
    chart = [find_pieces(label, table) for label in with_english_marks(labels, table.language)]
    context = ChartContext(labels, chart)
    return [
        _gloss_label(label, found, table, context, sense)
        for label, found, sense in zip(labels, chart, senses, strict=True)
    ]


def _with_english_numbers(label: str, pieces: Sequence[Piece], table: Table) -> str:
    """Rewrite a label of numbers alone. Hex codes and intervals such as "(0,10]" stay."""
    return (
        label if label.strip().startswith(("#", "(", "[")) else english_text(pieces, table.language)
    )


def unread_label(label: str) -> GlossedLabel:
    """Hide the words of a language that has no table from English. Brands and numbers stay."""
    meaning = english.usual_meaning(label)
    if meaning and meaning.colors and english.is_proper_name(meaning):
        return GlossedLabel(label, label)
    if label.strip().startswith("#"):
        return GlossedLabel(label)
    return GlossedLabel(re.sub(r"[^\W\d_]{2,}", rf"\g<0>{UNREAD_MARK}", label))
