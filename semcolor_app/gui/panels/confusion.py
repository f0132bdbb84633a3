"""This panel shows which colors readers would confuse, and one pair in detail."""

import numpy as np

from semcolor_app.assignment.reader import all_pair_distances, predict_readers
from semcolor_app.color.spaces import delta_e, hex_to_lab
from semcolor_app.gui.plots.confusion_plot import ConfusionPlot
from semcolor_app.gui.plots.pair_plots import DistanceHistogram, PairGraph
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.controls import Chooser, column, heading, holder, label, row, tip
from semcolor_app.gui.widgets.panel import Panel
from semcolor_app.project.notices import percent

_MOST_COLORS = 250


class ConfusionPanel(Panel):
    """The predicted confusion matrix, over the associations of one pair of concepts."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._wanted: tuple[str, ...] = ()
        self.matrix, self._graph, self._all_pairs = (
            ConfusionPlot(),
            PairGraph(),
            DistanceHistogram(),
        )
        self.pair_view = holder(row(self._graph, self._all_pairs))
        self.matrix.clicked.connect(self._choose)
        self.first: Chooser[int] = Chooser("First concept", self._chosen, letters=8)
        self.second: Chooser[int] = Chooser("Second concept", self._chosen, letters=8)
        self._summary, self._measures = label(wrap=True), label(muted=True, wrap=True)
        self._measures.setToolTip(
            tip(
                "Generalized semantic distance: how surely readers agree on one whole assignment, "
                "0 to 1.\nCapacity: the same for the colors that balanced merit picks from this "
                "palette. Other colors can do better."
            )
        )
        explanation = "Of 100 readers with no legend, how many would give each concept each color."
        self.setLayout(
            column(
                label(explanation, muted=True, wrap=True),
                (self.matrix, 3),
                self._measures,
                row(heading("One pair"), (self.first, 1), label("and"), (self.second, 1)),
                self._summary,
                (self.pair_view, 2),
                margin=8,
            )
        )

    def _chosen(self, _: int) -> None:
        self._choose(self.first.value, self.second.value)

    def _choose(self, first: int, second: int) -> None:
        labels = self.session.result.labels
        self._wanted = labels[first], labels[second if second != first else second - 1]
        self.refresh()

    def _pair(self) -> tuple[int, int]:
        """The pair that the user chose, or else the one most confused."""
        result = self.session.result
        if self._wanted and set(self._wanted) <= set(result.labels):
            return result.labels.index(self._wanted[0]), result.labels.index(self._wanted[1])
        confusion = result.readers.confusion
        mutual = confusion + confusion.T - 3 * np.eye(len(confusion))
        first, second = np.unravel_index(mutual.argmax(), mutual.shape)
        return int(first), int(second)

    def refresh(self) -> None:
        result = self.session.result
        has_pair = len(result.labels) > 1
        for part in (self.first, self.second):
            part.offer(enumerate(result.labels) if has_pair else ())
            part.setEnabled(has_pair)
        self.pair_view.setVisible(has_pair)
        self._measures.setVisible(has_pair)
        self._summary.setText("It takes two concepts to confuse them.")
        first, second = self._pair() if has_pair else (0, 0)
        confusion = result.readers.confusion
        self.matrix.show_matrix(result.labels, result.colors, confusion, (first, second))
        if has_pair:
            self.first.show_value(first)
            self.second.show_value(second)
            self._show_pair([first, second])
            self._measures.setText(
                f"Semantic distance of the whole set {result.readers.semantic_distance:.2f} · "
                f"capacity of this palette {result.capacity:.2f}"
            )

    def _show_pair(self, rows: list[int]) -> None:
        result = self.session.result
        curves, colors = result.rated[rows], [result.colors[at] for at in rows]
        table = curves[:, [result.chosen[at] for at in rows]]
        readers, lab = predict_readers(table), hex_to_lab(colors)
        distances = all_pair_distances(curves[:, :: -(-curves.shape[1] // _MOST_COLORS)])
        self._graph.show_pair([result.labels[at] for at in rows], colors, table)
        self._all_pairs.show_distances(distances, readers.semantic_distance)
        beaten = (distances < readers.semantic_distance - 1e-9).sum() / max(len(distances), 1)
        self._summary.setText(
            f"Shown only these two, {percent(readers.accuracy)} of readers would match them: "
            f"semantic distance {readers.semantic_distance:.2f}, higher than for "
            f"{int(beaten * 100)}% of the palette's color pairs. "
            f"The colors are ΔE {delta_e(lab, lab)[0, 1]:.0f} apart."
        )
