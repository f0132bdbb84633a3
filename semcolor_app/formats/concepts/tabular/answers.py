"""This module reads the answers to checkbox questions, where one person may tick several."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from semcolor_app.common.labels import label_key
from semcolor_app.formats.concepts.tabular.layout import Layout
from semcolor_app.formats.tables.table import Row, cell_at
from semcolor_app.formats.text.literals import literals_in

# This joins the answers that a file gives a column each. It is a non-character, so no label has it.
_JOINER = "\ufdd2"
_SEPARATORS = [
    re.compile(pattern)
    for pattern in (r";", r"\|", r"\r?\n", r"(?:(?<![0-9]),|,(?![0-9]{3}\b)|、)(?![^()]{0,200}\))")
]
_LIST = re.compile(r"""\[["'].*\]|\{[^:]++(?<=\})|\[\]""")


class Question(NamedTuple):
    """Names a checkbox question whose answers have a column each, at `places`."""

    name: str
    places: list[int]

    def joined(self, columns: Sequence[Sequence[str]]) -> list[str]:
        """Return each row's answers in one cell."""
        rows = zip(*(columns[place] for place in self.places), strict=True)
        return [_JOINER.join(filter(None, row)) for row in rows]


def questions_across_columns(layout: Layout, body: list[Row]) -> list[Question]:
    """Find the runs of columns that each hold nothing but the one answer that heads them."""

    def question_at(place: int) -> str:
        path = layout.paths[place]
        ticks = {cell for row in body if (cell := cell_at(row, place))}
        if not path or len(ticks) > 1 or not all(map(path[-1].endswith, ticks)):
            return ""
        # SurveyMonkey puts the question in a row above, and Qualtrics numbers it as Q2_1, Q2_2.
        numbered = re.fullmatch(r"(.+)_[0-9]+", layout.headings[place])
        return path[0] if len(path) > 1 else numbered[1] if numbered else ""

    questions = []
    for key, run in groupby(range(len(layout.paths)), question_at):
        places = list(run)
        if key and len(places) > 1 and any(cell_at(row, i) for row in body for i in places):
            path = layout.paths[places[0]]
            name = key if len(path) > 1 else path[0].rpartition(" - ")[0] or key
            questions.append(Question(name.removesuffix(" - Selected Choice"), places))
    return questions


def split_answers(cells: Collection[str], is_question: bool) -> dict[str, list[str]] | None:
    """Return the answers in each of a column's distinct cells, or None if every cell is one label.

    "Bus, Train" is two answers if these also occur alone or beside others. "Paris, France" and
    "Yes, often" are labels, since their parts do not.
    """
    if any(_JOINER in cell for cell in cells):
        return {cell: cell.split(_JOINER) for cell in cells}
    if any(map(_LIST.fullmatch, cells)):
        lists = {cell: _listed(cell) for cell in cells}
        if any(len(answers) > 1 for answers in lists.values()):
            return lists
    for separator in _SEPARATORS:
        if any(map(separator.search, cells)):
            pieces = {cell: list(filter(str.strip, separator.split(cell))) for cell in cells}
            is_comma = "," in separator.pattern
            answers = _rejoined(pieces) if is_comma else pieces
            # Survey tools may put no space after a comma, but then neither may "Smith,Ann".
            is_spaced = any(", " in cell or "、" in cell for cell in cells)
            is_prose = is_comma and (is_spaced or max(map(len, answers.values())) < 3)
            if _combine_freely(answers.values(), is_question, is_prose):
                return answers
    return None


def _listed(cell: str) -> list[str]:
    """Return the answers in ["Bus", "Train"] or {Bus,Train}, as pandas and databases write it."""
    found = next(literals_in(cell, whole=True), ("", None))[1] if _LIST.fullmatch(cell) else None
    return list(map(str, found)) if isinstance(found, list) else [cell]


def _rejoined(pieces: dict[str, list[str]]) -> dict[str, list[str]]:
    """Mend the answers that hold a comma themselves, such as "Bus, tram or metro"."""
    before: defaultdict[str, set[str]] = defaultdict(set)
    for parts in pieces.values():
        for earlier, part in pairwise(["", *parts]):
            before[part.strip()].add(earlier.strip())
    has_capitals = all(not parts[0].strip()[0].islower() for parts in pieces.values() if parts)

    def continues(part: str) -> bool:
        word = part.split()[0]
        is_tied = "" not in before[part.strip()] and word.islower()
        return is_tied and (has_capitals or word in ("and", "or", "but"))

    answers: dict[str, list[str]] = {cell: [] for cell in pieces}
    for cell, parts in pieces.items():
        for part in parts:
            if continues(part):
                answers[cell][-1] += "," + part
            else:
                answers[cell].append(part)
    return answers


def _combine_freely(answers: Collection[list[str]], is_question: bool, is_prose: bool) -> bool:
    """Tell whether the parts of the cells combine as ticked answers do, and not as names do."""
    lists = {tuple(dict.fromkeys(map(label_key, parts))) for parts in answers}
    several = [parts for parts in lists if len(parts) > 1]
    firsts = {parts[0] for parts in several}
    # An answer that stands alone, or both first and later, is no fixed part of a name.
    free = {parts[0] for parts in lists if len(parts) == 1}
    free |= firsts & {part for parts in several for part in parts[1:]}
    uses = Counter(part for parts in several for part in parts)
    share = sum(uses[part] for part in free) / (uses.total() or 1)
    lengths = set(map(len, several))
    if max(lengths, default=0) > 2 and len(several) > 2 * len(uses):
        return True
    if not is_prose:
        # Names seldom hold a semicolon or a bar, so little evidence is enough.
        return share > 0.15 or (is_question and max(uses.values(), default=0) > 1)
    if is_question and (share >= 0.5 or len(lengths) > 1) and free & firsts:
        return True
    return share > 0.5 and any(len(free.intersection(parts)) > 1 for parts in several)
