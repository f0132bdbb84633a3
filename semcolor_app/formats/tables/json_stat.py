"""This module reads JSON-stat 2, in which Eurostat and other offices serve their tables."""

import math
from collections.abc import Iterator
from typing import Any

from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.tables.table import Row


def is_dataset(value: dict[str, Any]) -> bool:
    """Tell whether the JSON object is a JSON-stat dataset."""
    return value.get("class") == "dataset" and "dimension" in value and "value" in value


def rows(dataset: dict[str, Any]) -> Iterator[Row]:
    """Yield a row of headings, and then a row of labels for each of the dataset's values."""
    try:
        dimensions = [dataset["dimension"][name] for name in dataset["id"]]
        labels = [_labels(dimension["category"]) for dimension in dimensions]
        names = [
            str(d.get("label", name)) for d, name in zip(dimensions, dataset["id"], strict=True)
        ]
        values = dataset["value"]
        cells = values.items() if isinstance(values, dict) else enumerate(values)
        numbered = sorted((int(place), value) for place, value in cells)
        if numbered and not 0 <= numbered[0][0] <= numbered[-1][0] < math.prod(map(len, labels)):
            raise IndexError
    except (AttributeError, LookupError, TypeError, ValueError) as error:
        raise SemcolorError("The JSON-stat dataset is damaged.") from error
    yield [*names, "Value"]
    for place, value in numbered:
        row = ["" if value is None else str(value)]
        # The values are numbered with the last dimension changing fastest.
        for dimension in reversed(labels):
            place, position = divmod(place, len(dimension))
            row.append(dimension[position])
        yield row[::-1]


def _labels(category: dict[str, Any]) -> list[str]:
    """Return the labels of a dimension in order. Its index is a list, a mapping or absent."""
    names = category.get("label", {})
    index = category.get("index", list(names))
    codes = sorted(index, key=index.__getitem__) if isinstance(index, dict) else index
    return [str(names.get(code, code)) for code in codes]
