"""Rank labels that are dates, or one mark repeated: "Jan 2024", "2019-20", "$$$"."""

import re

from semcolor_app.associations.words.scales.ranking import Ranking

_MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
_SEASONS = {"spring": 3, "summer": 6, "fall": 9, "autumn": 9}
_YEAR = re.compile(r"(?<!\d)((?:19|20)\d\d)(?:[-/.–](\d\d?)(?:[-/.](\d\d?))?)?(?!\d)")
_PART_OF_YEAR = re.compile(
    rf"(?<![a-z])(?:({'|'.join(_MONTHS)})[a-z]*|([qh])([1-4])|({'|'.join(_SEASONS)}))(?![a-z])"
)
_REPEATED = re.compile(r"([$€£*+★⭐🌶!])\1*")


def _date(label: str) -> tuple[str, int, int, int] | None:
    """Return the words around a date, and its year, month and day."""
    text = label.lower()
    year, part = _YEAR.search(text), _PART_OF_YEAR.search(text)
    if not year or not (part or year[2]):
        return None
    month = int(year[2] or 0)
    if part and part[1]:
        month = _MONTHS.index(part[1]) + 1
    elif part:
        month = _SEASONS.get(part[4]) or int(part[3]) * (3 if part[2] == "q" else 6)
    rest = _PART_OF_YEAR.sub("", _YEAR.sub("", text))
    day = year[3] or "".join(re.findall(r"\d", rest))[:2]
    return "".join(filter(str.isalpha, rest)), int(year[1]), month, int(day or 0)


def rank_by_dates(labels: dict[int, str]) -> Ranking | None:
    """Rank the labels that are dates with the same words around them."""
    dates = {index: date for index, label in labels.items() if (date := _date(label))}
    if len({date[0] for date in dates.values()}) != 1 or len(set(dates.values())) < len(dates):
        return None
    members = sorted(dates, key=dates.__getitem__)
    return Ranking("ranges", "amount", {index: place for place, index in enumerate(members)})


def rank_by_repeats(labels: dict[int, str]) -> Ranking | None:
    """Rank the labels that repeat one mark, as prices and stars do, by how often they do."""
    texts = {index: re.sub("[\ufe0f☆ ]", "", label) for index, label in labels.items()}
    counts = {index: float(len(text)) for index, text in texts.items() if _REPEATED.fullmatch(text)}
    if len({texts[index][0] for index in counts}) != 1:
        return None
    # A dash stands for none of the mark.
    counts |= {index: 0 for index, text in texts.items() if text == "-"}
    return Ranking("ranges", "amount", counts)
