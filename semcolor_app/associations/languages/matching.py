"""A label's tokens are matched against a table here, in pieces as long as possible."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import takewhile

from semcolor_app.associations.languages import english
from semcolor_app.associations.languages.catalog import supported_languages
from semcolor_app.associations.languages.function_words import LINKS, NUMBER_WORDS, OF
from semcolor_app.associations.languages.morphology import inflected_forms, split_word, variants
from semcolor_app.associations.languages.pieces import (
    Kind,
    Piece,
    without_doubtful,
    without_lone_bracket,
    without_loose_endings,
)
from semcolor_app.associations.languages.table import Form, Table, load_table
from semcolor_app.associations.languages.tokens import Token, is_latin, tokenize
from semcolor_app.associations.languages.vocabulary import vocabulary

# The split with the least cost wins, so few and sure pieces beat many and doubtful ones.
_COSTS: dict[Kind, float] = {"exact": 1, "inflected": 1.3, "loan": 1.5, "sign": 0}
_COST_ELSE = 2
# One character matches by chance most easily, so two and two are likelier than three and one.
_COST_OF_CHANCE = 0.1
_LONGEST_PHRASE, _LONGEST_UNSPACED_PHRASE, _LONGEST_LOAN, _MOST_TOKENS = 9, 16, 3, 60
_LONGEST_CODE, _LONGEST_CHANCE_MATCH, _SHORTEST_LOANWORD, _SHORTEST_COGNATE = 4, 5, 5, 8
# Short words of these topics are borrowed everywhere, whereas "Hut" or "Rat" are false friends.
_BORROWED_TOPICS = ("status", "sentiment", "computing", "marketing", "music", "sports", "colors")


def _spelled(tokens: Sequence[Token]) -> str:
    return "".join(t.text if t.is_joined else f" {t.text}" for t in tokens).strip()


def _closest(forms: Sequence[Form], typed: str, table: Table) -> tuple[Form, ...]:
    """Put first the forms whose accents are those typed: "maïs" is not "mais".

    Of the usual forms only the closest is kept. Those that need a context follow it, unless
    typed accents rule them out.
    """
    if "ı" in table.language.letters:
        typed = typed.replace("I", "ı").replace("İ", "i")

    def agreement(form: Form) -> int:
        return sum(takewhile(bool, map(str.__eq__, form.spelling.casefold(), typed.casefold())))

    usual = sorted((f for f in forms if not f.needs_context), key=agreement, reverse=True)
    others = [form for form in forms if form.needs_context]
    if usual and not typed.isascii() and agreement(usual[0]) == len(typed):
        others = [form for form in others if agreement(form) == len(typed)]
    return (*usual[:1], *others)


def _lacks_accents(forms: Sequence[Form], typed: str) -> bool:
    """Tell whether accents were typed that none of the forms has."""
    has_accents = not typed.replace("İ", "I").isascii() and is_latin(typed)
    return has_accents and all(form.spelling.isascii() for form in forms)


def _is_loan(text: str, table: Table) -> bool:
    if not is_latin(text):
        return english.standing(text) == "name"
    if "LATIN" not in table.language.scripts:
        return True
    if english.standing(text) == "name":
        return True
    topics = {meaning.topic for meaning in english.listed_meanings(text)}
    is_long = len(text) >= _SHORTEST_LOANWORD or not topics.isdisjoint(_BORROWED_TOPICS)
    return text.isascii() and english.standing(text) == "entry" and is_long


def _in_related_language(word: str, table: Table) -> list[Form]:
    """Look a long word up in a closely related language, which is likely to share it."""
    related = table.language.related
    if not related or len(word) < _SHORTEST_COGNATE:
        return []
    key = table.key(word)
    is_listed = variants(supported_languages()[related], vocabulary(related), key)
    return inflected_forms(load_table(related), [key]) if is_listed else []


def _as_phrase(word: str, table: Table) -> list[Form]:
    """Look a word up as a listed phrase whose space was left out, as identifiers do: "ENCURSO"."""
    key = table.key(word)
    cuts = range(2, len(key) - 2) if table.language.has_spaces else ()
    return next(filter(None, (table.forms(f"{key[:cut]} {key[cut:]}") for cut in cuts)), [])


class _Matcher:
    """A _Matcher finds what each stretch of one label's tokens can be."""

    def __init__(self, table: Table, tokens: Sequence[Token]) -> None:
        self._table, self._tokens = table, tokens
        self._keys = [table.key(token.text.replace(",", " ")) for token in tokens]
        self._glosses = {
            index: forms[0].gloss.english
            for index, key in enumerate(self._keys)
            if self._has(index, "word") and (forms := table.forms(key))
        }

    def _has(self, index: int, *kinds: str) -> bool:
        return 0 <= index < len(self._tokens) and self._tokens[index].kind in kinds

    def _is_number(self, index: int) -> bool:
        """Tell whether a token is a number, in digits or as a word."""
        return self._has(index, "number") or self._glosses.get(index) in NUMBER_WORDS

    def _is_code(self, index: int) -> bool:
        """Tell whether a token is a code, as in "CO2", "Grupo A" and "I liga"."""
        text = self._tokens[index].text
        if not text.isascii():
            return False
        if self._has(index + 1, "number") and self._tokens[index + 1].is_joined:
            return len(text) < _LONGEST_CODE
        if index == 0 and text == "I" and self._glosses.get(index) == "and":
            return True
        following = self._tokens[index + 1].text if index + 1 < len(self._tokens) else ""
        is_inside = index > 0 and self._has(index + 1, "word", "number")
        is_inside = is_inside or following == "'" or following.islower()
        is_unit = self._has(index - 1, "number")
        return len(text) == 1 and text.isupper() and not (is_inside or is_unit)

    def _listed(self, start: int, end: int) -> Piece | None:
        """Match tokens `start` to `end` as one phrase of the table."""
        span, table = self._tokens[start:end], self._table
        words = [key for key in self._keys[start:end] if key]
        key, gap = table.joiner.join(words), table.joiner
        is_head = table.language.is_head_first and self._glosses.get(start - 1) in {*LINKS, OF}
        is_after_unit = self._has(start - 2, "number") and self._tokens[start - 1].text in "%°"
        is_after_word = is_after_unit or (self._has(start - 1, "word", "number") and not is_head)
        # A form may be listed as following or preceding a number ("0_"), or any word ("_").
        settings = (
            (self._is_number(start - 1), f"0{gap}_{gap}{key}"),
            (self._is_number(end), f"{key}{gap}_{gap}0"),
            (self._has(end, "word", "number"), f"{key}{gap}_"),
            (is_after_word, f"_{gap}{key}"),
            (True, key),
        )
        forms = next(filter(None, (table.forms(each) for holds, each in settings if holds)), [])
        kind: Kind = "exact"
        is_compound = len(words) > 1 and self._glosses.get(end - 1) not in LINKS
        if not forms and table.language.links and is_compound:
            forms = table.forms("".join(words))
        text = _spelled(span)
        is_open = all(form.needs_context for form in forms) or _lacks_accents(forms, text)
        is_acronym = text.isupper() and len(text) < _LONGEST_CODE
        if is_open and table.language.has_spaces and not (is_acronym or self._is_brand(span)):
            kind = "exact" if forms else "inflected"
            forms = forms + inflected_forms(table, words, key)
        if not forms or (len(text) <= _LONGEST_CHANCE_MATCH and _lacks_accents(forms, text)):
            # People leave accents out, but do not add them: "Kaş" is not "kas".
            return None
        return Piece(text, kind, span[0].is_joined, _closest(forms, text, table))

    def _is_brand(self, span: Sequence[Token]) -> bool:
        meaning = english.usual_meaning(span[0].text) if len(span) == 1 else None
        return bool(meaning and meaning.colors and english.is_proper_name(meaning))

    def _unlisted(self, token: Token) -> list[Piece]:
        """Read a word that the table lacks as a loanword, by its parts, or not at all."""
        text, table = token.text, self._table
        is_short = len(text) <= 2 or (len(text) <= _LONGEST_CODE and not text[1:].islower())
        if text.isascii() and is_short and (len(text) < _LONGEST_CODE or not self._is_shouted()):
            return [Piece(text, "code", token.is_joined)]
        if (is_latin(text) or table.language.has_spaces) and _is_loan(text, table):
            return [Piece(text, "loan", token.is_joined)]
        if forms := _as_phrase(text, table) or _in_related_language(text, table):
            return [Piece(text, "inflected", token.is_joined, _closest(forms, text, table))]
        parts = split_word(table, table.key(text)) if table.language.has_spaces else ()
        pieces = [
            Piece(part, "unknown", True)
            if isinstance(part, str)
            else Piece(part[0].spelling, "part", True, part)
            for part in parts
        ] or [Piece(text, "unknown")]
        return [replace(pieces[0], is_joined=token.is_joined), *pieces[1:]]

    def _is_shouted(self) -> bool:
        """Tell whether capitals say nothing, because a long word is in capitals too."""
        return any(t.text.isupper() and len(t.text) > _LONGEST_CODE for t in self._tokens)

    def options(self, start: int) -> Iterator[tuple[int, list[Piece]]]:
        """Yield each way to read on from token `start`: where it ends, and its pieces."""
        token, has_spaces = self._tokens[start], self._table.language.has_spaces
        if token.kind == "sign":
            yield start + 1, [Piece(token.text, "sign", token.is_joined)]
            return
        is_code = token.kind == "word" and self._is_code(start)
        longest = _LONGEST_PHRASE if has_spaces else _LONGEST_UNSPACED_PHRASE
        for end in range(min(start + longest, len(self._tokens)), start, -1):
            if self._has(end - 1, "sign") or (end == start + 1 and is_code):
                continue
            if piece := self._listed(start, end):
                yield end, [piece]
                if end == start + 1:
                    return
            elif 1 < end - start <= _LONGEST_LOAN and self._is_english_phrase(start, end):
                yield end, [Piece(_spelled(self._tokens[start:end]), "loan", token.is_joined)]
        if token.kind == "number" or is_code:
            yield start + 1, [Piece(token.text, "code" if is_code else "number", token.is_joined)]
        else:
            yield start + 1, self._unlisted(token)

    def _is_english_phrase(self, start: int, end: int) -> bool:
        span = self._tokens[start:end]
        is_words = all(token.kind == "word" and is_latin(token.text) for token in span)
        return is_words and english.is_fixed_phrase(_spelled(span))


