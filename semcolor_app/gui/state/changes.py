"""This module holds the changes to a Document that only the window makes."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from semcolor_app.assignment.legibility import Requirements
from semcolor_app.associations.personal import PersonalEntry
from semcolor_app.color.spaces import is_dark
from semcolor_app.palettes.brand import MAX_BRAND_COLORS, brand_palette
from semcolor_app.palettes.builtin import builtin_palette
from semcolor_app.palettes.palette import Palette
from semcolor_app.project import edits
from semcolor_app.project.document import Document
from semcolor_app.project.result import Result
from semcolor_app.project.solve import recolored

Change = Callable[[Document], Document]


def emptied(document: Document) -> Document:
    """Return a document with the same palette and requirements, and no concepts or data."""
    blank = Document()
    return replace(document, concepts=blank.concepts, charts=blank.charts)


def grown(palette: Palette) -> Palette:
    """Return the open palette that grows from a small one, under the name of the user's brand."""
    return replace(brand_palette(palette), name="My brand")


def release(document: Document, labels: Iterable[str]) -> Document:
    """Let these concepts choose again, unless they are locked."""
    for label in labels:
        document = edits.change_concept(document, label, kept=None)
    return document


def way_out(change: Change, document: Document) -> tuple[str, Change]:
    """Return a button's text and its change, for a change that leaves too few colors."""
    palette = change(document).palette
    if palette.is_open:
        return "Restore excluded colors", lambda now: replace(change(now), excluded=frozenset())
    if len(palette.colors) <= MAX_BRAND_COLORS:
        action, larger = "Grow as my brand", grown(palette)
    else:
        action, larger = "Use Standard", builtin_palette()
    return action, lambda now: replace(change(now), palette=larger)


def require(requirements: Requirements, result: Result, document: Document) -> Document:
    """Set the requirements, and let go of the kept colors that fail only now."""
    was_dark = is_dark(document.requirements.background)
    document = replace(document, requirements=requirements)
    # A style has other tones for a dark background, so no color should stay.
    if was_dark != is_dark(requirements.background) or not document.keeps_colors:
        return edits.choose_again(document)
    for chart in result.charts:
        known = {(problem.kind, problem.concepts) for problem in chart.problems}
        for problem in recolored(chart, document.only(chart.chart.name), chart.colors).problems:
            if (problem.kind, problem.concepts) not in known:
                document = release(document, problem.concepts)
    return document


def restore_colors(before: Result, document: Document) -> Document:
    """Keep the earlier colors of the concepts that the user has not changed since."""
    earlier = dict(zip(edits.choose_again(before.document).concepts, before.colors, strict=True))
    # The others choose again, since they may have taken one of those colors.
    released = edits.choose_again(document).concepts
    return replace(document, concepts=tuple(replace(c, kept=earlier.get(c)) for c in released))


def redefined(document: Document, entries: Iterable[PersonalEntry]) -> Document:
    """Let the concepts of these dictionary entries take their colors from the dictionary."""
    for entry in entries:
        if document.find(entry.word) is not None:
            document = edits.change_evidence(document, entry.word, treat_as=None, own_color=None)
    return document
