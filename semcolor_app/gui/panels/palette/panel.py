"""This panel offers the styles at a glance, the user's brand, and every other palette."""

from functools import partial

from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QWidget

from semcolor_app.gui.actions.palettes import PaletteActions
from semcolor_app.gui.panels.palette.chooser import PaletteChooser
from semcolor_app.gui.panels.palette.style_previews import StylePreviews
from semcolor_app.gui.panels.palette.style_row import StyleRow
from semcolor_app.gui.panels.palette.swatch_grid import SwatchGrid
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.controls import (
    button,
    column,
    heading,
    holder,
    label,
    menu_button,
    row,
    tip,
)
from semcolor_app.gui.widgets.painting import small_font
from semcolor_app.gui.widgets.sliders import Slider
from semcolor_app.palettes.builtin import STYLES, TITLES, builtin_key, builtin_palette
from semcolor_app.palettes.palette import Palette

_BALANCE_STEPS = 20
_BRAND = "brand"
_BRAND_HINT = "Paste or drop your colors"


class PalettePanel(QWidget):
    """Shows the selected chart in every style, and lets the user choose where colors come from."""

    def __init__(self, session: Session, actions: PaletteActions) -> None:
        super().__init__()
        self._session, self._actions = session, actions
        self._palettes: dict[str, Palette] = {}
        self._previews = StylePreviews(session)
        self.styles = {
            key: StyleRow(title, partial(self._choose, key)) for key, title in STYLES.items()
        }
        self.styles[_BRAND] = StyleRow("My brand", actions.choose_brand)
        self.styles[_BRAND].setToolTip(
            tip("A palette grown from your own colors. Click again to change them.")
        )
        self._another = button(
            "Shuffle",
            actions.shuffle,
            "Try another good palette around your locks (Space)",
            flat=True,
        )
        self._again = button(
            "Release kept colors",
            actions.choose_again,
            "These colors are kept, so new concepts do not move them. "
            "Let go and choose again (Ctrl+R).",
            flat=True,
        )
        self.chooser = PaletteChooser(self._choose)
        importer = menu_button("Import", actions.fill_menu, "Import, paste or edit a palette")
        self.grid = SwatchGrid(session)
        self.balance = Slider("Balance", _BALANCE_STEPS, self._set_balance)
        self._details = self._make_details()
        self._disclosure = button("", self._toggle_details, flat=True)
        self._disclosure.setFont(small_font())
        self._toggle_details(shown=False)
        title, others = (
            row(heading("Palette"), None, self._again, self._another, spacing=0),
            row((self.chooser, 1), importer),
        )
        title.setContentsMargins(8, 0, 0, 2)
        others.setContentsMargins(8, 6, 8, 2)
        self.setLayout(
            column(
                title,
                *self.styles.values(),
                others,
                row(self._disclosure, None),
                self._details,
                spacing=0,
            )
        )
        self.setAcceptDrops(True)
        for signal in (session.edited, session.palettes_changed):
            signal.connect(self._show_choice)
        for signal in (session.solved, session.selection_changed, self._previews.changed):
            signal.connect(self._show_colors)
        self._show_choice()

    @property
    def chosen_row(self) -> QWidget:
        """Return the control that shows the palette in use."""
        return next((each for each in self.styles.values() if each.isChecked()), self.chooser)

    def _make_details(self) -> QWidget:
        self.balance.setToolTip(
            tip(
                "How much a color loses for also fitting another concept: from isolated merit "
                "on the left to balanced merit on the right."
            )
        )
        ends = [label("Best fit for each", muted=True), label("Least confusion", muted=True)]
        for end in ends:
            end.setFont(small_font())
        layout = column(self.grid, self.balance, row(ends[0], None, ends[1]), spacing=2)
        layout.setContentsMargins(8, 4, 8, 2)
        return holder(layout)

    def _toggle_details(self, shown: bool | None = None) -> None:
        shown = self._details.isHidden() if shown is None else shown
        self._details.setHidden(not shown)
        self._disclosure.setText(f"{'▾' if shown else '▸'} Candidate colors and balance")

    def _show_choice(self) -> None:
        document, brand = self._session.document, self._actions.brand
        self._palettes = {key: builtin_palette(key) for key in STYLES}
        if brand:
            self._palettes[_BRAND] = brand
        self._previews.offer(self._palettes)
        self.styles[_BRAND].hint = "" if brand else _BRAND_HINT
        in_use = _BRAND if document.palette.brand else document.palette.style
        for key, style in self.styles.items():
            style.setChecked(key == in_use)
        self._show_other_palettes(None if in_use else document.palette)
        self.balance.show_value(round(document.balance * _BALANCE_STEPS))
        self._again.setVisible(document.keeps_colors)
        self._another.setEnabled(bool(document.concepts))
        self._show_colors()

    def _show_other_palettes(self, in_use: Palette | None) -> None:
        key = builtin_key(in_use.name) if in_use else None
        shown = key if key and builtin_palette(key) == in_use else in_use
        own = dict.fromkeys(
            p
            for p in (*self._actions.saved, shown)
            if isinstance(p, Palette) and p != self._actions.brand
        )
        self.chooser.offer(
            [
                *((key, title) for key, title in TITLES.items() if key not in STYLES),
                *((palette, palette.name) for palette in own),
            ]
        )
        self.chooser.show_value(shown)
        if self.chooser.property("chosen") != bool(in_use):
            self.chooser.setProperty("chosen", bool(in_use))
            self.chooser.style().polish(self.chooser)

    def _show_colors(self) -> None:
        for key, style in self.styles.items():
            style.show_colors(self._previews.colors(key) if key in self._palettes else ())

    def _choose(self, choice: str | Palette | None) -> None:
        if choice:
            self._actions.choose(builtin_palette(choice) if isinstance(choice, str) else choice)
        self._show_choice()

    def _set_balance(self, step: int, gesture: object) -> None:
        balance = step / _BALANCE_STEPS
        self._session.configure("Change Balance", gesture, balance=balance, method="readable")

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(event.mimeData().hasUrls() or event.mimeData().hasText())

    def dropEvent(self, event: QDropEvent) -> None:
        on_brand = self.styles[_BRAND].geometry().contains(event.position().toPoint())
        self._actions.receive(event.mimeData(), as_brand=on_brand)
