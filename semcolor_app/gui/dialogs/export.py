"""This dialog offers every export format, for the project or one chart, with a preview."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QFontDatabase, QImage, QPixmap
from PySide6.QtWidgets import (
    QApplication,
    QListWidget,
    QListWidgetItem,
    QPlainTextEdit,
    QStackedWidget,
    QWidget,
)

from semcolor_app.formats.export.palette_json import scheme_of
from semcolor_app.formats.export.scheme import Scheme
from semcolor_app.formats.export.write import FORMATS, ExportFormat, export, export_notes, render
from semcolor_app.gui.dialogs import prompts
from semcolor_app.gui.state.open_project import remember
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.color_strip import ColorStrip
from semcolor_app.gui.widgets.controls import (
    Chooser,
    button,
    check_box,
    column,
    label,
    row,
    scrolling,
)
from semcolor_app.gui.widgets.painting import small_font
from semcolor_app.project.notices import listed
from semcolor_app.project.result import Result
from semcolor_app.storage.user_files import SETTINGS

_LONGEST_PREVIEW = 40_000
# A format that no group lists comes last, under "Code and data".
_GROUPS = {
    "Web": ("css", "scss", "tailwind", "tokens"),
    "Design and slides": ("ase", "gpl", "office", "svg", "png"),
    "Charts and maps": ("tableau", "powerbi", "grafana", "vega-lite", "mapping", "qgis"),
}


class FormatList(QListWidget):
    """Lists the export formats under headings, which cannot be selected."""

    def __init__(self, selected: str) -> None:
        super().__init__()
        self.setAccessibleName("Format")
        self.items_by_key: dict[str, QListWidgetItem] = {}
        rest = [key for key in FORMATS if not any(key in keys for keys in _GROUPS.values())]
        for group, keys in {**_GROUPS, "Code and data": rest}.items():
            heading = QListWidgetItem(group, self)
            heading.setFlags(Qt.ItemFlag.NoItemFlags)
            heading.setFont(small_font(bold=True))
            for key in keys:
                self.items_by_key[key] = QListWidgetItem(FORMATS[key].title, self)
        self.setCurrentItem(self.items_by_key.get(selected, self.items_by_key["css"]))
        self.setFixedWidth(self.sizeHintForColumn(0) + 40)

    @property
    def format(self) -> ExportFormat:
        """Return the selected format."""
        current = self.currentItem()
        return next(FORMATS[key] for key, item in self.items_by_key.items() if item is current)


def copy_as(scheme: Scheme, key: str) -> None:
    """Put a scheme on the clipboard in one of the formats."""
    data = render(scheme, key)
    if key == "png":
        QApplication.clipboard().setImage(QImage.fromData(data))
    else:
        QApplication.clipboard().setText(data.decode("utf-8-sig"))


def copy_css(session: Session) -> None:
    """Put the whole project's colors on the clipboard as CSS variables."""
    copy_as(scheme_of(session.settled(), session.name("Semcolor")), "css")
    session.mark_exported()
    kept = " New concepts will leave these colors alone." if session.keeps_colors else ""
    session.confirmed.emit(f"Copied as CSS.{kept}")


