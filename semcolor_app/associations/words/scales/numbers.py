"""Read labels that are numeric ranges, such as "Under 18", "$50k to $75k" and "65+"."""

import math
import re
import unicodedata

_NUMBER = re.compile(r"((?<![\w%)°])(?<![\d%°] )-)?[$€£¥]?(\d[\d,]*(?:\.\d+)?) ?([a-z]*)")
_BELOW = re.compile(r"[<≤]|\b(under|below|less|fewer|younger|up to|at most)\b")
_ABOVE = re.compile(r"[>≥+]|\b(over|above|more|greater|older|plus|and up|at least)\b")
_BETWEEN = re.compile(r"\d[^\d]{0,12}?(-|\b(to|and)\b)\D{0,12}\d")
_DASHES = str.maketrans("–—−‑", "----")
_FACTORS = {
    **{"k": 1e3, "thousand": 1e3, "million": 1e6, "bn": 1e9, "billion": 1e9, "km": 1e3},
    **{"second": 1 / 60, "sec": 1 / 60, "minute": 1, "min": 1, "hour": 60, "hr": 60, "h": 60},
    **{"day": 1440, "week": 10_080, "month": 43_800, "year": 525_600, "yr": 525_600},
}
_TIME_UNITS = {
    unit for unit in _FACTORS if unit not in ("k", "thousand", "million", "bn", "billion", "km")
}


def _bounds(text: str, factors: dict[str, float]) -> tuple[float, float] | None:
    numbers = _NUMBER.findall(text)
    if not 0 < len(numbers) < 3:
        return (0, 0) if text.strip() in ("none", "zero", "current", "not due") else None
    # In "10-20k" the one unit serves both numbers, but in "500-1k" it does not.
    scales = [factors.get(unit.removesuffix("s"), 0) for _, _, unit in numbers]
    values = [float(sign + digits.replace(",", "")) for sign, digits, _ in numbers]
    if not scales[0] and values[0] <= values[-1]:
        scales[0] = scales[-1]
    low, *rest = [value * (scale or 1) for value, scale in zip(values, scales, strict=True)]
    if rest:
        return (low, rest[0]) if low < rest[0] and _BETWEEN.search(text) else None
    if _BELOW.search(text):
        return -math.inf, low
    if _ABOVE.search(text):
        return low, math.inf
    return (low, low) if re.match(r"\W*\d", text) else None


def range_bounds(labels: list[str]) -> list[tuple[float, float] | None]:
    """Each label's least and greatest value; all None if there are only bare numbers."""
    texts = [unicodedata.normalize("NFKC", label).lower().translate(_DASHES) for label in labels]
    units = {unit.removesuffix("s") for text in texts for *_, unit in _NUMBER.findall(text)}
    factors = dict(_FACTORS)
    if len(units & _TIME_UNITS) < 2:  # "18-24 years" and "65+" are in the same unit.
        factors = {unit: factor for unit, factor in factors.items() if unit not in _TIME_UNITS}
    if any(sign in text for text in texts for sign in "$€£¥") or "k" in units:
        factors |= {"m": 1e6, "b": 1e9}
    bounds = [_bounds(text, factors) for text in texts]
    has_range = any(bound and bound[0] < bound[1] for bound in bounds)
    return bounds if has_range else [None] * len(labels)
