"""This module runs the subcommands. Each adds what the user should know to `notes`."""

import sys
from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from semcolor_app.cli.documents import build_document
from semcolor_app.cli.inputs import color_pairs, named_palette, split_pair
from semcolor_app.cli.output import emit
from semcolor_app.cli.overwrites import check_outputs
from semcolor_app.color.names import color_names
from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.files import write_atomically
from semcolor_app.common.labels import label_key
from semcolor_app.common.limits import MAX_LABEL_LENGTH
from semcolor_app.formats.export.palette_json import full_message, scheme_of
from semcolor_app.formats.export.write import (
    FORMATS,
    ExportFormat,
    export,
    export_notes,
    find_format,
    format_for_path,
    render,
)
from semcolor_app.formats.text.plain import one_line
from semcolor_app.palettes.brand import MAX_BRAND_COLORS
from semcolor_app.palettes.builtin import TITLES
from semcolor_app.project.alternatives import score_colors
from semcolor_app.project.document import Document
from semcolor_app.project.fresh_choice import compare_with_fresh
from semcolor_app.project.library import Library
from semcolor_app.project.notices import listed
from semcolor_app.project.result import Result
from semcolor_app.project.solve import TooFewColors, solve
from semcolor_app.project.sources import collect_sources, estimate_all
from semcolor_app.storage.project_file import portable, save_project
from semcolor_app.storage.user_files import load_library

_PROBLEMS_NOTED = 5


def _prepare(options: Namespace, notes: list[str]) -> tuple[Document, Library]:
    check_outputs(options)
    document, library = build_document(options, notes), load_library()
    if options.images or options.web:
        from semcolor_app.cli.pictures import with_folders, with_search

        if options.images:
            document = with_folders(document, options.images, notes)
        if options.web:
            document = with_search(document, library, options.web, notes)
    return document, library


def _output_path(options: Namespace) -> Path | None:
    return None if options.output in (None, "-") else Path(options.output)


def _export_format(options: Namespace, notes: list[str]) -> ExportFormat:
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
    if options.variants and not form.has_variants:
        notes.append(f"{form.title} has no place for variants.")
    return form


def _findings(result: Result) -> Iterator[str]:
    """Yield what the user should hear of when they are not looking at the JSON."""
    yield from map(full_message, result.problems[:_PROBLEMS_NOTED])
    if (more := len(result.problems) - _PROBLEMS_NOTED) > 0:
        yield f"{more} more problems are listed by --format json."
    for advice in result.advice:
        if advice.kind == "choose-again":
            yield f"{advice.message} To do so, add --choose-again."
        elif advice.kind == "two-meanings":
            flag = quoted(f"{advice.concepts[0]}={advice.chart}", 2 * MAX_LABEL_LENGTH)
            yield f"{advice.message} To give it a color for each, add --part {flag}."
        elif advice.kind == "unread-language":
            yield advice.message
    pairs = zip(result.labels, result.evidence, strict=True)
    if blank := [label for label, found in pairs if found.source == "none"]:
        yield f"No color evidence for {listed(blank)}."


def _deliver(project: Result, options: Namespace, notes: list[str]) -> None:
    path, form = _output_path(options), _export_format(options, notes)
    if options.only is not None:
        result = project.of_chart(options.only)
        name = result.chart.name
    else:
        result, file = project, options.save or options.project or path
        name = (file and file.name.partition(".")[0]) or "Semcolor"
    scheme = scheme_of(result, name, options.variants and form.has_variants, project)
    # In this order, a failure leaves the project as it was and prints no data.
    if path:
        export(scheme, form.key, path)
    if options.save:
        save_project(portable(project), options.save)
    if not path:
        emit(render(scheme, form.key))
    notes += export_notes(scheme, form.key)
    if path or form.key != "json":
        notes += _findings(result)


def assign(options: Namespace, notes: list[str]) -> None:
    """Choose colors for the concepts, and print or export them."""
    document, library = _prepare(options, notes)
    try:
        result = solve(document, library)
    except TooFewColors as error:
        if len(document.palette.colors) > MAX_BRAND_COLORS:
            raise
        raise TooFewColors(f"{error} The flag for a brand is --brand.") from error
    _deliver(compare_with_fresh(result), options, notes)


def _take_colors(options: Namespace) -> dict[str, str]:
    """Return the colors that `score` is given, and leave only their labels in the options."""
    pairs = [*options.concepts, *(options.lock or ())]
    labels = color_pairs(pairs)
    for chart in options.chart or ():
        # A chart may also just name a concept whose color is given elsewhere.
        known = {label_key(label) for label in color_pairs(pairs)}
        for at, item in enumerate(chart[1:], 1):
            if "=" in item and label_key(item) not in known:
                pairs.append(item)
                chart[at] = split_pair(item, "COLOR")[0]
    options.concepts = list(labels)
    return color_pairs(pairs)


def score(options: Namespace, notes: list[str]) -> None:
    """Report on colors that the user already has."""
    given = {label_key(label): color for label, color in _take_colors(options).items()}
    document, library = _prepare(options, notes)
    colors = []
    for concept in document.concepts:
        if not (color := given.get(label_key(concept.label), concept.fixed_color)):
            raise SemcolorError(f"{quoted(concept.label)} has no color. Give it as CONCEPT=COLOR.")
        colors.append(color)
    _deliver(score_colors(document, colors, library), options, notes)


def associations(options: Namespace, notes: list[str]) -> None:
    """Write each concept's association with each of the palette's colors, as CSV."""
    from semcolor_app.formats.tables.ratings import associations_csv

    document, library = _prepare(options, notes)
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
        if options.pick:
            raise SemcolorError("--pick goes with the name of a file.")
        lines = list(TITLES)
    else:
        found = named_palette(options.name, options.pick, notes)
        names = zip(found.colors, found.color_names, color_names(found.colors), strict=True)
        lines = [f"{color}\t{one_line(own or common)}" for color, own, common in names]
    emit("".join(line + "\n" for line in lines).encode())


HANDLERS = {"assign": assign, "score": score, "associations": associations, "palette": palette}
