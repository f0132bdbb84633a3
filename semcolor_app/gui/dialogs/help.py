"""This dialog explains how colors are chosen, and lists the keys."""

import sys

from PySide6.QtWidgets import QTextBrowser, QWidget

from semcolor_app.common.paths import resource
from semcolor_app.gui.dialogs.prompts import Dialog
from semcolor_app.gui.widgets.controls import button, row

_STYLE = """
h3 { margin: 14px 0 4px; font-weight: 600; }
p { margin: 0 0 8px; line-height: 120%; }
th { text-align: left; font-weight: 600; }
th, td { padding: 3px 18px 3px 0; }
"""


class HelpDialog(Dialog):
    """Shows one page of resources/help/."""

    def __init__(self, parent: QWidget, title: str, page: str) -> None:
        super().__init__(parent, title)
        text = resource("help", f"{page}.html").read_text("utf-8")
        if sys.platform == "darwin":
            text = text.replace("Ctrl", "Command").replace("Alt+", "Option+")
        self.text = QTextBrowser()
        self.text.setAccessibleName(title)
        self.text.document().setDocumentMargin(16)
        self.text.document().setDefaultStyleSheet(_STYLE)
        self.text.setHtml(text)
        self.lay_out((self.text, 1), row(None, button("Close", self.close, primary=True)))
        self.resize(700, 640)
