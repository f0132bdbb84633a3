"""This panel draws the selected chart, or all charts, in the user's colors."""

import re
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QLineEdit, QMenu

from semcolor_app.common.files import write_atomically
from semcolor_app.gui.dialogs import prompts
from semcolor_app.gui.panels.chart.menus import fill_data_menu, fill_look_menu, look_title
from semcolor_app.gui.plots.chart.build import figure_of, suitable_form
from semcolor_app.gui.plots.chart.figure import FORM_TITLES, Form
from semcolor_app.gui.plots.chart.inks import RULE, SELECTED, plain_ink, readable, toward_ink
from semcolor_app.gui.plots.chart.sheet import Sheet, sheet_file
from semcolor_app.gui.plots.chart.view import ChartView
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.state.viewing import SeenChart, Viewing
from semcolor_app.gui.widgets.controls import (
    Chooser,
    add_action,
    button,
    column,
    holder,
    menu_button,
    row,
    scrolling,
)
from semcolor_app.gui.widgets.viewing_panel import ViewingPanel
from semcolor_app.project.chart_edits import change_chart
from semcolor_app.project.result import Result

_CORNER_STYLE = """
QPushButton:flat {{ color: {quiet}; }}
QPushButton:flat:hover, QPushButton:flat:pressed {{ color: {ink}; background: {hovered}; }}
QPushButton:flat:focus {{ border-color: {ink}; }}
"""


class ChartPanel(ViewingPanel):
    """The chart. The window places `controls`, which choose its form and how it is viewed."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.view = ChartView()
        self.view.picked.connect(self._pick)
        self.view.opened.connect(self._open)
        self.view.rename_asked.connect(self._edit_title)
        self._renamed = ""
        self._title = QLineEdit(self.view)
        self._title.setAccessibleName("Chart title")
        self._title.editingFinished.connect(self._rename)
        self._title.hide()
        self.form: Chooser[Form] = Chooser("Chart form", self._set_form, FORM_TITLES.items())
        self.look = menu_button(
            "View as",
            partial(fill_look_menu, self, session),
            "See the chart with other eyes or on another background. No color changes.",
        )
        self.look.setAccessibleName("View as")
        self.all_charts = button("All charts", self.show_all_charts)
        self._for_all = holder(
            row(
                button("One chart", partial(self.show_all_charts, False)),
                menu_button("Save image", self._fill_save_menu, "Save all charts as one picture"),
            )
        )
        self._for_all.hide()
        self.controls = holder(row(self.form, self._for_all, self.look))
        self._shows_all = False
        self.data = menu_button("Data", partial(fill_data_menu, session), "Choose what is drawn")
        self._save = menu_button("Save image", self._fill_save_menu, "Save the chart as a picture")
        self._save.setAccessibleName("Save chart")
        self.setLayout(column(scrolling(self.view)))
        self._corner = holder(row(self.all_charts, self.data, self._save, spacing=2))
        self._corner.setParent(self.view)
        for each in (self.all_charts, self.data, self._save):
            each.setFlat(True)
        self.view.resized.connect(self._place_corner)

    def show_all_charts(self, shown: bool = True) -> None:
        """Switch between the view of all charts and that of the selected one."""
        self._shows_all = shown
        self.refresh()

    @property
    def _charts(self) -> tuple[Result, ...]:
        session = self.session
        return session.result.charts if self._shows_all else (session.chart_result,)

    def _sheet(self, highlight: frozenset[str] = frozenset()) -> Sheet:
        session = self.session
        seen = [session.viewing.see(session.result, each, highlight) for each in self._charts]
        figures = [figure_of(each.result, len(session.result.charts) == 1) for each in seen]
        return Sheet(figures, [each.painted for each in seen], seen[0].background)

    def show_chart(self, seen: SeenChart) -> None:
        session, has_several = self.session, len(self.session.result.charts) > 1
        if not has_several:
            self._shows_all = False
        sheet, at = self._sheet(session.highlight), self._charts.index(seen.result)
        selected = None if session.selected_row is None else (at, session.selected_row)
        self.view.show_sheet(sheet, selected)
        self.form.show_value(sheet.figures[at].form)
        self.look.setText(look_title(session.viewing))
        self.look.setAccessibleDescription("" if session.viewing == Viewing() else self.look.text())
        is_alone = not self._shows_all
        self.form.setVisible(is_alone)
        self._for_all.setHidden(is_alone)
        self._corner.setVisible(is_alone)
        self.all_charts.setVisible(has_several)
        self.data.setVisible(is_alone and seen.result.chart.data is not None)
        self._save.setVisible(any(figure.labels for figure in sheet.figures))
        self._match_buttons(sheet.background)
        self._place_corner()

    def _match_buttons(self, background: str) -> None:
        """Make the corner's buttons quiet text in the chart's colors, whatever the theme."""
        style = _CORNER_STYLE.format(
            quiet=readable(toward_ink(background, RULE), background),
            ink=plain_ink(background),
            hovered=toward_ink(background, SELECTED),
        )
        if style != self._corner.styleSheet():
            self._corner.setStyleSheet(style)

    def _place_corner(self) -> None:
        padding = self.view.padding
        self._corner.adjustSize()
        self._corner.move(self.view.width() - self._corner.width() - padding, max(padding - 4, 4))
        self.view.corner = 0 if self._shows_all else self._corner.width() + 8

    def _pick(self, chart: int, concept: int) -> None:
        label = self._charts[chart].labels[concept]
        if self._shows_all:
            self.session.select_chart(chart)
        self.session.select(label)

    def _open(self, chart: int) -> None:
        if self._shows_all:
            self.session.select_chart(chart)
            self.show_all_charts(False)

    def _edit_title(self, chart: int) -> None:
        scene, self._renamed = self.view.scenes[chart], self._charts[chart].chart.name
        self._title.setGeometry(scene.title_box.adjusted(-2, -4, 0, 4).toRect())
        self._title.setText(scene.figure.title)
        self._title.selectAll()
        self._title.show()
        self._title.setFocus()

    def _rename(self) -> None:
        chart, title = self._renamed, self._title.text().strip()
        is_changed = self._title.isModified()
        self._title.setModified(False)
        self._title.hide()
        if is_changed and title:
            self.session.edit("Rename Chart", lambda now: change_chart(now, chart, name=title))

    def _set_form(self, form: Form) -> None:
        """Choosing the form that suits the chart lets it follow the concepts again."""
        is_suitable = form == suitable_form(self.session.chart_result)
        self.session.edit_chart("Chart Form", form=None if is_suitable else form)

    def _fill_save_menu(self, menu: QMenu) -> None:
        add_action(menu, "As &SVG…", partial(self.save, ".svg"))
        add_action(menu, "As &PNG…", partial(self.save, ".png"))

    def save(self, suffix: str) -> None:
        """Ask for a file, and save the charts on show in it as ".svg" or ".png"."""
        session = self.session
        session.settled()
        sheet = self._sheet()
        if not any(figure.labels for figure in sheet.figures):
            session.refuse("Add a concept first: there is no chart to save.")
            return
        title = sheet.figures[0].title if len(sheet.figures) == 1 else "charts"
        name = "-".join(re.findall(r"\w+", title.lower()))[:60] or "chart"
        kinds = f"{suffix[1:].upper()} image (*{suffix})"
        if path := prompts.file_to_save(self, "Save the chart", Path(name + suffix), kinds):
            typed = path.suffix.lower()
            content = sheet_file(sheet, typed if typed in (".svg", ".png") else suffix)
            if session.attempt(partial(write_atomically, path, content)):
                session.confirmed.emit(f"Saved {path.name}.")
