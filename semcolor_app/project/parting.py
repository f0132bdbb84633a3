"""This module finds labels that mean different things in different charts."""

from collections.abc import Iterator
from dataclasses import replace

from semcolor_app.associations.words.meaning import Meaning
from semcolor_app.associations.words.structure import Scale
from semcolor_app.color.spaces import delta_e, hex_to_lab
from semcolor_app.project.collected import DocumentSources
from semcolor_app.project.document import Document
from semcolor_app.project.notices import Fix, Notice, listed

# Two meanings whose leading colors are closer than this can well share a color.
_CLEARLY_ANOTHER_COLOR = 25


def _own_scale(
    document: Document, collected: DocumentSources, chart: int, row: int
) -> Scale | None:
    """Return the scale that a concept is on in one chart, with rows of the project as steps."""
    rows = document.chart_rows[chart]
    scale = collected.charts[chart].scale_of(rows.index(row))
    return scale and replace(scale, steps=tuple(rows[at] for at in scale.steps))


def _can_share(row: int, first: Scale, second: Scale) -> bool:
    """Say whether one color can serve a concept as a step of both scales."""
    shared = set(first.steps) & set(second.steps)
    if len(shared) == min(len(first.steps), len(second.steps)):
        return True
    if first.middle is None and second.middle is None:
        return len(shared) > 1
    # The neutral point is gray in every diverging scale.
    return all(scale.steps.index(row) == scale.middle for scale in (first, second))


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
    own_scale, used_scale = (_own_scale(document, collected, at, row) for at in (chart, deciding))
    if own_scale and used_scale and not _can_share(row, own_scale, used_scale):
        return f"is a step of one scale in {here} and of another in {there}"
    own = collected.charts[chart].sources[document.chart_rows[chart].index(row)]
    if not used_scale and _differ(own.meaning, used.meaning):
        return f"means one thing in {here} and another in {there}"
    return None


def _overruled_scales(
    document: Document, collected: DocumentSources, chart: int
) -> Iterator[Notice]:
    for scale in collected.charts[chart].scales:
        steps = [document.chart_rows[chart][at] for at in scale.steps]
        drawn = ([row for row in each.steps if row in steps] for each in collected.scales)
        if steps not in drawn:
            labels = tuple(document.labels[row] for row in steps)
            message = (
                f"{listed(labels)} form a scale, but another chart puts them in another order, "
                "which their colors follow."
            )
            yield Notice("out-of-order", labels, message)


def two_meanings(document: Document, collected: DocumentSources, chart: int) -> Iterator[Notice]:
    """Advise on each concept or scale of a chart whose colors follow another chart's reading."""
    yield from _overruled_scales(document, collected, chart)
    name = document.charts[chart].name
    for row in document.chart_rows[chart]:
        label = document.labels[row]
        if not document.concepts[row].lock and (how := _conflict(document, collected, chart, row)):
            fix = Fix("part", f"part it, so that it has a color of its own in {name}")
            yield Notice("two-meanings", (label,), f"{label} {how}.", (fix,), name)
