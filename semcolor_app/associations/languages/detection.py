"""A chart's labels vote here on the language that they are in.

English wins ties. A chart whose words English knows is settled before any table is loaded.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from semcolor_app.associations.languages import english
from semcolor_app.associations.languages.catalog import (
    ENGLISH,
    UNDETERMINED,
    Language,
    lacking_languages,
    supported_languages,
)
from semcolor_app.associations.languages.morphology import inflected_forms, split_word
from semcolor_app.associations.languages.table import Table, load_table
from semcolor_app.associations.languages.tokens import fold, is_latin, script_of, tokenize

_SHORTEST_WORD, _LONGEST_ACRONYM = 3, 4
# A language must have this share of the votes that could be cast.
_LEAST_SHARE = 0.34
# Below this share of labels with a word that English lacks, no table is consulted.
_LEAST_FOREIGN_SHARE = 0.2
# These are the votes of a word that is matched less than exactly.
_OTHER_ACCENTS, _INFLECTED, _COMPOUND, _OWN_LETTERS = 0.9, 0.8, 0.6, 0.4
_WORDNET_ONLY = 0.7
_VOTING_LABELS, _VOTING_WORDS = 40, 8


@dataclass(frozen=True)
class _Ballot:
    """A _Ballot holds the words of a label that can tell its language."""

    label: str
    words: tuple[str, ...]

    @property
    def foreign_words(self) -> list[str]:
        return [word for word in self.words if _english_vote(word) == 0]


def _can_tell(word: str) -> bool:
    """Tell whether a word is more than a code, an acronym or a Greek letter."""
    if not is_latin(word):
        return len(word) >= _SHORTEST_WORD or script_of(word[0]) != "GREEK"
    return len(word) >= _SHORTEST_WORD or (not word.isascii() and len(word) > 1)


def _ballot(label: str) -> _Ballot:
    words = [token.text for token in tokenize(label) if token.kind == "word"]
    is_name = label.strip().startswith("#") or (
        is_latin(label) and english.standing(label) == "name"
    )
    return _Ballot(label, () if is_name else tuple(filter(_can_tell, words))[:_VOTING_WORDS])


def _english_vote(word: str) -> float:
    if not is_latin(word):
        return 0
    standing = english.standing(word)
    if standing == "name":
        return _WORDNET_ONLY
    if not word.isascii():
        return 0
    return {"entry": 1, "word": _WORDNET_ONLY}.get(standing, 0)


def _is_acronym(word: str) -> bool:
    return word.isascii() and len(word) <= _LONGEST_ACRONYM and not word[1:].islower()


def _spelling_vote(word: str, language: Language) -> float:
    """Give a small vote to a word whose script or accented letters are the language's own."""
    letters = {letter for letter in word.lower() if letter.isalpha() and not letter.isascii()}
    if not letters or not set(map(script_of, letters)) <= set(language.scripts):
        return 0
    if language.letters and not letters <= set(language.letters):
        return -1
    return _OWN_LETTERS if is_latin(word) else _INFLECTED - 0.05


def _table_vote(word: str, table: Table) -> float:
    key = table.key(word)
    if forms := table.forms(key):
        is_same = any(form.spelling.casefold() == word.casefold() for form in forms)
        return 1 if is_same else _OTHER_ACCENTS
    if _is_acronym(word):
        return 0
    if key in table.vocabulary or inflected_forms(table, [key]):
        return _INFLECTED
    parts = split_word(table, key)
    return _COMPOUND if parts and not any(isinstance(part, str) for part in parts) else 0


def _word_vote(word: str, language: Language) -> float:
    by_spelling = _spelling_vote(word, language)
    if by_spelling < 0 or is_latin(word) != ("LATIN" in language.scripts):
        return 0
    if not (language.folder and (by_spelling or is_latin(word))):
        return 1 if fold(word) in language.telling_words else by_spelling
    return max(by_spelling, _table_vote(word, load_table(language.code)))


def _votes(ballots: Sequence[_Ballot], language: Language) -> float:
    return sum(
        sum(_word_vote(word, language) for word in ballot.words) / len(ballot.words)
        for ballot in ballots
    )


def _has_own_words(ballots: Sequence[_Ballot], language: Language) -> bool:
    """Tell whether a language has evidence that English cannot share."""
    votes = [
        _word_vote(word, language)
        for ballot in ballots
        for word in ballot.foreign_words
        if not _is_acronym(word)
    ]
    return sum(votes) >= _INFLECTED - 0.05


def _candidates(ballots: Sequence[_Ballot]) -> list[Language]:
    """List the languages written in the script of most foreign words, supported ones first."""
    words = [word for ballot in ballots for word in ballot.foreign_words]
    scripts = Counter(script_of(word[0]) for word in words if not is_latin(word)) or Counter(
        ["LATIN"]
    )
    script = scripts.most_common(1)[0][0]
    known = (supported_languages() | lacking_languages()).values()
    return [language for language in known if script in language.scripts] or [
        Language(UNDETERMINED, (), (script,))
    ]


def detect_language(labels: Sequence[str]) -> tuple[str, str | None]:
    """Return the code of the chart's language, and that of a minority in another script.

    A few Russian labels in an English chart can still be read, since no English word can be
    mistaken for them.
    """
    ballots = [ballot for ballot in map(_ballot, labels[:_VOTING_LABELS]) if ballot.words]
    foreign = [b for b in ballots if not all(map(_is_acronym, b.foreign_words))]
    is_other_script = any(not is_latin(word) for ballot in foreign for word in ballot.words)
    if not foreign or (len(foreign) < _LEAST_FOREIGN_SHARE * len(ballots) and not is_other_script):
        return ENGLISH, None
    scores = [
        (round(_votes(ballots, language), 6), language)
        for language in _candidates(foreign)
        if _has_own_words(foreign, language)
    ]
    if not scores:
        return ENGLISH, None
    score, language = max(scores, key=lambda scored: scored[0])
    for_english = sum(sum(map(_english_vote, b.words)) / len(b.words) for b in ballots)
    voters = sum(not all(map(_is_acronym, ballot.words)) for ballot in ballots)
    if score > for_english and score >= _LEAST_SHARE * voters:
        return language.code, None
    return ENGLISH, language.code if is_other_script and language.folder else None
