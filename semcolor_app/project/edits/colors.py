"""This module locks, keeps and releases the colors of concepts."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.labels import label_key
from semcolor_app.project.document import Concept, Document


def change_concept(document: Document, label: str, /, **changes: Any) -> Document:
    """Change fields of one concept, other than its label."""
    concepts = list(document.concepts)
    at = document.index(label)
    concepts[at] = replace(concepts[at], **changes)
    return replace(document, concepts=tuple(concepts))


def one_color_each(pairs: Iterable[tuple[str, str]]) -> dict[str, str]:
    """Gather pairs of label and color into a dict, refusing a concept that is given two colors."""
    colors: dict[str, tuple[str, str]] = {}
    for label, color in pairs:
        if colors.setdefault(label_key(label), (label, color))[1] != color:
            raise SemcolorError(f"{quoted(label)} is given two colors.")
    return dict(colors.values())


def lock_colors(document: Document, locks: Mapping[str, str]) -> Document:
    """Lock concepts to colors. A concept that merely keeps one in the same chart gives it up."""
    if not locks:
        return document
    colors = {document.concept(label).label: color for label, color in locks.items()}
    lost = {(other, color) for label, color in locks.items() for other in document.neighbors(label)}

    def locked(concept: Concept) -> Concept:
        if color := colors.get(concept.label):
            return replace(concept, lock=color, kept=concept.kept and color)
        return replace(concept, kept=None) if (concept.label, concept.kept) in lost else concept

    return replace(document, concepts=tuple(map(locked, document.concepts)))


def unlock(document: Document, labels: Iterable[str]) -> Document:
    """Let these concepts choose their colors again."""
    for label in labels:
        document = change_concept(document, label, lock=None, kept=None)
    return document


def restore_locks(document: Document, earlier: Document) -> Document:
    """Give concepts that have come back the locks that an earlier document remembers.

    A lock stays off if another concept in the same chart has been locked to its color.
    """
    for label, color in earlier.former_locks:
        if document.find(label) is not None and not document.concept(label).lock:
            taken = {document.concept(other).lock for other in document.neighbors(label)}
            if color not in taken:
                document = change_concept(document, label, lock=color)
    return document


def toggle_exclusion(document: Document, color: str) -> Document:
    """Exclude a color of the palette, or allow it again."""
    concepts = (replace(c, kept=None) if c.kept == color else c for c in document.concepts)
    return replace(document, concepts=tuple(concepts), excluded=document.excluded ^ {color})


def keep_colors(document: Document, colors: Sequence[str]) -> Document:
    """Fix these colors, one for each concept, until the user asks to choose again."""
    pairs = zip(document.concepts, colors, strict=True)
    return replace(document, concepts=tuple(replace(c, kept=color) for c, color in pairs))


def choose_again(document: Document, /, **changes: Any) -> Document:
    """Let go of the kept colors, and change any settings that bear on the choice."""
    concepts = tuple(replace(c, kept=None) if c.kept else c for c in document.concepts)
    return replace(document, concepts=concepts, **changes)
