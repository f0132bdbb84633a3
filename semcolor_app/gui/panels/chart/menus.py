"""This module fills the chart's menus: how to look at it, and which of its data to draw."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtWidgets import QMenu, QWidget

from semcolor_app.assignment.legibility import DARK, WHITE
from semcolor_app.gui.dialogs.color import ColorDialog
from semcolor_app.gui.plots.chart.build import data_for, figure_of
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.state.viewing import SET_TITLES, VISION_TITLES, Viewing
from semcolor_app.gui.widgets.controls import add_action, caption
from semcolor_app.project.chart_data import AGGREGATES

_BACKGROUNDS = {WHITE: "white", DARK: "dark"}
_KINDS_OF_VISION = {
    "deuteranopia": " (red–green, most common)",
    "protanopia": " (red–green)",
    "tritanopia": " (blue–yellow)",
}


def _add_heading(menu: QMenu, text: str) -> None:
    menu.addSeparator()
    menu.addAction(text).setEnabled(False)


def look_title(viewing: Viewing) -> str:
    """Say in a few words how the chart is being looked at."""
    parts = []
    if viewing.vision != "normal":
        parts.append(VISION_TITLES[viewing.vision])
    if viewing.background:
        parts.append(f"On {_BACKGROUNDS.get(viewing.background, viewing.background)}")
    if viewing.color_set != "chosen":
        parts.append("Default order" if viewing.color_set == "default" else "Variant")
    if len(parts) > 1:
        return f"{parts[0]} +{len(parts) - 1}"
    return parts[0] if parts else "View as"


def fill_look_menu(parent: QWidget, session: Session, menu: QMenu) -> None:
    """Offer the visions, backgrounds and variants, none of which changes a color."""
    viewing, required = session.viewing, session.document.requirements.background
    shown = viewing.background or required

    def look_on(color: str) -> None:
        session.look(background=None if color == required else color)

    def ask_for_background() -> None:
        ColorDialog(parent, "View on a Background", shown, look_on, "View on It").open()

    _add_heading(menu, "Only the view changes, never a color")
    for vision, title in VISION_TITLES.items():
        text = title + _KINDS_OF_VISION.get(vision, "")
        add_action(menu, text, partial(session.look, vision=vision), vision == viewing.vision)
    menu.addSeparator()
    for color in dict.fromkeys([WHITE, DARK, required, shown]):
        text = f"On {_BACKGROUNDS.get(color, color)}"
        add_action(menu, text, partial(look_on, color), color == shown)
    add_action(menu, "On another color…", ask_for_background, checked=False)
    menu.addSeparator()
    for key, title in SET_TITLES.items():
        add_action(menu, title, partial(session.look, color_set=key), key == viewing.color_set)
    menu.addSeparator()
    reset = partial(session.look, **vars(Viewing()))
    add_action(menu, "Back to the Normal View", reset, enabled=viewing != Viewing())


def fill_data_menu(session: Session, menu: QMenu) -> None:
    """Offer the table's columns for x and for the value, and the ways to combine its rows."""
    result = session.chart_result
    if (data := result.chart.data) is None:
        return

    def choose(field: str, choice: Any) -> None:
        chosen, form = replace(data, **{field: choice}), figure_of(result).form
        # A form that cannot draw the chosen x gives way to one that can.
        is_drawn = field != "x" or data_for(form, chosen, len(result.labels)) == chosen
        session.edit_chart("Choose Data", data=chosen, form=result.chart.form if is_drawn else None)

    drawn = data_for(figure_of(result).form, data, len(result.labels)) or data

    def offer(text: str, field: str, choice: str | None) -> None:
        is_chosen = getattr(drawn, field) == choice
        add_action(menu, caption(text), partial(choose, field, choice), is_chosen)

    _add_heading(menu, "Along the x axis")
    for axis in data.axes:
        offer(axis.name or "Nothing: one number each", "x", axis.name)
    if len(data.value_columns) > 1 and len(data.axis.sums) > 1:
        _add_heading(menu, "Value")
        for name in data.value_columns:
            offer(name, "value", name)
    if data.value is not None:
        _add_heading(menu, "Combine rows by")
        for aggregate in AGGREGATES:
            offer(aggregate.title(), "aggregate", aggregate)
    menu.addSeparator()
    add_action(menu, "Remove the Data", partial(session.edit_chart, "Remove Data", data=None))
