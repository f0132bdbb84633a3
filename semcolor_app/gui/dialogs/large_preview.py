"""This dialog draws one kind of mark large, at any size, and says what merges or fades."""

from collections.abc import Callable
from dataclasses import replace
from itertools import compress
from pathlib import Path

from PySide6.QtCore import QRectF
from PySide6.QtWidgets import QLabel, QWidget

from semcolor_app.assignment.variants import WCAG_TEXT_RATIO
from semcolor_app.color.size import Mark, is_extrapolated
from semcolor_app.color.spaces import contrast_ratio
from semcolor_app.color.vision import Vision
from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.files import write_atomically
from semcolor_app.gui.dialogs import prompts
from semcolor_app.gui.plots.canvas import Canvas, as_png, as_svg
from semcolor_app.gui.plots.marks import KINDS, chart_of, judged_as
from semcolor_app.gui.plots.sample_data import has_own_data
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.state.viewing import EXTRAPOLATED, SET_TITLES, VISION_TITLES, Viewing, brief
from semcolor_app.gui.state.workers import LatestRequest
from semcolor_app.gui.widgets.controls import Chooser, button, check_box, column, holder, label, row
from semcolor_app.gui.widgets.sliders import SizeSlider
from semcolor_app.project.notices import listed


class LargePreview(prompts.Dialog):
    """A large preview. Its Fix button passes the mark and the vision on show to `require`."""

    def __init__(
        self,
        parent: QWidget,
        session: Session,
        kind: str,
        pixels: float,
        require: Callable[[Mark, Vision], object],
    ) -> None:
        super().__init__(parent, "Preview")
        self._session, self._pixels, self._mark, viewing = session, pixels, Mark(), session.viewing
        self._deriver = LatestRequest(session.workers)
        titles = [(key, each.title) for key, each in KINDS.items()]
        self.kind: Chooser[str] = Chooser("Kind of chart", self._set_kind, titles)
        self.kind.show_value(kind)
        self.slider, self._size = SizeSlider(self._set_size), label()
        self._size.setMinimumWidth(52)
        vision = Chooser("Vision", lambda v: session.look(vision=v), VISION_TITLES.items())
        vision.show_value(viewing.vision)
        colors = Chooser("Colors on show", lambda s: session.look(color_set=s), SET_TITLES.items())
        colors.show_value(viewing.color_set)
        self.compare = check_box("Beside the palette's default order", lambda _: self._refresh())
        self._own = check_box("My data", lambda on: session.look(own_data=on))
        self._own.setChecked(viewing.own_data)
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

    def _set_kind(self, key: str) -> None:
        self._pixels = KINDS[key].usual.pixels
        self._refresh()

    def _set_size(self, pixels: float, gesture: object) -> None:
        self._pixels = pixels
        self._refresh()

    def _draw(self, viewing: Viewing, canvas: Canvas, title: QLabel) -> Mark:
        result, kind = self._session.result, self.kind.value
        chart = chart_of(self._session, viewing)
        canvas.show_chart(chart, kind, self._pixels)
        mark = judged_as(QRectF(canvas.rect()), chart, kind, self._pixels)
        verdict = viewing.verdict(result, mark, KINDS[kind].least_contrast)
        title.setText(f"{SET_TITLES[viewing.color_set]}:  {brief(verdict)}")
        return mark

    def _refresh(self) -> None:
        session, viewing, kind = self._session, self._session.viewing, KINDS[self.kind.value]
        result = session.result
        if not viewing.is_ready(result):
            self._deriver.request(lambda: result.variants, self.later(self._refresh))
            return
        self._beside.setVisible(self.compare.isChecked())
        self._own.setVisible(has_own_data([c.values for c in result.document.concepts]))
        self._draw(replace(viewing, color_set="default"), self._other, self._titles[1])
        self._mark = mark = self._draw(viewing, self.canvas, self._titles[0])
        self.slider.show_mark(Mark(mark.shape, self._pixels))
        self.slider.setEnabled(kind.resizes)
        requirements = viewing.requirements(result, mark)
        extrapolated = is_extrapolated(mark, requirements.viewing)
        size = f"{self._pixels:g} px*" if extrapolated else f"{self._pixels:g} px"
        self._size.setText(size if kind.resizes else "")
        faults = viewing.faults(result, mark, kind.least_contrast, kind.marks(mark))
        self._fix.setVisible(bool(faults) and viewing.color_set == "chosen" and not kind.noun)
        remarks = [fault.message for fault in faults[:3]]
        if not faults:
            remarks.append(f"✓ No two colors merge and none fades, as {kind.marks(mark) or mark}.")
        if kind.noun == "text":
            ratios = contrast_ratio(viewing.colors(result), requirements.background)
            if weak := list(compress(result.labels, ratios < WCAG_TEXT_RATIO)):
                remarks.append(f"Under WCAG's 4.5:1 for text: {listed(weak)}.")
        if extrapolated:
            remarks.append(EXTRAPOLATED)
        self._remarks.setText(" ".join(remarks))

    def _save(self, suffix: str) -> None:
        kinds = f"{suffix[1:].upper()} image (*{suffix})"
        if path := prompts.file_to_save(self, "Save the preview", Path(f"preview{suffix}"), kinds):
            try:
                shown = [self.canvas, self._other] if self.compare.isChecked() else [self.canvas]
                write_atomically(path, as_svg(shown) if suffix == ".svg" else as_png(shown))
            except SemcolorError as error:
                self._remarks.setText(str(error))
            else:
                self._session.confirmed.emit(f"Saved {path.name}.")
