"""These commands add and arrange charts, and set the selected chart's topic, order and language."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QMenu, QWidget

from semcolor_app.associations.languages.catalog import language_names
from semcolor_app.associations.words.context import topics
from semcolor_app.associations.words.structure import OrderKind
from semcolor_app.gui.dialogs.color import ColorDialog
from semcolor_app.gui.state.chart_names import is_automatic, named_by_topic
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.controls import add_action, fill_on_show
from semcolor_app.gui.widgets.painting import swatch_icon
from semcolor_app.project import chart_edits, edits
from semcolor_app.project.document import Document

_ORDERS: dict[OrderKind, str] = {
    "auto": "&Automatic",
    "none": "&No Order",
    "sequential": "&Sequential: Low to High, as Listed",
    "diverging": "&Diverging: Two Sides, as Listed",
}
_HUES = {
    "#3b76c4": "Blue",
    "#22979b": "Teal",
    "#4a9b57": "Green",
    "#ee7f3b": "Orange",
    "#d6453d": "Red",
    "#8d5fb8": "Purple",
    "#808080": "Gray",
}


class ChartActions(QObject):
    """Edits the selected chart. Its signals ask the list to take the keyboard."""

    entry_asked = Signal()
    rename_asked = Signal()

    def __init__(self, window: QWidget, session: Session) -> None:
        super().__init__(window)
        self._window, self._session = window, session

    @property
    def _position(self) -> int:
        return self._session.document.charts.index(self._session.chart)

    def add(self) -> None:
        """Add an empty chart, ready for typing."""
        library = self._session.library
        if self._session.edit(
            "Add Chart", lambda now: named_by_topic(chart_edits.add_chart(now), library)
        ):
            self._session.select_chart(len(self._session.document.charts) - 1)
            self.entry_asked.emit()

    def rename(self, name: str, new_name: str) -> None:
        """Give a chart another name."""
        self._session.edit(
            "Rename Chart", lambda now: chart_edits.change_chart(now, name, name=new_name)
        )

    def remove(self) -> None:
        """Remove the selected chart, if it is not the only one."""
        session, name = self._session, self._session.chart.name
        if len(session.document.charts) > 1:
            session.edit("Remove Chart", lambda now: chart_edits.remove_chart(now, name))
            session.select_chart(self._position)

    def clear(self) -> None:
        """Remove the selected chart's concepts, with its data and any name that they gave it."""
        session, name = self._session, self._session.chart.name
        numbered = f"Chart {self._position + 1}"
        is_reset = is_automatic(session.settled().of_chart(name))
        new_name = numbered if is_reset and not session.document.find_chart(numbered) else name

        def change(document: Document) -> Document:
            document = edits.set_concepts(document, (), chart=name)
            return chart_edits.change_chart(document, name, name=new_name, data=None, column=None)

        session.edit("Clear Concepts", change)
        self.entry_asked.emit()

    def move(self, position: int) -> None:
        """Put the selected chart at this position."""
        session, name = self._session, self._session.chart.name
        position = min(max(position, 0), len(session.document.charts) - 1)
        if session.edit("Reorder Charts", lambda now: chart_edits.move_chart(now, name, position)):
            session.select_chart(position)

    def step(self, step: int) -> None:
        """Select the next or the previous chart."""
        self._session.select_chart((self._position + step) % len(self._session.document.charts))

    def fill(self, menu: QMenu) -> None:
        """Add the commands for the selected chart to a menu."""
        fill_on_show(menu.addMenu("&Topic"), self._fill_topics)
        fill_on_show(menu.addMenu("&Order"), self._fill_orders)
        fill_on_show(menu.addMenu("&Language"), self._fill_languages)
        menu.addSeparator()
        add_action(menu, "&Rename Chart", self.rename_asked.emit)
        for_several = [
            add_action(menu, "Move Chart &Up", lambda: self.move(self._position - 1)),
            add_action(menu, "Move Chart &Down", lambda: self.move(self._position + 1)),
            add_action(menu, "Remo&ve Chart", self.remove),
        ]

        def hide_for_one_chart() -> None:
            for action in for_several:
                action.setVisible(len(self._session.document.charts) > 1)

        menu.aboutToShow.connect(hide_for_one_chart)

    def _fill_topics(self, menu: QMenu) -> None:
        now, choose = self._session.chart.topic, partial(self._session.edit_chart, "Change Topic")
        add_action(menu, "&Automatic", partial(choose, topic=None), now is None)
        menu.addSeparator()
        for topic in topics():
            text = topic.replace("-", " ").capitalize()
            add_action(menu, text, partial(choose, topic=topic), topic == now)

    def _fill_languages(self, menu: QMenu) -> None:
        now, choose = (
            self._session.chart.language,
            partial(self._session.edit_chart, "Change Language"),
        )
        add_action(menu, "&Automatic", partial(choose, language=None), now is None)
        menu.addSeparator()
        for code, name in sorted(language_names().items(), key=lambda item: item[1]):
            add_action(menu, name, partial(choose, language=code), code == now)

    def _set_order(self, **fields: Any) -> None:
        self._session.edit_chart("Change Order", order=replace(self._session.chart.order, **fields))

    def _fill_orders(self, menu: QMenu) -> None:
        order, is_scale = (
            self._session.chart.order,
            bool(self._session.chart_result.collected.scales),
        )
        for kind, title in _ORDERS.items():
            add_action(menu, title, partial(self._set_order, kind=kind), kind == order.kind)
        menu.addSeparator()
        reverse = partial(self._set_order, reverse=not order.reverse)
        add_action(menu, "&Reverse the Colors", reverse, order.reverse, enabled=is_scale)
        fill_on_show(menu.addMenu("&Hue"), self._fill_hues).setEnabled(is_scale)

    def _fill_hues(self, menu: QMenu) -> None:
        now = self._session.chart.order.hue

        def pick() -> None:
            start = now or next(iter(_HUES))
            ColorDialog(
                self._window,
                "Hue of the Scale",
                start,
                lambda hue: self._set_order(hue=hue),
                "Use hue",
            ).open()

        add_action(menu, "&Automatic", partial(self._set_order, hue=None), now is None)
        for hue, name in _HUES.items():
            add_action(menu, name, partial(self._set_order, hue=hue), hue == now).setIcon(
                swatch_icon(hue)
            )
        add_action(menu, "&Other…", pick, now is not None and now not in _HUES)
