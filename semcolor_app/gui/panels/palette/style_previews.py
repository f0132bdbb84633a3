"""This module solves the user's concepts in each style, in the background."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal

from semcolor_app.common.errors import SemcolorError
from semcolor_app.gui.state.session import Session
from semcolor_app.palettes.palette import Palette
from semcolor_app.project.document import Document
from semcolor_app.project.edits import choose_again
from semcolor_app.project.library import Library
from semcolor_app.project.solve import solve

# The edit itself is shown first, and a drag or quick typing starts no solve at all.
_PAUSE_MS = 250
# Past this, a strip is too narrow to read and slow to solve, so it shows the style's own colors.
_MOST_IN_A_CHART = 48


def _is_in_use(palette: Palette, document: Document) -> bool:
    """A project stores its style's colors, which a later release may have changed."""
    return (palette.style, palette.brand) == (document.palette.style, document.palette.brand)


def _colors(document: Document, library: Library) -> dict[str, str]:
    try:
        return dict(zip(document.labels, solve(document, library).colors, strict=True))
    except SemcolorError:
        # The reason is told if the user chooses this palette.
        return {}


class StylePreviews(QObject):
    """Keeps, for each palette on offer, the colors that choosing it would give."""

    changed = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self._palettes: Mapping[str, Palette] = {}
        self._solved: dict[str, tuple[Document, Library, dict[str, str]]] = {}
        self._solving = False
        self._timer = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._timer.timeout.connect(self._solve_next)
        session.edited.connect(self._timer.start)
        session.solved.connect(self._timer.start)

    def offer(self, palettes: Mapping[str, Palette]) -> None:
        """Name the palettes to preview, by key."""
        self._palettes = palettes
        self._timer.start()

    def colors(self, key: str) -> tuple[str, ...]:
        """Return the selected chart's colors in this palette, as far as they are known yet."""
        session, palette = self._session, self._palettes[key]
        chart = session.chart_result
        if not chart.labels or self._is_too_large:
            return palette.colors[:8]
        if _is_in_use(palette, chart.document):
            return chart.colors
        known = self._solved[key][2] if key in self._solved else {}
        return tuple(known[label] for label in chart.labels if label in known)

    @property
    def _is_too_large(self) -> bool:
        return any(
            len(chart.concepts) > _MOST_IN_A_CHART for chart in self._session.document.charts
        )

    def _solve_next(self) -> None:
        session = self._session
        if self._solving or self._timer.isActive() or not session.is_solved or self._is_too_large:
            return
        for key, palette in self._palettes.items():
            wanted = choose_again(session.document, palette=palette), session.library
            if (
                not _is_in_use(palette, session.document)
                and self._solved.get(key, ())[:2] != wanted
            ):
                self._solving = True
                session.workers.start(partial(_colors, *wanted), partial(self._show, key, *wanted))
                return

    def _show(self, key: str, document: Document, library: Library, colors: dict[str, str]) -> None:
        self._solved[key], self._solving = (document, library, colors), False
        self.changed.emit()
        self._solve_next()
