"""This panel shows bars, lines and dots at three true sizes each, with their verdicts."""

from collections.abc import Callable
from functools import partial
from itertools import chain

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QEnterEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QAbstractButton, QSizePolicy

from semcolor_app.assignment.legibility import DARK, WHITE, Verdict, smallest_distinct_mark
from semcolor_app.color.size import SHAPES, Mark, Shape, is_extrapolated
from semcolor_app.gui.actions import fixes
from semcolor_app.gui.dialogs.color import ColorDialog
from semcolor_app.gui.dialogs.large_preview import LargePreview
from semcolor_app.gui.plots.marks import KINDS, Chart, chart_of, draw_chart
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.state.viewing import (
    EXTRAPOLATED,
    SET_TITLES,
    VISION_TITLES,
    brief,
    preview_marks,
)
from semcolor_app.gui.state.workers import LatestRequest
from semcolor_app.gui.widgets import painting
from semcolor_app.gui.widgets.controls import (
    Chooser,
    button,
    column,
    heading,
    holder,
    label,
    row,
    tip,
)
from semcolor_app.gui.widgets.panel import Panel
from semcolor_app.gui.widgets.theme import theme
from semcolor_app.project.notices import Notice

_CAPTION = 17


class PreviewCell(QAbstractButton):
    def __init__(self) -> None:
        super().__init__()
        self.mark, self.kind = Mark(), "bar"
        self.faults: Callable[[], list[Notice]] = list
        self._shown: tuple[Chart, Verdict, bool] | None = None
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(90, 48 + _CAPTION)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)

    def sizeHint(self) -> QSize:
        return self.minimumSize()

    def show_chart(self, chart: Chart, mark: Mark, verdict: Verdict, required: bool) -> None:
        if (self.mark, self._shown) != (mark, (chart, verdict, required)):
            self.mark, self._shown = mark, (chart, verdict, required)
            self.setAccessibleName(f"{mark}: {brief(verdict)[2:]}")
            self.update()

    def enterEvent(self, event: QEnterEvent) -> None:
        """The verdict is put into words only for a pointer that may want them."""
        lines = [fault.message for fault in self.faults()]
        if self._shown and self._shown[1].extrapolated:
            lines.append(EXTRAPOLATED)
        self.setToolTip(tip("\n".join([*lines, "Click for a large view."])))

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._shown is None:
            return
        chart, verdict, required = self._shown
        box = QRectF(0, 0, self.width(), self.height() - _CAPTION)
        line = QRectF(1, box.bottom() + 1, self.width() - 2, _CAPTION - 1)
        with QPainter(self) as painter:
            draw_chart(painter, box, chart, self.kind, self.mark.pixels)
            painter.setPen(theme().strong if required else theme().line)
            painter.drawRect(box.adjusted(0, 0, -1, -1))
            if self.hasFocus():
                painting.draw_outline(painter, box, theme().text)
            painter.setFont(painting.small_font(bold=required))
            size = KINDS[self.kind].noun or f"{self.mark.pixels:g} px{'*' * verdict.extrapolated}"
            painting.draw_text(painter, line, size, theme().text if required else theme().muted)
            line.adjust(painter.fontMetrics().horizontalAdvance(size) + 5, 0, 0, 0)
            if chart.colors:
                painter.setFont(painting.small_font(bold=not verdict.legible))
                color = theme().muted if verdict.legible else theme().text
                painting.draw_text(painter, line, brief(verdict), color)