def _cost(pieces: Sequence[Piece]) -> float:
    first = pieces[0]
    is_lone_character = first.kind == "exact" and len(first.text) == 1
    return _COSTS.get(first.kind, _COST_ELSE) + (_COST_OF_CHANCE if is_lone_character else 0)


def _without_gender_endings(tokens: list[Token], table: Table) -> list[Token]:
    """Drop the second ending of "Satisfecho/a", "Satisfait(e)" or "Lehrer*innen"."""
    endings = {ending for listed in table.language.endings for ending in listed}
    kept: list[Token] = []
    for token in tokens:
        is_after_mark = len(kept) > 1 and kept[-1].text in "/(*:" and kept[-2].kind == "word"
        is_ending = token.is_joined and token.text.lower() in endings
        if is_after_mark and is_ending and len(kept[-2].text) > _LONGEST_CODE:
            kept.pop()
        elif token.text != ")" or any(earlier.text == "(" for earlier in kept):
            kept.append(token)
    return kept


def find_pieces(label: str, table: Table) -> list[Piece]:
    """Split a label into the pieces that explain it best."""
    # Underscores stand for spaces, so "nivel_alto" is put in English order too.
    tokens = tokenize(label.replace("_", " "), table.language.has_spaces)[:_MOST_TOKENS]
    if any(token.text in "/(*:" for token in tokens):
        tokens = _without_gender_endings(tokens, table)
    matcher = _Matcher(table, tokens)
    best: dict[int, tuple[float, list[Piece]]] = {len(tokens): (0, [])}
    for start in reversed(range(len(tokens))):
        ways = [
            (_cost(pieces) + best[end][0], pieces + best[end][1])
            for end, pieces in matcher.options(start)
        ]
        best[start] = min(ways, key=lambda way: way[0])
    pieces = without_lone_bracket(best[0][1])
    return without_loose_endings(pieces) if table.language.has_spaces else without_doubtful(pieces)
