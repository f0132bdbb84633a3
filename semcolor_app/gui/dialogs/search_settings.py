"""This dialog holds the settings of the web search, and clears its cache."""

from dataclasses import replace

from PySide6.QtWidgets import QFormLayout, QLineEdit, QWidget

from semcolor_app.associations.images.cache import clear_histogram_cache
from semcolor_app.associations.web.cache import clear_search_cache, search_cache_size
from semcolor_app.associations.web.keys import store_brave_key
from semcolor_app.associations.web.settings import NOTICES, SERVICES, WebSettings
from semcolor_app.common.limits import MEGABYTE
from semcolor_app.gui.dialogs.prompts import Dialog
from semcolor_app.gui.widgets.controls import Chooser, button, label, row
from semcolor_app.storage.user_files import SETTINGS


class SearchDialog(Dialog):
    """Chooses the image search service, with its address or key."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, "Web Search")
        web = SETTINGS.load().web
        self.note.setText(NOTICES[web.service])
        self.service: Chooser[str] = Chooser(
            "Service", lambda service: self.note.setText(NOTICES[service]), SERVICES.items()
        )
        self.service.show_value(web.service)
        self.contact, self.searxng = QLineEdit(web.contact), QLineEdit(web.searxng_url)
        self.contact.setPlaceholderText("Optional; Wikimedia then allows a higher rate")
        self.searxng.setPlaceholderText("http://127.0.0.1:8888")
        self.key = QLineEdit()
        self.key.setEchoMode(QLineEdit.EchoMode.Password)
        self.key.setPlaceholderText("Kept in the system keyring")
        self._cache = label()
        form = QFormLayout()
        form.addRow("&Service", self.service)
        form.addRow("Your &e-mail", self.contact)
        form.addRow("SearXNG &address", self.searxng)
        form.addRow("Brave &key", self.key)
        form.addRow("Cache", row(self._cache, None, button("Clear", self._clear)))
        save = button("Save", lambda: self.attempt(self._save), primary=True)
        self.lay_out(
            label("Words leave this computer only when you press “Search the web”."),
            form,
            self.note,
            None,
            row(None, button("Cancel", self.reject), save),
        )
        self.setMinimumWidth(500)
        self._show_cache()

    def _show_cache(self) -> None:
        self._cache.setText(f"{search_cache_size() / MEGABYTE:.1f} MB of search results")

    def _clear(self) -> None:
        clear_search_cache()
        clear_histogram_cache()
        self._show_cache()

    def _save(self) -> None:
        web = WebSettings(self.service.value, self.contact.text(), self.searxng.text())
        SETTINGS.update(lambda settings: replace(settings, web=web))
        if self.key.isModified():
            store_brave_key(self.key.text().strip())
        self.accept()
