"""This module builds a Document from the flags. File readers are imported only when needed."""

import sys
from argparse import Namespace
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from semcolor_app.associations.words.context import resolve_topic
from semcolor_app.color.notation import parse_color
from semcolor_app.color.size import parse_mark
from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.labels import label_key
from semcolor_app.common.limits import MAX_PALETTE_BYTES, MEGABYTE
from semcolor_app.formats.palettes.lookup import find_palette, first_palette
from semcolor_app.formats.text.plain import decode_text
from semcolor_app.palettes.palette import Palette
from semcolor_app.project import edits
from semcolor_app.project.document import Document
from semcolor_app.storage.project_file import read_project
from semcolor_app.storage.user_files import PALETTES


def _standard_input() -> bytes:
    if sys.stdin is None:
        raise SemcolorError("Standard input is closed.")
    data = sys.stdin.buffer.read(MAX_PALETTE_BYTES + 1)
    if len(data) > MAX_PALETTE_BYTES:
        raise SemcolorError(f"Standard input is over the {MAX_PALETTE_BYTES // MEGABYTE} MB limit.")
    return data


def named_palette(name: str, notes: list[str]) -> Palette:
    """Find a palette by name or file, or read it from standard input for "-"."""
    if name == "-":
        from semcolor_app.formats.palettes.read import palettes_from_bytes

        imported = palettes_from_bytes(_standard_input())
        palette, remarks = first_palette(imported.palettes, imported.notes)
    else:
        palette, remarks = find_palette(name, PALETTES.load())
    notes += remarks
    return palette


def color_pairs(pairs: Iterable[str]) -> dict[str, str]:
    """Read CONCEPT=COLOR; the concept may hold "=" itself."""
    colors = []
    for pair in pairs:
        label, _, code = (part.strip() for part in pair.rpartition("="))
        if not label:
            raise SemcolorError(f"{quoted(pair)} needs the form CONCEPT=COLOR.")
        colors.append((label, parse_color(code)))
    return edits.one_color_each(colors)


def _with_table(document: Document, options: Namespace, notes: list[str]) -> Document:
    if not options.table:
        if options.column:
            raise SemcolorError("--column goes with --from FILE.")
        return document
    from semcolor_app.formats.concepts.read import concepts_from_text, read_concepts

    if options.table == "-":
        table = concepts_from_text(decode_text(_standard_input()), options.column)
    else:
        table = read_concepts(Path(options.table), options.column)
    notes += table.notes
    if options.command == "score":
        # Colors to score may repeat, which locks may not.
        document = edits.add_concepts(document, table.labels, values=table.values)
        for label, color in table.locks.items():
            document = edits.change_concept(document, label, lock=None, kept=color)
    else:
        document = edits.add_concepts(document, table.labels, table.locks, table.values)
    return replace(document, column=table.data_column or document.column)


def _with_settings(document: Document, options: Namespace, notes: list[str]) -> Document:
    """A setting that differs from the project's asks for new colors."""
    requirements = document.requirements
    mark, *also = (
        map(parse_mark, options.mark) if options.mark else (requirements.mark, *requirements.also)
    )
    given: dict[str, Any] = {
        "palette": options.palette and named_palette(options.palette, notes),
        "topic": options.topic and resolve_topic(options.topic),
        "source": options.source,
        "estimator": options.estimator,
        "method": options.method,
        "balance": options.balance,
        "excluded": document.excluded | {parse_color(code) for code in options.exclude or ()},
        "requirements": replace(
            requirements,
            mark=mark,
            also=tuple(also),
            background=parse_color(options.background or requirements.background),
            colorblind_safe=options.colorblind_safe or requirements.colorblind_safe,
            viewing=requirements.viewing if options.viewing is None else options.viewing,
        ),
    }
    changes = {k: v for k, v in given.items() if v not in (None, "", getattr(document, k))}
    if options.command == "score":
        document = replace(document, **changes)
    elif changes or options.choose_again:
        if document.keeps_colors and not options.choose_again:
            notes.append("The settings differ from the project's, so its colors are chosen again.")
        document = edits.choose_again(document, **changes)
    for color in sorted(changes.get("excluded", set()) - set(document.palette.colors)):
        notes.append(f"{color} is not in the palette, so excluding it changes nothing.")
    for path in options.ratings or ():
        from semcolor_app.formats.tables.ratings import read_ratings

        document = edits.add_ratings(document, read_ratings(path))
    return document


def build_document(options: Namespace, labels: Sequence[str], notes: list[str]) -> Document:
    """Start from the project, if there is one, and apply the concepts and flags to it."""
    document = read_project(options.project) if options.project else Document()
    document = _with_table(document, options, notes)
    labels = [label.strip() for label in labels if label.strip()]
    document = edits.add_concepts(document, labels)
    if len(set(map(label_key, labels))) < len(labels):
        notes.append("A concept that is repeated is listed once.")
    if len(document.concepts) == len(labels) == 1 and "," in labels[0]:
        notes.append("This is one concept. For several, give each as an argument of its own.")
    if not document.concepts:
        raise SemcolorError("No concept is given. Name some, or use --from FILE or --project FILE.")
    document = _with_settings(document, options, notes)
    return edits.lock_colors(document, color_pairs(options.lock or ()))
