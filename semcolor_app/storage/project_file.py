"""The .semcolor file: JSON that holds a Document, its evidence, and the colors as chosen."""

import base64
import json
from dataclasses import replace
from pathlib import Path

from semcolor_app.assignment.legibility import Requirements
from semcolor_app.assignment.methods import METHODS
from semcolor_app.associations.evidence import ESTIMATORS, SOURCE_CHOICES
from semcolor_app.associations.images.picture import (
    Picture,
    picture_from_record,
    picture_to_record,
)
from semcolor_app.associations.ratings import Ratings
from semcolor_app.color.size import SHAPES, Mark, parse_mark
from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.files import read_bytes, write_atomically
from semcolor_app.common.limits import MAX_COLORS, MAX_PROJECT_BYTES
from semcolor_app.formats.text.plain import decode_text, load_json
from semcolor_app.project.document import Concept, Document
from semcolor_app.project.edits import keep_colors
from semcolor_app.project.result import Result
from semcolor_app.project.sources import with_personal_entries
from semcolor_app.storage.records import NewerVersion, Record, palette_from_record, palette_record

SUFFIX = ".semcolor"
_FORMAT, _VERSION = "semcolor-project", 1


def portable(result: Result) -> Document:
    """The document with its colors, and with what it took from this machine's library."""
    document = keep_colors(result.document, result.colors)
    used = {sources.ratings for sources in result.collected.sources} - set(document.ratings)
    return replace(
        document,
        concepts=with_personal_entries(document.concepts, result.library),
        ratings=(*(row for row in result.library.ratings if row in used), *document.ratings),
    )


def _picture_record(picture: Picture) -> dict[str, object]:
    if picture.transient:
        # Its service forbids storing results; the histogram is all that stays.
        picture = replace(picture, name="Search result", credit="", link="", thumbnail=b"")
    return {**picture_to_record(picture), "thumbnail": base64.b64encode(picture.thumbnail).decode()}


def _concept_record(concept: Concept) -> dict[str, object]:
    fields = {
        "label": concept.label,
        "color": concept.fixed_color,
        "locked": concept.lock is not None,
        "source": concept.source,
        "sense": concept.sense,
        "treat_as": concept.treat_as,
        "own_color": concept.own_color,
        "query": concept.query,
        "values": concept.values,
        "hidden_clipart": sorted(concept.hidden_clipart),
        "pictures": [_picture_record(picture) for picture in concept.pictures],
    }
    return {key: value for key, value in fields.items() if value}


def project_record(document: Document) -> dict[str, object]:
    requirements = document.requirements
    return {
        "format": _FORMAT,
        "version": _VERSION,
        "topic": document.topic,
        "column": document.column,
        "source": document.source,
        "estimator": document.estimator,
        "use_clipart": document.use_clipart,
        "method": document.method,
        "balance": document.balance,
        "requirements": {
            "shape": requirements.mark.shape,
            "pixels": requirements.mark.pixels,
            "background": requirements.background,
            "colorblind_safe": requirements.colorblind_safe,
            "viewing": requirements.viewing,
            "grayscale_safe": requirements.grayscale_safe,
            "also": [mark.code for mark in requirements.also],
        },
        "concepts": [_concept_record(concept) for concept in document.concepts],
        "palette": palette_record(document.palette),
        "excluded": sorted(document.excluded),
        "ratings": [vars(row) for row in document.ratings],
    }


def _picture(record: Record) -> Picture:
    try:
        thumbnail = base64.b64decode(record.text("thumbnail"), validate=True)
    except ValueError:
        raise SemcolorError("a thumbnail is malformed") from None
    fields = {key: value for key, value in record.fields.items() if key != "thumbnail"}
    return picture_from_record(fields, thumbnail)


def _concept(record: Record) -> Concept:
    return Concept(
        label=record.text("label"),
        lock=record.color("color") if record.flag("locked") else None,
        kept=record.optional_color("color"),
        sense=record.optional_text("sense"),
        treat_as=record.optional_text("treat_as"),
        own_color=record.optional_color("own_color"),
        source=record.one_of("source", SOURCE_CHOICES),
        pictures=tuple(map(_picture, record.records("pictures"))),
        hidden_clipart=frozenset(record.texts("hidden_clipart")),
        query=record.optional_text("query"),
        values=record.numbers("values"),
    )


def _ratings(record: Record) -> Ratings:
    colors, values = record.colors("colors"), record.numbers("values")
    if not (0 < len(colors) == len(values) <= MAX_COLORS and 0 <= min(values) <= max(values) <= 1):
        raise SemcolorError("a rating table is malformed")
    return Ratings(record.text("concept"), colors, values, record.text("origin"))


def document_from_record(record: Record) -> Document:
    record.check_version(_FORMAT, _VERSION)
    requirements = record.record("requirements")
    return Document(
        concepts=tuple(map(_concept, record.records("concepts"))),
        palette=palette_from_record(record.record("palette")),
        excluded=frozenset(record.colors("excluded")),
        topic=record.optional_text("topic"),
        source=record.one_of("source", SOURCE_CHOICES),
        estimator=record.one_of("estimator", ESTIMATORS),
        use_clipart=record.flag("use_clipart"),
        ratings=tuple(map(_ratings, record.records("ratings"))),
        method=record.one_of("method", METHODS),
        balance=record.number("balance"),
        requirements=Requirements(
            Mark(requirements.one_of("shape", SHAPES), requirements.number("pixels")),
            requirements.color("background"),
            requirements.flag("colorblind_safe"),
            requirements.number("viewing"),
            requirements.flag("grayscale_safe"),
            tuple(map(parse_mark, requirements.texts("also"))),
        ),
        column=record.optional_text("column"),
    )


def encode(record: object) -> bytes:
    """With an indent, the encoder runs in Python and so lets the window's thread take turns."""
    text = json.dumps(record, ensure_ascii=False, indent=1) + "\n"
    # A file name can hold bytes that are not text.
    return text.encode("utf-8", "replace")


def save_project(document: Document, path: Path) -> None:
    write_atomically(path, encode(project_record(document)))


def read_project(path: Path) -> Document:
    data, name = read_bytes(path, MAX_PROJECT_BYTES, "a project"), quoted(path.name)
    if _FORMAT.encode() not in data.replace(b"\0", b""):
        raise SemcolorError(f"{name} is {'not a Semcolor project' if data else 'empty'}.")
    try:
        return document_from_record(Record(load_json(decode_text(data))))
    except NewerVersion as error:
        raise NewerVersion(f"Cannot open {name}: {error}.") from error
    except SemcolorError as error:
        cause = str(error).rstrip(".")
        raise SemcolorError(f"{name} is damaged or cut short: {cause}.") from error
