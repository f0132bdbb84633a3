"""This module builds a Document from the command line's flags."""

from argparse import Namespace
from dataclasses import replace
from typing import Any

from semcolor_app.assignment.legibility import Requirements
from semcolor_app.cli.charts import with_chart_settings, with_concepts
from semcolor_app.cli.inputs import color_pairs, contrast_ratio, named_palette
from semcolor_app.color.notation import parse_color
from semcolor_app.color.size import parse_mark
from semcolor_app.common.errors import SemcolorError
from semcolor_app.palettes.brand import brand_palette
from semcolor_app.palettes.builtin import builtin_palette
from semcolor_app.palettes.palette import Palette
from semcolor_app.project import edits
from semcolor_app.project.document import Document
from semcolor_app.storage.project_file import read_project


def _palette(options: Namespace, notes: list[str]) -> Palette | None:
    if options.brand is not None:
        return brand_palette(named_palette(options.brand, options.pick, notes))
    if options.palette:
        return named_palette(options.palette, options.pick, notes)
    if options.pick:
        raise SemcolorError("--pick goes with --palette FILE or --brand FILE.")
    return None


def _requirements(stored: Requirements, options: Namespace) -> Requirements:
    changes: dict[str, Any] = {}
    if options.mark:
        first, *also = map(parse_mark, options.mark)
        changes |= {"mark": first, "also": tuple(also)}
    if options.background:
        changes["background"] = parse_color(options.background)
    if options.colorblind_safe:
        changes["colorblind_safe"] = True
    if options.viewing is not None:
        changes["viewing"] = options.viewing
    if options.min_contrast is not None:
        changes["min_contrast"] = contrast_ratio(options.min_contrast)
    return replace(stored, **changes)


def _with_settings(document: Document, options: Namespace, notes: list[str]) -> Document:
    """Apply the flags that hold for the whole project. One that differs asks for new colors."""
    excluded = {parse_color(code) for code in options.exclude or ()}
    given: dict[str, Any] = {
        "palette": _palette(options, notes),
        "source": options.source,
        "estimator": options.estimator,
        "method": options.method,
        "balance": options.balance,
        "excluded": document.excluded | excluded,
        "requirements": _requirements(document.requirements, options),
    }
    edited = replace(document, **{key: value for key, value in given.items() if value is not None})
    if options.choose_again or edited != document:
        edited = edits.choose_again(edited)
    if not edited.palette.is_open:
        for color in sorted(excluded - set(edited.palette.colors)):
            notes.append(f"{color} is not in the palette, so excluding it changes nothing.")
    return edited


def _start(options: Namespace) -> Document:
    if options.project:
        return read_project(options.project)
    if options.command == "associations":
        # Wide samples the whole of color space, as a table of associations should.
        return Document(palette=builtin_palette("wide"))
    return Document()


def _count_kept(document: Document) -> int:
    return sum(concept.kept is not None for concept in document.concepts)


def build_document(options: Namespace, notes: list[str]) -> Document:
    """Start from the project, if there is one, and apply the concepts and flags to it."""
    start = _start(options)
    listed, named = with_concepts(start, options, notes)
    if not listed.concepts:
        raise SemcolorError("No concept is given. Name some, or use --from FILE or --project FILE.")
    document = _with_settings(with_chart_settings(listed, options, named), options, notes)
    for path in options.ratings or ():
        from semcolor_app.formats.tables.ratings import read_ratings

        document = edits.add_ratings(document, read_ratings(path))
    if options.command == "score":
        # Scoring judges the colors that the user has, whatever the settings.
        document = replace(document, concepts=listed.concepts)
    elif not options.choose_again and _count_kept(document) < _count_kept(listed):
        which = "some of its" if document.keeps_colors else "its"
        notes.append(f"The settings differ from the project's, so {which} colors are chosen again.")
    return edits.restore_locks(edits.lock_colors(document, color_pairs(options.lock or ())), start)
