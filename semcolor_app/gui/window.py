"""The main window: it lays the panels out, and leaves the rest to them."""

from functools import partial

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QDialog, QMainWindow, QMenu, QSplitter, QTabWidget, QWidget

from semcolor_app.gui.actions.shared import Actions
from semcolor_app.gui.menus import add_command, build_menus, fill_themes
from semcolor_app.gui.panels.alternatives import AlternativesPanel
from semcolor_app.gui.panels.associations import CurvesPanel
from semcolor_app.gui.panels.color_space import SpacePanel
from semcolor_app.gui.panels.concepts.panel import ConceptsPanel
from semcolor_app.gui.panels.confusion import ConfusionPanel
from semcolor_app.gui.panels.evidence import EvidencePanel
from semcolor_app.gui.panels.notices import Cards
from semcolor_app.gui.panels.palette import PalettePanel
from semcolor_app.gui.panels.preview import PreviewPanel
from semcolor_app.gui.panels.requirements import RequirementsPanel
from semcolor_app.gui.panels.top_bar import TopBar
from semcolor_app.gui.state.autosave import Autosave, Slot
from semcolor_app.gui.state.open_project import OpenProject, remember
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.banner import Banner
from semcolor_app.gui.widgets.controls import (
    column,
    fill_on_show,
    holder,
    label,
    scrolling,
    shortened,
)
from semcolor_app.gui.widgets.progress import ProgressIndicator
from semcolor_app.storage.user_files import SETTINGS

_CONFIRMATION_MS = 5000
# Of the title, menu, top and status bars together.
_BARS_HEIGHT = 120
# Built when first shown, to keep them out of start-up.
_LATER_TABS = {
    "Reader confusion": ConfusionPanel,
    "Color space": SpacePanel,
    "Alternatives": AlternativesPanel,
}


