"""A chart's labels vote here on the language that they are in.

English wins ties. A chart whose words English knows is settled before any file is opened.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from functools import partial

from semcolor_app.associations.languages import english
from semcolor_app.associations.languages.catalog import (
    ENGLISH,
    UNDETERMINED,
    Language,
    lacking_languages,
    supported_languages,
)
from semcolor_app.associations.languages.detection.votes import (
    ACCENTED,
    INFLECTED,
    can_encode,
    can_write,
    english_vote,
    is_acronym,
    language_vote,
)
from semcolor_app.associations.languages.glosses import gloss_chart
from semcolor_app.associations.languages.table import load_table
from semcolor_app.associations.languages.tokens import fold, is_latin, script_of, tokenize
from semcolor_app.associations.languages.vocabulary import is_leftover
from semcolor_app.associations.languages.word_order import UNREAD_MARK

_CODE = re.compile(r"(?<![^\W_])[A-Za-z]{1,4}\d[^\W_]*")
# The "bis" of "5 bis 9" is a word of several languages, but joins numbers in only one.
_RANGE_LINK = re.compile(r"(?<=\d )[a-z]{3}(?= \d+$)")
_SHORTEST_WORD, _LONGEST_CLIPPED_WORD = 3, 4
# A word this long is not in a language's list by chance, as "mas" or "sol" may be.
_SHORTEST_SURE_WORD = 6
# Without such a word, a language needs this share of the votes that could be cast.
_LEAST_SHARE = 0.55
_LEAST_SHARE_WITH_SURE_WORD = 0.3
# A word for "other" or "unknown" is often the only one among names.
_LEAST_SHARE_WITH_LEFTOVER = 0.05
# Below this share of labels with a word that English lacks, the chart is English.
_LEAST_FOREIGN_SHARE = 0.15
# A language in the Latin script that loses the vote is still read from this share of labels up.
_LEAST_MINORITY = 0.33
_VOTING_LABELS, _VOTING_WORDS = 40, 8

# A label's ballot holds those of its words that can tell a language.
_Ballot = tuple[str, ...]


def _can_tell(word: str) -> bool:
    """Tell whether a word is more than a code or a symbol, such as "μm" or "Δ"."""
    if script_of(word[0]) in ("LATIN", "GREEK"):
        return len(word) >= _SHORTEST_WORD or (
            len(word) > 1 and is_latin(word) and not word.isascii()
        )
    return script_of(word[0]) != "MODIFIER"


def _ballot(label: str) -> _Ballot:
    if label.strip().startswith("#"):
        return ()
    text = _RANGE_LINK.sub(" ", _CODE.sub(" ", label))
    words = [token.text for token in tokenize(text) if token.kind == "word"]
    return tuple(filter(_can_tell, words))[:_VOTING_WORDS]


def _is_international(label: str) -> bool:
    """Tell whether a label is a name, or a phrase that English has borrowed, such as "El Niño"."""
    is_borrowed = " " in label.strip() and not label.isascii()
    return english.standing(label) in (("name", "entry") if is_borrowed else ("name",))


def _ballots(labels: Sequence[str]) -> list[_Ballot]:
    """Return the ballots of the labels that are not names, or none for plain English."""
    ballots = {label: ballot for label in labels[:_VOTING_LABELS] if (ballot := _ballot(label))}
    if not any(_is_foreign(word) for ballot in ballots.values() for word in ballot):
        return []
    return [
        ballot
        for label, ballot in ballots.items()
        if not (all(map(is_latin, ballot)) and _is_international(label))
    ]


def _total(ballots: Sequence[_Ballot], vote: Callable[[str], float]) -> float:
    """Add up the labels' votes, each of which is shared among its words."""
    return round(sum(sum(map(vote, ballot)) / len(ballot) for ballot in ballots), 6)


def _is_foreign(word: str) -> bool:
    return not english.is_in_dictionary(word) and english_vote(word) <= ACCENTED


def _may_be_clipped(word: str) -> bool:
    """Tell whether a word looks like those that programmers shorten: "vel", "conc"."""
    return word.isascii() and word.islower() and len(word) <= _LONGEST_CLIPPED_WORD


def _candidates(words: Sequence[str]) -> list[Language]:
    """List the languages that are written in the script of the words. Latin counts last."""
    scripts = Counter(script_of(word[0]) for word in words if not is_latin(word))
    script = scripts.most_common(1)[0][0] if scripts else "LATIN"
    known = (supported_languages() | lacking_languages()).values()
    written = [language for language in known if script in language.scripts]
    if all(language.encodings for language in written):
        # One character that a language lacks rules it out, and spares loading its table.
        own = [word for word in words if not is_latin(word)]
        written = [each for each in written if all(can_write(w, each) for w in own)] or written
    return written or [Language(UNDETERMINED, (), (script,))]


