"""This module changes the pictures and ratings that colors are chosen from."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from semcolor_app.associations.images.picture import Picture
from semcolor_app.associations.ratings import Ratings
from semcolor_app.common.labels import label_key
from semcolor_app.project.document import Document
from semcolor_app.project.edits.colors import (
    change_concept,
    choose_again,
)


def change_evidence(document: Document, label: str, /, **changes: Any) -> Document:
    """Change a concept's evidence, and let that concept alone choose again."""
    return change_concept(document, label, kept=None, **changes)


def add_pictures(document: Document, label: str, pictures: Iterable[Picture]) -> Document:
    """Append pictures to a concept's. One that it already has stays excluded if it was."""
    own = {(p.digest, p.kind): p for p in document.concept(label).pictures}
    for picture in pictures:
        key = picture.digest, picture.kind
        own[key] = own.pop(key, picture)
    return change_evidence(document, label, pictures=tuple(own.values()))


def toggle_picture(document: Document, label: str, picture: Picture) -> Document:
    """Exclude or restore one of the concept's pictures, or one of its bundled drawings."""
    concept = document.concept(label)
    if not concept.pictures:
        hidden = concept.hidden_clipart ^ {picture.digest}
        return change_evidence(document, label, hidden_clipart=hidden)
    pictures = tuple(
        replace(own, excluded=not own.excluded) if own.digest == picture.digest else own
        for own in concept.pictures
    )
    return change_evidence(document, label, pictures=pictures)


def add_ratings(document: Document, ratings: Iterable[Ratings]) -> Document:
    """Add a rating table, which replaces what an older one said of the same concepts."""
    merged = {label_key(row.concept): row for row in (*document.ratings, *ratings)}
    return choose_again(document, ratings=tuple(merged.values()))
