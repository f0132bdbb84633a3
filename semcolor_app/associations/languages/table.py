"""A language's table leads from its words and phrases to English glosses.

Loading only folds the forms. A line's gloss is parsed when it is first looked up.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from semcolor_app.associations.languages.catalog import Language, data_lines, supported_languages
from semcolor_app.associations.languages.tokens import fold

NO_SENSE = "none"
_HEAD = re.compile(r"(?P<moves><)?(?P<english>[^@=]*)(?:@(?P<topic>[^ =]+))? ?(?:=(?P<colors>.*))?")
_PUNCTUATION = re.compile(r"[^\w,\n ]+")
_WORD = re.compile(r"[^\W\d_]+")
_LONG_WORD = re.compile(r"[^\W\d_]{5,}")
_DIGITS = re.compile(r"\d+")
_SPACES = re.compile(r"  +")


@dataclass(frozen=True)
class Gloss:
    """A Gloss is the English side of a table's line.

    `english` is empty for a word that says nothing, such as an article. `topic` pins one sense
    of an ambiguous English word, and NO_SENSE says that the lexicon lacks the one meant.
    `moves_forward` marks a word that follows what it modifies,
    where English puts it first. `colors` are a local convention, which replaces English colors.
    A gloss with `cues` is taken where another word of the chart has one of them as its gloss.
    """

    english: str
    topic: str = ""
    moves_forward: bool = False
    colors: tuple[str, ...] = ()
    cues: tuple[str, ...] = ()


class Form(NamedTuple):
    """A Form is one spelling in a table. One written with "~" needs a chart of its topic."""

    spelling: str
    gloss: Gloss
    needs_context: bool


@cache
def parse_gloss(head: str) -> Gloss:
    """Read the part of a table's line that stands before the colon."""
    head, _, listed = head.removesuffix("]").partition(" [")
    cues = tuple(cue.strip() for cue in listed.split("|") if cue)
    found = _HEAD.fullmatch(head)
    if not found or head == "-":
        return Gloss("", cues=cues)
    colors = tuple((found["colors"] or "").split())
    return Gloss(found["english"].strip(), found["topic"] or "", bool(found["moves"]), colors, cues)


class Table:
    """A Table holds a language's forms under their keys: words.txt first, then cldr.txt."""

    def __init__(self, language: Language) -> None:
        self.language = language
        self.joiner = " " if language.has_spaces else ""
        self._characters = {
            ord(variant): usual
            for usual, variants in self._read("characters.txt")
            for variant in variants
        }
        self.labelled_lines = self._read("words.txt")
        self.lines = self.labelled_lines + self._read("cldr.txt")
        keys = self.key("\n".join([forms for _, forms in self.lines]))
        # Every key stands between commas in one text, which is searched only for keys that it has.
        self._text = f",{keys},".replace("\n", ",\n,").replace(" ,", ",").replace(", ", ",")
        self._keys = frozenset(self._text.split(",")) - {"", "\n"}
        self.vocabulary = frozenset(keys.replace(",", " ").split())
        self._found: dict[str, list[tuple[int, int]]] = {}

    def _read(self, name: str) -> list[tuple[str, str]]:
        folder = self.language.folder
        return data_lines(folder / name) if folder and (folder / name).is_file() else []

    def key(self, text: str) -> str:
        """Return text as it is indexed: folded, without punctuation, in one set of characters."""
        text = _DIGITS.sub(r" \g<0> ", _PUNCTUATION.sub(" ", fold(text)))
        if self._characters:
            text = text.translate(self._characters)
        return _SPACES.sub(" ", text).strip(" ") if self.joiner else text.replace(" ", "")

    def _places(self, key: str) -> list[tuple[int, int]]:
        """Return the line of each form under a key, and its place in that line."""
        if key in self._keys and key not in self._found:
            text, places, at = self._text, [], -1
            while (at := text.find(f",{key},", at + 1)) >= 0:
                line_start = text.rfind("\n", 0, at) + 1
                places.append((text.count("\n", 0, at), text.count(",", line_start, at)))
            self._found[key] = places
        return self._found.get(key, [])

    def forms(self, key: str) -> list[Form]:
        """Return the forms under a key. CLDR's count only where the labelled table has none."""
        places = self._places(key)
        labelled = [place for place in places if place[0] < len(self.labelled_lines)]
        return [self._form(line, place) for line, place in labelled or places]

    def is_labelled(self, key: str) -> bool:
        """Tell whether words.txt has a form under a key."""
        return any(line < len(self.labelled_lines) for line, _ in self._places(key))

    def _form(self, line: int, place: int) -> Form:
        head, listed = self.lines[line]
        spelling = listed.split(",")[place].strip()
        return Form(spelling.lstrip("~"), parse_gloss(head), spelling.startswith("~"))

    def telling_words(self) -> set[str]:
        """Return the words that show a chart to be in this language, in lower case.

        The parts of CLDR's longer names are left out, since many are the same everywhere.
        """
        generated = self.lines[len(self.labelled_lines) :]
        names = [name for _, names in generated for name in names.split(", ") if name.isalpha()]
        # A ladder's short words are mostly acronyms, which technical charts may have too.
        steps = _LONG_WORD.findall(" ".join(steps for _, steps in self._read("ladders.txt")))
        text = " ".join([*(forms for _, forms in self.labelled_lines), *names, *steps])
        return set(_WORD.findall(text.lower())) | set(_WORD.findall(fold(text)))

    def __iter__(self) -> Iterator[str]:
        """Yield every key of the table."""
        return iter(self._keys)


@cache
def load_table(code: str) -> Table:
    """Load the table of a supported language, once."""
    return Table(supported_languages()[code])
