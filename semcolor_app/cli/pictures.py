"""This module adds the pictures of --images and --web to a Document."""

import sys
from dataclasses import replace
from pathlib import Path

from semcolor_app.associations.images.folders import concept_folders
from semcolor_app.associations.images.loading import load_pictures
from semcolor_app.associations.images.mask import ignored_because
from semcolor_app.cli.output import tell
from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.project.document import Document
from semcolor_app.project.edits import add_pictures
from semcolor_app.project.library import Library
from semcolor_app.project.sources import collect_sources
from semcolor_app.project.web_query import web_query
from semcolor_app.storage.user_files import SETTINGS


def with_folders(document: Document, root: Path, notes: list[str]) -> Document:
    """Give each concept the pictures in the folders of `root` that are named after it."""
    shown = quoted(root, 200)
    if not root.is_dir():
        raise SemcolorError(f"{shown} is not a folder of images.")
    skipped: list[str] = []
    for label in document.labels:
        loaded = load_pictures(
            concept_folders(root, label) or concept_folders(root, document.concept(label).name)
        )
        skipped += [f"{label}: {message}" for message in loaded.skipped]
        for picture in loaded.pictures:
            if cause := ignored_because(picture, "calibrated"):
                skipped.append(f"{label}: {quoted(picture.name)} does not count. {cause}")
        if loaded.pictures:
            document = add_pictures(document, label, loaded.pictures)
        else:
            notes.append(f"{shown} has no readable images for {quoted(label)}.")
    if document.source == "images" and not any(c.pictures for c in document.concepts):
        hint = skipped[0] if skipped else "It needs a folder named after each concept."
        raise SemcolorError(f"{shown} has no readable image for any of the concepts. {hint}")
    notes += skipped
    return replace(document, use_clipart=False)


def with_search(document: Document, library: Library, service: str, notes: list[str]) -> Document:
    """Give each concept the pictures that an image search finds for it."""
    from semcolor_app.associations.web.search import search_images
    from semcolor_app.associations.web.settings import NOTICES

    settings = replace(SETTINGS.load().web, service=service)
    collected = collect_sources(document, library)
    failures, suppliers = [], set[str]()
    # Where charts differ in topic, a concept is searched with that of its first chart.
    topics: dict[str, str | None] = {}
    for chart, own in zip(document.charts, collected.charts or [collected], strict=True):
        topics = dict.fromkeys(chart.concepts, own.topic) | topics
    for concept, sources in zip(document.concepts, collected.sources, strict=True):
        if sources.meaning.kind == "people":
            continue
        query = web_query(concept, sources.meaning, topics[concept.label])
        # A service's rate can mean a wait, which a person at a terminal should hear of.
        found = search_images(query, settings, on_status=tell if sys.stderr.isatty() else None)
        suppliers.update(found.services)
        if found.pictures:
            document = add_pictures(document, concept.label, found.pictures)
        remarks = [*found.notes, *filter(None, [found.failure])]
        notes += [f"{concept.label}: {remark}" for remark in remarks]
        failures += remarks[-1:]
    if failures and document.source == "images" and not any(c.pictures for c in document.concepts):
        raise SemcolorError(failures[0])
    notes += [NOTICES[supplier] for supplier in sorted(suppliers)]
    return document
