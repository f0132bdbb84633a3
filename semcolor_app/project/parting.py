"""This module finds labels that mean different things in different charts."""

from collections.abc import Iterator

from semcolor_app.associations.words.meaning import Meaning
from semcolor_app.color.spaces import delta_e, hex_to_lab
from semcolor_app.project.collected import DocumentSources
from semcolor_app.project.document import Document
from semcolor_app.project.notices import Fix, Notice

# Two meanings whose leading colors are closer than this can well share a color.
_CLEARLY_ANOTHER_COLOR = 25


def _steps_beside(document: Document, collected: DocumentSources, chart: int, row: int) -> set[int]:
    """Return the steps of the scale that a concept is on in one chart, as rows of the project."""
    rows = document.chart_rows[chart]
    scale = collected.charts[chart].scale_of(rows.index(row))
    return {rows[at] for at in scale.steps} if scale else set()


def _differ(own: Meaning, used: Meaning) -> bool:
    if not own.colors or (own.sense and own.sense == used.sense):
        return False
    if not used.colors:
        return used.kind == "people"
    lab = hex_to_lab([own.colors[0][0], used.colors[0][0]])
    return bool(delta_e(lab, lab).max() > _CLEARLY_ANOTHER_COLOR)


def _conflict(document: Document, collected: DocumentSources, chart: int, row: int) -> str | None:
    """Say how a concept's meaning in one chart differs from the meaning that gave its color."""
    used, deciding = collected.sources[row], collected.deciding_charts[row]
    if deciding == chart or used.own_color:
        return None
    here, there = document.charts[chart].name, document.charts[deciding].name
    own_steps, used_steps = (
        _steps_beside(document, collected, at, row) for at in (chart, deciding)
    )
    if own_steps and used_steps:
        if own_steps <= used_steps or used_steps <= own_steps:
            return None
        return f"is a step of one scale in {here} and of another in {there}"
    own = collected.charts[chart].sources[document.chart_rows[chart].index(row)]
    if not used_steps and _differ(own.meaning, used.meaning):
        return f"means one thing in {here} and another in {there}"
    if used_steps and len(used_steps.intersection(document.chart_rows[chart])) == 1:
        return f"takes its color from the scale in {there}, of which {here} has no other step"
    return None


def two_meanings(document: Document, collected: DocumentSources, chart: int) -> Iterator[Notice]:
    """Advise parting each concept of a chart that takes its color from another meaning."""
    name = document.charts[chart].name
    for row in document.chart_rows[chart]:
        label = document.labels[row]
        if not document.concepts[row].lock and (how := _conflict(document, collected, chart, row)):
            fix = Fix("part", f"part it, so that it has a color of its own in {name}")
            yield Notice("two-meanings", (label,), f"{label} {how}.", (fix,), name)
