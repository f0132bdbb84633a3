"""The changes that both fronts make to a Document."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from semcolor_app.associations.images.picture import Picture
from semcolor_app.associations.ratings import Ratings
from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.labels import label_key
from semcolor_app.project.document import Concept, Document


def change_concept(document: Document, label: str, /, **changes: Any) -> Document:
    concepts = list(document.concepts)
    at = document.index(label)
    concepts[at] = replace(concepts[at], **changes)
    return replace(document, concepts=tuple(concepts))


def add_concepts(
    document: Document,
    labels: Iterable[str],
    locks: Mapping[str, str] | None = None,
    values: Mapping[str, tuple[float, ...]] | None = None,
) -> Document:
    """Append the labels that are new; a repeat keeps its first spelling."""
    concepts = {label_key(concept.label): concept for concept in document.concepts}
    for label in labels:
        concepts.setdefault(label_key(label), Concept(label))
    document = replace(document, concepts=tuple(concepts.values()))
    for label, numbers in (values or {}).items():
        document = change_concept(document, label, values=numbers)
    return lock_colors(document, locks or {})


def remove_concepts(document: Document, labels: Iterable[str]) -> Document:
    gone = set(labels)
    return replace(document, concepts=tuple(c for c in document.concepts if c.label not in gone))


def move_concept(document: Document, label: str, position: int) -> Document:
    concepts = list(document.concepts)
    moved = concepts.pop(document.index(label))
    concepts.insert(max(position, 0), moved)
    return replace(document, concepts=tuple(concepts))


def rename_concept(document: Document, label: str, new_label: str) -> Document:
    """What was said about the old word does not pass to the new one; locks and pictures do."""
    if label_key(label) == label_key(new_label):
        return change_concept(document, label, label=new_label)
    return change_concept(
        document, label, label=new_label, sense=None, treat_as=None, own_color=None, query=None
    )


def one_color_each(pairs: Iterable[tuple[str, str]]) -> dict[str, str]:
    """Labels with their colors, refusing a concept that is given two."""
    colors: dict[str, tuple[str, str]] = {}
    for label, color in pairs:
        if colors.setdefault(label_key(label), (label, color))[1] != color:
            raise SemcolorError(f"{quoted(label)} is given two colors.")
    return dict(colors.values())


def lock_colors(document: Document, locks: Mapping[str, str]) -> Document:
    """A concept that was merely keeping one of these colors gives it up."""
    by_row = {document.index(label): color for label, color in locks.items()}
    concepts = (
        replace(concept, lock=by_row[row], kept=concept.kept and by_row[row])
        if row in by_row
        else replace(concept, kept=None if concept.kept in by_row.values() else concept.kept)
        for row, concept in enumerate(document.concepts)
    )
    return replace(document, concepts=tuple(concepts))


def unlock(document: Document, labels: Iterable[str]) -> Document:
    """These concepts choose again."""
    for label in labels:
        document = change_concept(document, label, lock=None, kept=None)
    return document


def toggle_exclusion(document: Document, color: str) -> Document:
    concepts = (replace(c, kept=None) if c.kept == color else c for c in document.concepts)
    return replace(document, concepts=tuple(concepts), excluded=document.excluded ^ {color})


def keep_colors(document: Document, colors: Sequence[str]) -> Document:
    pairs = zip(document.concepts, colors, strict=True)
    return replace(document, concepts=tuple(replace(c, kept=color) for c, color in pairs))


def choose_again(document: Document, /, **changes: Any) -> Document:
    """Let go of the kept colors, and change any settings that bear on the choice."""
    concepts = tuple(replace(c, kept=None) if c.kept else c for c in document.concepts)
    return replace(document, concepts=concepts, **changes)


def change_evidence(document: Document, label: str, /, **changes: Any) -> Document:
    """New evidence lets that concept alone choose again."""
    return change_concept(document, label, kept=None, **changes)


def add_pictures(document: Document, label: str, pictures: Iterable[Picture]) -> Document:
    """They go last, in this order; one that is already there stays excluded if it was."""
    own = {(p.digest, p.kind): p for p in document.concepts[document.index(label)].pictures}
    for picture in pictures:
        key = picture.digest, picture.kind
        own[key] = own.pop(key, picture)
    return change_evidence(document, label, pictures=tuple(own.values()))


def toggle_picture(document: Document, label: str, picture: Picture) -> Document:
    """Exclude or restore one of the concept's pictures, or one of its bundled drawings."""
    concept = document.concepts[document.index(label)]
    if not concept.pictures:
        hidden = concept.hidden_clipart ^ {picture.digest}
        return change_evidence(document, label, hidden_clipart=hidden)
    pictures = tuple(
        replace(own, excluded=not own.excluded) if own.digest == picture.digest else own
        for own in concept.pictures
    )
    return change_evidence(document, label, pictures=pictures)


def add_ratings(document: Document, ratings: Iterable[Ratings]) -> Document:
    """A newer table replaces what an older one said of the same concept."""
    merged = {label_key(row.concept): row for row in (*document.ratings, *ratings)}
    return choose_again(document, ratings=tuple(merged.values()))
