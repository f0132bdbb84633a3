"""This module lays out a whole chart: its title, and the marks of its form."""

from collections.abc import Callable

import numpy as np
from PySide6.QtCore import QRectF

from semcolor_app.gui.plots.chart import series
from semcolor_app.gui.plots.chart.columns import add_columns
from semcolor_app.gui.plots.chart.figure import Figure, Form
from semcolor_app.gui.plots.chart.scene import Scene, chart_font, wrap
from semcolor_app.gui.plots.chart.shares import add_diverging_bars, add_donut
from semcolor_app.project.notices import listed

_FORMS: dict[Form, Callable[[Scene, QRectF], None]] = {
    "columns": add_columns,
    "stacked": series.add_stacked_columns,
    "area": series.add_stacked_area,
    "lines": series.add_lines,
    "scatter": series.add_scatter,
    "donut": add_donut,
    "diverging": add_diverging_bars,
}


def lay_out(figure: Figure, box: QRectF, selected: int | None = None, corner: float = 0) -> Scene:
    """Lay a figure out in a box, keeping `corner` pixels free at the right of its title.

    Where not every concept can be labelled, the selected one is.
    """
    em = round(min(max(8 + min(box.width() / 1.9, box.height()) / 90, 10), 15))
    scene = Scene(figure, box, em, selected)
    rows = zip(figure.labels, figure.table.values, strict=True)
    if missing := [label for label, row in rows if np.isnan(row).all()]:
        scene.notes.append(f"no data for {listed(missing, most=2)}")
    if figure.labels:
        _FORMS[figure.form](scene, box.adjusted(0, 4.4 * em, 0, 0))
    room, font = box.width() - corner, chart_font(round(em * 1.4), bold=True)
    title = wrap(figure.title, font, room)
    scene.write(title, (box.left(), box.top() + 0.8 * em), ink="text", font=font)
    scene.title_box = QRectF(box.left(), box.top(), room, 1.7 * em)
    scene.write(wrap(scene.caption, scene.font, room), (box.left(), box.top() + 2.4 * em))
    return scene
