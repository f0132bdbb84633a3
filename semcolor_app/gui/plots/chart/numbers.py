"""This module finds round ticks for an axis, and writes numbers as charts do."""

import math
import re
from collections.abc import Sequence
from datetime import date

import numpy as np

from semcolor_app.color.spaces import Floats

_DATE = re.compile(r"\d{4}-\d\d(-\d\d)?")
_SUFFIXES = ((1e12, "T"), (1e9, "B"), (1e6, "M"), (1e3, "k"))
_SMALLEST_WITH_SUFFIX, _LARGEST_WITH_SUFFIX = 1e4, 1e15


def round_ticks(low: float, high: float, most: int) -> list[float]:
    """Return evenly spaced round numbers that span a range in about `most` steps at most."""
    if math.isclose(low, high):
        low, high = min(low, 0), max(high, 0) or (0 if low else 1)
    least = (high - low) / max(most, 1)
    power = 10.0 ** math.floor(math.log10(least))
    step = next(power * size for size in (1, 2, 2.5, 5, 10) if power * size >= least * 0.999)
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    return [step * count for count in range(first, last + 1)]


def exact(value: float, digits: int = 7) -> str:
    """Write a number to so many significant digits, but with all of its whole part."""
    if value and not 1e-5 <= abs(value) < _LARGEST_WITH_SUFFIX:
        return f"{value:.3g}".replace("-", "−")
    decimals = max(digits - 1 - math.floor(math.log10(abs(value) or 1)), 0)
    text = f"{value + 0.0:,.{decimals}f}"
    return (text.rstrip("0").rstrip(".") if decimals else text).replace("-", "−")


def brief(value: float, digits: int = 3, largest: float | None = None) -> str:
    """Write a number briefly, as 12.5k; numbers with the same `largest` get the same suffix."""
    size = abs(value if largest is None else largest)
    if value and _SMALLEST_WITH_SUFFIX <= size < _LARGEST_WITH_SUFFIX:
        unit, suffix = next(pair for pair in _SUFFIXES if size >= pair[0])
        return exact(value / unit, digits) + suffix
    return exact(value, digits)


def is_date(label: str) -> bool:
    """Say whether a label is written as a month or a day, as in 2024-05 or 2024-05-17."""
    return _DATE.fullmatch(label) is not None


def _as_day(label: str) -> float:
    if not is_date(label):
        raise ValueError(f"{label} is not a date")
    return date.fromisoformat((label + "-01")[:10]).toordinal()


def x_numbers(labels: Sequence[str]) -> Floats | None:
    """Return the xs as numbers, if they are all numbers or dates and rise from first to last."""
    try:
        read = _as_day if labels and is_date(labels[0]) else float
        numbers = np.array([read(label) for label in labels], float)
    except ValueError:
        return None
    rises = len(numbers) > 1 and np.isfinite(numbers).all() and (np.diff(numbers) > 0).all()
    return numbers if rises else None