def _least_share(foreign: Sequence[str], words: Sequence[str], language: Language) -> float | None:
    """Return the share of votes that a language needs, or None if it has no word of its own.

    One word that may be misspelled English is enough only if the language has all the others.
    Words that it lacks and that are misspelled English speak against as many that it has.
    """
    votes = {word: vote for word in foreign if (vote := language_vote(word, language))}
    if any(is_leftover(fold(word), language) for word in votes):
        return _LEAST_SHARE_WITH_LEFTOVER
    unlisted = set(foreign) - votes.keys()
    if len(unlisted) >= len(votes) and sum(map(english.is_misspelling, unlisted)) >= len(votes):
        return None
    if len(votes) == 1 and all(map(english.is_misspelling, votes)):
        has_all = len(words) > 2 and all(language_vote(word, language) >= 1 for word in words)
        return _LEAST_SHARE if has_all else None
    if any(vote >= INFLECTED and len(word) >= _SHORTEST_SURE_WORD for word, vote in votes.items()):
        return _LEAST_SHARE_WITH_SURE_WORD
    return _LEAST_SHARE if sum(votes.values()) >= INFLECTED else None


def is_foreign_label(label: str) -> bool:
    """Tell whether a label has a word that English lacks, other than an acronym."""
    return any(_is_foreign(word) and not is_acronym(word) for word in _ballot(label))


def _fitness(language: Language, labels: Sequence[str]) -> tuple[int, int, bool, int]:
    """Rank a language that shares its characters by the sense that it makes of them.

    "月", "火" and "水" are weekdays in Japanese alone. Failing that, its usual encoding decides.
    """
    glossed = gloss_chart(labels, load_table(language.code), [None] * len(labels))
    topics = Counter(topic for label in glossed for topic in label.topics)
    is_usual = all(can_encode(label, each) for label in labels for each in language.encodings[:1])
    unread = sum(label.text.count(UNREAD_MARK) for label in glossed)
    return -unread, max(topics.values(), default=0), is_usual, language.speakers


def _likeliest(languages: Iterable[Language], labels: Sequence[str]) -> Language:
    """Choose among languages word by word, since small words such as "el" part close ones."""
    tokens = (token for label in labels for token in tokenize(label)[: 2 * _VOTING_WORDS])
    words = {token.text for token in tokens if token.kind == "word"}
    words = {word for word in words if len(word) > 1 or not word.isascii() or word.islower()}

    def votes(language: Language) -> float:
        against = sum(not word.isascii() and not can_write(word, language) for word in words)
        # A lone letter may be a unit, so it counts half.
        in_favor = sum(language_vote(w, language) / (2 if len(w) == 1 else 1) for w in words)
        return round(in_favor - against, 6)

    totals = {language: votes(language) for language in languages}
    tied = [language for language, total in totals.items() if total == max(totals.values())]
    if len(tied) > 1 and not any(language.has_spaces for language in tied):
        return max(tied, key=partial(_fitness, labels=labels))
    return max(tied, key=lambda language: language.speakers)


def detect_language(labels: Sequence[str]) -> tuple[str, str | None]:
    """Return the code of the chart's language, and that of a minority among English labels.

    Labels that cannot be English are worth reading even where English wins: a few in Russian,
    or "Melhoria" and "Tarefa" beside "Defect" and "Enhancement".
    """
    ballots = _ballots(labels)
    # Capitals mark an acronym only where the chart has no long word in capitals.
    words = [word for ballot in ballots for word in ballot]
    is_shouted = any(word.isupper() and not is_acronym(word) for word in words)
    foreign = [word for word in words if _is_foreign(word) and (is_shouted or not is_acronym(word))]
    is_other_script = not all(map(is_latin, foreign))
    foreign_labels = sum(not set(foreign).isdisjoint(ballot) for ballot in ballots)
    if not is_other_script and foreign_labels <= _LEAST_FOREIGN_SHARE * len(ballots):
        return ENGLISH, None
    # Labels such as "p_u" cannot vote, but they do show that the chart is technical.
    voters = sum(not all(map(is_acronym, ballot)) for ballot in ballots)
    voters += sum("_" in label and not _ballot(label) for label in labels[:_VOTING_LABELS])
    is_prose = any(" " in label.strip() for label in labels)
    telling = [word for word in foreign if is_prose or not _may_be_clipped(word)]
    shares = {
        language: share
        for language in _candidates(foreign)
        if any(language_vote(word, language) for word in telling)
        and (share := _least_share(foreign, words, language))
    }
    if not shares:
        return ENGLISH, None
    language = _likeliest(shares, labels[:_VOTING_LABELS])
    vote, share = partial(language_vote, language=language), shares[language]
    votes = _total(ballots, vote)
    if votes > _total(ballots, english_vote) and (is_other_script or votes >= share * voters):
        return language.code, None
    own_votes = _total(ballots, lambda word: vote(word) if word in foreign else 0)
    is_large = foreign_labels >= _LEAST_MINORITY * len(ballots)
    is_sure = share < _LEAST_SHARE and own_votes >= share * len(ballots)
    is_read = language.folder and (is_other_script or (is_large and is_sure))
    return ENGLISH, language.code if is_read else None
