"""The vocabulary index lets a chart's labels vote without any language's table being loaded."""

from collections.abc import Iterable
from functools import cache
from itertools import chain

from semcolor_app.associations.languages.catalog import Language, data_lines, supported_languages
from semcolor_app.associations.languages.table import load_table
from semcolor_app.associations.languages.tokens import fold
from semcolor_app.common.paths import resource

INDEX_FILE = resource("languages", "vocabulary.txt")
# The index lists the words with these glosses a second time, after a mark.
_LEFTOVERS, _MARK = ("other", "unknown"), "*"
_SHORTEST_LEFTOVER = 4


@cache
def _index() -> dict[str, str]:
    return dict(data_lines(INDEX_FILE))


def _heading(code: str) -> str:
    """Name a language with the size of its files, so that an edited table is noticed."""
    size = sum(path.stat().st_size for path in resource("languages", code).glob("*.txt"))
    return f"{code} {size}"


def _words(code: str) -> str:
    table = load_table(code)
    forms = (fold(forms).split(", ") for head, forms in table.labelled_lines if head in _LEFTOVERS)
    leftovers = {
        form for form in chain(*forms) if form.isalpha() and len(form) >= _SHORTEST_LEFTOVER
    }
    return " ".join(sorted(table.telling_words() | {_MARK + word for word in leftovers}))


@cache
def _listed(code: str) -> str:
    """Return a table's words between spaces, from the index if that is up to date."""
    listed = _index().get(_heading(code)) or _words(code)
    return f" {listed} "


@cache
def vocabulary(code: str) -> frozenset[str]:
    """Return a table's words. Those in the Latin script stand with and without accents."""
    if "LATIN" not in supported_languages()[code].scripts:
        return load_table(code).vocabulary
    return frozenset(_listed(code).split())


def lists_all(language: Language, words: Iterable[str]) -> bool:
    """Tell whether a language in the Latin script has all these words, without building its set."""
    return "LATIN" in language.scripts and all(f" {w} " in _listed(language.code) for w in words)


def is_leftover(word: str, language: Language) -> bool:
    """Tell whether a folded word is a language's own for "other" or "unknown"."""
    return language.folder is not None and lists_all(language, [_MARK + word])


def index_text() -> str:
    """Return the index as the tables now make it.

    It holds the languages in the Latin script. A chart in another script is not English, and
    so needs its table anyway.
    """
    lines = ["# The words of each table in the Latin script, by packaging/build_language_index.py."]
    for code, language in supported_languages().items():
        if "LATIN" in language.scripts:
            lines.append(f"{_heading(code)}: {_words(code)}")
    return "".join(f"{line}\n" for line in lines)
