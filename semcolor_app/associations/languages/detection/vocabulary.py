"""The vocabulary index lets a chart's labels vote without any language's table being loaded."""

from collections.abc import Iterable
from functools import cache

from semcolor_app.associations.languages.catalog import Language, data_lines, supported_languages
from semcolor_app.associations.languages.table import load_table
from semcolor_app.common.paths import resource

INDEX_FILE = resource("languages", "vocabulary.txt")


@cache
def _index() -> dict[str, str]:
    return dict(data_lines(INDEX_FILE))


def _heading(code: str) -> str:
    """Name a language with the size of its files, so that an edited table is noticed."""
    size = sum(path.stat().st_size for path in resource("languages", code).glob("*.txt"))
    return f"{code} {size}"


@cache
def _listed(code: str) -> str:
    """Return a table's words between spaces, from the index if that is up to date."""
    listed = _index().get(_heading(code)) or " ".join(load_table(code).telling_words())
    return f" {listed} "


@cache
def vocabulary(code: str) -> frozenset[str]:
    """Return a table's words, with and without accents."""
    return frozenset(_listed(code).split())


def lists_all(language: Language, words: Iterable[str]) -> bool:
    """Tell whether a language in the Latin script has all these words, without building its set."""
    return "LATIN" in language.scripts and all(f" {w} " in _listed(language.code) for w in words)


def index_text() -> str:
    """Return the index as the tables now make it.

    It holds the languages in the Latin script. A chart in another script is not English, and
    so needs its table anyway.
    """
    lines = ["# The words of each table in the Latin script, by packaging/build_language_index.py."]
    for code, language in supported_languages().items():
        if "LATIN" in language.scripts:
            words = sorted(load_table(code).telling_words())
            lines.append(f"{_heading(code)}: {' '.join(words)}")
    return "".join(f"{line}\n" for line in lines)
