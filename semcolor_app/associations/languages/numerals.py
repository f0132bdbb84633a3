"""Numbers that a label spells out, leaves unsaid or marks as ordinals are rewritten here."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import groupby

from semcolor_app.associations.languages.catalog import Language
from semcolor_app.associations.languages.function_words import (
    BOUNDS,
    MULTIPLIERS,
    NUMBER_WORDS,
    TIME_UNITS,
)
from semcolor_app.associations.languages.pieces import Piece

_ONE, _TEN = Piece("1", "number"), 10
_DOTTED_NUMBER = re.compile(r"(\d\d?)\. ?(?=[^\W\d_])")
_FRACTION = re.compile(r"(?<![\w/])([13])/([24])(?<!3/2)(?= [^\W\d_])")
_OPENINGS = BOUNDS - {"or more", "or less"} | {"from"}


def _counts(following: Sequence[str | None]) -> bool:
    """Tell whether a "one" before these glosses is a number. Elsewhere it may be an article."""
    is_before_unit = bool(following) and following[0] in {*TIME_UNITS, *MULTIPLIERS, *BOUNDS, "to"}
    return is_before_unit or any(gloss in NUMBER_WORDS for gloss in following[:2])


def _said(pieces: Sequence[Piece]) -> list[str | None]:
    return [piece.english for piece in pieces if piece.english != "" and piece.text != "'"]


def _value(run: Sequence[Piece]) -> int | None:
    """Add up numerals that make one number, as those of "二十五" do: two tens and five."""
    values = [NUMBER_WORDS[piece.english or ""] for piece in run]
    if len(values) > 1 and max(values) < _TEN:
        return None
    total = 0
    for value in values:
        total = total * value if value == _TEN and 0 < total < _TEN else total + value
    return total


def _with_unsaid_ones(pieces: Sequence[Piece]) -> list[Piece]:
    """Put a 1 between a bound and a unit of time, and for an article that opens a range.

    "Менее года" is less than one year, and "un à deux ans" is one to two years.
    """
    opening = [piece.english if piece.forms else piece.kind for piece in pieces[:3]]
    is_range = opening in (["", "to", "number"], ["", "up to", "number"])
    written = [_ONE] if is_range else []
    for piece in pieces:
        if piece.english in TIME_UNITS and _OPENINGS.intersection(_said(written)[-1:]):
            written.append(_ONE)
        written.append(piece)
    return written


def with_digits(pieces: Sequence[Piece]) -> list[Piece]:
    """Write the numbers of a phrase in digits, so that each keeps its unit behind it."""
    is_phrase = len(_said(pieces)) > 1
    written: list[Piece] = []
    end = 0
    for is_numeral, together in groupby(pieces, lambda piece: piece.english in NUMBER_WORDS):
        run = list(together)
        end += len(run)
        value = _value(run) if is_numeral and is_phrase else None
        if value is not None and (value != 1 or _counts(_said(pieces[end:]))):
            written.append(Piece(str(value), "number"))
        else:
            written += run
    return _with_unsaid_ones(written)


def _ordinal(found: re.Match[str]) -> str:
    number = int(found[1])
    last = 0 if number // _TEN == 1 else number % _TEN
    return f"{number}{ {1: 'st', 2: 'nd', 3: 'rd'}.get(last, 'th') } "


def with_english_marks(labels: Sequence[str], language: Language) -> list[str]:
    """Rewrite the ordinals and fractions in a chart's labels: "2e année" is "2nd année".

    A dot also numbers the items of a list, so it marks an ordinal only before a repeated word.
    """
    endings = "|".join(map(re.escape, language.ordinals)) or "(?!)"
    marked = re.compile(rf"(?i)(?<![\w.,])(\d\d?)(?:{endings})[ _](?=[^\W\d_]{{3}})")
    labels = [_FRACTION.sub(lambda f: str(int(f[1]) / int(f[2])), label) for label in labels]
    rests = [_DOTTED_NUMBER.sub("", label) for label in labels]
    counts = Counter(rests)
    return [
        marked.sub(_ordinal, _DOTTED_NUMBER.sub(_ordinal, label) if counts[rest] > 1 else label)
        for label, rest in zip(labels, rests, strict=True)
    ]
