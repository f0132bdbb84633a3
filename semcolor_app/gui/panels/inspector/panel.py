"""This panel edits the selected concept's color in place, and says why it was chosen."""

from functools import partial

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QColor, QResizeEvent
from PySide6.QtWidgets import QApplication, QColorDialog, QLineEdit, QMenu

from semcolor_app.color.notation import read_color
from semcolor_app.color.oklch import hex_to_oklch
from semcolor_app.gui.actions.imports import Imports
from semcolor_app.gui.panels.inspector.evidence import EvidenceSection
from semcolor_app.gui.panels.inspector.offers import Offer, offers_for
from semcolor_app.gui.panels.inspector.oklch_sliders import OklchSliders
from semcolor_app.gui.panels.inspector.swatches import LargeSwatch, NextBestRow
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.state.workers import LatestRequest
from semcolor_app.gui.widgets.controls import (
    ElidedLabel,
    add_action,
    button,
    column,
    divider,
    fill_on_show,
    holder,
    label,
    row,
    scrolling,
)
from semcolor_app.gui.widgets.painting import CENTER, code_font, font, small_font
from semcolor_app.gui.widgets.panel import Panel
from semcolor_app.gui.widgets.undo_filter import UndoFilter
from semcolor_app.project import edits

_REST_MS = 250
_NOT_A_COLOR = "That is no color. Write #e4572e, rgb(228 87 46), oklch(…) or a CSS name."


