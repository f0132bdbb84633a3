"""Score each language on check charts that were written without a look at its table.

python -m tests.evaluation.languages            prints the table of scores
python -m tests.evaluation.languages de fr      also lists each miss of these languages

A reading is *right* if it has the words of an expected English wording. Any other is looked up
in verdicts.tsv, where it is right (a synonym), wrong, or partial: true as far as it goes, but
without the word that matters. A partial reading counts as not read, and one that has no verdict
as wrong.
A scale is *in order* if all its steps are found in their true order.
"""

import sys
from collections import Counter
from functools import cache
from pathlib import Path
from typing import NamedTuple

from semcolor_app.associations.languages.chart import read_chart
from semcolor_app.associations.words.normalize import word_key

CHARTS = Path(__file__).with_name("languages_charts")


class Check(NamedTuple):
    label: str
    wordings: list[str]
    is_step: bool


def check_charts(code):
    """Read a language's check charts, each as a list of checks."""
    charts, is_scale = [], False
    for line in (CHARTS / f"{code}.txt").read_text("utf-8").splitlines():
        if line.startswith(("chart:", "scale:")):
            charts.append([])
            is_scale = line.startswith("scale:")
        elif " = " in line and not line.startswith("# "):
            label, _, english = line.rpartition(" = ")
            wordings = [] if english.strip() == "null" else english.strip().split(" | ")
            is_step = is_scale and not label.startswith("* ")
            charts[-1].append(Check(label.removeprefix("* "), wordings, is_step))
    return charts


@cache
def _verdicts():
    lines = (CHARTS / "verdicts.tsv").read_text("utf-8").splitlines()
    rows = (line.split("\t") for line in lines if not line.startswith("#"))
    return {(code, label, read_as): verdict for code, label, read_as, verdict in rows}


def reading_of(label, gloss, meaning):
    """Return what a label was read as: its gloss, or else its entry, or itself as a step."""
    if gloss or meaning.kind == "none":
        return gloss
    return label if meaning.route == "scale" else meaning.headword


def verdict_on(check, read_as, code):
    if not read_as:
        return "unread"
    words = set(word_key(read_as).split())
    if any(words == set(word_key(wording).split()) for wording in check.wordings):
        return "right"
    return _verdicts().get((code, check.label, read_as), "not judged")


def score_chart(chart, code):
    """Return a chart's counts, and a line for each miss."""
    reading = read_chart([check.label for check in chart])
    counts, misses = Counter(charts=1), []
    counts["detected"] = reading.language == code
    if reading.language != code:
        misses.append(f"language {reading.language}: {[check.label for check in chart]}")
    steps = tuple(index for index, check in enumerate(chart) if check.is_step)
    scales = [
        tuple(i for i in scale.steps if i in steps) for scale in reading.interpretation.scales
    ]
    is_in_order = steps in scales or steps[::-1] in scales
    if steps:
        counts.update({"scales": 1, "in order": is_in_order})
        if not is_in_order:
            misses.append(f"order: {[reading.read_as[i] or chart[i].label for i in steps]}")
    for index, check in enumerate(chart):
        if not check.wordings:
            continue
        meaning = reading.interpretation.meanings[index]
        read_as = reading_of(check.label, reading.read_as[index], meaning)
        verdict = verdict_on(check, read_as, code)
        is_read = verdict not in ("unread", "partial")
        counts.update(labels=1, read=is_read, right=verdict == "right")
        if verdict != "right":
            misses.append(f"{verdict} ({read_as}): {check.label} = {' | '.join(check.wordings)}")
    return counts, misses


def _row(name, counts):
    return (
        f"| {name} | {counts['labels']} | {counts['read'] / counts['labels']:.0%}"
        f" | {counts['right'] / max(counts['read'], 1):.1%}"
        f" | {counts['in order']} of {counts['scales']}"
        f" | {counts['detected']} of {counts['charts']} |"
    )


def main(*listed_codes):
    rows, total = [], Counter()
    for code in sorted(path.stem for path in CHARTS.glob("*.txt")):
        counts = Counter()
        for chart in check_charts(code):
            chart_counts, misses = score_chart(chart, code)
            counts.update(chart_counts)
            for miss in misses if code in listed_codes else ():
                print(code, miss)
        rows.append(_row(code, counts))
        total.update(counts)
    print("| Language | Labels | Read | Right | Scales in order | Language found |")
    print("|---|---|---|---|---|---|", *rows, _row("All", total), sep="\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
