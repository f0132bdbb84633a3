"""A word with several glosses gets the one that the rest of its chart speaks for."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

from semcolor_app.associations.languages import english
from semcolor_app.associations.languages.pieces import Piece
from semcolor_app.associations.languages.table import Form

# This share of the other labels must be of its topic before a word leaves its usual sense.
_SUPPORT_NEEDED = 0.33


def _topics(form: Form) -> set[str]:
    gloss = form.gloss
    if gloss.colors:
        return {gloss.topic}
    return {meaning.topic for meaning in english.senses_of(gloss.english, gloss.topic)}


def _name_topics(label: str) -> set[str]:
    """Return the topics in which the label, as typed, is a party, a team or a brand."""
    meanings = english.listed_meanings(label)
    return {m.topic for m in meanings if m.colors and english.is_proper_name(m)} - {"countries"}


class ChartContext:
    """A ChartContext holds the glosses of a chart, and counts its labels of each topic."""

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
        cues = [self._cues(form, piece.text) for form in piece.forms]
        if any(cues):
            return replace(piece, forms=(piece.forms[cues.index(max(cues))],))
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