class InspectorPanel(Panel):
    """The selected color as a swatch, a code and three sliders, over the reasons for it."""

    def __init__(self, session: Session, imports: Imports) -> None:
        super().__init__(session)
        self._shown: tuple[str, str] | None = None
        self._finder = LatestRequest(session.workers)
        # While a slider moves, only the color follows; the evidence waits until it rests.
        self._rest = QTimer(self, singleShot=True, interval=_REST_MS)
        self._rest.timeout.connect(self.refresh)
        self._title, self.swatch = ElidedLabel(), LargeSwatch()
        self._title.setFont(font(1.2, bold=True))
        self.lock = button("Lock", self._toggle_lock, "A locked color never moves (Ctrl+L)")
        self.lock.setCheckable(True)
        self.code = self._code_field()
        self._remark = label(muted=True, wrap=True)
        self._remark.setFont(small_font())
        self.sliders, self.next_best = OklchSliders(), NextBestRow()
        self.sliders.changed.connect(self._slide)
        self.next_best.chosen.connect(self._set_color)
        self.evidence = EvidenceSection(session, imports)
        self._add_swatch_menu()
        editor = column(
            row((self._title, 1), self.lock),
            self.swatch,
            row((self.code, 1), button("Copy", self.copy_code, "Copy the color's code")),
            self.sliders,
            self.next_best,
            self._remark,
            spacing=7,
        )
        content = column(editor, divider(), (self.evidence, 1), spacing=10)
        content.setContentsMargins(16, 12, 16, 10)
        self._area = scrolling(holder(content))
        self._empty = label("Select a concept to edit its color.", muted=True, wrap=True)
        self._empty.setAlignment(CENTER)
        self.setLayout(column(self._area, self._empty))

    def resizeEvent(self, event: QResizeEvent) -> None:
        """The swatch follows the panel's height alone, so that the sliders under it never move."""
        self.swatch.setFixedHeight(min(max((self.height() - 400) // 4, 48), 160))

    def _code_field(self) -> QLineEdit:
        field = QLineEdit()
        field.setAccessibleName("Color code")
        field.setToolTip("Type or paste a color in any notation")
        field.setAcceptDrops(False)
        field.setFont(code_font())
        UndoFilter(field, field)
        field.editingFinished.connect(self._read_code)
        return field

    def _add_swatch_menu(self) -> None:
        menu = fill_on_show(QMenu(self), self._fill_swatch_menu)
        self.swatch.setToolTip("Click for other notations and the system's color picker")
        self.swatch.clicked.connect(
            lambda: menu.popup(self.swatch.mapToGlobal(self.swatch.rect().center()))
        )

    def _fill_swatch_menu(self, menu: QMenu) -> None:
        if self._shown:
            color = self._shown[1]
            lightness, chroma, hue = hex_to_oklch([color])[0]
            rgb = f"rgb({', '.join(map(str, bytes.fromhex(color[1:])))})"
            for code in (color, rgb, f"oklch({lightness:.1%} {chroma:.3f} {hue:.1f})"):
                add_action(menu, f"Copy {code}", partial(self._copy, code))
            menu.addSeparator()
            add_action(menu, "Use the System's Color Picker…", partial(self._pick, *self._shown))

    def _pick(self, concept: str, color: str) -> None:
        picker = QColorDialog(QColor(color), self)
        picker.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        picker.colorSelected.connect(lambda picked: self.session.set_color(concept, picked.name()))
        picker.open()

    def refresh(self) -> None:
        result, at = self.session.chart_result, self.session.selected_row
        self._area.setVisible(at is not None)
        self._empty.setVisible(at is None)
        if at is None:
            self._shown = None
            return
        concept, color = result.labels[at], result.colors[at]
        is_same_concept = self._shown is not None and self._shown[0] == concept
        if (concept, color) != self._shown:
            self._shown = concept, color
            self._title.show_text(concept)
            self._show_code(color)
        self.swatch.show_color(color, result.names[at])
        self.sliders.show_color(concept, color)
        # No single step of a scale can take another color without breaking its ramp.
        self.next_best.setHidden(result.collected.scale_of(at) is not None)
        is_locked = result.document.concepts[at].lock is not None
        self.lock.setChecked(is_locked)
        self.lock.setText("Locked" if is_locked else "Lock")
        if not (self._rest.isActive() and is_same_concept):
            self.evidence.show_concept(result, at)
            project = self.session.result
            find = partial(offers_for, project, project.labels.index(concept))
            self._finder.request(find, partial(self._offer, concept))

    def _offer(self, concept: str, offers: list[Offer]) -> None:
        if concept == self.session.selected:
            self.next_best.show_offers(offers)

    def _show_code(self, color: str, remark: str = "") -> None:
        self.code.setText(color)
        self._remark.setText(remark)
        self._remark.setVisible(bool(remark))

    def focus_code(self) -> None:
        """Put the keyboard in the code field, ready to type over it."""
        self.code.setFocus()
        self.code.selectAll()

    def copy_code(self) -> None:
        """Copy the selected color's hex code."""
        self._read_code()
        if self._shown:
            self._copy(self._shown[1])

    def _copy(self, code: str) -> None:
        QApplication.clipboard().setText(code)
        self.session.confirmed.emit(f"Copied {code}.")

    def _read_code(self) -> None:
        if self._shown is None or self.code.text() == self._shown[1]:
            return
        if (parsed := read_color(self.code.text())) is None:
            self._show_code(self._shown[1], _NOT_A_COLOR)
            self.code.selectAll()
            return
        self._set_color(parsed.hex)
        remarks = []
        if parsed.had_alpha:
            remarks.append("Its transparency was dropped.")
        if parsed.outside_srgb:
            remarks.append("It lay outside sRGB, and this is the nearest color inside.")
        self._show_code(self._shown[1], " ".join(remarks))

    def _set_color(self, color: str, gesture: object = None) -> None:
        if self._shown:
            self.session.set_color(self._shown[0], color, gesture)

    def _slide(self, color: str, gesture: object) -> None:
        self._rest.start()
        self._set_color(color, gesture)

    def _toggle_lock(self) -> None:
        if self._shown is None:
            return
        concept, color = self._shown
        if self.lock.isChecked():
            self.session.lock(concept, color)
        else:
            self.session.edit("Unlock", partial(edits.unlock, labels=[concept]))
        self.refresh()
