"""These pages show which colors readers would confuse: all of them, and one pair in detail."""

import numpy as np
from PySide6.QtWidgets import QWidget

from semcolor_app.assignment.reader import all_pair_distances, predict_readers
from semcolor_app.color.spaces import delta_e, hex_to_lab
from semcolor_app.gui.plots.confusion_plot import ConfusionPlot
from semcolor_app.gui.plots.pair_plots import DistanceHistogram, PairGraph
from semcolor_app.gui.widgets.controls import Chooser, column, holder, label, row
from semcolor_app.project.notices import listed
from semcolor_app.project.result import Result

_MOST_COLORS = 250


def most_confused_pair(result: Result) -> tuple[int, int]:
    """Return the two concepts, with evidence if there are such, that readers swap most often."""
    confusion = result.readers.confusion
    known = np.array([found.source != "none" for found in result.evidence])
    mutual = confusion + confusion.T + 3 * np.outer(known, known) - 9 * np.eye(len(confusion))
    first, second = np.unravel_index(mutual.argmax(), mutual.shape)
    return int(first), int(second)


class ConfusionPage(QWidget):
    """The predicted confusion matrix."""

    def __init__(self) -> None:
        super().__init__()
        self.matrix = ConfusionPlot()
        explanation = (
            "Of 100 readers with no legend, how many would give each concept each color, by the "
            "papers' model, which runs high. Click a cell to see that pair."
        )
        self.setLayout(column(label(explanation, muted=True, wrap=True), (self.matrix, 1)))

    def show_result(self, result: Result) -> None:
        shares = result.readers.confusion.copy()
        shares[[found.source == "none" for found in result.evidence]] = np.nan
        self.matrix.show_matrix(result.labels, result.colors, shares)


class PairPage(QWidget):
    """The associations of two concepts with their two colors, among all pairs of colors."""

    def __init__(self) -> None:
        super().__init__()
        self._result: Result | None = None
        self._wanted: tuple[str, ...] = ()
        self._graph, self._all_pairs = PairGraph(), DistanceHistogram()
        self.first: Chooser[int] = Chooser("First concept", self._chosen, letters=8)
        self.second: Chooser[int] = Chooser("Second concept", self._chosen, letters=8)
        self._summary = label(wrap=True)
        self._choosers = holder(row((self.first, 1), label("and"), (self.second, 1)))
        self._plots = holder(row(self._graph, self._all_pairs))
        self.setLayout(column(self._choosers, self._summary, (self._plots, 100), None, spacing=8))

    def _chosen(self, _: int) -> None:
        if self._result:
            first, second = self.first.value, self.second.value
            self.choose(self._result, first, second if second != first else second - 1)
            self.show_result(self._result)

    def choose(self, result: Result, first: int, second: int) -> None:
        """Show this pair from now on, in place of the one that is most confused."""
        self._wanted = result.labels[first], result.labels[second]

    def show_result(self, result: Result) -> None:
        self._result, has_pair = result, len(result.labels) > 1
        self._choosers.setVisible(has_pair)
        self._plots.setVisible(has_pair)
        if not has_pair:
            self._summary.setText("It takes two concepts to confuse them.")
            return
        if self._wanted and set(self._wanted) <= set(result.labels):
            rows = [result.labels.index(concept) for concept in self._wanted]
        else:
            rows = list(most_confused_pair(result))
        for chooser, at in zip((self.first, self.second), rows, strict=True):
            chooser.offer(enumerate(result.labels))
            chooser.show_value(at)
        self._show_pair(result, rows)

    def _show_pair(self, result: Result, rows: list[int]) -> None:
        curves, colors = result.rated[rows], [result.colors[at] for at in rows]
        table = curves[:, [result.chosen[at] for at in rows]]
        distance, lab = predict_readers(table).semantic_distance, hex_to_lab(colors)
        distances = all_pair_distances(curves[:, :: -(-curves.shape[1] // _MOST_COLORS)])
        self._graph.show_pair([result.labels[at] for at in rows], colors, table)
        self._all_pairs.show_distances(distances, distance)
        if unknown := [result.labels[at] for at in rows if result.evidence[at].source == "none"]:
            summary = f"There is no color evidence for {listed(unknown)}, so there is no estimate."
        else:
            beaten = (distances < distance - 1e-9).sum() / max(len(distances), 1)
            summary = (
                f"Shown only these two, an estimated {predict_readers(table).accuracy:.0%} of "
                f"readers would match them. Their semantic distance of {distance:.2f} is higher "
                f"than that of {int(beaten * 100)}% of the palette's color pairs."
            )
        self._summary.setText(f"{summary} The colors are ΔE {delta_e(lab, lab)[0, 1]:.0f} apart.")