class Window(QMainWindow):
    def __init__(self, work: OpenProject, slot: Slot) -> None:
        super().__init__()
        self.session = session = Session(self, work)
        self.autosave = Autosave(session, slot)
        self.jobs = ProgressIndicator(session)
        self.commands = actions = Actions(self, session, self.autosave, self.jobs)
        self.projects, self.imports = actions.projects, actions.imports

        self.top_bar = TopBar(session, actions)
        self.concepts = ConceptsPanel(session, self.imports, actions.concept)
        self.palettes = PalettePanel(session, self.imports)
        self.banner = Banner(session)
        self.curves = CurvesPanel(session)
        self.evidence = EvidencePanel(session, self.imports)
        self.previews = PreviewPanel(session)
        self.requirements, self.cards = RequirementsPanel(session), Cards(session)
        self.tabs, self._status = QTabWidget(), label(muted=True)
        self._splitters = QSplitter(), QSplitter(Qt.Orientation.Vertical)
        self._lay_out()
        build_menus(self.menuBar(), actions, self._fill_view_menu)
        self.setAcceptDrops(True)
        self._restore_layout()

        session.confirmed.connect(self._confirm)
        session.edited.connect(self._show_title)
        session.replaced.connect(self.concepts.entry.setFocus)
        session.solved.connect(self._show_status)
        self._show_title()
        self._show_status()
        self.concepts.entry.setFocus()

    def _lay_out(self) -> None:
        across, down = self._splitters
        down.addWidget(holder(column(self.curves, margin=4)))
        down.addWidget(holder(column(self.evidence, margin=8)))
        down.setStretchFactor(0, 4)
        down.setStretchFactor(1, 1)
        down.setSizes([420, 120])
        self.tabs.addTab(down, "Associations")
        for title in _LATER_TABS:
            self.tabs.addTab(holder(column()), title)
        self.tabs.tabBar().setAccessibleName("Views of the evidence")
        self.tabs.tabBar().setDrawBase(False)
        self.tabs.currentChanged.connect(self._build_tab)
        across.addWidget(holder(column((self.concepts, 1), self.palettes, margin=10, spacing=10)))
        across.addWidget(holder(column(self.banner, (self.tabs, 1), margin=6), "stage"))
        checks = column(
            (self.previews, 5), self.requirements, (scrolling(self.cards), 2), margin=10
        )
        across.addWidget(holder(checks))
        for pane, stretch in enumerate((1, 4, 2)):
            across.setStretchFactor(pane, stretch)
        across.setSizes([310, 590, 380])
        for splitter in self._splitters:
            splitter.setHandleWidth(1)
            splitter.setChildrenCollapsible(False)
        self.setCentralWidget(holder(column(self.top_bar, (self._fitted(across), 1), spacing=0)))
        self.statusBar().setSizeGripEnabled(False)
        self.statusBar().setFixedHeight(27)
        self._status.setIndent(8)
        self.statusBar().addWidget(self._status)
        self.statusBar().addPermanentWidget(self.jobs)
        self.jobs.hide()

    def _fitted(self, panes: QWidget) -> QWidget:
        """On a small or much enlarged screen the panes scroll, so that all can be reached."""
        room, least = self.screen().availableGeometry(), panes.minimumSizeHint()
        if least.width() <= room.width() and least.height() + _BARS_HEIGHT <= room.height():
            return panes
        area = scrolling(panes)
        area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAsNeeded)
        return area

    def _build_tab(self, at: int) -> None:
        page, title = self.tabs.widget(at), self.tabs.tabText(at)
        layout = page.layout() if page and title in _LATER_TABS else None
        if layout is not None and not layout.count():
            layout.addWidget(_LATER_TABS[title](self.session))

    def _fill_view_menu(self, menu: QMenu) -> None:
        for at in range(self.tabs.count()):
            show = partial(self.tabs.setCurrentIndex, at)
            add_command(menu, self.tabs.tabText(at), show, f"Ctrl+{at + 1}")
        menu.addSeparator()
        add_command(menu, "&Next Panel", partial(self.focus_next_panel, 1), "F6")
        add_command(menu, "&Previous Panel", partial(self.focus_next_panel, -1), "Shift+F6")
        menu.addSeparator()
        add_command(menu, "&Large Preview…", self.previews.enlarge, "Ctrl+P")
        add_command(menu, "&Show All Concepts", self.clear_highlight, "Esc")
        fill_on_show(menu.addMenu("&Appearance"), fill_themes)

    def _restore_layout(self) -> None:
        settings = SETTINGS.load()
        if not self.restoreGeometry(QByteArray.fromBase64(settings.geometry.encode())):
            room = self.screen().availableGeometry()
            self.resize(min(room.width(), 1440), min(room.height() - 30, 900))
        for splitter, state in zip(self._splitters, settings.panes, strict=False):
            splitter.restoreState(QByteArray.fromBase64(state.encode()))

    def _confirm(self, text: str) -> None:
        self.statusBar().showMessage("  " + shortened(text, 160), _CONFIRMATION_MS)

    def _show_title(self) -> None:
        name = self.session.name("Example" if self.session.shows_example else "Untitled")
        self.setWindowTitle(f"{name.replace('[*]', '[*][*]')}[*] – Semcolor")
        self.setWindowModified(self.session.modified)

    def _show_status(self) -> None:
        result = self.session.result
        count, document = len(result.labels), result.document
        parts = [
            f"{count} concept{'s' * (count != 1)}",
            f"{len(result.problem.available)} candidates",
        ]
        parts += [f"{document.method} method"] * (document.method != "readable")
        parts += [f"seen at {document.requirements.viewing:g} ×"] * (
            document.requirements.viewing != 1
        )
        parts += ["colors are kept: Ctrl+R chooses again"] * document.keeps_colors
        parts += ["the best found, not proven the best"] * (not result.proven)
        self._status.setText(" · ".join(parts))

    def focus_next_panel(self, step: int) -> None:
        stops = {
            self.concepts: self.concepts.entry,
            self.palettes: self.palettes.chooser,
            self.tabs: self.tabs.tabBar(),
            self.previews: self.previews.background,
            self.requirements: self.requirements.shape,
        }
        now = self.focusWidget()
        inside = [at for at, panel in enumerate(stops) if now and panel.isAncestorOf(now)]
        target = (max(inside) + step) % len(stops) if inside else 0
        list(stops.values())[target].setFocus(Qt.FocusReason.TabFocusReason)

    def clear_highlight(self) -> None:
        """End the highlight, and dismiss the message."""
        self.session.select(self.session.selected)
        self.banner.show_message(None)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        data = event.mimeData()
        event.setAccepted(data.hasUrls() or data.hasImage() or data.hasText())

    def dropEvent(self, event: QDropEvent) -> None:
        self.imports.receive(event.mimeData())

    def closeEvent(self, event: QCloseEvent) -> None:
        """Untitled work needs no question: it is there at the next start."""
        session = self.session
        if session.workers.closing.is_set():
            return
        comes_back = session.path is None and self.autosave.save_now()
        if not comes_back and not self.projects.may_discard():
            event.ignore()
            return
        self.jobs.cancel()
        self.autosave.finish(discard=session.modified and not comes_back)
        states = [self.saveGeometry(), *(splitter.saveState() for splitter in self._splitters)]
        geometry, *panes = (bytes(state.toBase64().data()).decode() for state in states)
        remember(geometry=geometry, panes=tuple(panes))
        for dialog in self.findChildren(QDialog):
            dialog.close()
        session.workers.close()
