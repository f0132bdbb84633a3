"""A label's pieces are written out here as English words, in English order."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import groupby, pairwise
from typing import Literal

from semcolor_app.associations.languages import english
from semcolor_app.associations.languages.catalog import Language
from semcolor_app.associations.languages.function_words import (
    LEADING_ADJECTIVES,
    LINKS,
    MODIFIERS,
    MULTIPLIERS,
    OF,
    PREPOSITIONS,
    TIME_UNITS,
)
from semcolor_app.associations.languages.numerals import with_digits
from semcolor_app.associations.languages.pieces import Piece
from semcolor_app.associations.languages.table import NO_SENSE, Form, Gloss
from semcolor_app.associations.languages.tokens import english_number, fold

# This letter ends each word that was not read, so that English cannot take it for one of its own.
UNREAD_MARK = "ǂ"
# Glosses may overlap, as "wind power" and "power plant" do.
_REPEATED_WORD = re.compile(r"\b([a-z]{3,}) \1\b")
_ONE_UNIT = re.compile(rf"(?:(?<![\d.])1|\d(?:st|nd|rd|th)) (?:{'|'.join(TIME_UNITS)})\b")
_OPEN_ENDS = {"to": "up to", "from": "at least"}
_DENIALS, _GRADED_DENIALS = ("not", "without"), ("not very", "not at all")
_NOT_NOUNS = {"", *MODIFIERS, *LINKS, *LEADING_ADJECTIVES, *MULTIPLIERS, OF}
_OVER_DENIALS = ("slightly", "somewhat", "rather", "mostly", "almost")
_RANGE_JOINS = ("up to", "or more")
_RANGE_LINKS = ("-", "–", "—", "to", "and", "up to")
_CURRENCY = re.compile(r"[$€£¥₩₽₺]|R|Rp|US")


@dataclass
class _Group:
    """A _Group is a word with its modifiers, or a number with its unit. It moves as one."""

    role: Literal["content", "modifier", "link", "number", "sign"]
    words: list[str] = field(default_factory=list)
    is_joined: bool = False

    @property
    def text(self) -> str:
        return " ".join(self.words)


def _group_of(piece: Piece) -> _Group:
    if piece.kind == "number":
        return _Group("number", [english_number(piece.text)], piece.is_joined)
    if piece.kind in ("sign", "code"):
        return _Group("sign", [piece.text], piece.is_joined)
    if piece.english is None:
        mark = UNREAD_MARK if piece.kind == "unknown" else ""
        return _Group("content", [piece.text + mark])
    if piece.forms[0].gloss.topic == NO_SENSE:
        return _Group("content", [f"{word}{UNREAD_MARK}" for word in piece.english.split()])
    if piece.english in MODIFIERS:
        return _Group("modifier", [piece.english])
    is_link = piece.english in {*LINKS, *PREPOSITIONS, OF} or piece.english.endswith((" of", " to"))
    return _Group("link" if is_link else "content", [piece.english])


def _multiply(groups: list[_Group], factor: int) -> None:
    """Multiply the last number, and the one before it in a range such as "10-20 mil"."""
    numbers = [groups[-1]]
    before = [group for group in groups[:-1] if not _CURRENCY.fullmatch(group.text)]
    if len(before) > 1 and before[-1].text in _RANGE_LINKS and _is_bare_number(before[-2]):
        low, high = Decimal(before[-2].text), Decimal(groups[-1].text)
        numbers += [before[-2]] if low <= high else []
    for number in numbers:
        number.words[0] = f"{(Decimal(number.text) * factor).normalize():f}"


def _is_bare_number(group: _Group) -> bool:
    return group.role == "number" and len(group.words) == 1


def _move_forward(groups: list[_Group], moved: _Group) -> None:
    """Put a word before the group that it followed, or before the number that it bounds."""
    is_after_unit = len(groups) > 1 and groups[-2].role == "number" and groups[-1].role == "sign"
    target = groups[-2] if is_after_unit else groups[-1]
    if target.role == "modifier":
        target.role = "content"
    # English says "somewhat not", and never "not somewhat".
    is_graded = len(target.words) > 1 and target.words[0] in _OVER_DENIALS
    place = 1 if moved.text == "not" and is_graded else 0
    target.words[place:place] = moved.words
    target.is_joined = False


def _groups(pieces: Sequence[Piece]) -> list[_Group]:
    groups: list[_Group] = []
    for before, piece in zip([None, *pieces], pieces, strict=False):
        ends_abbreviation = piece.text in (".", "'") and before and before.forms
        if piece.english == "" or ends_abbreviation or (piece.text == "'" and not before):
            continue
        group, last = _group_of(piece), groups[-1] if groups else _Group("sign")
        if piece.english in MULTIPLIERS and _is_bare_number(last):
            _multiply(groups, MULTIPLIERS[piece.english])
        elif piece.kind == "number" and piece.is_joined and _is_bare_number(last):
            # Only a multiplier can have stood between them, as in "1万5000".
            last.words[0] = f"{Decimal(last.text) + Decimal(group.text):f}"
        elif groups and piece.forms and piece.forms[0].gloss.moves_forward:
            _move_forward(groups, group)
        elif last.role == "modifier" and group.role in ("modifier", "content"):
            last.role, last.words = group.role, last.words + group.words
        elif group.role == "content" and (_is_bare_number(last) or _continues(piece, last)):
            last.words += group.words
        else:
            groups.append(group)
    return groups


def _continues(piece: Piece, last: _Group) -> bool:
    """Tell whether a piece is a later part of the compound that `last` began."""
    return piece.kind == "part" and piece.is_joined and last.role == "content"


def _leads(group: _Group) -> bool:
    return group.words[0] in MODIFIERS or group.words[0] in LEADING_ADJECTIVES


def _noun_phrase(groups: list[_Group], is_head_first: bool) -> list[_Group]:
    """Order the words of a phrase: "nivel de riesgo alto" becomes "high risk level"."""
    chunks = [list(run) for is_of, run in groupby(groups, lambda g: g.text == OF) if not is_of]
    ordered: list[_Group] = []
    for chunk in reversed(chunks):
        ordered += chunk[::-1] if is_head_first else chunk
    if ordered and groups[0].role == "content" and _leads(groups[0]):
        ordered = [groups[0], *(group for group in ordered if group is not groups[0])]
    if len(ordered) == 2 and not _is_listed(ordered) and _is_listed(ordered[::-1]):
        ordered.reverse()
    return ordered


def _is_listed(groups: list[_Group]) -> bool:
    return english.standing(" ".join(group.text for group in groups)) == "entry"


def _is_in_phrase(group: _Group) -> bool:
    return group.role in ("content", "modifier") or group.text == OF


def _reword_links(groups: list[_Group]) -> None:
    """Reword what English says differently by place: "neither" for a first "nor", and so on."""
    numbers = [index for index, group in enumerate(groups) if group.role == "number"]
    is_one_word = sum(group.role not in ("sign", "number") for group in groups) == 1
    for index, group in enumerate(groups):
        if group.text == "nor" and index == 0:
            group.words = ["neither"]
        elif group.text == "not" and is_one_word:
            group.words = ["no"]
        elif numbers == [index + 1] and index == 0 and group.text in _OPEN_ENDS:
            group.words = [_OPEN_ENDS[group.text]]
        elif len(numbers) == 2 and numbers[0] < index < numbers[1] and group.text in _RANGE_JOINS:
            group.words = ["to"]
            groups[numbers[1]].words = _without_bound(groups[numbers[1]].words)
    if len(numbers) == 2 and groups[numbers[0]].words[1:] == groups[numbers[1]].words[1:]:
        # English names a range's unit once.
        del groups[numbers[0]].words[1:]


def _without_bound(words: list[str]) -> list[str]:
    """Drop the "under" from the end of a range such as "100 or more, under 300"."""
    return words[1:] if words[0] in LINKS else words


def _with_one_denial(pieces: Sequence[Piece]) -> list[Piece]:
    """Drop the closing "not" that repeats a "not very" or a "not at all", as Korean's does."""
    is_graded = any(piece.english in _GRADED_DENIALS for piece in pieces)
    return [
        piece
        for piece in pieces
        if not (is_graded and piece.english in _DENIALS and piece.forms[0].gloss.moves_forward)
    ]


