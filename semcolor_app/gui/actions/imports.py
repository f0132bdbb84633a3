"""These commands bring in what is pasted, dropped or opened, and pass it to its reader."""

import re
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QMimeData
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication, QWidget

from semcolor_app.associations.images.picture import IMAGE_SUFFIXES
from semcolor_app.associations.ratings import Ratings
from semcolor_app.associations.web.published_ratings import RATINGS_CREDIT, download_ratings
from semcolor_app.gui.actions.concept_imports import ConceptImports
from semcolor_app.gui.actions.palettes import PaletteActions, local_paths
from semcolor_app.gui.actions.pictures import PictureIntake
from semcolor_app.gui.actions.projects import Projects
from semcolor_app.gui.dialogs import prompts
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.progress import ProgressIndicator
from semcolor_app.project import edits
from semcolor_app.storage.project_file import SUFFIX

_ONLY_CODES = re.compile(r"[\s,;]*(?:#[0-9a-f]{6}[\s,;]*)+", re.IGNORECASE)


class Imports:
    """Tells concepts, palettes, projects, pictures and ratings apart, and reads the last two."""

    def __init__(
        self,
        window: QWidget,
        session: Session,
        jobs: ProgressIndicator,
        projects: Projects,
        palettes: PaletteActions,
    ) -> None:
        self._window, self._session, self._jobs = window, session, jobs
        self._projects, self._palettes = projects, palettes
        self.concepts = ConceptImports(window, session, jobs)
        self.pictures = PictureIntake(session, jobs)

    def receive(self, data: QMimeData, concept: str | None = None) -> None:
        """Take a drop or a paste. Pictures go to `concept`, or else to the selected one."""
        if paths := local_paths(data):
            self._receive_files(paths, concept)
        elif data.hasImage() and not (data.hasText() and not data.hasUrls()):
            if target := self._target(concept):
                self.pictures.add_pasted(target, QImage(data.imageData()))
        elif data.hasUrls():
            self._session.refuse("That is a link. Save the file first, or copy the picture itself.")
        elif data.hasText():
            self.add_text(data.text())

    def add_text(self, text: str) -> bool:
        """Add the concepts that a text lists. Bare color codes are offered as the brand instead."""
        if not _ONLY_CODES.fullmatch(text):
            return self.concepts.add_typed(text)
        data = QMimeData()
        data.setText(text)
        use = partial(self._palettes.receive, data, as_brand=True)
        self._session.tell("These are colors without names.", "Use as my brand", use)
        return True

    def paste(self) -> None:
        """Take what is on the clipboard."""
        if data := QApplication.clipboard().mimeData():
            self.receive(data)

    def _receive_files(self, paths: Sequence[Path], concept: str | None) -> None:
        images = [path for path in paths if path.is_dir() or path.suffix.lower() in IMAGE_SUFFIXES]
        if images:
            self.add_images(images, concept)
        for path in paths:
            if path.suffix.lower() == SUFFIX:
                self._projects.open(path)
            elif path.suffix.lower() in prompts.PALETTE_SUFFIXES:
                self._palettes.open_file(path)
            elif path not in images:
                self.concepts.open_file(path)

    # Images

    def _target(self, concept: str | None) -> str | None:
        if not (target := concept or self._session.selected):
            self._session.refuse("Add a concept first: images are evidence for a concept.")
        return target

    def add_images(self, paths: Sequence[Path], concept: str | None = None) -> None:
        """Read pictures for a concept. A folder that holds a folder per concept serves them all."""
        from semcolor_app.associations.images.folders import concept_folders

        sources: dict[str, Sequence[Path]] = {}
        if concept is None and len(paths) == 1 and paths[0].is_dir():
            labels = self._session.document.labels
            self._session.attempt(
                lambda: sources.update(
                    {x: f for x in labels if (f := concept_folders(paths[0], x))}
                )
            )
        if sources:
            self.pictures.add_files(sources)
        elif target := self._target(concept):
            self.pictures.add_files({target: paths})

    def open_images(self) -> None:
        """Ask for pictures of the selected concept."""
        kinds = prompts.file_kinds("Images", *IMAGE_SUFFIXES)
        if paths := prompts.files_to_open(self._window, "Add images", kinds):
            self.add_images(paths)

    def open_image_folder(self) -> None:
        """Ask for a folder of pictures."""
        if folder := prompts.folder_to_open(self._window, "Add a folder of images"):
            self.add_images([folder])

    def configure_search(self) -> None:
        """Open the settings of the web search."""
        from semcolor_app.gui.dialogs.search_settings import SearchDialog

        SearchDialog(self._window).open()

    # Ratings

    def open_ratings(self) -> None:
        """Ask for a table of ratings, and make it part of the project."""
        from semcolor_app.formats.tables.ratings import read_ratings

        kinds = prompts.file_kinds("Rating tables", ".csv", ".tsv", ".txt", ".xlsx")
        if file := prompts.file_to_open(self._window, "Import ratings", kinds):
            self._jobs.start(
                f"Reading {file.name}", lambda _: read_ratings(file), self._add_ratings
            )

    def _add_ratings(self, ratings: Sequence[Ratings]) -> None:
        if self._session.edit("Import Ratings", partial(edits.add_ratings, ratings=ratings)):
            self._session.tell(f"Ratings of {len(ratings)} concepts are now part of this project.")

    def download_ratings(self) -> None:
        """Fetch the published ratings, and keep them for all projects."""

        def use(_: Path) -> None:
            self._session.reload_library()
            count = len(self._session.library.ratings)
            self._session.tell(f"People's ratings of {count} concepts are kept. {RATINGS_CREDIT}.")

        self._jobs.start("Downloading ratings", lambda job: download_ratings(job.cancel), use)
