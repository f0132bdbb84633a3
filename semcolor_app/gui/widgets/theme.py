"""This module keeps the chrome gray, so that the only colors on screen are the user's."""

from dataclasses import asdict, dataclass
from string import Template

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from semcolor_app.common.paths import resource


@dataclass(frozen=True)
class Theme:
    """The grays of the chrome. `window` is that of the side panes, and `surface` the middle's."""

    name: str
    window: str
    surface: str
    field: str
    hovered: str
    selected: str
    line: str
    border: str
    strong: str
    muted: str
    text: str


LIGHT = Theme(
    name="light",
    window="#f5f5f5",
    surface="#ffffff",
    field="#ffffff",
    hovered="#ececec",
    selected="#e3e3e3",
    line="#e2e2e2",
    border="#d2d2d2",
    strong="#8f8f8f",
    muted="#666666",
    text="#1c1c1c",
)
DARK = Theme(
    name="dark",
    window="#282828",
    surface="#1e1e1e",
    field="#333333",
    hovered="#333333",
    selected="#404040",
    line="#393939",
    border="#4a4a4a",
    strong="#828282",
    muted="#a8a8a8",
    text="#eeeeee",
)

_in_force = LIGHT


def theme() -> Theme:
    """Return the theme in force."""
    return _in_force


def apply_theme(choice: str) -> None:
    """Restyle the whole application as "light", "dark" or "system"."""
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
