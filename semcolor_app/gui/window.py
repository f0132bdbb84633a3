"""This module lays the window's panels out, and leaves the rest to them."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QByteArray, Qt, SignalInstance
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QKeyEvent
from PySide6.QtWidgets import QDialog, QMainWindow, QMenu, QSplitter, QWidget

from semcolor_app.gui.actions.shared import Actions
from semcolor_app.gui.menus import add_command, build_menus, fill_themes
from semcolor_app.gui.panels.chart.panel import ChartPanel
from semcolor_app.gui.panels.concepts.panel import ConceptsPanel
from semcolor_app.gui.panels.inspector.panel import InspectorPanel
from semcolor_app.gui.panels.palette.panel import PalettePanel
from semcolor_app.gui.panels.requirements import RequirementsPanel
from semcolor_app.gui.panels.size_previews import SizePreviews
from semcolor_app.gui.panels.top_bar import TopBar
from semcolor_app.gui.panels.verdict.panel import VerdictPanel
from semcolor_app.gui.state.autosave import Autosave, Slot
from semcolor_app.gui.state.open_project import OpenProject, remember
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.controls import column, divider, fill_on_show, holder, scrolling
from semcolor_app.gui.widgets.progress import ProgressIndicator
from semcolor_app.gui.widgets.tabs import Tabs
from semcolor_app.storage.user_files import SETTINGS

# The height of the title, menu and top bars together.
_BARS_HEIGHT = 100
_PANE_WIDTHS = 280, 704, 294
_LEAST_INSPECTOR_WIDTH = 280


# These pages are imported when their tabs are first opened, to keep them out of start-up.
def _associations(session: Session) -> QWidget:
    from semcolor_app.gui.panels.associations import AssociationsPanel

    return AssociationsPanel(session)


def _alternatives(session: Session) -> QWidget:
    from semcolor_app.gui.panels.alternatives import AlternativesPanel

    return AlternativesPanel(session)


def _analysis(session: Session) -> QWidget:
    from semcolor_app.gui.panels.analysis.panel import AnalysisPanel

    return AnalysisPanel(session)


def _hide_until(panel: QWidget, signal: SignalInstance) -> None:
    """Keep a panel's room empty until the signal, so that it does not flash its empty state."""
    policy = panel.sizePolicy()
    policy.setRetainSizeWhenHidden(True)
    panel.setSizePolicy(policy)
    panel.hide()
    signal.connect(panel.show, Qt.ConnectionType.SingleShotConnection)


