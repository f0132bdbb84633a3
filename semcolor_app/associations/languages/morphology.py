"""Words are found in a table through their endings, respellings, affixes and compounds."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import islice, product

from semcolor_app.associations.languages.catalog import Language
from semcolor_app.associations.languages.function_words import FUNCTION_WORDS
from semcolor_app.associations.languages.table import NO_SENSE, Form, Table

_SHORTEST_STEM = 3
_MOST_COMBINATIONS = 64
SHORTEST_PART, SHORTEST_LONE_PART, _LONGEST_WORD = 3, 5, 45
_MOST_PARTS = 4

# A part of a word is the forms that it matches, or its own letters where it matches none.
Part = tuple[Form, ...] | str


def _respelled(language: Language, word: str) -> list[str]:
    """Return a word as typed and as its language's respellings read it: "gruen" is "grun"."""
    meant = word
    for typed, letters in language.respellings:
        meant = meant.replace(typed, letters)
    return list(dict.fromkeys((word, meant)))


@lru_cache(maxsize=8192)
def variants(language: Language, known: frozenset[str], word: str) -> tuple[str, ...]:
    """Return the known words that differ from a word by an ending at most, the nearest first."""
    changes: dict[str, int] = {}
    for spelled in _respelled(language, word):
        changes[spelled] = 0
        for endings in language.endings:
            for ending in endings:
                stem = spelled.removesuffix(ending)
                if spelled.endswith(ending) and len(stem) >= _SHORTEST_STEM:
                    for other in endings:
                        change = len(ending) + len(other)
                        changes[stem + other] = min(change, changes.get(stem + other, change))
    return tuple(sorted(known.intersection(changes), key=lambda w: (changes[w], w)))


def inflected_forms(table: Table, words: Sequence[str], tried: str = "") -> list[Form]:
    """Return the forms of the nearest phrase that differs from these words only in endings.

    The key `tried` is passed over. Forms that need a context do not end the search, since the
    chart may not have it.
    """
    forms: list[Form] = []
    choices = [variants(table.language, table.vocabulary, word) for word in words]
    phrases = islice(product(*choices), _MOST_COMBINATIONS)
    # A chart word is likelier than one of CLDR's things or countries.
    for phrase in sorted(phrases, key=lambda phrase: not table.is_labelled(" ".join(phrase))):
        if " ".join(phrase) == tried:
            continue
        forms += [
            form
            for form in table.forms(" ".join(phrase))
            # Short function words, acronyms and names would match many words by accident.
            if len(words) > 1
            or not (_is_invariable(form) or (len(phrase[0]) < 5 and _is_function_word(form)))
        ]
        if not all(form.needs_context for form in forms):
            break
    return forms


def _is_function_word(form: Form) -> bool:
    return form.gloss.english in FUNCTION_WORDS


def _is_invariable(form: Form) -> bool:
    is_name = form.gloss.topic == NO_SENSE and form.gloss.english[:1].isupper()
    return is_name or form.spelling.isupper()


def _content_forms(forms: Sequence[Form]) -> tuple[Form, ...]:
    return tuple(
        form
        for form in forms
        if not (_is_function_word(form) or form.needs_context or _is_invariable(form))
    )


def _as_last_part(table: Table, letters: str) -> tuple[Form, ...]:
    if len(letters) < SHORTEST_PART:
        return ()
    if exact := _content_forms(table.forms(letters)):
        return exact
    return _content_forms(inflected_forms(table, [letters])) if len(letters) > 4 else ()


def _as_first_part(table: Table, letters: str) -> tuple[Form, ...]:
    for link in table.language.links:
        stem = letters.removesuffix(link)
        if len(stem) >= SHORTEST_PART and (forms := _content_forms(table.forms(stem))):
            return forms
    return ()


def _splits(table: Table, word: str, most_parts: int) -> Iterator[tuple[Part, ...]]:
    """Yield each way to read a word as known parts, those with the longest last part first."""
    if whole := _as_last_part(table, word):
        yield (whole,)
        return
    for cut in range(1, len(word)) if most_parts > 1 else ():
        start, end = word[:cut], word[cut:]
        suffix = tuple(table.forms(f"_{end}"))
        first = tuple(table.forms(f"{start}_")) or _as_first_part(table, start)
        if suffix and (stem := _content_forms(first) or _as_last_part(table, start)):
            yield (stem, suffix)
        if first:
            for rest in islice(_splits(table, end, most_parts - 1), 1):
                yield (first, *rest)


def _with_one_known_part(table: Table, word: str) -> tuple[Part, ...]:
    """Read a compound by its long last part alone, or failing that by its long first part."""
    for cut in range(SHORTEST_LONE_PART, len(word) - SHORTEST_LONE_PART + 1):
        last = _as_last_part(table, word[cut:])
        # With an ending, a short word could close any long one by chance.
        if last and (table.forms(word[cut:]) or len(last[0].spelling) > SHORTEST_LONE_PART):
            return word[:cut], last
    for cut in range(len(word) - SHORTEST_LONE_PART, SHORTEST_LONE_PART, -1):
        if first := _as_first_part(table, word[:cut]):
            return first, word[cut:]
    return ()


@lru_cache(maxsize=4096)
def split_word(table: Table, word: str) -> tuple[Part, ...]:
    """Split a word that the table lacks into affixes and the parts of a compound, if it has any."""
    if len(word) > _LONGEST_WORD:
        return ()
    for spelled in _respelled(table.language, word):
        if splits := list(_splits(table, spelled, _MOST_PARTS)):
            return min(splits, key=len)
    return _with_one_known_part(table, word) if table.language.links else ()
