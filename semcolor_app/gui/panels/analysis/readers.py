"""This page estimates how well readers match colors to concepts, and lists each one's scores."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from semcolor_app.assignment.merit import merit
from semcolor_app.color.spaces import contrast_ratio, hex_to_lab
from semcolor_app.gui.actions import fixes
from semcolor_app.gui.plots.curves import evidence_in_brief
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.controls import (
    button,
    column,
    empty_out,
    holder,
    label,
    row,
    shortened,
    tip,
)
from semcolor_app.gui.widgets.painting import LEFT, RIGHT, font, small_font, swatch_icon
from semcolor_app.project.notices import listed
from semcolor_app.project.result import Result

_COLUMNS = {
    "Concept": "",
    "Readers": "The estimated share of readers who match this color without a legend",
    "Fit": "The color's association with the concept, over the strongest that any color has",
    "Merit": "The association, less the balance times that of the strongest rival concept",
    "ΔL*": "The difference in CIELAB lightness from the background",
    "Contrast": "The WCAG contrast ratio against the background",
    "Evidence": "Where the associations come from",
}
_TERMS = (
    "Semantic distance says how surely readers agree on one whole assignment, from 0 to 1.\n"
    "Capacity is the same for the colors that balanced merit picks from this palette."
)
_NO_NUMBER, _MOST_ADVICE, _LEAST_CAPACITY = "–", 3, 0.05


def _headline(result: Result) -> tuple[str, str]:
    """Word the reader figure as the estimate that it is, with what to compare it to."""
    count = len(result.labels)
    known = [share for share in result.reader_shares if share is not None]
    if count < 2:
        return "There is nothing to estimate yet.", "It takes two concepts to confuse them."
    if not known:
        advice = "None of these concepts has color evidence. Label them directly, or add a legend."
        return "Readers cannot guess these colors.", advice
    if len(known) == count:
        share, which = result.reader_accuracy, ""
    else:
        share, which = sum(known) / len(known), " for the concepts with evidence"
    tenths = min(round(share * 10), 9)
    amount = f"About {tenths} in 10" if tenths else "Fewer than 1 in 10"
    context = (
        f"This is a model's estimate, not a test with people: {share:.0%}{which}, where guessing "
        f"gives {1 / count:.0%}."
    )
    if len(known) == count and result.default_order_accuracy is not None:
        context += f" The palette's default order would get {result.default_order_accuracy:.0%}."
    if guesses := result.guesses:
        names = listed([shortened(guess, 24) for guess in guesses], most=3)
        context += f" There is little or no evidence for {names}."
    return f"{amount} readers would match a color to its concept without a legend.", context


def _measures(result: Result) -> str:
    document = result.document
    parts = []
    # With many concepts hardly a reader gets all right, and both measures are 0 on any palette.
    if len(result.labels) > 1 and result.capacity >= _LEAST_CAPACITY:
        parts.append(f"Semantic distance {result.readers.semantic_distance:.2f}")
        if result.default_readers:
            parts[0] += f" ({result.default_readers.semantic_distance:.2f} in the palette's order)"
        parts.append(f"capacity {result.capacity:.2f}")
    parts.append(f"{len(result.problem.available)} candidate colors")
    if document.method != "readable":
        parts.append(f"{document.method} method")
    if document.requirements.viewing != 1:
        parts.append(f"seen at {document.requirements.viewing:g} ×")
    if not result.proven:
        parts.append("the best found, not proven the best")
    return " · ".join(parts)


def _scores(result: Result) -> list[list[str]]:
    background = result.document.requirements.background
    ground, *lightness = hex_to_lab([background, *result.colors])[:, 0]
    ratios = contrast_ratio(result.colors, background)
    merits, fits = merit(result.rated, result.document.balance), result.fits
    rows = []
    for at, share in enumerate(result.reader_shares):
        scores = [_NO_NUMBER] * 3
        if share is not None:
            readers = f"~{share:.0%}" if len(result.labels) > 1 else _NO_NUMBER
            scores = [readers, f"{fits[at]:.0%}", f"{merits[at, result.chosen[at]]:.2f}"]
        contrast = f"{abs(lightness[at] - ground):.0f}", f"{ratios[at]:.1f}:1"
        source = evidence_in_brief(result, at)
        rows.append([shortened(result.labels[at]), *scores, *contrast, source])
    return rows


class ReadersPage(QWidget):
    """The reader estimate in words, any advice, and a table of scores."""

    picked = Signal(int)

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.headline = label("Simulating readers…", wrap=True)
        self._context = label(muted=True, wrap=True)
        self.headline.setFont(font(1.15, bold=True))
        self._advice, self._measures = column(spacing=2), label(muted=True, wrap=True)
        self._measures.setFont(small_font())
        self._measures.setToolTip(tip(_TERMS))
        self.table = table = QTableWidget(0, len(_COLUMNS))
        table.setAccessibleName("Scores of each concept")
        table.setEditTriggers(table.EditTrigger.NoEditTriggers)
        table.setSelectionMode(table.SelectionMode.NoSelection)
        table.setTabKeyNavigation(False)
        table.setShowGrid(False)
        table.setWordWrap(False)
        table.setMinimumHeight(90)
        table.verticalHeader().hide()
        table.verticalHeader().setDefaultSectionSize(24)
        table.horizontalHeader().setDefaultSectionSize(78)
        table.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        table.setColumnWidth(len(_COLUMNS) - 1, 116)
        table.cellClicked.connect(lambda at, _: self.picked.emit(at))
        for at, (title, explanation) in enumerate(_COLUMNS.items()):
            table.setHorizontalHeaderItem(at, _cell(title, at, explanation))
        self.setLayout(
            column(self.headline, self._context, self._advice, (table, 1), self._measures)
        )

    def show_result(self, result: Result) -> None:
        headline, context = _headline(result)
        self.headline.setText(headline)
        self._context.setText(context)
        empty_out(self._advice)
        for notice in [each for each in result.advice if each.kind != "spelling"][:_MOST_ADVICE]:
            buttons = [button(*each) for each in fixes.buttons_for(self._session, notice)]
            text = label(shortened(notice.message, 240), wrap=True)
            self._advice.addWidget(holder(row((text, 1), *buttons)))
        self._measures.setText(_measures(result))
        self.table.setRowCount(len(result.labels))
        for at, texts in enumerate(_scores(result) if result.labels else []):
            cells = [
                _cell(text, place, result.evidence[at].grounds) for place, text in enumerate(texts)
            ]
            cells[0].setIcon(swatch_icon(result.colors[at]))
            for place, cell in enumerate(cells):
                self.table.setItem(at, place, cell)


def _cell(text: str, place: int, tooltip: str) -> QTableWidgetItem:
    cell = QTableWidgetItem(text)
    cell.setData(Qt.ItemDataRole.TextAlignmentRole, RIGHT if place else LEFT)
    cell.setToolTip(tip(tooltip))
    return cell
