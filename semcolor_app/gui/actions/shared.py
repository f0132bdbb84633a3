"""This module gathers the commands of one window, for its menus and panels to share.

The commands import the readers and writers of files when they are first used, since loading them
all would delay the window's first appearance.
"""

from PySide6.QtWidgets import QWidget

from semcolor_app.gui.actions.charts import ChartActions
from semcolor_app.gui.actions.concept import ConceptActions
from semcolor_app.gui.actions.imports import Imports
from semcolor_app.gui.actions.palettes import PaletteActions
from semcolor_app.gui.actions.projects import Projects
from semcolor_app.gui.state.autosave import Autosave
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.progress import ProgressIndicator


class Actions:
    """Holds the commands for projects, palettes, imports, charts, concepts and export."""

    def __init__(
        self, window: QWidget, session: Session, autosave: Autosave, jobs: ProgressIndicator
    ) -> None:
        self.window, self.session = window, session
        self.projects = Projects(window, session, autosave)
        self.palettes = PaletteActions(window, session, jobs)
        self.imports = Imports(window, session, jobs, self.projects, self.palettes)
        self.charts = ChartActions(window, session)
        self.concept = ConceptActions(window, session)

    def copy_css(self) -> None:
        """Put the colors on the clipboard as CSS variables."""
        from semcolor_app.gui.dialogs.export import copy_css

        self.session.attempt(lambda: copy_css(self.session))

    def open_export(self) -> None:
        """Open the export dialog, if there is anything to export."""
        from semcolor_app.gui.dialogs.export import ExportDialog

        if self.session.document.concepts:
            ExportDialog(self.window, self.session).open()
        else:
            self.session.refuse("There is nothing to export yet: add a concept first.")
