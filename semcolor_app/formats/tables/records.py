"""This module reads tables in JSON, laid out as records, rows or columns."""

import json
from collections.abc import Iterable, Iterator
from itertools import chain, islice, zip_longest
from typing import Any

from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.tables import json_stat
from semcolor_app.formats.tables.table import Row, Table, text_cell
from semcolor_app.formats.text.plain import load_json

_RECORDS_SAMPLED = 1000
_MOST_FIELDS = 5000
_CHANNEL_KEYS = ("rgb", "color", "colour")


def json_table(value: object) -> Table | None:
    """Return the table that the value is or wraps, as in {"data": [...]}, or else None."""
    if isinstance(value, list):
        return _from_list(value)
    if not isinstance(value, dict) or not value:
        return None
    if json_stat.is_dataset(value):
        return _headed(json_stat.rows(value))
    if "dataSets" in value or (isinstance(value.get("data"), dict) and "dataSets" in value["data"]):
        raise SemcolorError("This is SDMX-JSON, which is not read. Download the table as CSV.")
    headings, rows = value.get("columns"), value.get("data", value.get("rows"))
    if isinstance(headings, list) and isinstance(rows, list) and _all(rows, list):
        return _headed([list(map(_text, row)) for row in [headings, *rows]])
    parts = list(value.values())
    if _all(parts, dict) and all(_flat(part.values()) for part in parts):
        if all(key.isdigit() for key in parts[0]):  # pandas' columns, keyed by row number.
            return _from_columns({name: list(part.values()) for name, part in value.items()})
        return _from_records({"name": name, **part} for name, part in value.items())
    if _flat(parts):
        return _headed([["name", "value"], *([key, _text(part)] for key, part in value.items())])
    columns = {name: part for name, part in value.items() if isinstance(part, list) and part}
    if columns and all(map(_flat, columns.values())):
        if all(isinstance(cell, int | float) for part in columns.values() for cell in part):
            return _from_columns(columns)
        longest = max(map(len, columns.values()))
        return _from_columns({name: part for name, part in columns.items() if len(part) == longest})
    tables = filter(None, map(json_table, columns.values() if columns else parts))
    return max(tables, key=lambda table: len(table.head), default=None)


def json_lines_table(lines: Iterable[str]) -> Table:
    """Return the table whose records are these lines of JSON."""
    values = (load_json(line) for line in lines if line.strip())
    return _from_records(value for value in values if isinstance(value, dict))


def _all(values: list[Any], kind: type) -> bool:
    return all(isinstance(value, kind) for value in values)


def _flat(values: Iterable[object]) -> bool:
    return not any(isinstance(value, dict | list) for value in values)


def _text(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, str):
        return text_cell(value)
    return "" if value is None or isinstance(value, dict | list) else str(value)


def _headed(rows: Iterable[Row]) -> Table:
    return Table.of(rows, has_headings=True)


def _from_list(values: list[Any]) -> Table:
    # The World Bank's service puts a record about the page before the list of records.
    if len(values) == 2 and isinstance(values[0], dict) and isinstance(values[1], list):
        values = values[1]
    if any(isinstance(value, dict) for value in values):
        return _from_records(value for value in values if isinstance(value, dict))
    if _flat(values):
        return Table.of(([_text(value)] for value in values), has_headings=False)
    return Table.of(list(map(_text, row)) for row in values if isinstance(row, list))


def _from_columns(columns: dict[str, list[Any]]) -> Table:
    rows = (list(map(_text, row)) for row in zip_longest(*columns.values()))
    return _headed(chain([list(columns)], rows))


def _from_records(records: Iterator[dict[str, Any]]) -> Table:
    flat = (dict(_fields(record)) for record in records)
    sample = list(islice(flat, _RECORDS_SAMPLED))
    names = list(dict.fromkeys(chain.from_iterable(sample)))[:_MOST_FIELDS]
    rows = ([record.get(name, "") for name in names] for record in chain(sample, flat))
    return _headed(chain([names], rows))


def _fields(record: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    for key, value in record.items():
        if isinstance(value, dict):
            yield from _fields(value, f"{prefix}{key}.")
        elif isinstance(value, list) and value and _all(value, str):
            yield prefix + key, json.dumps(value)  # These are the answers to a checkbox question.
        elif isinstance(value, list) and len(value) == 3 and key.lower() in _CHANNEL_KEYS:
            yield prefix + key, " ".join(map(_text, value))
        else:
            yield prefix + key, _text(value)