def _with_genitives(pieces: Sequence[Piece], language: Language) -> list[Piece]:
    """Put an "of" after each noun that another word follows, where a genitive has none of its own.

    "Уровень воды" is the level of water, whereas the adjective of "Питьевая вода" stays in front.
    """
    marked = list(pieces[:1])
    for before, piece in pairwise(pieces):
        is_noun = before.kind in ("exact", "inflected") and before.english not in _NOT_NOUNS
        is_noun = is_noun and not fold(before.text).endswith(language.leading_endings)
        is_word = piece.kind in ("exact", "inflected", "unknown") and piece.english not in LINKS
        is_counted = len(marked) > 1 and marked[-2].kind == "number"
        if language.leading_endings and is_noun and is_word and not is_counted:
            marked.append(Piece("", "exact", forms=(Form("", Gloss(OF), False),)))
        marked.append(piece)
    return marked


def english_text(pieces: Sequence[Piece], language: Language) -> str:
    """Write a label's pieces as an English label. Unread words end in UNREAD_MARK."""
    groups = _groups(_with_genitives(with_digits(_with_one_denial(pieces)), language))
    _reword_links(groups)
    ordered: list[_Group] = []
    for is_phrase, run in groupby(groups, _is_in_phrase):
        together = list(run)
        ordered += _noun_phrase(together, language.is_head_first) if is_phrase else together
    text = "".join(
        group.text if _is_tight(before, group) else f" {group.text}"
        for before, group in zip([_Group("sign", ["("]), *ordered], ordered, strict=False)
    )
    text = text.replace("very not very", "hardly")
    return _ONE_UNIT.sub(lambda plural: plural[0][:-1], _REPEATED_WORD.sub(r"\1", text))


def _is_tight(before: _Group, group: _Group) -> bool:
    """Tell whether two groups are written without a space, as in "CO2", "-5" and "65+"."""
    if before.text in ("(", "[") or (before.is_joined and before.text in ("-", "/")):
        return True
    is_closing = group.text in (")", "]", ",", ".", ":", ";", "%", "+", "-", "/")
    return group.is_joined and (before.role in ("sign", "number") or is_closing)
