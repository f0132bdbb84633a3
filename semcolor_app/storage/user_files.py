"""This module keeps the settings, dictionary and saved palettes in the user's data folder."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Generic, TypeVar

from msgspec import Struct

from semcolor_app.associations.personal import PersonalEntry
from semcolor_app.associations.ratings import Ratings
from semcolor_app.associations.web.published_ratings import RATINGS_CREDIT, ratings_path
from semcolor_app.associations.web.settings import SERVICES, WebSettings
from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.files import read_bytes, set_aside, write_atomically
from semcolor_app.common.labels import label_key
from semcolor_app.common.limits import MAX_PALETTE_BYTES
from semcolor_app.common.paths import data_folder
from semcolor_app.formats.text.plain import decode_text, load_json
from semcolor_app.palettes.palette import Palette
from semcolor_app.project.library import Library
from semcolor_app.storage.records import (
    Color,
    NewerVersion,
    PaletteRecord,
    check_version,
    checked,
    encode,
)

Value = TypeVar("Value")
_VERSION = 1
THEMES = ("system", "light", "dark")


@dataclass(frozen=True)
class Store(Generic[Value]):
    """A Store reads and writes one versioned JSON file in the data folder."""

    name: str
    empty: Value
    parse: Callable[[object], Value]
    fields: Callable[[Value], dict[str, object]]

    @property
    def path(self) -> Path:
        return data_folder() / f"{self.name}.json"

    def read(self, path: Path) -> Value:
        """Read a file of this kind from anywhere, such as an exported dictionary."""
        data = read_bytes(path, MAX_PALETTE_BYTES, f"a {self.name} file")
        try:
            record = load_json(decode_text(data))
            check_version(record, f"semcolor-{self.name}", _VERSION)
            return self.parse(record)
        except SemcolorError as error:
            cause = str(error).rstrip(".")
            refusal = NewerVersion if isinstance(error, NewerVersion) else _Damaged
            raise refusal(f"Cannot read {quoted(path.name)} as a {self.name}: {cause}.") from error

    def write(self, value: Value, path: Path) -> None:
        """Write the value as a file of this kind."""
        header = {"format": f"semcolor-{self.name}", "version": _VERSION}
        write_atomically(path, encode(header | self.fields(value)), make_folder=path == self.path)

    def _current(self) -> Value:
        try:
            return self.read(self.path) if self.path.is_file() else self.empty
        except _Damaged:
            set_aside(self.path)
            return self.empty

    def load(self) -> Value:
        """Return the stored value, or the empty one if the file cannot be used.

        A damaged file is set aside. An unreadable or newer one is left alone.
        """
        try:
            return self._current()
        except (SemcolorError, OSError):
            return self.empty

    def update(self, change: Callable[[Value], Value]) -> Value:
        """Change the stored value. It is read afresh, to keep another running copy's changes."""
        value = change(self._current())
        self.write(value, self.path)
        return value


class _Damaged(SemcolorError):
    """The file can be read, but its content is not what Semcolor writes."""


@dataclass(frozen=True)
class Settings:
    """These are the user's preferences. Qt encodes the window's `geometry` and `panes`."""

    recent: tuple[str, ...] = ()
    theme: str = "system"
    geometry: str = ""
    panes: tuple[str, ...] = ()
    export_format: str = "css"
    folder: str = ""
    web: WebSettings = field(default_factory=WebSettings)

    def __post_init__(self) -> None:
        if self.theme not in THEMES or self.web.service not in SERVICES:
            raise SemcolorError("its theme or search service is unknown")


Dictionary = tuple[PersonalEntry, ...]


class _EntryRecord(Struct):
    word: str
    color: Color | None = None
    treat_as: str | None = None


class _DictionaryRecord(Struct):
    entries: tuple[_EntryRecord, ...] = ()


class _PalettesRecord(Struct):
    palettes: tuple[PaletteRecord, ...] = ()


def with_entries(dictionary: Dictionary, *entries: PersonalEntry) -> Dictionary:
    """Add entries, each replacing any for the same word. An empty entry removes its word."""
    merged = {label_key(entry.word): entry for entry in (*dictionary, *entries)}
    return tuple(entry for entry in merged.values() if entry.color or entry.treat_as)


def differences(now: Dictionary, wanted: Dictionary) -> Dictionary:
    """Return the entries that turn one dictionary into the other."""
    removals = (PersonalEntry(entry.word) for entry in now if entry not in wanted)
    return (*removals, *(entry for entry in wanted if entry not in now))


def _dictionary(record: object) -> Dictionary:
    entries = checked(record, _DictionaryRecord).entries
    return tuple(PersonalEntry(entry.word, entry.color, entry.treat_as) for entry in entries)


SETTINGS = Store("settings", Settings(), lambda record: checked(record, Settings), vars)
DICTIONARY = Store[Dictionary]("dictionary", (), _dictionary, lambda found: {"entries": found})
PALETTES = Store[tuple[Palette, ...]](
    "palettes",
    (),
    lambda record: tuple(each.palette() for each in checked(record, _PalettesRecord).palettes),
    lambda palettes: {"palettes": [PaletteRecord.of(palette) for palette in palettes]},
)


def _downloaded_ratings() -> tuple[Ratings, ...]:
    try:
        data = ratings_path().read_bytes()
        from semcolor_app.formats.tables.ratings import ratings_from_bytes

        return ratings_from_bytes(data, RATINGS_CREDIT)
    except SemcolorError:
        set_aside(ratings_path())
    except OSError:
        pass  # They have not been downloaded.
    return ()


def load_library() -> Library:
    """Load the personal dictionary, and the published ratings if they have been downloaded."""
    return Library(DICTIONARY.load(), _downloaded_ratings())
