"""This dialog shows the version, and the credits and licences of the data and the libraries."""

from PySide6.QtCore import qVersion
from PySide6.QtWidgets import QApplication, QTextBrowser, QWidget

from semcolor_app.common.paths import resource
from semcolor_app.common.version import __version__
from semcolor_app.gui.dialogs.prompts import Dialog
from semcolor_app.gui.widgets.controls import button, heading, label, row


def credits_text() -> str:
    """Return the project's notice and the record that lies beside each data set, as Markdown."""
    records = [resource("CREDITS.md"), *sorted(resource().glob("*/SOURCE.md"))]
    return "\n\n".join(path.read_text("utf-8") for path in records).replace("\n# ", "\n### ")


class AboutDialog(Dialog):
    """Shows the version and the credits."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, "About Semcolor")
        self.credits = QTextBrowser()
        self.credits.setAccessibleName("Credits and licences")
        self.credits.setOpenExternalLinks(True)
        self.credits.setMarkdown(credits_text())
        self.lay_out(
            heading(f"Semcolor {__version__}"),
            label(f"Chart colors that mean their categories. Running on Qt {qVersion()}."),
            (self.credits, 1),
            row(button("About Qt", QApplication.aboutQt), None, button("Close", self.close)),
        )
        self.resize(680, 560)
