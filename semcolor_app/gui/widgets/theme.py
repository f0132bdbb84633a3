"""Neutral gray chrome, so that the only colors on screen are the user's."""

from dataclasses import asdict, dataclass
from string import Template

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from semcolor_app.common.paths import resource


@dataclass(frozen=True)
class Theme:
    name: str
    window: str
    surface: str
    field: str
    selected: str
    line: str
    border: str
    strong: str
    muted: str
    text: str


LIGHT = Theme(
    "light", "#f3f3f3", "#ffffff", "#ffffff", "#e2e2e2", "#dedede", "#cbcbcb", "#8f8f8f",
    "#626262", "#1c1c1c",
)  # fmt: skip
DARK = Theme(
    "dark", "#292929", "#202020", "#333333", "#424242", "#3b3b3b", "#4f4f4f", "#828282",
    "#ababab", "#eeeeee",
)  # fmt: skip


_in_force = LIGHT


def theme() -> Theme:
    return _in_force


def apply_theme(choice: str) -> None:
    """`choice` is "light", "dark" or "system"."""
    global _in_force
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    system_is_dark = application.styleHints().colorScheme() == Qt.ColorScheme.Dark
    chosen = DARK if choice == "dark" or (choice == "system" and system_is_dark) else LIGHT
    _in_force = chosen
    sheet = Template(resource("controls", "style.qss").read_text("utf-8"))
    style = sheet.substitute(asdict(chosen), controls=resource("controls").as_posix())
    if style == application.styleSheet():
        return
    palette, role = QPalette(QColor(chosen.field), QColor(chosen.window)), QPalette.ColorRole
    for color, roles in (
        (chosen.text, (role.WindowText, role.Text, role.ButtonText, role.HighlightedText)),
        (chosen.text, (role.Link, role.LinkVisited, role.Accent)),
        (chosen.surface, (role.Base, role.AlternateBase)),
        (chosen.border, (role.Highlight,)),
        (chosen.muted, (role.PlaceholderText,)),
    ):
        for each in roles:
            palette.setColor(each, QColor(color))
    application.setPalette(palette)
    application.setStyleSheet(style)
