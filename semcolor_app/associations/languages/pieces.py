"""A label is read in pieces. Matches that only look like words are weeded out here."""

from collections.abc import Sequence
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
_LONGEST_ENDING = 3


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


def _is_doubtful(piece: Piece, neighbors: Sequence[Piece]) -> bool:
    """Tell whether a short match in text without spaces is likely part of another word.

    The characters for "mountain" and "east" make Shandong, and "パン" (bread) begins "パンダ".
    """
    if piece.kind != "exact" or is_latin(piece.text):
        return False
    script = script_of(piece.text[0])
    for other in neighbors:
        is_same_script = script_of(other.text[0]) == script
        if other.kind == "unknown" and is_same_script:
            if len(piece.text) == 1 or (script in ("KATAKANA", "HIRAGANA") and len(piece.text) < 4):
                return True
        elif len(piece.text) == len(other.text) == 1 and other.forms and is_same_script:
            glosses = {piece.english, other.english}
            is_affix = any("_" in each.forms[0].spelling for each in (piece, other))
            is_count = glosses <= {*NUMBER_WORDS, *TIME_UNITS}
            is_grammar = not glosses.isdisjoint({*MODIFIERS, *FUNCTION_WORDS, *MULTIPLIERS})
            if not (is_affix or is_count or is_grammar):
                return True
    return False


def without_doubtful(pieces: list[Piece]) -> list[Piece]:
    """Give up doubtful matches, and join the unknown characters that stand together."""
    kept: list[Piece] = []
    for index, piece in enumerate(pieces):
        before = pieces[max(index - 1, 0) : index] if piece.is_joined else []
        after = [other for other in pieces[index + 1 : index + 2] if other.is_joined]
        is_counted = bool(before) and before[0].kind == "number"
        if not is_counted and _is_doubtful(piece, before + after):
            piece = Piece(piece.text, "unknown", piece.is_joined)
        if kept and piece.is_joined and piece.kind == kept[-1].kind == "unknown":
            kept[-1] = replace(kept[-1], text=kept[-1].text + piece.text)
        else:
            kept.append(piece)
    return kept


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
