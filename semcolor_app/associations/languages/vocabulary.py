"""The vocabulary index lets a chart's labels vote without any language's table being loaded."""

from functools import cache

from semcolor_app.associations.languages.catalog import data_lines, supported_languages
from semcolor_app.associations.languages.table import load_table
from semcolor_app.common.paths import resource

INDEX_FILE = resource("languages", "vocabulary.txt")
_SHORTEST_WORD = 2


@cache
def _index() -> dict[str, str]:
    return dict(data_lines(INDEX_FILE))


@cache
def vocabulary(code: str) -> frozenset[str]:
    """Return the folded words of a language's table, from the index if it has that language."""
    return frozenset(_index()[code].split()) if code in _index() else load_table(code).vocabulary


def index_text() -> str:
    """Return the index as the tables now make it.

    It holds the languages in the Latin script. A chart in another script is not English, and
    so needs its table anyway.
    """
    lines = ["# The words of each table in the Latin script, by packaging/build_language_index.py."]
    for code, language in supported_languages().items():
        table = load_table(code) if "LATIN" in language.scripts else None
        if table and table.labelled_lines:
            words = (w for w in table.vocabulary if w.isalpha() and len(w) >= _SHORTEST_WORD)
            lines.append(f"{code}: {' '.join(sorted(words))}")
    return "".join(f"{line}\n" for line in lines)
