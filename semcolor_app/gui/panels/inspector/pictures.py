"""This module shows the pictures behind a concept's curve, and the ways to get more."""

from functools import partial

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QLineEdit, QMenu, QWidget

from semcolor_app.associations.images.picture import Picture
from semcolor_app.associations.web.settings import NOTICES, SERVICES
from semcolor_app.gui.actions.imports import Imports
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.controls import (
    ElidedLabel,
    add_action,
    button,
    column,
    label,
    menu_button,
    row,
    tip,
)
from semcolor_app.gui.widgets.painting import small_font
from semcolor_app.gui.widgets.thumbnails import Thumbnails, describe
from semcolor_app.project import edits
from semcolor_app.project.result import Result
from semcolor_app.project.web_query import web_query
from semcolor_app.storage.user_files import SETTINGS


def _count(pictures: tuple[Picture, ...]) -> str:
    if excluded := sum(picture.excluded for picture in pictures):
        return f"{excluded} of {len(pictures)} left out. Click to restore."
    return "Click a picture to leave it out." if pictures else ""


class PicturesSection(QWidget):
    """The selected concept's pictures, which a click leaves out or restores."""

    def __init__(self, session: Session, imports: Imports) -> None:
        super().__init__()
        self.session, self._imports = session, imports
        self._link, self._offered_query, self._is_masked = "", ("", ""), False
        self.thumbnails = Thumbnails()
        self.thumbnails.toggled.connect(self._toggle)
        self.thumbnails.pointed.connect(self._credit)
        self._caption = ElidedLabel(muted=True)
        self._caption.setFont(small_font())
        self._open_link = button("Source", self._follow_link, "Open the picture's page", flat=True)
        self._open_link.setStyleSheet("padding: 0 4px; min-height: 0")
        self.query = QLineEdit()
        self.query.setAccessibleName("Search words")
        self.query.setAcceptDrops(False)
        self.query.setToolTip(tip("The words to search for. Nothing is sent until you search."))
        self.query.returnPressed.connect(self._search)
        self.add = menu_button("Add pictures", self._fill_menu)
        self.search = button("Search the web", self._search)
        self._notice = label(muted=True, wrap=True)
        self._notice.setFont(small_font())
        self.setLayout(
            column(
                self.thumbnails,
                row((self._caption, 1), self._open_link),
                row((self.add, 1), (self.search, 1)),
                self.query,
                self._notice,
                spacing=4,
            )
        )

    def show_concept(self, result: Result, at: int) -> None:
        concept, sources = result.document.concepts[at], result.collected.sources[at]
        masked = result.document.estimator if self._is_masked else None
        self.thumbnails.show_pictures(sources.pictures, masked)
        self._caption.show_text(_count(sources.pictures))
        self._caption.setVisible(bool(sources.pictures))
        self._open_link.hide()
        offered = concept.label, web_query(concept, sources.meaning, result.collected.topic)
        if offered[0] != self._offered_query[0]:
            self.query.hide()
            self._notice.hide()
        if offered != self._offered_query or not self.query.text():
            self._offered_query = offered
            self.query.setText(offered[1])
            self.search.setToolTip(tip(f"Send “{offered[1]}” to an image search"))

    def _remove_pictures(self) -> None:
        if concept := self.session.selected:
            remove = partial(edits.change_evidence, pictures=())
            self.session.edit("Remove Pictures", lambda document: remove(document, concept))

    def _toggle_mask(self) -> None:
        self._is_masked = not self._is_masked
        if (at := self.session.selected_row) is not None:
            self.show_concept(self.session.chart_result, at)

    def _edit_query(self) -> None:
        self.query.show()
        self.query.setFocus()

    def _toggle(self, picture: Picture) -> None:
        if concept := self.session.selected:
            toggle = partial(edits.toggle_picture, label=concept, picture=picture)
            self.session.edit("Leave Out Picture", toggle)

    def _credit(self, picture: Picture) -> None:
        from semcolor_app.associations.images.mask import ignored_because

        ignored = ignored_because(
            picture, self.session.document.estimator, among=self.thumbnails.pictures
        )
        self._caption.show_text(" · ".join(filter(None, [describe(picture), ignored])))
        # A project file can come from anyone.
        self._link = picture.link if QUrl(picture.link).scheme() in ("http", "https") else ""
        self._open_link.setVisible(bool(self._link))
        self._open_link.setToolTip(tip(self._link))

    def _follow_link(self) -> None:
        QDesktopServices.openUrl(QUrl(self._link))

    def _search(self) -> None:
        concept, query = self.session.selected, self.query.text().strip()
        if concept and query:
            if query != self._offered_query[1]:
                edit = partial(edits.change_concept, query=query)
                self.session.edit("Edit Search Words", lambda document: edit(document, concept))
            self._notice.setText(" ".join(map(NOTICES.__getitem__, _services())))
            self._notice.show()
            self.query.show()
            self._imports.pictures.search(concept, query)

    def _fill_menu(self, menu: QMenu) -> None:
        at = self.session.selected_row
        has_own = at is not None and bool(self.session.chart_result.document.concepts[at].pictures)
        add_action(menu, "&Files…", self._imports.open_images)
        add_action(menu, "A F&older…", self._imports.open_image_folder)
        add_action(menu, "&Paste a Picture", self._imports.paste)
        menu.addSeparator()
        add_action(menu, "Show Only the Pi&xels That Count", self._toggle_mask, self._is_masked)
        add_action(menu, "&Remove This Concept's Pictures", self._remove_pictures, enabled=has_own)
        menu.addSeparator()
        add_action(menu, "&Edit the Search Words", self._edit_query)
        service = SERVICES[_services()[0]]
        add_action(menu, f"&Search Settings ({service})…", self._imports.configure_search)


def _services() -> tuple[str, ...]:
    return SETTINGS.load().web.services_to_try()