class ExportDialog(prompts.Dialog):
    """Shows what a format would write, with what to know about it, and copies or saves that."""

    def __init__(self, parent: QWidget, session: Session) -> None:
        super().__init__(parent, "Export")
        self._session = session
        self.formats = FormatList(SETTINGS.load().export_format)
        self.warnings = label(wrap=True)
        self.preview = QPlainTextEdit()
        self.preview.setAccessibleName("Preview of the export")
        self.preview.setReadOnly(True)
        self.preview.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self.preview.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self._picture, self._pages = label(), QStackedWidget()
        self._picture.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._colors = ColorStrip("Colors to export")
        self._pages.addWidget(self.preview)
        self._pages.addWidget(scrolling(self._picture))
        self.variants = check_box(
            "With variants for text, fills and dark",
            lambda _: self._prepare(),
            "Add colors for small marks, text, large fills and a dark background",
        )
        charts = [chart.name for chart in session.document.charts if chart.concepts]
        scopes = [(None, "All charts"), *((name, f"Only {name}") for name in charts)]
        self.scope: Chooser[str | None] = Chooser(
            "What to export", lambda _: self._prepare(), scopes
        )
        self.scope.setHidden(len(charts) < 2)
        self.copy_button = button("&Copy", lambda: self.attempt(self._copy))
        self.save_button = button("&Save…", lambda: self.attempt(self._save), primary=True)
        self.lay_out(
            (
                row(
                    self.formats,
                    (column(self._colors, (self._pages, 1), self.warnings, self.note), 1),
                    spacing=10,
                ),
                1,
            ),
            row(
                self.scope,
                self.variants,
                None,
                button("Close", self.close),
                self.copy_button,
                self.save_button,
            ),
        )
        self.resize(860, 620)
        self.formats.currentRowChanged.connect(self._refresh)
        self._refresh()

    @property
    def _result(self) -> Result:
        result = self._session.settled()
        return result if self.scope.value is None else result.of_chart(self.scope.value)

    @property
    def _scheme(self) -> Scheme:
        name = self.scope.value or self._session.name("Semcolor")
        return scheme_of(
            self._result, name, self.variants.isChecked(), project=self._session.result
        )

    def _prepare(self) -> None:
        """Find the variants, which takes a search, off the window's thread."""
        result, wanted = self._session.settled(), self.variants.isChecked()
        self._session.workers.start(lambda: wanted and result.variants, self.later(self._refresh))

    def _refresh(self) -> None:
        self.attempt(self._show_preview)

    def _show_preview(self) -> None:
        form, result = self.formats.format, self._result
        self.copy_button.setText("&Copy")
        self.copy_button.setEnabled(not form.binary or form.key == "png")
        self.variants.setEnabled(form.has_variants)
        scheme = self._scheme
        data = render(scheme, form.key)
        self._colors.show_colors(result.colors)
        is_picture = form.key in ("png", "svg")
        self._pages.setCurrentIndex(is_picture)
        if is_picture:
            self._picture.setPixmap(QPixmap.fromImage(QImage.fromData(data)))
        elif form.binary:
            self.preview.setPlainText("\n".join(f"{e.hex}  {e.label}" for e in scheme.entries))
        else:
            self.preview.setPlainText(data.decode("utf-8-sig")[:_LONGEST_PREVIEW])
        notes = [
            *export_notes(scheme, form.key),
            *(f"⚠ {problem.message}" for problem in result.problems[:1]),
        ]
        if self.variants.isChecked() and form.has_variants:
            weak = [
                use
                for use, variant in self._session.result.variants.items()
                if not variant.verdict.legible
            ]
            if weak:
                notes.append(f"⚠ Some {listed(weak)} variants are close to each other.")
        self.warnings.setText("\n".join(notes))
        self.warnings.setVisible(bool(notes))
        self.note.setText(form.hint)

    def _copy(self) -> None:
        copy_as(self._scheme, self.formats.format.key)
        self._session.mark_exported()
        remember(export_format=self.formats.format.key)
        self.copy_button.setText("✓ &Copied")

    def _save(self) -> None:
        form, session = self.formats.format, self._session
        merges = form.key == "tableau"
        name = "Preferences" if merges else session.name("colors")
        suggestion = (session.path.parent if session.path else Path()) / f"{name}{form.suffix}"
        kinds = f"{form.title} (*{form.suffix})"
        if path := prompts.file_to_save(self, "Export", suggestion, kinds, merges):
            export(self._scheme, form.key, path)
            remember(export_format=form.key)
            session.mark_exported()
            session.confirmed.emit(f"Exported {path.name}.")
            self.accept()
