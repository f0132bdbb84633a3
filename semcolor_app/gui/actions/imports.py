"""Bring in what is typed, pasted, dropped or opened: concepts, palettes, ratings and images."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QMimeData
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication, QMenu, QWidget

from semcolor_app.associations.images.picture import IMAGE_SUFFIXES
from semcolor_app.associations.ratings import Ratings
from semcolor_app.associations.web.published_ratings import RATINGS_CREDIT, download_ratings
from semcolor_app.common.errors import SemcolorError
from semcolor_app.gui.actions.pictures import PictureIntake
from semcolor_app.gui.actions.projects import Projects
from semcolor_app.gui.dialogs import prompts
from semcolor_app.gui.state.session import Message, Session
from semcolor_app.gui.widgets.controls import Handler, add_action, caption, summary
from semcolor_app.gui.widgets.progress import ProgressIndicator
from semcolor_app.palettes.palette import Palette
from semcolor_app.project import edits
from semcolor_app.project.document import Document
from semcolor_app.storage.project_file import SUFFIX
from semcolor_app.storage.user_files import PALETTES

if TYPE_CHECKING:
    from semcolor_app.formats.concepts.read import ConceptList
    from semcolor_app.formats.palettes.read import PaletteImport

_FEW_ENOUGH_TO_ADD = 3
_TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".json")
_PALETTE_SUFFIXES = (
    *(".ase", ".aco", ".gpl", ".swatches", ".sketchpalette", ".tps", ".hex"),
    *(".css", ".scss", ".tokens"),
)


def file_kinds(name: str, *suffixes: str) -> str:
    return f"{name} ({' '.join('*' + suffix for suffix in suffixes)})"


def local_paths(data: QMimeData) -> list[Path]:
    return [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]


class Imports:
    def __init__(
        self, window: QWidget, session: Session, jobs: ProgressIndicator, projects: Projects
    ) -> None:
        self._window, self._session, self._jobs, self._projects = window, session, jobs, projects
        self.pictures = PictureIntake(session, jobs)
        # Of the table that was imported last: each column, whether it is in use, and how to use it.
        self._columns: list[tuple[str, bool, Handler]] = []
        session.replaced.connect(self._columns.clear)

    def receive(self, data: QMimeData, concept: str | None = None) -> None:
        """A drop or paste; pictures go to `concept`, or else to the selected one."""
        if paths := local_paths(data):
            self._receive_files(paths, concept)
        elif data.hasImage() and not (data.hasText() and not data.hasUrls()):
            if target := self._target(concept):
                self.pictures.add_pasted(target, QImage(data.imageData()))
        elif data.hasUrls():
            self._session.refuse("That is a link. Save the file first, or copy the picture itself.")
        elif data.hasText():
            self.add_typed(data.text())

    def paste(self) -> None:
        if data := QApplication.clipboard().mimeData():
            self.receive(data)

    def _receive_files(self, paths: Sequence[Path], concept: str | None) -> None:
        images = [path for path in paths if path.is_dir() or path.suffix.lower() in IMAGE_SUFFIXES]
        if images:
            self.add_images(images, concept)
        for path in paths:
            if path.suffix.lower() == SUFFIX:
                self._projects.open(path)
            elif path.suffix.lower() in _PALETTE_SUFFIXES:
                self.open_palette(path)
            elif path not in images:
                self.open_concepts(path)

    # Concepts

    def add_typed(self, text: str) -> bool:
        from semcolor_app.formats.concepts.read import concepts_from_text

        try:
            return self._add(concepts_from_text(text))
        except SemcolorError as error:
            self._session.refuse(str(error))
            return False

    def open_concepts(
        self, path: Path | None = None, column: str | None = None, instead_of: Sequence[str] = ()
    ) -> None:
        from semcolor_app.formats.concepts.read import read_concepts

        kinds = file_kinds("Lists and tables", *_TABLE_SUFFIXES)
        if file := path or prompts.file_to_open(self._window, "Import concepts", kinds):
            self._jobs.start(
                f"Reading {file.name}",
                lambda job: read_concepts(file, column, cancel=job.cancel),
                partial(self._add_table, file, instead_of),
            )

    def _add(self, found: "ConceptList", instead_of: Sequence[str] = ()) -> bool:
        """The user's first concepts take the example's place."""
        session = self._session
        replaces, before = session.shows_example, session.document.concepts
        known = (
            [] if replaces else [x for x in found.labels if session.document.find(x) is not None]
        )

        def change(document: Document) -> Document:
            if replaces:
                document = replace(document, concepts=(), topic=None)
            document = edits.remove_concepts(document, instead_of)
            document = edits.add_concepts(document, found.labels, found.locks, found.values)
            return replace(document, column=found.data_column or document.column)

        def add_to_example(document: Document) -> Document:
            example = replace(document, concepts=before)
            return edits.add_concepts(example, found.labels, found.locks, found.values)

        if not found.labels or not session.edit("Add Concepts", change):
            return False
        session.select(session.document.labels[session.document.index(found.labels[0])])
        if known and not found.locks:
            session.confirmed.emit(f"{known[0]} is already in the list.")
        if replaces and len(found.labels) <= _FEW_ENOUGH_TO_ADD:
            add_instead = partial(session.edit, "Add Concepts", add_to_example)
            session.tell("The example has made way.", "Add to It Instead", add_instead)
        session.tell(summary(found.notes))
        return True

    def _add_table(self, path: Path, instead_of: Sequence[str], found: "ConceptList") -> None:
        session = self._session
        own = set() if session.shows_example else {*session.document.labels} - {*instead_of}
        added = self._add(found, instead_of)
        brought = [label for label in session.document.labels if label not in own]
        take = partial(self.open_concepts, path, instead_of=brought)
        if added:
            self._columns[:] = [(x, x == found.column, partial(take, x)) for x in found.columns]
        if added and len(found.columns) > 1:
            text = f"{len(found.labels)} concepts from the column “{found.column}” of {path.name}."
            notes = [note for note in found.notes if "--column" not in note]
            text = summary([text, *notes])
            session.told.emit(
                Message(text, action="Use Another Column…", choices=self.fill_columns)
            )

    def fill_columns(self, menu: QMenu) -> None:
        for column, in_use, take in self._columns:
            add_action(menu, caption(column), take, in_use)
        if not self._columns:
            menu.addAction("Import a table first").setEnabled(False)

    # Images

    def _target(self, concept: str | None) -> str | None:
        if not (target := concept or self._session.selected):
            self._session.refuse("Add a concept first: images are evidence for a concept.")
        return target

    def add_images(self, paths: Sequence[Path], concept: str | None = None) -> None:
        """A folder that holds a folder per concept serves them all."""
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
        kinds = file_kinds("Images", *IMAGE_SUFFIXES)
        if paths := prompts.files_to_open(self._window, "Add images", kinds):
            self.add_images(paths)

    def open_image_folder(self) -> None:
        if folder := prompts.folder_to_open(self._window, "Add a folder of images"):
            self.add_images([folder])

    def configure_search(self) -> None:
        from semcolor_app.gui.dialogs.search_settings import SearchDialog

        SearchDialog(self._window).open()

    # Palettes

    def open_palette(self, path: Path | None = None) -> None:
        from semcolor_app.formats.palettes.read import read_palettes

        suffixes = (*_PALETTE_SUFFIXES, ".json", ".csv", ".txt", *IMAGE_SUFFIXES)
        kinds = file_kinds("Palettes and images", *suffixes)
        if file := path or prompts.file_to_open(self._window, "Import a palette", kinds):
            self._jobs.start(f"Reading {file.name}", lambda _: read_palettes(file), self._choose)

    def _choose(self, imported: "PaletteImport") -> None:
        if len(imported.palettes) > 1:
            self.edit_palette(imported)
        elif self.use_palette(imported.palettes[0]):
            self._session.tell(summary(imported.notes))

    def edit_palette(self, imported: "PaletteImport | None" = None, editing: bool = False) -> None:
        """Choose among imported palettes, paste a new one, or change the current one."""
        from semcolor_app.formats.palettes.read import PaletteImport
        from semcolor_app.gui.dialogs.palette import PaletteDialog

        current = self._session.document.palette
        start = PaletteImport((current,), ()) if editing else imported
        use = partial(self.use_palette, replacing=current if editing else None)
        PaletteDialog(self._window, start, use).open()

    def use_palette(self, palette: Palette, replacing: Palette | None = None) -> bool:
        """Keep it in the list, under a name of its own, and choose colors from it."""
        from semcolor_app.gui.dialogs.palette import with_free_name

        others = tuple(own for own in PALETTES.load() if own != replacing)
        palette = with_free_name(palette, others)
        listed = others if palette in others else (*others, palette)
        used = self._session.configure("Change Palette", palette=palette)
        stored = self._session.attempt(lambda: PALETTES.update(lambda _: listed))
        self._session.palettes_changed.emit()
        return used and stored

    # Ratings

    def open_ratings(self) -> None:
        from semcolor_app.formats.tables.ratings import read_ratings

        kinds = file_kinds("Rating tables", ".csv", ".tsv", ".txt", ".xlsx")
        if file := prompts.file_to_open(self._window, "Import ratings", kinds):
            self._jobs.start(
                f"Reading {file.name}", lambda _: read_ratings(file), self._add_ratings
            )

    def _add_ratings(self, ratings: Sequence[Ratings]) -> None:
        if self._session.edit("Import Ratings", partial(edits.add_ratings, ratings=ratings)):
            self._session.tell(f"Ratings of {len(ratings)} concepts are now part of this project.")

    def download_ratings(self) -> None:
        def use(_: Path) -> None:
            self._session.reload_library()
            count = len(self._session.library.ratings)
            self._session.tell(f"People's ratings of {count} concepts are kept. {RATINGS_CREDIT}.")

        self._jobs.start("Downloading ratings", lambda job: download_ratings(job.cancel), use)
