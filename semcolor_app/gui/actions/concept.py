"""These commands act on the selected concept, from the menu bar and the context menu alike."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QApplication, QMenu, QWidget

from semcolor_app.associations.personal import PersonalEntry
from semcolor_app.gui.dialogs.dictionary import TreatAsDialog
from semcolor_app.gui.state.changes import Change
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.controls import add_action, caption, fill_on_show
from semcolor_app.project import chart_edits, edits
from semcolor_app.project.document import Document
from semcolor_app.project.sources import collect_sources


class ConceptActions(QObject):
    """Edits the selected concept. Its signals ask a panel to take the keyboard."""

    entry_asked = Signal()
    rename_asked = Signal()
    color_asked = Signal()

    def __init__(self, window: QWidget, session: Session) -> None:
        super().__init__(window)
        self._window, self._session = window, session
        self._color_actions = [
            self._action("Edit &Color", lambda _: self.color_asked.emit(), "Ctrl+K"),
            self._action("Cop&y Its Code", self.copy_code, "Ctrl+Shift+K"),
            self._action("&Lock or Unlock", self.toggle_lock, "Ctrl+L"),
            self._action("&Treat This Label As…", self._treat_as, "Ctrl+T"),
            self._action("Re&member This Color for This Word", self._remember),
        ]
        self._list_actions = [
            self._action("&Rename", lambda _: self.rename_asked.emit(), "F2"),
            self._action("Move &Up", partial(self._step, -1), "Alt+Up"),
            self._action("Move &Down", partial(self._step, 1), "Alt+Down"),
            self._action("Remo&ve", self.remove),
        ]
        session.solved.connect(self._enable)
        session.selection_changed.connect(self._enable)
        self._enable()

    @property
    def selected(self) -> str | None:
        """Return the selected label, unless an edit that is not shown yet has removed it."""
        label = self._session.selected
        return label if label in self._session.chart.concepts else None

    def _action(self, text: str, handler: Callable[[str], object], shortcut: str = "") -> QAction:
        action = QAction(text, self)
        action.setShortcut(QKeySequence(shortcut))
        action.triggered.connect(lambda: self.selected and handler(self.selected))
        return action

    def _enable(self) -> None:
        for action in (*self._color_actions, *self._list_actions):
            action.setEnabled(self._session.selected is not None)

    def fill(self, menu: QMenu) -> None:
        """Add all of the commands to a menu."""
        menu.addActions(self._color_actions)
        menu.addSeparator()
        fill_on_show(menu.addMenu("&Family"), self._fill_families)
        charts = fill_on_show(menu.addMenu("&Other Charts"), self._fill_charts).menuAction()
        menu.aboutToShow.connect(lambda: charts.setVisible(len(self._session.document.charts) > 1))
        menu.addSeparator()
        menu.addActions(self._list_actions)

    # Its color

    def _color(self, label: str) -> str:
        result = self._session.result
        return result.colors[result.labels.index(label)]

    def copy_code(self, label: str) -> None:
        """Put a concept's hex code on the clipboard."""
        QApplication.clipboard().setText(self._color(label))
        self._session.confirmed.emit(f"Copied {self._color(label)}.")

    def toggle_lock(self, label: str) -> None:
        """Lock a concept to the color that it has, or unlock it."""
        document = self._session.document
        if document.concepts[document.index(label)].lock:
            self._session.edit("Unlock", lambda now: edits.change_concept(now, label, lock=None))
        else:
            self._session.lock(label, self._color(label))

    def _treat_as(self, label: str) -> None:
        result = self._session.chart_result
        now = result.collected.sources[result.labels.index(label)].treat_as
        TreatAsDialog(self._window, self._session, label, now or "").open()

    def _remember(self, label: str) -> None:
        color = self._color(label)
        self._session.define(PersonalEntry(label, color=color))
        self._session.confirmed.emit(f"{label} is {color} in your dictionary.")

    # Its place in the list

    def rename(self, label: str, new_label: str) -> None:
        """Rename a concept in all charts."""
        session, result = self._session, self._session.result

        def change(document: Document) -> Document:
            renamed = edits.rename_concept(document, label, new_label)
            meaning = (
                collect_sources(renamed, session.library).sources[renamed.index(new_label)].meaning
            )
            # A word without a color of its own is no reason for any color to move.
            if meaning.kind == "none" and document.labels == result.labels:
                return edits.keep_colors(renamed, result.colors)
            return renamed

        if session.edit("Rename", change):
            session.select(new_label)

    def remove(self, label: str) -> None:
        """Take a concept out of the selected chart, and select its neighbor."""
        session, chart = self._session, self._session.chart
        session.edit(
            "Remove Concept", partial(edits.remove_concepts, labels=[label], chart=chart.name)
        )
        if left := session.chart.concepts:
            session.select(left[min(chart.concepts.index(label), len(left) - 1)])

    def move(self, label: str, position: int) -> None:
        """Put a concept at this position in the selected chart."""
        session = self._session
        session.select(label)
        move = partial(edits.move_concept, label=label, position=position, chart=session.chart.name)
        session.edit("Reorder", move)

    def _step(self, step: int, label: str) -> None:
        self.move(label, self._session.chart.concepts.index(label) + step)

    # Families

    def _set_family(self, labels: list[str], name: str | None) -> bool:
        chart = self._session.chart.name
        return self._session.edit(
            "Change Family", lambda now: chart_edits.set_family(now, chart, labels, name)
        )

    def join_family(self, label: str, other: str) -> None:
        """Make a concept a shade of another's hue, in that one's family if it has one."""
        result, name, members = self._session.chart_result, other, [other]
        for family in result.collected.families:
            if other in (labels := [result.labels[row] for row in family.members]):
                name, members = family.name, labels
        if self._set_family([*members, label], name):
            self._session.tell(f"{label} is now in a family with {other}.")

    def _fill_families(self, menu: QMenu) -> None:
        label, chart = self.selected, self._session.chart
        if label is None:
            return
        own = chart.family_of(label)
        add_action(menu, "&Automatic", partial(self._set_family, [label], None), own is None)
        add_action(menu, "In &No Family", partial(self._set_family, [label], ""), own == "")
        menu.addSeparator()
        for other in chart.concepts:
            if other != label:
                join = partial(self.join_family, label, other)
                add_action(
                    menu,
                    caption(f"A Shade of {other}"),
                    join,
                    bool(own) and chart.family_of(other) == own,
                )

    # Other charts

    def send(self, label: str, chart: str, *, share: bool) -> None:
        """Move a concept from the selected chart to another, or show it in both."""
        source = self._session.chart.name

        def change(document: Document) -> Document:
            if share:
                return edits.add_concepts(document, [label], chart=chart)
            return chart_edits.transfer_concept(document, label, source, chart)

        self._session.edit("Share Concept" if share else "Move Concept", change)

    def _edit_in_place(self, name: str, label: str, change: Change) -> None:
        """Make an edit that gives the concept another label, and keep it selected."""
        position = self._session.chart.concepts.index(label)
        if self._session.edit(name, change):
            self._session.select(self._session.chart.concepts[position])

    def _fill_charts(self, menu: QMenu) -> None:
        label, document, here = self.selected, self._session.document, self._session.chart.name
        if label is None:
            return
        others = [chart.name for chart in document.charts if label not in chart.concepts]
        for verb, share in (("Also Show in", True), ("Move to", False)):
            for name in others:
                add_action(
                    menu, caption(f"{verb} {name}"), partial(self.send, label, name, share=share)
                )
            menu.addSeparator()
        part = partial(chart_edits.part_concept, label=label, chart=here)
        is_shared = len(document.charts_with(label)) > 1
        add_action(
            menu,
            "Give It a Color of Its &Own Here",
            partial(self._edit_in_place, "Part Concept", label, part),
            enabled=is_shared,
        )
        if (name := document.concepts[document.index(label)].name) != label:
            join = partial(chart_edits.join_concept, label=label)
            add_action(
                menu,
                caption(f"Share the Color of {name} Again"),
                partial(self._edit_in_place, "Join Concepts", label, join),
            )
