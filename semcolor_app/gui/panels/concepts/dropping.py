"""This module decides what dropping one row of the list on another means."""

from dataclasses import dataclass
from functools import partial

from semcolor_app.gui.actions.shared import Actions
from semcolor_app.gui.panels.concepts.rows import ChartRow, ConceptRow, Row
from semcolor_app.gui.widgets.controls import Handler

# A concept dropped on this middle part of another joins its family.
_MIDDLE = 0.3, 0.7


@dataclass(frozen=True)
class Drop:
    """What a drop would do: `at` is the row that it lands on, or else the gap before that row."""

    at: int
    is_on_row: bool
    hint: str
    perform: Handler


def _drop_chart(actions: Actions, rows: list[Row], dragged: ChartRow, gap: int) -> Drop:
    while gap < len(rows) and isinstance(rows[gap], ConceptRow):
        gap += 1
    position = sum(isinstance(row, ChartRow) and row != dragged for row in rows[:gap])
    return Drop(gap, False, "", partial(actions.charts.move, position))


def plan_drop(actions: Actions, rows: list[Row], dragged: Row, place: float, copying: bool) -> Drop:
    """Return the drop at a `place` in rows from the top: 2.5 is the middle of the third row."""
    gap = min(max(round(place), 0), len(rows))
    if isinstance(dragged, ChartRow):
        return _drop_chart(actions, rows, dragged, gap)
    at, label = int(place), dragged.label
    target = rows[at] if 0 <= at < len(rows) else None
    if isinstance(target, ChartRow) and not target.is_open:
        hint = (
            f"Also show it in {target.name}"
            if copying
            else f"Move it to {target.name}; hold Ctrl to show it in both"
        )
        return Drop(
            at, True, hint, partial(actions.concept.send, label, target.name, share=copying)
        )
    if (
        isinstance(target, ConceptRow)
        and target != dragged
        and _MIDDLE[0] < place - at < _MIDDLE[1]
    ):
        join = partial(actions.concept.join_family, label, target.label)
        return Drop(at, True, f"Make it a shade of {target.name}", join)
    concepts = [index for index, row in enumerate(rows) if isinstance(row, ConceptRow)]
    gap = min(max(gap, concepts[0]), concepts[-1] + 1)
    position = sum(isinstance(row, ConceptRow) and row != dragged for row in rows[:gap])
    return Drop(gap, False, "", partial(actions.concept.move, label, position))
