"""One chart, large, at any mark size, beside the palette's default order if wanted."""

from dataclasses import replace
from pathlib import Path
from typing import Any

from PySide6.QtCore import QBuffer, QRect, QRectF, QSize
from PySide6.QtGui import QImage, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from semcolor_app.color.size import USUAL_PIXELS, Mark
from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.files import write_atomically
from semcolor_app.gui import prompts
from semcolor_app.gui.charts import KINDS, Chart, draw_chart
from semcolor_app.gui.notices_panel import Card, Cards, preview_card
from semcolor_app.gui.preview_panel import EXTRAPOLATED
from semcolor_app.gui.sample_data import has_own_data
from semcolor_app.gui.session import Session
from semcolor_app.gui.sliders import SizeSlider
from semcolor_app.gui.viewing import SET_TITLES, VISION_TITLES, Viewing, brief
from semcolor_app.gui.widgets import (
    Chooser,
    button,
    check_box,
    column,
    holder,
    label,
    row,
    scrolling,
)

_USUAL_SIZES = {"stacked": 32, "pie": 50, "map": 24, "stripes": 2, "legend": 12}


class Canvas(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._shown: tuple[Chart, str, float] | None = None
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(240, 200)

    def show_chart(self, chart: Chart, kind: str, size: float) -> None:
        self._shown = chart, kind, size
        self.setAccessibleName(f"{KINDS[kind].title} at {size:g} px")
        self.update()

    def _draw(self, painter: QPainter) -> None:
        if self._shown:
            draw_chart(painter, QRectF(self.rect()), *self._shown)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            self._draw(painter)

    def as_svg(self) -> bytes:
        from PySide6.QtSvg import QSvgGenerator

        buffer, svg = QBuffer(), QSvgGenerator()
        svg.setOutputDevice(buffer)
        svg.setResolution(96)
        svg.setSize(self.size())
        svg.setViewBox(QRect(self.rect()))
        svg.setTitle("Semcolor preview")
        svg.setDescription(self.accessibleName())
        with QPainter(svg) as painter:
            self._draw(painter)
        return bytes(buffer.data().data())

    def as_png(self) -> bytes:
        """At the screen's own density."""
        scale = self.devicePixelRatioF()
        size = QSize(round(self.width() * scale), round(self.height() * scale))
        image, buffer = QImage(size, QImage.Format.Format_RGB32), QBuffer()
        image.setDevicePixelRatio(scale)
        with QPainter(image) as painter:
            self._draw(painter)
        image.save(buffer, "PNG")  # type: ignore[call-overload]
        return bytes(buffer.data().data())


class LargePreview(prompts.Dialog):
    def __init__(self, parent: QWidget, session: Session, viewing: Viewing, mark: Mark) -> None:
        super().__init__(parent, "Preview")
        self._session, self._viewing, self._mark = session, viewing, mark
        titles = [(key, kind.title) for key, kind in KINDS.items()]
        self.kind: Chooser[str] = Chooser("Kind of chart", self._set_kind, titles)
        self.kind.show_value(mark.shape)
        self.slider, self._size = SizeSlider(self._set_size), label()
        self._size.setMinimumWidth(52)
        vision = Chooser("Vision", lambda v: self._view(vision=v), VISION_TITLES.items())
        vision.show_value(viewing.vision)
        colors = Chooser("Colors on show", lambda s: self._view(color_set=s), SET_TITLES.items())
        colors.show_value(viewing.color_set)
        self.compare = check_box("Beside the palette's default order", lambda _: self._refresh())
        self._own = check_box("My data", lambda on: self._view(own_data=on))
        self._own.setChecked(viewing.own_data)
        self.canvas, self._other = Canvas(), Canvas()
        self._titles = label(), label()
        self._beside = holder(column(self._titles[1], self._other))
        self._cards = Cards(session)
        notices = scrolling(self._cards)
        notices.setFixedHeight(104)
        self.lay_out(
            row(self.kind, (self.slider, 1), self._size, colors, vision),
            (row((column(self._titles[0], self.canvas), 1), (self._beside, 1), spacing=12), 1),
            notices,
            row(
                self.compare,
                self._own,
                None,
                button("Save PNG…", lambda: self._save(".png")),
                button("Save SVG…", lambda: self._save(".svg")),
                button("Close", self.close),
            ),
        )
        self.resize(860, 600)
        session.solved.connect(self._refresh)
        session.selection_changed.connect(self._refresh)
        self._refresh()

    def _view(self, **changes: Any) -> None:
        self._viewing = replace(self._viewing, **changes)
        self._refresh()

    def _set_kind(self, key: str) -> None:
        shape = KINDS[key].shape
        self._mark = Mark(shape, _USUAL_SIZES.get(key, USUAL_PIXELS[shape]))
        self._refresh()

    def _set_size(self, pixels: float, gesture: object) -> None:
        self._mark = Mark(self._mark.shape, pixels)
        self._refresh()

    def _refresh(self) -> None:
        session, mark = self._session, self._mark
        result = session.result
        self.slider.show_mark(mark)
        self._beside.setVisible(self.compare.isChecked())
        self._own.setVisible(has_own_data([c.values for c in result.document.concepts]))
        viewings = self._viewing, replace(self._viewing, color_set="default")
        for viewing, canvas, title in zip(
            viewings, (self.canvas, self._other), self._titles, strict=True
        ):
            verdict = viewing.verdict(result, mark)
            canvas.show_chart(
                viewing.chart(result, session.highlight), self.kind.value, mark.pixels
            )
            title.setText(f"{SET_TITLES[viewing.color_set]}:  {brief(verdict)}")
        self._size.setText(f"{mark.pixels:g} px{'*' * verdict.extrapolated}")
        card = preview_card(session, self._viewing, mark, most=6)
        card = card or Card(f"✓ No two colors merge and none fades, judged as {mark}.")
        self._cards.show_cards([card, *[Card(EXTRAPOLATED)] * verdict.extrapolated])

    def _save(self, suffix: str) -> None:
        kinds = f"{suffix[1:].upper()} image (*{suffix})"
        if path := prompts.file_to_save(self, "Save the preview", Path(f"preview{suffix}"), kinds):
            try:
                data = self.canvas.as_svg() if suffix == ".svg" else self.canvas.as_png()
                write_atomically(path, data)
            except SemcolorError as error:
                self._cards.show_cards([Card(f"▲ {error}")])
            else:
                self._session.confirmed.emit(f"Saved {path.name}.")