class PreviewPanel(Panel):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._deriver = LatestRequest(session.workers)
        self.background: Chooser[str] = Chooser("Background", self._set_background)
        self.vision = Chooser("Vision", lambda v: session.look(vision=v), VISION_TITLES.items())
        self.color_set = Chooser(
            "Colors on show", lambda s: session.look(color_set=s), SET_TITLES.items(), letters=8
        )
        more = button("More views…", self.enlarge, "Legend, pie, map and stripes, at any size")
        self.show_all = button("Show all", lambda: session.select(session.selected), "Esc")
        self.cells = {shape: [PreviewCell() for _ in range(3)] for shape in SHAPES}
        self._safe = {shape: label(muted=True) for shape in SHAPES}
        previews = column(spacing=1)
        for shape, cells in self.cells.items():
            self._safe[shape].setFont(painting.small_font())
            previews.addLayout(row(label(KINDS[shape].title), None, self._safe[shape]))
            previews.addLayout(row(*cells), 1)
            previews.addSpacing(2)
            for cell in cells:
                cell.kind = shape
                cell.setMaximumHeight(150)
        self._marks, self.sample = holder(previews), PreviewCell()
        for cell in (self.sample, *chain(*self.cells.values())):
            cell.clicked.connect(partial(self._enlarge_cell, cell))
        self.setLayout(
            column(
                row(heading("Preview"), None, self.background, self.vision),
                row((self.color_set, 1), self.show_all, more),
                (self._marks, 5),
                (self.sample, 5),
            )
        )

    def _set_background(self, color: str) -> None:
        def use(chosen: str) -> None:
            self.session.require(background=chosen)

        if color:
            use(color)
        else:
            now = self.session.document.requirements.background
            self.background.show_value(now)
            ColorDialog(self, "Background", now, use, "Use Background").open()

    def _enlarge_cell(self, cell: PreviewCell) -> None:
        self.enlarge(cell.mark, cell.kind)

    def enlarge(self, mark: Mark | None = None, kind: str | None = None) -> None:
        if not self.session.document.concepts:
            self.session.refuse("Add a concept first: there is nothing to preview.")
            return
        mark = mark or self.session.document.requirements.mark
        require = partial(fixes.require, self.session)
        LargePreview(self, self.session, kind or mark.shape, mark.pixels, require).show()

    def _show_cell(self, cell: PreviewCell, chart: Chart, mark: Mark) -> Verdict:
        result, kind = self.session.result, KINDS[cell.kind]
        verdict = self.session.viewing.verdict(result, mark, kind.least_contrast)
        required = mark in [each.mark for each in result.document.requirements.each]
        cell.show_chart(chart, mark, verdict, required and cell is not self.sample)
        cell.faults = partial(
            self.session.viewing.faults, result, mark, kind.least_contrast, kind.noun
        )
        return verdict

    def _show_safe_size(self, shape: Shape, faint: bool) -> None:
        result, viewing = self.session.result, self.session.viewing
        requirements = viewing.requirements(result, Mark(shape))
        mark = smallest_distinct_mark(
            viewing.colors(result), shape, requirements, viewing.visions(result)
        )
        text = "some merge at any size"
        if mark:
            size = f"{mark.pixels:g} px{'*' * is_extrapolated(mark, requirements.viewing)}"
            text = f"apart from {size}, but some too faint" if faint else f"safe from {size}"
        self._safe[shape].setText(text if result.labels else "")
        self._safe[shape].setToolTip(
            tip(f"The smallest size at which no two merge.\n{EXTRAPOLATED}")
        )

    def refresh(self) -> None:
        result, viewing = self.session.result, self.session.viewing
        if not viewing.is_ready(result):
            self._deriver.request(lambda: result.variants, lambda _: self.refresh())
            return
        requirements = result.document.requirements
        backgrounds = {WHITE: "White", DARK: "Dark"}
        backgrounds.setdefault(requirements.background, requirements.background)
        self.background.offer([*backgrounds.items(), ("", "Other…")])
        self.background.show_value(requirements.background)
        self.show_all.setVisible(bool(self.session.highlight))
        chart = chart_of(self.session, viewing)
        # Text and fills are shown as what they are for, and judged so.
        is_sample = viewing.color_set in KINDS
        self._marks.setVisible(not is_sample)
        self.sample.setVisible(is_sample)
        if is_sample:
            self.sample.kind = kind = viewing.color_set
            self._show_cell(self.sample, chart, KINDS[kind].usual)
            return
        for shape, cells in self.cells.items():
            for cell, mark in zip(cells, preview_marks(shape, requirements.mark), strict=True):
                verdict = self._show_cell(cell, chart, mark)
            self._show_safe_size(shape, bool(verdict.low_contrasts))
