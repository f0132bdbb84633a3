"""This module reads and writes the .semcolor file, which holds a Document with its colors.

The file's keys are the names of the Document's fields, and msgspec checks them by their types.
The records below describe only what is stored in another shape or needs a closer check.
"""

from dataclasses import fields, replace
from pathlib import Path
from typing import Annotated, Any

from msgspec import Meta, Struct

from semcolor_app.associations.images.picture import (
    Picture,
    picture_from_record,
    picture_to_record,
)
from semcolor_app.associations.languages.catalog import UNDETERMINED, resolve_language
from semcolor_app.associations.words.context import resolve_topic
from semcolor_app.color.size import Mark, parse_mark
from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.files import read_bytes, write_atomically
from semcolor_app.common.limits import MAX_COLORS, MAX_PROJECT_BYTES
from semcolor_app.formats.text.plain import decode_text, load_json
from semcolor_app.project.document import Concept, Document
from semcolor_app.project.edits import keep_colors
from semcolor_app.project.result import Result
from semcolor_app.project.sources import with_personal_entries
from semcolor_app.storage.migration import from_version_1
from semcolor_app.storage.records import (
    Color,
    Finite,
    NewerVersion,
    PaletteRecord,
    check_version,
    checked,
    encode,
)

SUFFIX = ".semcolor"
VERSION = 2
_FORMAT = "semcolor-project"


class _PictureRecord(Struct):
    thumbnail: bytes


class _ConceptRecord(Struct):
    color: Color | None = None
    locked: bool = False
    own_color: Color | None = None
    spellings: tuple[str | int | Finite, ...] = ()
    pictures: tuple[dict[str, Any], ...] = ()


class _OrderRecord(Struct):
    hue: Color | None = None


class _AxisRecord(Struct):
    sums: tuple[tuple[tuple[Finite, ...], ...], ...]
    counts: tuple[tuple[tuple[Finite, ...], ...], ...]


class _DataRecord(Struct):
    axes: tuple[_AxisRecord, ...]


class _ChartRecord(Struct):
    topic: str | None = None
    language: str | None = None
    order: _OrderRecord | None = None
    data: _DataRecord | None = None

    def __post_init__(self) -> None:
        # An unknown name would otherwise surface later, as a project that cannot be solved.
        if self.topic:
            resolve_topic(self.topic)
        if self.language and self.language != UNDETERMINED:
            resolve_language(self.language)


class _RequirementsRecord(Struct):
    background: Color
    also: tuple[str, ...] = ()


class _RatingsRecord(Struct):
    colors: Annotated[tuple[Color, ...], Meta(min_length=1, max_length=MAX_COLORS)]
    values: tuple[Annotated[float, Meta(ge=0, le=1)], ...]


class _ProjectRecord(Struct):
    concepts: tuple[dict[str, Any], ...]
    charts: tuple[_ChartRecord, ...]
    palette: PaletteRecord
    requirements: _RequirementsRecord
    excluded: tuple[Color, ...] = ()
    ratings: tuple[_RatingsRecord, ...] = ()
    former_locks: tuple[tuple[str, Color], ...] = ()


def portable(result: Result) -> Document:
    """Return the document to save: with its colors, and what it used of the Library."""
    document = keep_colors(result.document, result.colors)
    used = {sources.ratings for sources in result.collected.sources} - set(document.ratings)
    return replace(
        document,
        concepts=with_personal_entries(document.concepts, result.library),
        ratings=(*(row for row in result.library.ratings if row in used), *document.ratings),
    )


def _fields(instance: Any) -> dict[str, object]:
    return {field.name: getattr(instance, field.name) for field in fields(instance)}


def _picture_record(picture: Picture) -> dict[str, object]:
    if picture.transient:
        # Its service forbids storing results; the histogram is all that stays.
        picture = replace(picture, name="Search result", credit="", link="", thumbnail=b"")
    return {**picture_to_record(picture), "thumbnail": picture.thumbnail}


def _concept_record(concept: Concept) -> dict[str, object]:
    record = _fields(concept) | {
        "color": concept.fixed_color,
        "locked": concept.lock is not None,
        "hidden_clipart": sorted(concept.hidden_clipart),
        "pictures": [_picture_record(picture) for picture in concept.pictures],
    }
    return {key: value for key, value in record.items() if value and key not in ("lock", "kept")}


def project_record(document: Document) -> dict[str, object]:
    """Return the content of a project file, ready for `encode`."""
    requirements = _fields(document.requirements) | _fields(document.requirements.mark)
    del requirements["mark"]
    return {
        "format": _FORMAT,
        "version": VERSION,
        **_fields(document),
        "requirements": requirements | {"also": [m.code for m in document.requirements.also]},
        "concepts": [_concept_record(concept) for concept in document.concepts],
        "palette": PaletteRecord.of(document.palette),
        "excluded": sorted(document.excluded),
    }


def _concept(record: dict[str, Any]) -> Concept:
    stored = checked(record, _ConceptRecord)
    lock = stored.color if stored.locked else None
    pictures = [
        picture_from_record(picture, checked(picture, _PictureRecord).thumbnail)
        for picture in stored.pictures
    ]
    return checked(record | {"lock": lock, "kept": stored.color, "pictures": pictures}, Concept)


def document_from_record(record: Any) -> Document:
    """Build the Document from the parsed JSON of a project file or an autosave."""
    check_version(record, _FORMAT, VERSION)
    if record["version"] < 2:
        record = from_version_1(record)
    stored = checked(record, _ProjectRecord)
    if any(len(row.colors) != len(row.values) for row in stored.ratings):
        raise SemcolorError("a rating table is malformed")
    marks = {
        "mark": checked(record["requirements"], Mark),
        "also": [parse_mark(code) for code in stored.requirements.also],
    }
    converted = {
        "concepts": [_concept(concept) for concept in stored.concepts],
        "palette": stored.palette.palette(),
        "requirements": record["requirements"] | marks,
    }
    return checked(record | converted, Document)


def save_project(document: Document, path: Path) -> None:
    """Write the project file in one step, so that a crash leaves the old one whole."""
    write_atomically(path, encode(project_record(document)))


def read_project(path: Path) -> Document:
    """Read a project file of any version up to this one, or say why it cannot be read."""
    data, name = read_bytes(path, MAX_PROJECT_BYTES, "a project"), quoted(path.name)
    if _FORMAT.encode() not in data.replace(b"\0", b""):
        raise SemcolorError(f"{name} is {'not a Semcolor project' if data else 'empty'}.")
    try:
        return document_from_record(load_json(decode_text(data)))
    except NewerVersion as error:
        raise NewerVersion(f"Cannot open {name}: {error}.") from error
    except SemcolorError as error:
        cause = str(error).rstrip(".")
        raise SemcolorError(f"{name} is damaged or cut short: {cause}.") from error
