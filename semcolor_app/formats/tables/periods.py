"""This module reads years, quarters, months and dates, as tables spell them."""

import re
from collections.abc import Iterable
from typing import Literal, NamedTuple

from semcolor_app.formats.tables.cells import narrowed

Unit = Literal["year", "half", "quarter", "month", "week", "day"]

_MONTH_NAMES = (
    "january february march april may june july august september october november december"
)
_MONTHS = {
    spelling: number
    for number, name in enumerate(_MONTH_NAMES.split(), 1)
    for spelling in (name, name[:3], name[:4])
}
_UNITS: dict[str, Unit] = {"h": "half", "s": "half", "q": "quarter", "m": "month", "w": "week"}
_YEAR = r"(?P<year>(?:1[5-9]|2[01])[0-9]{2})"
_CLOCK = r"(?:,?[ t]+[0-9]{1,2}(?::.*)?)?"
_ANY_YEAR = r"(?P<year>[0-9]{4}|[0-9]{2})"
_SHAPES = [
    re.compile(shape)
    for shape in (
        rf"(?:fy ?)?{_YEAR}(?:\.0)?",
        rf"{_YEAR}[-/.](?P<part>[0-9]{{1,2}})[-/.](?P<day>[0-9]{{1,2}}){_CLOCK}",
        rf"(?P<first>[0-9]{{1,2}})[-/.](?P<second>[0-9]{{1,2}})[-/.]{_ANY_YEAR}{_CLOCK}",
        rf"{_YEAR}[-/](?P<part>0[1-9]|1[0-2])",
        rf"(?P<part>0?[1-9]|1[0-2])/{_YEAR}",
        rf"(?:fy ?)?{_YEAR}(?:[-/–]| to )(?:[0-9]{{2}}){{1,2}}",
        rf"{_YEAR}[-/ ]?(?P<unit>[hsqmw])(?P<part>[0-9]{{1,2}})",
        rf"(?P<unit>q)(?P<part>[1-4])(?:\W+(?:fy)?{_ANY_YEAR})?",
        rf"(?P<unit>[hw])(?P<part>[0-9]{{1,2}})\W+{_YEAR}",
        rf"{_YEAR}\W+(?P<month>[a-z]+)",
        rf"(?P<month>[a-z]+)\.?(?:\W+{_ANY_YEAR})?",
        rf"(?P<day>[0-9]{{1,2}})\W+(?P<month>[a-z]+)(?:\W+{_ANY_YEAR}{_CLOCK})?",
        rf"(?P<month>[a-z]+)\W+(?P<day>[0-9]{{1,2}})\W+{_YEAR}{_CLOCK}",
    )
]
# The World Bank writes "2019 [YR2019]", and others mark a year as "2023 (p)" or "2023*".
_ANNOTATION = re.compile(r"(?<=[0-9])(?:\s*+(?:\[[^][]*+\]|\([^()]*+\)|\*++))++$")
_LONGEST_PERIOD = 50


class Period(NamedTuple):
    """Names a span of time, and sorts in order among those of the same unit.

    `part` counts the months, or else the units, within the year. What is not given is 0.
    """

    year: int
    part: int
    day: int
    unit: Unit


def period_text(cell: str) -> str:
    """Return a period as it is written, without the marks that follow it."""
    return _ANNOTATION.sub("", narrowed(cell.strip()))


def read_period(cell: str, day_first: bool = False) -> Period | None:
    """Return the period that the cell names, or None. `day_first` settles the likes of 3/1/2024."""
    text = period_text(cell).lower() if len(cell) < _LONGEST_PERIOD else ""
    match = next(filter(None, (shape.fullmatch(text) for shape in _SHAPES)), None)
    if match is None:
        return None
    found = match.groupdict()
    year, part, day = (int(found.get(name) or 0) for name in ("year", "part", "day"))
    if "month" in found:
        if found["month"] not in _MONTHS:
            return None
        part = _MONTHS[found["month"]]
    elif "first" in found:
        part, day = int(found["first"]), int(found["second"])
        if part > 12 or (day_first and day <= 12):
            part, day = day, part
    if len(found.get("year") or "") == 2:
        year += 2000 if year < 50 else 1900
    unit = _UNITS.get(found.get("unit", "")) or ("day" if day else "month" if part else "year")
    return Period(year, part, day, unit) if day <= 31 and (part <= 12 or not day) else None


def has_day_first(cells: Iterable[str]) -> bool | None:
    """Tell whether a column's dates put the day first, or return None if none of them shows it."""
    is_open = False
    for cell in cells:
        if match := re.match(r"\s*([0-9]{1,2})([-/.])([0-9]{1,2})[-/.]", cell):
            if int(match[1]) > 12 or int(match[3]) > 12 or match[2] == ".":
                return int(match[3]) <= 12
            is_open = True
    return None if is_open else False
