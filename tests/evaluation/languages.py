"""Score each language on check charts that were written without a look at its table.

python -m tests.evaluation.languages            prints the table of scores
python -m tests.evaluation.languages de fr      also lists each miss of these languages

A label is *read* if it gets a gloss or a meaning. The reading is *right* if the gloss is one of
the expected English wordings, or if it leads to the sense or the color that one of them has in the
same chart in English. That counts fair synonyms as wrong, so a reading is also called *harmless*
if it is right, gives no color, or gives the hue of an expected wording. A scale is *in order* if
all its steps are found in their true order.
"""

import sys
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from semcolor_app.associations.languages.chart import read_chart
from semcolor_app.associations.words.context import interpret
from semcolor_app.associations.words.normalize import word_key
from tests.evaluation.chart_scores import same_hue

CHARTS = Path(__file__).with_name("languages_charts")
_MOST_WORDINGS = 3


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


def _in_english(chart):
    """Interpret the chart once for each choice of wording."""
    return [
        interpret(
            [(check.wordings[place:] or check.wordings or [check.label])[0] for check in chart]
        )
        for place in range(_MOST_WORDINGS)
    ]


def _outcome(interpretation, index):
    """Describe what decides a label's color, so that two readings can be compared."""
    for scale in interpretation.scales:
        if index in scale.steps:
            return "step", scale.steps.index(index), len(scale.steps)
    meaning = interpretation.meanings[index]
    return meaning.kind == "people", meaning.colors[:1] and meaning.colors[0][0]


def _is_right(check, index, reading, expected):
    gloss = set(word_key(reading.read_as[index] or check.label).split())
    if any(gloss == set(word_key(wording).split()) for wording in check.wordings):
        return True
    outcome = _outcome(reading.interpretation, index)
    sense = reading.interpretation.meanings[index].sense
    return any(
        outcome == _outcome(english, index)
        or (sense not in ("", "none") and sense == english.meanings[index].sense)
        for english in expected
    )


def _is_harmless(index, reading, expected):
    colors = reading.interpretation.meanings[index].colors
    wanted = [english.meanings[index].colors for english in expected]
    return not colors or any(same_hue(colors[0][0], other[0][0]) for other in wanted if other)


def score_chart(chart, code):
    """Return a chart's counts, and a line for each miss."""
    reading = read_chart([check.label for check in chart])
    expected, counts, misses = _in_english(chart), Counter(charts=1), []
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
        gloss, meaning = reading.read_as[index], reading.interpretation.meanings[index]
        is_ordered = check.is_step and is_in_order
        is_read = bool(gloss) or meaning.kind != "none" or is_ordered
        is_right = is_read and (is_ordered or _is_right(check, index, reading, expected))
        is_harmless = is_right or (is_read and _is_harmless(index, reading, expected))
        counts.update(labels=1, read=is_read, right=is_right, harmless=is_harmless)
        if not is_right:
            verdict = "differs" if is_harmless else "wrong color"
            found = f"{verdict} ({gloss}, {meaning.sense})" if is_read else "unread"
            misses.append(f"{found}: {check.label} = {' | '.join(check.wordings)}")
    return counts, misses


def _row(name, counts):
    return (
        f"| {name} | {counts['labels']} | {counts['read'] / counts['labels']:.0%}"
        f" | {counts['right'] / max(counts['read'], 1):.0%}"
        f" | {counts['harmless'] / max(counts['read'], 1):.0%}"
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
    print("| Language | Labels | Read | Right | Harmless | Scales in order | Language found |")
    print("|---|---|---|---|---|---|---|", *rows, _row("All", total), sep="\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
