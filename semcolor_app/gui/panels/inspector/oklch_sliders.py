"""This module edits a color by its Oklch lightness, chroma and hue."""

from functools import partial

import numpy as np
from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QWidget

from semcolor_app.color.oklch import hex_to_oklch, max_chroma, oklch_to_hex
from semcolor_app.color.spaces import Floats
from semcolor_app.gui.widgets.controls import label, tip
from semcolor_app.gui.widgets.gradient_slider import GradientSlider
from semcolor_app.gui.widgets.painting import RIGHT, small_font

# Each channel has a name, slider steps to one unit, steps to an arrow key, and a tooltip.
_CHANNELS = (
    ("Lightness", 200, 2, "From black to white (Oklch L)"),
    ("Chroma", 1000, 5, "From gray to as vivid as a screen can show (Oklch C)"),
    ("Hue", 1, 2, "Around the color wheel, in degrees (Oklch H)"),
)
_STOPS = 37


class OklchSliders(QWidget):
    """Three sliders. `changed` gives the new color and the gesture that it belongs to.

    The sliders remember the coordinates that were asked for. So a color that is dragged through
    black, or past the edge of sRGB, comes back with its hue and chroma.
    """

    changed = Signal(str, object)

    def __init__(self) -> None:
        super().__init__()
        self._wanted: Floats = np.zeros(3)
        self._subject: tuple[str, str] | None = None
        self._key_runs: dict[int, object] = {}
        self.sliders: list[GradientSlider] = []
        self._numbers = [label(muted=True) for _ in _CHANNELS]
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(2)
        grid.setColumnStretch(1, 1)
        for at, (name, steps, key_step, explanation) in enumerate(_CHANNELS):
            slider = GradientSlider(name, 360 if name == "Hue" else steps, partial(self._move, at))
            slider.setSingleStep(key_step)
            slider.setPageStep(5 * key_step)
            slider.setToolTip(tip(explanation))
            slider.setFixedHeight(22)
            self.sliders.append(slider)
            number = self._numbers[at]
            number.setFont(small_font())
            number.setAlignment(RIGHT)
            number.setFixedWidth(number.fontMetrics().horizontalAdvance("0.000") + 2)
            for place, part in enumerate((label(name), slider, number)):
                grid.addWidget(part, at, place)

    def show_color(self, concept: str, color: str) -> None:
        """Show a concept's color, unless it is the one that the sliders have just made."""
        if (concept, color) != self._subject:
            self._subject, self._wanted = (concept, color), hex_to_oklch([color])[0]
            self._key_runs.clear()
            self._show(color)

    def _show(self, color: str) -> None:
        lightness, chroma, hue = self._wanted
        most = float(max_chroma(lightness, hue))
        tracks = np.tile(self._wanted, (3, _STOPS, 1))
        for at, end in enumerate((1, most, 360)):
            tracks[at, :, at] = np.linspace(0, end, _STOPS)
        stops, shown = oklch_to_hex(tracks.reshape(-1, 3)), (lightness, min(chroma, most), hue)
        texts = f"{lightness:.0%}", f"{shown[1]:.3f}", f"{hue:.0f}°"
        self.sliders[1].show_maximum(max(round(most * _CHANNELS[1][1]), 1))
        for at, slider in enumerate(self.sliders):
            slider.show_value(round(shown[at] * _CHANNELS[at][1]))
            slider.show_gradient(stops[at * _STOPS : (at + 1) * _STOPS], color)
            self._numbers[at].setText(texts[at])

    def _move(self, channel: int, value: int, drag: object) -> None:
        """A drag is one step to undo, and so is a run of key presses on one slider."""
        if self._subject is None:
            return
        self._wanted[channel] = value / _CHANNELS[channel][1]
        lightness, chroma, hue = self._wanted
        color = oklch_to_hex([(lightness, chroma if 0 < lightness < 1 else 0, hue)])[0]
        self._subject = self._subject[0], color
        self._show(color)
        if drag or channel not in self._key_runs:
            self._key_runs = {} if drag else {channel: object()}
        self.changed.emit(color, drag or self._key_runs[channel])
