"""This panel shows the colors as bars, lines and dots, at three true sizes each."""

import math
from functools import partial

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QEnterEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractButton, QBoxLayout, QSizePolicy

from semcolor_app.color.size import SHAPES, Mark, Shape, is_extrapolated
from semcolor_app.gui.actions import fixes
from semcolor_app.gui.dialogs.large_preview import LargePreview
from semcolor_app.gui.plots.marks import KINDS, Preview, bars_that_fit, draw_preview, preview_of
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.state.viewing import EXTRAPOLATED, SeenChart
from semcolor_app.gui.widgets import painting
from semcolor_app.gui.widgets.controls import ElidedLabel, column, heading, row, tip
from semcolor_app.gui.widgets.theme import theme
from semcolor_app.gui.widgets.viewing_panel import ViewingPanel
from semcolor_app.project.notices import listed

_SIZES: dict[Shape, tuple[float, ...]] = {"bar": (12, 5, 3), "line": (4, 2, 1), "dot": (10, 6, 4)}
# Thick bars need more room than thin ones to stand in one row.
_WIDTHS = {"bar": (13, 8, 6), "line": (7, 7, 7), "dot": (7, 7, 7)}
_CAPTION, _ROOM_FOR_COUNT, _GAP = 17, 96, 20


def _preview_marks(shape: Shape, required: Mark) -> list[Mark]:
    """Return the three sizes to preview; the required size replaces the one nearest to it."""
    sizes = list(_SIZES[shape])
    if shape == required.shape:
        nearest = min(sizes, key=lambda size: abs(math.log(size / required.pixels)))
        sizes[sizes.index(nearest)] = required.pixels
    return [Mark(shape, size) for size in sizes]


def _smallest_size(seen: SeenChart, shape: Shape) -> tuple[str, str]:
    """Say from which size the colors work in a shape, in a few words and in full."""
    if len(seen.colors) < 2:
        return "", ""
    distinct = seen.smallest_distinct_mark(shape)
    if distinct is None:
        return "some look alike", "Two of the colors look alike at any size."
    faint = [seen.result.labels[each.index] for each in seen.verdict(distinct).low_contrasts]
    if mark := seen.smallest_clear_mark(shape):
        details = f"As {mark} or larger, no two colors merge and none fades."
        if faint:
            details += f" Thinner, {listed(faint)} would fade into the background."
        if is_extrapolated(mark, seen.requirements.viewing):
            details += f" {EXTRAPOLATED}"
        return f"clear from {mark.pixels:g} px", details
    details = f"As {distinct} or larger no two colors merge. Faint at any size: {listed(faint)}."
    return f"clear from {distinct.pixels:g} px, but faint", details


class PreviewCell(QAbstractButton):
    """One kind of mark at one size, over its caption."""

    def __init__(self) -> None:
        super().__init__()
        self.mark, self._is_required = Mark(), False
        self._seen: SeenChart | None = None
        self._preview: Preview | None = None
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(40, 56 + _CAPTION)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)

    def show_marks(self, seen: SeenChart, preview: Preview, mark: Mark, is_required: bool) -> None:
        self._seen = seen
        if (self._preview, self.mark, self._is_required) != (preview, mark, is_required):
            self._preview, self.mark, self._is_required = preview, mark, is_required
            self.setAccessibleName(f"Preview of {mark}")
            self.update()

    def enterEvent(self, event: QEnterEvent) -> None:
        """The faults are put into words only for a pointer that may want them."""
        lines = [fault.message for fault in self._seen.faults(self.mark)] if self._seen else []
        self.setToolTip(tip("\n".join([*lines, "Click for a large view and more kinds of mark."])))

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._preview is None:
            return
        box = QRectF(0, 0, self.width(), self.height() - _CAPTION)
        with QPainter(self) as painter:
            draw_preview(painter, box, self._preview, self.mark.shape, self.mark.pixels)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if self.hasFocus():
                painting.draw_outline(painter, box, theme().text)
            else:
                painting.draw_outline(painter, box, theme().line, 1)
            painter.setFont(painting.small_font(bold=self._is_required))
            line = QRectF(1, box.bottom() + 1, self.width(), _CAPTION - 1)
            ink = theme().text if self._is_required else theme().muted
            size = f"{self.mark.pixels:g} px"
            painting.draw_text(painter, line, size, ink)
            shown, count = bars_that_fit(box.width(), self.mark.pixels), len(self._preview.colors)
            if self.mark.shape == "bar" and shown < count and box.width() >= _ROOM_FOR_COUNT:
                line.adjust(painter.fontMetrics().horizontalAdvance(size) + 4, 0, 0, 0)
                painter.setFont(painting.small_font())
                painting.draw_text(painter, line, f"({shown} of {count})", theme().muted)


class SizePreviews(ViewingPanel):
    """Nine small previews, which say from what size the colors are clear and raise no alarm."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.cells = {shape: [PreviewCell() for _ in _SIZES[shape]] for shape in SHAPES}
        self.notes = {shape: ElidedLabel(muted=True) for shape in SHAPES}
        self._rows: dict[Shape, QBoxLayout] = {}
        groups = []
        for shape, note in self.notes.items():
            note.setFont(painting.small_font())
            note.setAlignment(painting.RIGHT)
            title, cells = row(heading(KINDS[shape].title), (note, 1)), self.cells[shape]
            previews = self._rows[shape] = row(*zip(cells, _WIDTHS[shape], strict=True), spacing=4)
            groups.append((column(title, (previews, 1), spacing=4), sum(_WIDTHS[shape])))
            for cell in cells:
                cell.clicked.connect(partial(self._enlarge_cell, cell))
        self.setLayout(row(*groups, spacing=_GAP))
        self.setMaximumHeight(160)

    def show_chart(self, seen: SeenChart) -> None:
        preview, requirements = preview_of(seen), seen.result.document.requirements
        required = [each.mark for each in requirements.each]
        for shape, cells in self.cells.items():
            self.notes[shape].show_text(*_smallest_size(seen, shape))
            for cell, mark in zip(cells, _preview_marks(shape, requirements.mark), strict=True):
                cell.show_marks(seen, preview, mark, mark in required)
        self._fit_bars()

    def _fit_bars(self) -> None:
        """Give the middle tile's room to the thickest bars if they cannot all stand in theirs."""
        thick, middle, _ = self.cells["bar"]
        result, widths = self.session.chart_result, _WIDTHS["bar"]
        room = (self.width() - 2 * _GAP) * widths[0] / sum(map(sum, _WIDTHS.values())) - 4
        is_crowded = bars_that_fit(room, thick.mark.pixels) < len(result.labels)
        gives_way = is_crowded and middle.mark != result.document.requirements.mark
        middle.setHidden(gives_way)
        self._rows["bar"].setStretch(0, widths[0] + widths[1] if gives_way else widths[0])

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_bars()

    def _enlarge_cell(self, cell: PreviewCell) -> None:
        self.enlarge(cell.mark)

    def enlarge(self, mark: Mark | None = None) -> None:
        """Open the large preview on a mark, or else on the required one."""
        session = self.session
        if session.chart_result.labels:
            mark = mark or session.document.requirements.mark
            LargePreview(self, session, mark, partial(fixes.require, session)).show()
        else:
            session.refuse("Add a concept first: there is nothing to preview.")
