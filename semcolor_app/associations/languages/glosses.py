"""Each label of a chart in a supported language gets an English gloss here."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

from semcolor_app.associations.languages import english
from semcolor_app.associations.languages.function_words import FUNCTION_WORDS
from semcolor_app.associations.languages.matching import find_pieces
from semcolor_app.associations.languages.numerals import with_english_marks
from semcolor_app.associations.languages.pieces import Piece
from semcolor_app.associations.languages.table import Form, Gloss, Table
from semcolor_app.associations.languages.word_order import UNREAD_MARK, english_text
from semcolor_app.associations.words.meaning import Sense

# The id of a sense that stands for another gloss begins so.
_GLOSS_SENSE = "glosses:"
# This share of the other labels must be of its topic before a word leaves its usual sense.
_SUPPORT_NEEDED = 0.33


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


def _topics(form: Form) -> set[str]:
    gloss = form.gloss
    if gloss.colors:
        return {gloss.topic}
    return {meaning.topic for meaning in english.senses_of(gloss.english, gloss.topic)}


def _name_topics(label: str) -> set[str]:
    """Return the topics in which the label, as typed, is a party, a team or a brand."""
    meanings = english.listed_meanings(label)
    return {m.topic for m in meanings if m.colors and english.is_proper_name(m)} - {"countries"}


class _Context:
    """A _Context counts the labels that can belong to each topic."""

    def __init__(self, labels: Sequence[str], chart: Sequence[list[Piece]]) -> None:
        self._counts: Counter[str] = Counter()
        # These labels have a topic through one word alone, which cannot speak for itself.
        self._through: Counter[tuple[str, str]] = Counter()
        self._glosses = {
            (form.gloss.english, piece.text.casefold())
            for pieces in chart
            for piece in pieces
            for form in piece.forms
            if not form.needs_context
        }
        for label, pieces in zip(labels, chart, strict=True):
            words = defaultdict(set, {topic: {label} for topic in _name_topics(label)})
            for piece in pieces:
                for topic in set().union(*(_topics(f) for f in piece.forms if not f.gloss.cues)):
                    words[topic].add(piece.text.casefold())
            self._counts.update(words.keys())
            self._through.update((min(each), t) for t, each in words.items() if len(each) == 1)
        self._others = max(len(labels) - self._counts["leftovers"] - 1, 1)

    def support(self, topics: set[str], word: str = "") -> float:
        """Return the share of the other labels that is of the best of a word's topics."""
        own = {topic: max(self._through[word.casefold(), topic], 1) for topic in topics}
        return max((self._counts[t] - count for t, count in own.items()), default=0) / self._others

    def _fit(self, form: Form, word: str) -> tuple[float, float]:
        """Rank a form by its best topic, and on a tie by the share of its topics with support."""
        topics = _topics(form)
        supported = sum(self.support({topic}, word) > 0 for topic in topics)
        return self.support(topics, word), supported / max(len(topics), 1)

    def _cues(self, form: Form, word: str) -> int:
        """Count the chart's other words that are cues for a form."""
        cues, own = form.gloss.cues, word.casefold()
        return sum(cue in cues and text != own for cue, text in self._glosses) if cues else 0

    def choose(self, piece: Piece) -> Piece:
        """Keep the one form of a piece that suits the chart."""
        if cued := [form for form in piece.forms if self._cues(form, piece.text)]:
            return replace(piece, forms=(max(cued, key=lambda f: self._cues(f, piece.text)),))
        forms = [
            form
            for form in piece.forms
            if not form.gloss.cues
            if not form.needs_context or self.support(_topics(form), piece.text) >= _SUPPORT_NEEDED
        ]
        if forms:
            return replace(piece, forms=(max(forms, key=lambda f: self._fit(f, piece.text)),))
        if piece.forms:
            return replace(piece, kind="code" if piece.text.isupper() else "unknown", forms=())
        return piece

    def is_name(self, label: str, pieces: Sequence[Piece]) -> bool:
        """Tell whether a label is a name that the lexicon knows, such as "Forza Italia"."""
        if not (topics := _name_topics(label)):
            return False
        if len(pieces) == 1 and pieces[0].forms:
            # Within one topic the name says more than the word: "Grüne" is one country's party.
            as_word = self.support(_topics(pieces[0].forms[0]) - topics)
            return self.support(topics) >= _SUPPORT_NEEDED and self.support(topics) > as_word
        return english.standing(label) == "name" or self.support(topics) >= _SUPPORT_NEEDED


def _glossed(pieces: Sequence[Piece], table: Table) -> GlossedLabel:
    text = english_text(pieces, table.language)
    glosses = tuple(piece.forms[0].gloss for piece in pieces if piece.forms)
    content = tuple(gloss for gloss in glosses if gloss.english not in FUNCTION_WORDS)
    kinds = {piece.kind for piece in pieces}
    has_meaning = any(gloss.english for gloss in glosses) and "unknown" not in kinds
    is_read = content or has_meaning or "loan" in kinds
    return GlossedLabel(text, text.replace(UNREAD_MARK, "") if is_read else None, content)


def _gloss_label(
    label: str, found: list[Piece], table: Table, context: _Context, sense: str | None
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
    context = _Context(labels, chart)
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
