"""Load the lexicon's text files and the word lists of the same format, indexed by name.

Loading only folds the names; a line's colors are read when it is first looked up.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

from semcolor_app.associations.words.color_words import named_colors
from semcolor_app.associations.words.meaning import Colors
from semcolor_app.associations.words.normalize import fold, word_set
from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.paths import resource

Origin = Literal["labelled", "registry", "names"]
_WEIGHTED_COLOR = re.compile(r"(?:(#[0-9a-f]{6})|(.+)) ([1-9])")
# Where a name is a main sense twice, these families come first.
_EVERYDAY = ("food", "nature", "things", "life", "ideas")
# The folders whose files hold words as the charts of one field color them.
FIELD_FAMILIES = word_set(
    "biology civic commerce competition earth games infrastructure medicine operations politics"
    " research software"
)


class LexiconFile(NamedTuple):
    """A LexiconFile is one file of entries. Its folder is the family and its name the topic."""

    family: str
    topic: str
    origin: Origin
    path: Path


@dataclass(frozen=True)
class Entry:
    """An Entry is one line. `names` keep their "~"; `colors` is empty if the line says "none"."""

    file: LexiconFile
    names: tuple[str, ...]
    colors: Colors

    @property
    def headword(self) -> str:
        return self.names[0].lstrip("~")


class Match(NamedTuple):
    entry: Entry
    name: str
    is_main: bool


def name_key(name: str) -> str:
    """Return a name's key in the index, so that "ice cream" and "icecream" are one name."""
    return "".join(fold(name).split())


@cache
def lexicon_files() -> tuple[LexiconFile, ...]:
    """List every file of entries, in the order in which their senses are offered."""
    paths = sorted(
        resource("lexicon").glob("*/*.txt"),
        key=lambda path: (path.parent.name not in _EVERYDAY, path.parent.name, path.name),
    )
    lists: tuple[tuple[str, str, Origin], ...] = (
        ("places", "countries", "registry"),
        ("brands", "languages", "registry"),
        ("brands", "brands", "registry"),
        ("names", "given-names", "names"),
        ("names", "surnames", "names"),
        ("places", "us-states", "names"),
    )
    return (
        *(LexiconFile(path.parent.name, path.stem, "labelled", path) for path in paths),
        *(LexiconFile(*row, resource("words", f"{row[1]}.txt")) for row in lists),
    )


def _lines(file: LexiconFile) -> list[str]:
    lines = file.path.read_text("utf-8-sig").replace("\t", " ").splitlines()
    return [line for line in lines if line.strip() and not line.startswith("#")]


@cache
def name_index() -> dict[str, list[tuple[LexiconFile, str]]]:
    """Map each name's key to the lines that have that name."""
    index: dict[str, list[tuple[LexiconFile, str]]] = {}
    for file in lexicon_files():
        lines = _lines(file)
        names = "\n".join([line.partition(":")[0] for line in lines]).replace(",", "\t")
        for line, keys in zip(lines, fold(names).replace(" ", "").split("\n"), strict=False):
            place = (file, line)
            for key in keys.split("\t"):
                index.setdefault(key, []).append(place)
    index.pop("", None)
    return index


@cache
def read_entry(file: LexiconFile, line: str) -> Entry:
    """Parse one line of a file, or raise an error that names the faulty part."""
    names, _, listed = (part.strip() for part in line.partition(":"))
    colors: dict[str, float] = {}
    for pair in [] if listed == "none" else listed.split(","):
        found = _WEIGHTED_COLOR.fullmatch(pair.strip().lower())
        color = found and (found[1] or named_colors().get(found[2]))
        if not (found and color):
            raise SemcolorError(
                f"In {file.family}/{file.path.name}, the entry {quoted(names)} has "
                f"{quoted(pair)} where a color and a weight from 1 to 9 belong."
            )
        colors.setdefault(color, float(found[3]))
    return Entry(file, tuple(name.strip() for name in names.split(",")), tuple(colors.items()))


def entries() -> Iterator[Entry]:
    """Yield every entry of every file."""
    return (read_entry(file, line) for file in lexicon_files() for line in _lines(file))


def matches(key: str) -> list[Match]:
    """Return the entries that have a name with this key."""
    found = []
    for place in dict.fromkeys(name_index().get(key, ())):
        entry = read_entry(*place)
        name = next(name for name in entry.names if name_key(name) == key)
        found.append(Match(entry, name.lstrip("~"), not name.startswith("~")))
    return found
