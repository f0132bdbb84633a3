"""This module brings the records of older project files up to the current version."""

from typing import Any

from msgspec import Struct, to_builtins

from semcolor_app.project.chart import Chart
from semcolor_app.project.chart_data import ChartData
from semcolor_app.storage.records import Finite, checked


class _Concept1(Struct):
    label: str
    values: tuple[Finite, ...] = ()


class _Project1(Struct):
    concepts: tuple[_Concept1, ...]
    topic: str | None = None
    column: str | None = None


def from_version_1(record: dict[str, Any]) -> dict[str, Any]:
    """Put a version 1 project's concepts, topic, column and numbers into one chart."""
    old = checked(record, _Project1)
    values = {concept.label: concept.values for concept in old.concepts if concept.values}
    data = ChartData.from_values(values) if values else None
    chart = Chart(topic=old.topic, column=old.column, data=data)
    return record | {"version": 2, "charts": [to_builtins(chart)]}
