"""This module runs the subcommands. Each adds what the user should know to `notes`."""

import sys
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from semcolor_app.cli.documents import build_document, color_pairs, named_palette
from semcolor_app.cli.output import emit
from semcolor_app.cli.overwrites import check_outputs
from semcolor_app.color.names import color_names
from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.files import write_atomically
from semcolor_app.common.labels import label_key
from semcolor_app.formats.export.palette_json import full_message, scheme_of
from semcolor_app.formats.export.write import FORMATS, export, find_format, format_for_path, render
from semcolor_app.formats.text.plain import one_line
from semcolor_app.palettes.builtin import TITLES
from semcolor_app.project.alternatives import score_colors
from semcolor_app.project.document import Document
from semcolor_app.project.library import Library
from semcolor_app.project.notices import listed
from semcolor_app.project.result import Result
from semcolor_app.project.solve import solve
from semcolor_app.project.sources import collect_sources, estimate_all
from semcolor_app.storage.project_file import portable, save_project
from semcolor_app.storage.user_files import load_library

_PROBLEMS_NOTED = 5


def _prepare(
    options: Namespace, labels: Sequence[str], notes: list[str]
) -> tuple[Document, Library]:
    check_outputs(options)
    document, library = build_document(options, labels, notes), load_library()
    if options.images or options.web:
        from semcolor_app.cli.pictures import with_folders, with_search

        if options.images:
            document = with_folders(document, options.images, notes)
        if options.web:
            document = with_search(document, library, options.web, notes)
    return document, library


def _output_path(options: Namespace) -> Path | None:
    return None if options.output in (None, "-") else Path(options.output)


def _deliver(result: Result, options: Namespace, notes: list[str]) -> None:
    path = _output_path(options)
    if options.format:
        form = find_format(options.format)
    else:
        by_suffix = path and format_for_path(path)
        form = by_suffix or FORMATS["json"]
        if path and path.suffix and not by_suffix:
            notes.append(f"No format ends in {quoted(path.suffix)}, so the file holds JSON.")
    if form.binary and not path and sys.stdout and sys.stdout.isatty():
        raise SemcolorError(f"{form.title} is not text: name a file with -o.")
    with_variants = options.variants and form.has_variants
    if options.variants and not with_variants:
        notes.append(f"{form.title} has no place for variants.")
    named = options.save or options.project or path
    scheme = scheme_of(
        result, (named and named.name.partition(".")[0]) or "Semcolor", with_variants
    )
    # In this order, a failure leaves the project as it was and prints no data.
    if path:
        export(scheme, form.key, path)
    if options.save:
        save_project(portable(result), options.save)
    if not path:
        emit(render(scheme, form.key))
    if path or form.key != "json":
        # Only the JSON has a place for these.
        notes += map(full_message, result.problems[:_PROBLEMS_NOTED])
        if (more := len(result.problems) - _PROBLEMS_NOTED) > 0:
            notes.append(f"{more} more problems are listed by --format json.")
        if blank := [result.labels[row] for row in sorted(result.problem.blank)]:
            notes.append(f"No color evidence for {listed(blank)}.")


def assign(options: Namespace, notes: list[str]) -> None:
    """Choose colors for the concepts, and print or export them."""
    _deliver(solve(*_prepare(options, options.concepts, notes)), options, notes)


def score(options: Namespace, notes: list[str]) -> None:
    """Report on colors that the user already has."""
    given = color_pairs([*options.concepts, *(options.lock or ())])
    document, library = _prepare(options, list(given), notes)
    by_key = {label_key(label): color for label, color in given.items()}
    colors = []
    for concept in document.concepts:
        if not (color := by_key.get(label_key(concept.label), concept.fixed_color)):
            raise SemcolorError(f"{quoted(concept.label)} has no color. Give it as CONCEPT=COLOR.")
        colors.append(color)
    _deliver(score_colors(document, colors, library), options, notes)


def associations(options: Namespace, notes: list[str]) -> None:
    """Write each concept's association with each of the palette's colors, as CSV."""
    from semcolor_app.formats.tables.ratings import associations_csv

    document, library = _prepare(options, options.concepts, notes)
    colors = document.palette.colors
    curves = []
    evidence = estimate_all(document, collect_sources(document, library), colors)
    for label, found in zip(document.labels, evidence, strict=True):
        if found.source == "none":
            notes.append(f"{quoted(label)} has a flat curve: {found.grounds}.")
        is_lins = (document.source, document.estimator) == ("images", "lin")
        curves.append(found.curve / found.curve.sum() if is_lins else found.curve)
    table = associations_csv(document.labels, colors, np.array(curves)).encode()
    if path := _output_path(options):
        write_atomically(path, table)
    else:
        emit(table)


def palette(options: Namespace, notes: list[str]) -> None:
    """List a palette's colors, or the names of the built-in palettes."""
    if options.name is None:
        lines = list(TITLES)
    else:
        found = named_palette(options.name, notes)
        names = zip(found.colors, found.color_names, color_names(found.colors), strict=True)
        lines = [f"{color}\t{one_line(own or common)}" for color, own, common in names]
    emit("".join(line + "\n" for line in lines).encode())


HANDLERS = {"assign": assign, "score": score, "associations": associations, "palette": palette}
