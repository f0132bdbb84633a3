"""The small files in the user's data folder: settings, dictionary and saved palettes."""

from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Generic, TypeVar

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
from semcolor_app.storage.project_file import encode
from semcolor_app.storage.records import NewerVersion, Record, palette_from_record, palette_record

Value = TypeVar("Value")
_VERSION = 1
THEMES = ("system", "light", "dark")


@dataclass(frozen=True)
class Store(Generic[Value]):
    """One versioned JSON file."""

    name: str
    empty: Value
    parse: Callable[[Record], Value]
    fields: Callable[[Value], dict[str, object]]

    @property
    def path(self) -> Path:
        return data_folder() / f"{self.name}.json"

    def _decode(self, data: bytes) -> Value:
        record = Record(load_json(decode_text(data)))
        record.check_version(f"semcolor-{self.name}", _VERSION)
        return self.parse(record)

    def read(self, path: Path) -> Value:
        data = read_bytes(path, MAX_PALETTE_BYTES, f"a {self.name} file")
        try:
            return self._decode(data)
        except SemcolorError as error:
            cause = str(error).rstrip(".")
            refusal = NewerVersion if isinstance(error, NewerVersion) else _Damaged
            raise refusal(f"Cannot read {quoted(path.name)} as a {self.name}: {cause}.") from error

    def write(self, value: Value, path: Path) -> None:
        header = {"format": f"semcolor-{self.name}", "version": _VERSION}
        write_atomically(path, encode(header | self.fields(value)), make_folder=path == self.path)

    def _current(self) -> Value:
        try:
            return self.read(self.path) if self.path.is_file() else self.empty
        except _Damaged:
            set_aside(self.path)
            return self.empty

    def load(self) -> Value:
        """A damaged file is set aside; an unreadable or newer one is left alone."""
        try:
            return self._current()
        except (SemcolorError, OSError):
            return self.empty

    def update(self, change: Callable[[Value], Value]) -> Value:
        """Read afresh before writing, so that another running copy's changes are kept."""
        value = change(self._current())
        self.write(value, self.path)
        return value


class _Damaged(SemcolorError):
    pass


@dataclass(frozen=True)
class Settings:
    """`geometry` and `panes` are the window's layout, as Qt encodes it."""

    recent: tuple[str, ...] = ()
    theme: str = "system"
    geometry: str = ""
    panes: tuple[str, ...] = ()
    export_format: str = "css"
    web: WebSettings = field(default_factory=WebSettings)


def _settings(record: Record) -> Settings:
    web = record.record("web")
    return Settings(
        record.texts("recent"),
        record.one_of("theme", THEMES),
        record.text("geometry"),
        record.texts("panes"),
        record.text("export_format"),
        WebSettings(
            web.one_of("service", list(SERVICES)), web.text("contact"), web.text("searxng_url")
        ),
    )


Dictionary = tuple[PersonalEntry, ...]


def _dictionary(record: Record) -> Dictionary:
    return tuple(
        PersonalEntry(
            item.text("word"), item.optional_color("color"), item.optional_text("treat_as")
        )
        for item in record.records("entries")
    )


def with_entries(dictionary: Dictionary, *entries: PersonalEntry) -> Dictionary:
    """An entry replaces any for the same word; one that says nothing removes it."""
    merged = {label_key(entry.word): entry for entry in (*dictionary, *entries)}
    return tuple(entry for entry in merged.values() if entry.color or entry.treat_as)


def differences(now: Dictionary, wanted: Dictionary) -> Dictionary:
    """The entries that turn one dictionary into the other."""
    removals = (PersonalEntry(entry.word) for entry in now if entry not in wanted)
    return (*removals, *(entry for entry in wanted if entry not in now))


SETTINGS: Store[Settings] = Store("settings", Settings(), _settings, asdict)
DICTIONARY: Store[Dictionary] = Store(
    "dictionary", (), _dictionary, lambda entries: {"entries": [asdict(e) for e in entries]}
)
PALETTES: Store[tuple[Palette, ...]] = Store(
    "palettes",
    (),
    lambda record: tuple(map(palette_from_record, record.records("palettes"))),
    lambda palettes: {"palettes": [palette_record(palette) for palette in palettes]},
)


def _downloaded_ratings() -> tuple[Ratings, ...]:
    path = ratings_path()
    try:
        data = path.read_bytes()
    except OSError:
        return ()
    from semcolor_app.formats.tables.ratings import ratings_from_bytes

    try:
        return ratings_from_bytes(data, RATINGS_CREDIT)
    except SemcolorError:
        set_aside(path)
        return ()


def load_library() -> Library:
    return Library(DICTIONARY.load(), _downloaded_ratings())
