"""Helpers for looking at what was read from a table."""

import math
from dataclasses import replace

from semcolor_app.formats.tables.delimited import csv_text


def drawn(found, **choices):
    """Return each label's numbers as the chart draws them, with None for a gap."""
    rows = replace(found.data, **choices).series(found.labels).values.tolist()
    return {
        label: [None if math.isnan(number) else round(number, 6) for number in row]
        for label, row in zip(found.labels, rows, strict=True)
    }


def as_csv(rows):
    return csv_text([["" if cell is None else str(cell) for cell in row] for row in rows])