class Window(QMainWindow):
    """Concepts and palette on the left, the chart in the middle, and one color on the right."""

    def __init__(self, work: OpenProject, slot: Slot) -> None:
        super().__init__()
        self.session = session = Session(self, work)
        self.autosave = Autosave(session, slot)
        self.jobs = ProgressIndicator(session)
        self.commands = actions = Actions(self, session, self.autosave, self.jobs)

        self.top_bar = TopBar(session, actions, self.jobs)
        self.concepts = ConceptsPanel(session, actions)
        self.palettes = PalettePanel(session, actions.palettes)
        self.chart = ChartPanel(session)
        pages: dict[str, Callable[[], QWidget]] = {
            "Chart": lambda: self.chart,
            "Associations": partial(_associations, session),
            "Alternatives": partial(_alternatives, session),
            "Analysis": partial(_analysis, session),
        }
        self.tabs = Tabs(pages, self.chart.controls)
        self.previews = SizePreviews(session)
        self.requirements = RequirementsPanel(session)
        self.verdict = VerdictPanel(session)
        self.inspector = InspectorPanel(session, actions.imports)
        self._panes = QSplitter(handleWidth=1, childrenCollapsible=False)
        self._lay_out()
        build_menus(self.menuBar(), actions, self._fill_view_menu, self.chart.save)
        self.setAcceptDrops(True)
        self._restore_layout()

        actions.concept.color_asked.connect(self.inspector.focus_code)
        session.edited.connect(self._show_title)
        self._show_title()
        self.concepts.entry.setFocus()
        for panel in (self.tabs, self.previews, self.verdict, self.inspector):
            _hide_until(panel, session.solved)

    def _lay_out(self) -> None:
        left = column((self.concepts, 1), divider(), self.palettes, spacing=4)
        left.setContentsMargins(8, 10, 8, 4)
        middle = column(
            (self.tabs, 9),
            divider(),
            (self.previews, 2),
            divider(),
            self.requirements,
            self.verdict,
            spacing=8,
        )
        middle.setContentsMargins(20, 8, 20, 10)
        self.inspector.setMinimumWidth(_LEAST_INSPECTOR_WIDTH)
        for pane in (holder(left), holder(middle, "stage"), holder(column(self.inspector))):
            self._panes.addWidget(pane)
        for at, stretch in enumerate((0, 1, 0)):
            self._panes.setStretchFactor(at, stretch)
        self._panes.setSizes(_PANE_WIDTHS)
        self.setCentralWidget(
            holder(column(self.top_bar, (self._fitted(self._panes), 1), spacing=0))
        )

    def _fitted(self, panes: QWidget) -> QWidget:
        """Let the panes scroll on a small or much enlarged screen, so that all can be reached."""
        room, least = self.screen().availableGeometry(), panes.minimumSizeHint()
        if least.width() <= room.width() and least.height() + _BARS_HEIGHT <= room.height():
            return panes
        area = scrolling(panes)
        area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAsNeeded)
        return area

    def _fill_view_menu(self, menu: QMenu) -> None:
        bar = self.tabs.bar
        for at in range(bar.count()):
            add_command(menu, bar.tabText(at), partial(bar.setCurrentIndex, at), f"Ctrl+{at + 1}")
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
        # The first release stored two splitters, whose sizes do not suit this layout.
        if len(settings.panes) == 1:
            self._panes.restoreState(QByteArray.fromBase64(settings.panes[0].encode()))

    def _show_title(self) -> None:
        name = self.session.name("Example" if self.session.shows_example else "Untitled")
        self.setWindowTitle(f"{name.replace('[*]', '[*][*]')}[*] – Semcolor")
        self.setWindowModified(self.session.modified)

    def focus_next_panel(self, step: int) -> None:
        """Give the keyboard to the main control of the next or the previous panel."""
        stops = {
            self.concepts: self.concepts.entry,
            self.palettes: self.palettes.chosen_row,
            self.tabs: self.tabs.bar,
            self.requirements: self.requirements.pixels,
            self.inspector: self.inspector.code,
        }
        now = self.focusWidget()
        inside = [at for at, panel in enumerate(stops) if now and panel.isAncestorOf(now)]
        target = (max(inside) + step) % len(stops) if inside else 0
        list(stops.values())[target].setFocus(Qt.FocusReason.TabFocusReason)

    def clear_highlight(self) -> None:
        """End the highlight, and dismiss the message."""
        self.session.select(self.session.selected)
        self.session.say(None)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Shuffle on Space, wherever no control has a use for that key."""
        if event.key() == Qt.Key.Key_Space:
            self.commands.palettes.shuffle()
        else:
            super().keyPressEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        data = event.mimeData()
        event.setAccepted(data.hasUrls() or data.hasImage() or data.hasText())

    def dropEvent(self, event: QDropEvent) -> None:
        self.commands.imports.receive(event.mimeData())

    def closeEvent(self, event: QCloseEvent) -> None:
        """Ask about unsaved changes, except to untitled work, which is back at the next start."""
        session = self.session
        if session.workers.closing.is_set():
            return
        comes_back = session.path is None and self.autosave.save_now()
        if not comes_back and not self.commands.projects.may_discard():
            event.ignore()
            return
        self.jobs.cancel()
        self.autosave.finish(discard=session.modified and not comes_back)
        states = [self.saveGeometry(), self._panes.saveState()]
        geometry, *panes = (bytes(state.toBase64().data()).decode() for state in states)
        remember(geometry=geometry, panes=tuple(panes))
        for dialog in self.findChildren(QDialog):
            dialog.close()
        session.workers.close()
