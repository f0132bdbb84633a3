"""What the selected concept's curve rests on, and the means to change it."""

from functools import partial

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QLineEdit, QMenu

from semcolor_app.associations.evidence import SourceChoice, single_sources
from semcolor_app.associations.images.picture import Picture
from semcolor_app.associations.web.settings import NOTICES, SERVICES
from semcolor_app.gui.actions.imports import Imports
from semcolor_app.gui.plots.curves import SOURCE_TITLES
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.controls import (
    Chooser,
    ElidedLabel,
    add_action,
    button,
    check_box,
    column,
    embolden,
    label,
    menu_button,
    row,
    tip,
)
from semcolor_app.gui.widgets.painting import small_font
from semcolor_app.gui.widgets.panel import Panel
from semcolor_app.gui.widgets.thumbnails import Thumbnails, describe
from semcolor_app.project import edits
from semcolor_app.project.web_query import web_query
from semcolor_app.storage.user_files import SETTINGS


def _count(pictures: tuple[Picture, ...], bundled: bool) -> str:
    if not pictures:
        return ""
    drawings = sum(picture.kind == "clipart" for picture in pictures)
    counts = {
        "photo": len(pictures) - drawings,
        "bundled drawing" if bundled else "illustration": drawings,
    }
    text = " and ".join(f"{n} {noun}{'s' * (n > 1)}" for noun, n in counts.items() if n)
    excluded = sum(picture.excluded for picture in pictures)
    return f"{text}{f', {excluded} excluded' if excluded else ''}. Click one to exclude it."


class EvidencePanel(Panel):
    def __init__(self, session: Session, imports: Imports) -> None:
        super().__init__(session)
        self._imports, self._link, self._offered_query = imports, "", ("", "")
        self._title = ElidedLabel()
        embolden(self._title)
        self.sense: Chooser[str] = Chooser("Sense of the word", self._set_sense, letters=14)
        self.source: Chooser[SourceChoice] = Chooser("Evidence to use", self._set_source, letters=8)
        self.thumbnails = Thumbnails()
        self.thumbnails.toggled.connect(self._toggle)
        self.thumbnails.pointed.connect(self._credit)
        self._caption = ElidedLabel(muted=True)
        self._caption.setFont(small_font())
        self._open_link = button("Source", self._follow_link, "Open the image's page")
        self._open_link.setStyleSheet("padding: 0 8px")
        self.masked = check_box(
            "Pixels that count", lambda _: self.refresh(), "Hide the background that is left out"
        )
        self.query = QLineEdit()
        self.query.setAccessibleName("Search words")
        self.query.setAcceptDrops(False)
        self.query.setToolTip(tip("The words to search for. Nothing is sent until you search."))
        self.query.returnPressed.connect(self._search)
        self.search = button("Search the web", self._search, "Send these words to an image search")
        self._notice = label(muted=True, wrap=True)
        self._notice.setFont(small_font())
        self._notice.hide()
        self.setLayout(
            column(
                row((self._title, 1), self.sense, self.source),
                (self.thumbnails, 1),
                row((self._caption, 1), self._open_link, self.masked),
                row((self.query, 1), self.search, menu_button("Add images", self._fill_menu)),
                self._notice,
                spacing=4,
            )
        )

    def refresh(self) -> None:
        result, at = self.session.result, self.session.selected_row
        self.setEnabled(at is not None)
        self._open_link.hide()
        if at is None:
            self._title.show_text("Evidence")
            self._caption.show_text("")
            self.thumbnails.show_pictures((), None)
            self.sense.hide()
            self.query.clear()
            return
        concept, sources = result.document.concepts[at], result.collected.sources[at]
        self._title.show_text(f"Evidence for {concept.label}", result.evidence[at].grounds)
        self.sense.offer((sense.id, sense.description) for sense in sources.meaning.senses)
        self.sense.show_value(sources.meaning.sense)
        self.sense.setVisible(len(sources.meaning.senses) > 1)
        present = single_sources(sources)
        choices: dict[SourceChoice, None] = dict.fromkeys(["auto", *present, concept.source])
        self.source.offer((choice, SOURCE_TITLES[choice]) for choice in choices)
        self.source.show_value(concept.source)
        masked = result.document.estimator if self.masked.isChecked() else None
        self.thumbnails.show_pictures(sources.pictures, masked)
        self.masked.setEnabled(bool(sources.pictures))
        self._caption.show_text(_count(sources.pictures, sources.bundled))
        offered = concept.label, web_query(concept, sources.meaning, result.collected.topic)
        if offered != self._offered_query or not self.query.text():
            self._offered_query = offered
            self.query.setText(offered[1])

    def _change(self, name: str, **changes: object) -> None:
        if concept := self.session.selected:
            self.session.edit(name, lambda d: edits.change_evidence(d, concept, **changes))

    def _set_sense(self, sense: str) -> None:
        self._change("Choose Sense", sense=sense)

    def _set_source(self, source: SourceChoice) -> None:
        self._change("Choose Evidence", source=source)

    def _toggle(self, picture: Picture) -> None:
        if concept := self.session.selected:
            toggle = partial(edits.toggle_picture, label=concept, picture=picture)
            self.session.edit("Exclude Image", toggle)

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
            self._imports.pictures.search(concept, query)

    def _fill_menu(self, menu: QMenu) -> None:
        at = self.session.selected_row
        has_own = at is not None and bool(self.session.result.document.concepts[at].pictures)
        add_action(menu, "&Files…", self._imports.open_images)
        add_action(menu, "A F&older…", self._imports.open_image_folder)
        add_action(menu, "&Paste a Picture", self._imports.paste)
        menu.addSeparator()
        remove = partial(self._change, "Remove Images", pictures=())
        add_action(menu, "&Remove This Concept's Images", remove, enabled=has_own)
        service = SERVICES[_services()[0]]
        add_action(menu, f"&Search Settings ({service})…", self._imports.configure_search)


def _services() -> tuple[str, ...]:
    return SETTINGS.load().web.services_to_try()
