"""A label is read in pieces. Matches that only look like words are weeded out here."""

from dataclasses import dataclass, replace
from typing import Literal

from semcolor_app.associations.languages.function_words import (
    FUNCTION_WORDS,
    MODIFIERS,
    MULTIPLIERS,
    NUMBER_WORDS,
    TIME_UNITS,
)
from semcolor_app.associations.languages.table import Form
from semcolor_app.associations.languages.tokens import is_latin, script_of

Kind = Literal["exact", "inflected", "part", "loan", "code", "unknown", "number", "sign"]
_LONGEST_ENDING, _LENGTH_OF_KOREAN_NAME = 3, 3
# Letters that stand for sounds make a word by chance more often than characters do.
_SHORTEST_SURE_MATCH = {"KATAKANA": 4, "HIRAGANA": 4}


@dataclass(frozen=True)
class Piece:
    """A Piece is a stretch of a label that is read as one. `forms` are its matches in the table.

    `is_joined` means that no space comes before it.
    """

    text: str
    kind: Kind
    is_joined: bool = False
    forms: tuple[Form, ...] = ()

    @property
    def english(self) -> str | None:
        """Return the first form's gloss, or None for a piece that the table does not read."""
        return self.forms[0].gloss.english if self.forms else None


def _is_grammar(piece: Piece) -> bool:
    return piece.english in {*MODIFIERS, *FUNCTION_WORDS, *MULTIPLIERS}


def _is_doubtful(piece: Piece, neighbor: Piece) -> bool:
    """Tell whether a short match in text without spaces is likely part of another word.

    The characters for "mountain" and "east" make Shandong, and "パン" (bread) begins "パンダ".
    """
    script = script_of(piece.text[0])
    if piece.kind != "exact" or is_latin(piece.text) or script_of(neighbor.text[0]) != script:
        return False
    if neighbor.kind == "unknown":
        is_name = script == "HANGUL" and len(piece.text + neighbor.text) == _LENGTH_OF_KOREAN_NAME
        return is_name or len(piece.text) < _SHORTEST_SURE_MATCH.get(script, 2)
    if len(piece.text) > 1 or not neighbor.forms or _is_grammar(piece) or _is_grammar(neighbor):
        return False
    if len(neighbor.text) > 1:
        is_affix = "_" in piece.forms[0].spelling or piece.english in NUMBER_WORDS
        return script == "HANGUL" and not is_affix
    is_counted = not NUMBER_WORDS.keys().isdisjoint((piece.english, neighbor.english))
    is_affixed = any("_" in each.forms[0].spelling for each in (piece, neighbor))
    is_number = {piece.english, neighbor.english} <= {*NUMBER_WORDS, *TIME_UNITS}
    return not (is_number or (is_counted and is_affixed))


def _with_fewer_matches(pieces: list[Piece]) -> list[Piece]:
    kept: list[Piece] = []
    for index, piece in enumerate(pieces):
        before = pieces[max(index - 1, 0) : index] if piece.is_joined else []
        after = [other for other in pieces[index + 1 : index + 2] if other.is_joined]
        is_counted = bool(before) and before[0].kind == "number"
        if not is_counted and any(_is_doubtful(piece, other) for other in before + after):
            piece = Piece(piece.text, "unknown", piece.is_joined)
        if kept and piece.is_joined and piece.kind == kept[-1].kind == "unknown":
            kept[-1] = replace(kept[-1], text=kept[-1].text + piece.text)
        else:
            kept.append(piece)
    return kept


def _is_loose_syllables(pieces: list[Piece]) -> bool:
    """Tell whether a Korean word is matched only by the syllable, as almost any can be."""
    are_syllables = all(len(p.text) == 1 and script_of(p.text) == "HANGUL" for p in pieces)
    is_one_word = len(pieces) > 1 and all(piece.is_joined for piece in pieces[1:])
    return are_syllables and is_one_word and pieces[0].english not in NUMBER_WORDS


def without_doubtful(pieces: list[Piece]) -> list[Piece]:
    """Give up doubtful matches, and join the unknown characters that stand together.

    A match that is given up may cast doubt on its neighbor in turn.
    """
    if _is_loose_syllables(pieces):
        return [Piece("".join(piece.text for piece in pieces), "unknown")]
    while (fewer := _with_fewer_matches(pieces)) != pieces:
        pieces = fewer
    return pieces


def without_loose_endings(pieces: list[Piece]) -> list[Piece]:
    """Drop an apostrophe with the short ending that it sets off: "auto's", "100 TL'ye"."""
    kept: list[Piece] = []
    for piece in pieces:
        is_set_off = len(kept) > 1 and kept[-1].text == "'" and kept[-1].is_joined
        if not (is_set_off and piece.is_joined):
            kept.append(piece)
        elif piece.forms and piece.forms[0].gloss.moves_forward:
            kept[-1] = piece
        # After an article the apostrophe stands for a vowel, and a word follows: "l'eau".
        elif len(piece.text) <= _LONGEST_ENDING and kept[-2].english not in FUNCTION_WORDS:
            kept.pop()
        else:
            kept.append(piece)
    return kept


def without_lone_bracket(pieces: list[Piece]) -> list[Piece]:
    """Drop a closing bracket whose opening one is part of a listed phrase."""
    is_inside = any(
        piece.forms and piece.text.count("(") > piece.text.count(")") for piece in pieces
    )
    return [piece for piece in pieces if not (is_inside and piece.text == ")")]
