"""This module holds the base of the panels that draw the colors as the user looks at them."""

from semcolor_app.gui.state.session import Session
from semcolor_app.gui.state.viewing import SeenChart
from semcolor_app.gui.state.workers import LatestRequest
from semcolor_app.gui.widgets.panel import Panel


class ViewingPanel(Panel):
    """A panel that waits for a worker whenever the colors on show must first be derived."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._deriver = LatestRequest(session.workers)

    def refresh(self) -> None:
        session, project = self.session, self.session.result
        if session.viewing.is_ready(project):
            self.show_chart(session.viewing.see(project, session.chart_result, session.highlight))
        else:
            self._deriver.request(lambda: project.variants, lambda _: self.refresh())

    def show_chart(self, seen: SeenChart) -> None:
        """Show the selected chart's colors."""
        raise NotImplementedError
