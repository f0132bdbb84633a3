"""This dialog draws one kind of mark large, at any size, and says what merges or fades."""

from collections.abc import Callable
from dataclasses import replace
from itertools import compress
from pathlib import Path
from typing import Any

from PySide6.QtCore import QRectF
from PySide6.QtWidgets import QLabel, QWidget

from semcolor_app.assignment.legibility import Verdict
from semcolor_app.assignment.variants import WCAG_TEXT_RATIO
from semcolor_app.color.size import Mark, is_extrapolated
from semcolor_app.color.spaces import contrast_ratio
from semcolor_app.color.vision import Vision
from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.files import write_atomically
from semcolor_app.gui.dialogs import prompts
from semcolor_app.gui.plots.canvas import Canvas, canvas_file
from semcolor_app.gui.plots.marks import KINDS, judged_as, preview_of
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.state.viewing import (
    EXTRAPOLATED,
    SET_TITLES,
    VISION_TITLES,
    SeenChart,
    Viewing,
)
from semcolor_app.gui.state.workers import LatestRequest
from semcolor_app.gui.widgets.controls import Chooser, button, check_box, column, holder, label, row
from semcolor_app.gui.widgets.sliders import SizeSlider
from semcolor_app.project.notices import listed


def _in_brief(verdict: Verdict) -> str:
    pairs, faint = len(verdict.similar_pairs), len(verdict.low_contrasts)
    faults = []
    if pairs:
        faults.append("1 pair merges" if pairs == 1 else f"{pairs} pairs merge")
    if faint:
        faults.append("1 color fades" if faint == 1 else f"{faint} colors fade")
    return ", ".join(faults) or "all clear"


class LargePreview(prompts.Dialog):
    """A large preview. Its Fix button passes the mark and the vision on show to `require`."""

    def __init__(
        self,
        parent: QWidget,
        session: Session,
        mark: Mark,
        require: Callable[[Mark, Vision], object],
    ) -> None:
        super().__init__(parent, "Preview")
        self._session, self._pixels, self._mark = session, mark.pixels, mark
        # The dialog has a view of its own, which starts as the window's.
        self._viewing = viewing = session.viewing
        self._deriver = LatestRequest(session.workers)
        titles = [(key, each.title) for key, each in KINDS.items()]
        self.kind: Chooser[str] = Chooser("Kind of chart", self._set_kind, titles)
        self.kind.show_value(mark.shape)
        self.slider, self._size = SizeSlider(self._set_size), label()
        self._size.setMinimumWidth(52)
        vision = Chooser("Vision", lambda v: self._look(vision=v), VISION_TITLES.items())
        vision.show_value(viewing.vision)
        colors = Chooser("Colors on show", lambda s: self._look(color_set=s), SET_TITLES.items())
        colors.show_value(viewing.color_set)
        self.compare = check_box("Beside the palette's default order", lambda _: self._refresh())
        self._own = check_box("My data", lambda _: self._refresh())
        self._own.setChecked(True)
        self.canvas, self._other = Canvas(), Canvas()
        self._titles = label(), label()
        self._beside = holder(column(self._titles[1], self._other))
        self._remarks = label(wrap=True)
        self._remarks.setFixedHeight(4 * self.fontMetrics().lineSpacing())
        self._fix = button("Fix for this size", lambda: require(self._mark, vision.value))
        self.lay_out(
            row(self.kind, (self.slider, 1), self._size, colors, vision),
            (row((column(self._titles[0], self.canvas), 1), (self._beside, 1), spacing=12), 1),
            row((self._remarks, 1), self._fix),
            row(
                self.compare,
                self._own,
                None,
                button("Save PNG…", lambda: self._save(".png")),
                button("Save SVG…", lambda: self._save(".svg")),
                button("Close", self.close),
            ),
        )
        self.resize(860, 630)
        self.canvas.resized.connect(self._refresh)
        session.solved.connect(self._refresh)
        session.selection_changed.connect(self._refresh)
        self._refresh()

    def _look(self, **changes: Any) -> None:
        self._viewing = replace(self._viewing, **changes)
        self._refresh()

    def _set_kind(self, key: str) -> None:
        self._pixels = KINDS[key].usual.pixels
        self._refresh()

    def _set_size(self, pixels: float, gesture: object) -> None:
        self._pixels = pixels
        self._refresh()

    def _draw(self, viewing: Viewing, canvas: Canvas, title: QLabel) -> tuple[SeenChart, Mark]:
        session, kind = self._session, self.kind.value
        seen = viewing.see(session.result, session.chart_result, session.highlight)
        preview = preview_of(seen, self._own.isChecked())
        canvas.show_preview(preview, kind, self._pixels)
        mark = judged_as(QRectF(canvas.rect()), preview, kind, self._pixels)
        verdict = seen.verdict(mark, KINDS[kind].least_contrast)
        title.setText(f"{SET_TITLES[viewing.color_set]}: {_in_brief(verdict)}")
        return seen, mark

    def _refresh(self) -> None:
        session, viewing, kind = self._session, self._viewing, KINDS[self.kind.value]
        result = session.result
        if not viewing.is_ready(result):
            self._deriver.request(lambda: result.variants, self.later(self._refresh))
            return
        self._beside.setVisible(self.compare.isChecked())
        self._own.setVisible(session.chart_result.chart.data is not None)
        self._draw(replace(viewing, color_set="default"), self._other, self._titles[1])
        seen, mark = self._draw(viewing, self.canvas, self._titles[0])
        self._mark = mark
        self.slider.show_mark(Mark(mark.shape, self._pixels))
        self.slider.setEnabled(kind.resizes)
        self._size.setText(f"{self._pixels:g} px" if kind.resizes else "")
        faults = seen.faults(mark, kind.least_contrast, kind.marks(mark))
        is_as_required = viewing.color_set == "chosen" and viewing.background is None
        self._fix.setVisible(bool(faults) and is_as_required and not kind.noun)
        remarks = [fault.message for fault in faults[:3]]
        if not faults:
            remarks.append(f"✓ No two colors merge and none fades, as {kind.marks(mark) or mark}.")
        if kind.noun == "text":
            ratios = contrast_ratio(seen.colors, seen.requirements.background)
            if weak := list(compress(seen.result.labels, ratios < WCAG_TEXT_RATIO)):
                remarks.append(f"Under WCAG's 4.5:1 for text: {listed(weak)}.")
        if is_extrapolated(mark, seen.requirements.viewing):
            remarks.append(EXTRAPOLATED)
        self._remarks.setText(" ".join(remarks))

    def _save(self, suffix: str) -> None:
        kinds = f"{suffix[1:].upper()} image (*{suffix})"
        if path := prompts.file_to_save(self, "Save the preview", Path(f"preview{suffix}"), kinds):
            try:
                shown = [self.canvas, self._other] if self.compare.isChecked() else [self.canvas]
                write_atomically(path, canvas_file(shown, suffix))
            except SemcolorError as error:
                self._remarks.setText(str(error))
            else:
                self._session.confirmed.emit(f"Saved {path.name}.")
