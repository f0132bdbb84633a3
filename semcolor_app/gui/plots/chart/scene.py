"""This module holds a chart that has been laid out: its marks, rules and texts, without colors.

Colors are applied only in painting, so a change of color needs no new layout.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Literal

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QPainterPath, QPainterPathStroker

from semcolor_app.gui.plots.chart.figure import Figure
from semcolor_app.gui.plots.chart.numbers import exact
from semcolor_app.gui.widgets import painting
from semcolor_app.gui.widgets.controls import shortened

# "own" is a readable shade of the concept's color, and "inside" is what reads on top of it.
Ink = Literal["text", "muted", "own", "inside"]

# A line or a dot may be missed by this many pixels, and still be hit.
_REACH = 5
_CAPITAL_HEIGHT = 0.72


@lru_cache(maxsize=32)
def chart_font(pixels: int, bold: bool = False) -> QFont:
    """Return the application's font at a size in pixels, which every paint device keeps."""
    font = QFont(painting.font(bold=bold))
    font.setPixelSize(pixels)
    return font


@lru_cache(maxsize=4096)
def text_width(text: str, font: QFont) -> float:
    return QFontMetricsF(font).horizontalAdvance(text)


def wrap(text: str, font: QFont, width: float, most_lines: int = 1) -> list[str]:
    """Break a text between words into lines of this width; what is too long ends in dots."""
    words, lines = shortened(text).split(" "), list[str]()
    while len(words) > 1 and len(lines) < most_lines - 1:
        count = 1
        while count < len(words) and text_width(" ".join(words[: count + 1]), font) <= width:
            count += 1
        lines.append(" ".join(words[:count]))
        words = words[count:]
    if words:
        lines.append(" ".join(words))
    return [_cut(line, font, width + 1) for line in lines]


def _cut(line: str, font: QFont, width: float) -> str:
    if text_width(line, font) <= width:
        return line
    return QFontMetricsF(font).elidedText(line, Qt.TextElideMode.ElideRight, width)


@dataclass(frozen=True)
class Shape:
    """A concept's filled mark, or its line if `stroke` is a width.

    An `edged` shape is set off from its neighbors by a hairline in the background's color. If the
    path consists of `boxes`, these are painted in its place, which is much faster.
    """

    concept: int
    path: QPainterPath
    stroke: float = 0
    edged: bool = False
    boxes: Sequence[QRectF] = ()

    @cached_property
    def area(self) -> QPainterPath:
        """Return the area that the shape covers."""
        if not self.stroke:
            return self.path
        stroker = QPainterPathStroker()
        stroker.setWidth(self.stroke)
        return stroker.createStroke(self.path)


@dataclass(frozen=True)
class Text:
    """One line of text. With a `concept`, a click on it selects that concept.

    A slanted text is turned by 45 degrees around its anchor.
    """

    text: str
    box: QRectF
    font: QFont
    ink: Ink
    concept: int | None = None
    align: float = 0
    is_slanted: bool = False

    @property
    def anchor(self) -> QPointF:
        """Return the point on the baseline at which the text is aligned."""
        baseline = round(self.box.center().y() + _CAPITAL_HEIGHT * self.font.pixelSize() / 2)
        return QPointF(self.box.left() + self.align * self.box.width(), baseline)


@dataclass
class Scene:
    """The parts of one chart, which the functions for each form add to.

    `em` is the size of its small text. `x_places` holds the pixel of each of the table's xs,
    across the chart or, if `xs_run_down`, down it. `notes` say what had to be left out.
    """

    figure: Figure
    box: QRectF
    em: int
    selected: int | None = None
    shapes: list[Shape] = field(default_factory=list)
    texts: list[Text] = field(default_factory=list)
    grid: list[QLineF] = field(default_factory=list)
    rules: list[QLineF] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    x_places: list[float] = field(default_factory=list)
    xs_run_down: bool = False
    title_box: QRectF = field(default_factory=QRectF)

    @property
    def font(self) -> QFont:
        return chart_font(self.em)

    @property
    def bold(self) -> QFont:
        return chart_font(self.em, bold=True)

    @property
    def caption(self) -> str:
        return " · ".join([self.figure.subtitle, *self.notes])

    @property
    def line_height(self) -> int:
        return round(self.em * 1.25)

    def write(
        self,
        lines: str | list[str],
        at: tuple[float, float],
        align: float = 0,
        ink: Ink = "muted",
        concept: int | None = None,
        font: QFont | None = None,
    ) -> None:
        """Add lines of text, centered on a y; `align` runs from 0 (left) to 1 (right)."""
        lines = [lines] if isinstance(lines, str) else lines
        font, height = font or (self.bold if ink == "own" else self.font), self.line_height
        for number, line in enumerate(lines):
            width, top = text_width(line, font), at[1] + (number - len(lines) / 2) * height
            box = QRectF(at[0] - align * width, top, width, height)
            self.texts.append(Text(line, box, font, ink, concept, align))

    def add_boxes(self, concept: int, boxes: list[QRectF]) -> None:
        path = QPainterPath()
        path.setFillRule(Qt.FillRule.WindingFill)
        for box in boxes:
            path.addRect(box)
        self.shapes.append(Shape(concept, path, boxes=boxes))

    def concept_at(self, point: QPointF) -> int | None:
        """Return the concept whose label or mark is at a point, or else very near it."""
        for text in self.texts:
            if text.concept is not None and text.box.contains(point):
                return text.concept
        for reach in (0, 1, _REACH):
            around = QRectF(point, point).adjusted(-reach, -reach, reach, reach)
            for shape in reversed(self.shapes):
                if shape.area.intersects(around) if reach else shape.area.contains(point):
                    return shape.concept
        return None

    def describe(self, concept: int, point: QPointF) -> str:
        """Give a concept's name, and its value at the x nearest to a point."""
        label, table = self.figure.labels[concept], self.figure.table
        along = point.y() if self.xs_run_down else point.x()
        distances = np.abs(np.array(self.x_places or [0]) - along)
        values = table.values[concept, : len(distances)]
        if np.isnan(values).all():
            return f"{label}: no data"
        at = int(np.where(np.isnan(values), np.inf, distances).argmin())
        name = f"{label}, {table.x_labels[at]}" if len(table.x_labels) > 1 else label
        return f"{name}: {exact(values[at])}"
