"""This module draws Stone's two views of a palette: the a*b* plane and the L* ladder."""

from collections.abc import Sequence

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt

from semcolor_app.color.spaces import contrast_ratio, hex_to_lab, rgb_to_lab
from semcolor_app.gui.plots.plot import Plot
from semcolor_app.gui.widgets.controls import shortened
from semcolor_app.gui.widgets.painting import ink_on
from semcolor_app.gui.widgets.theme import theme
from semcolor_app.project.result import Result

# Stone 2012, table 1, gives the delta L* from the background at which each band begins.
_BANDS = {0: "lost", 10: "visible", 20: "legible", 30: "readable", 60: "robust"}
_GAMUT_CORNERS = [[1, 0, 0], [1, 1, 0], [0, 1, 0], [0, 1, 1], [0, 0, 1], [1, 0, 1], [1, 0, 0]]
_MOST_NAMED, _MOST_CANDIDATES = 24, 500


def _over_under(width: float, height: float) -> list[tuple[float, float]]:
    return [(-width / 2, -height - 3), (-width / 2, 3)]


class _ConceptDots(Plot):
    """A plot with a dot for each concept, named wherever the name finds room."""

    def __init__(self, name: str, x_title: str = "", y_title: str = "") -> None:
        super().__init__(name, x_title, y_title)
        self._notes: list[str] = []
        self._names: list[pg.TextItem] = []
        self.box.sigTransformChanged.connect(self._place_names)

    def _add_concepts(
        self, result: Result, xs: list[float], ys: list[float], names: Sequence[str], ink: str
    ) -> None:
        """Add the dots, whose tooltips give their coordinates and contrast."""
        ratios = contrast_ratio(result.colors, result.document.requirements.background)
        self._notes = [
            f"{label}: L* {lab[0]:.0f}, a* {lab[1]:.0f}, b* {lab[2]:.0f}, contrast {ratio:.1f}:1"
            for label, lab, ratio in zip(
                result.labels, hex_to_lab(result.colors), ratios, strict=True
            )
        ]
        self._dots = pg.ScatterPlotItem(
            xs, ys, size=14, brush=list(result.colors), pen=theme().strong
        )
        self.addItem(self._dots)
        self.setAccessibleDescription("; ".join(self._notes))
        places = zip(names[:_MOST_NAMED], xs, ys, strict=False)
        self._names = [self.add_text(name, x, y, ink) for name, x, y in places]
        self._place_names()

    def _place_names(self) -> None:
        """Put each name on the first side of its dot that is free, at the present zoom."""
        spots = [self.box.mapViewToScene(name.pos()) for name in self._names]
        taken = [QRectF(spot.x() - 6, spot.y() - 6, 12, 12) for spot in spots]
        room = self.box.sceneBoundingRect()
        for name, spot in zip(self._names, spots, strict=True):
            width, height = name.boundingRect().width(), name.boundingRect().height()
            name.hide()
            for x, y in ((5, -height / 2), (-5 - width, -height / 2), *_over_under(width, height)):
                box = QRectF(spot.x() + x, spot.y() + y, width, height).adjusted(3, 4, -3, -4)
                if room.contains(box) and not any(box.intersects(other) for other in taken):
                    name.setAnchor((-x / width, -y / height))
                    name.show()
                    taken.append(box)
                    break

    def describe(self, point: QPointF) -> str:
        dots = self._dots.pointsAt(point) if self._notes else ()
        return "\n".join(self._notes[dot.index()] for dot in dots)


class HuePlane(_ConceptDots):
    """The colors on CIELAB's a*b* plane, among the candidates and inside the sRGB gamut."""

    def __init__(self) -> None:
        super().__init__("Hue and colorfulness", "a* (green to red)", "b* (blue to yellow)")
        self.box.setAspectLocked()
        self.box.setRange(xRange=(-90, 100), yRange=(-110, 96))

    def show_result(self, result: Result) -> None:
        self.start_over()
        corners = np.array(_GAMUT_CORNERS, float)
        edge = rgb_to_lab(np.linspace(corners[:-1], corners[1:], 12, axis=1).reshape(-1, 3))
        dashes = pg.mkPen(theme().strong, style=Qt.PenStyle.DashLine)
        self.plot(edge[:, 1:], pen=dashes, antialias=True)
        others = list(result.candidates[:: -(-len(result.candidates) // _MOST_CANDIDATES)])
        self.addItem(pg.ScatterPlotItem(*hex_to_lab(others).T[1:], size=3, brush=others, pen=None))
        _, a, b = hex_to_lab(result.colors).T.tolist()
        self._add_concepts(result, a, b, [shortened(x, 16) for x in result.labels], theme().text)


class LightnessLadder(_ConceptDots):
    """The colors from light to dark, over Stone's bands of contrast with the background."""

    def __init__(self) -> None:
        super().__init__("Lightness", y_title="L* (lightness)")
        self.hideAxis("bottom")
        self.set_extent((0, 1), (-3, 103))

    def show_result(self, result: Result) -> None:
        self.start_over()
        background = result.document.requirements.background
        ground, ink = hex_to_lab([background])[0, 0], ink_on(background)
        self.box.setBackgroundColor(background)
        for distance, name in _BANDS.items():
            for side in (-1, 1):
                if -1 < (edge := ground + side * distance) + side * 3 < 101:
                    self.addItem(pg.InfiniteLine(edge, angle=0, pen=theme().border))
                    self.add_text(name, 0, edge, theme().strong, (0, max(side, 0)))
        lightness = hex_to_lab(result.colors)[:, 0]
        ranks = np.argsort(np.argsort(-lightness))
        across = 0.28 + 0.62 * (ranks + 0.2) / max(len(ranks), 1)
        pairs = zip(result.labels, contrast_ratio(result.colors, background), strict=True)
        names = [f"{shortened(label, 14)} {ratio:.1f}:1" for label, ratio in pairs]
        self._add_concepts(result, across.tolist(), lightness.tolist(), names, ink)
