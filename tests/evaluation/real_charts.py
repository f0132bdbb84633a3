"""Compare Semcolor's colors with those that the authors of real charts chose.

Every third chart is held out: use `--part development` while changing the product, and
`--part held-out` to estimate how it does on charts that it has not been shaped by.
"""

import argparse
import json
from collections import defaultdict
from statistics import mean

from semcolor_app.project.document import Document
from semcolor_app.project.edits import add_concepts
from semcolor_app.project.solve import solve
from tests.evaluation.chart_scores import drawn_families, in_order, same_hue
from tests.evaluation.reference import evaluation_folder

PARTS = {"development": (1, 2), "held-out": (0,), "all": (0, 1, 2)}


def read_charts(part):
    lines = (evaluation_folder() / "real-charts.jsonl").read_text("utf-8").splitlines()
    return [json.loads(line) for number, line in enumerate(lines, 1) if number % 3 in PARTS[part]]


def solve_chart(labels):
    """Return each label's color, the source of its evidence, its route and its gloss."""
    result = solve(add_concepts(Document(), labels))
    rows = {label: result.document.index(label) for label in labels}
    sources = result.collected.sources
    return (
        {label: result.colors[row] for label, row in rows.items()},
        {label: result.evidence[row].source for label, row in rows.items()},
        {label: sources[row].meaning.route for label, row in rows.items()},
        {label: result.collected.read_as[row] for label, row in rows.items()},
    )


def score(charts):
    """Map each measure's title to its outcomes, one for each chart, label or pair."""
    outcomes = defaultdict(list)
    for chart in charts:
        authors = chart["colors"]
        colors, sources, routes, glosses = solve_chart(list(authors))
        hits = {label: same_hue(colors[label], authors[label]) for label in authors}
        outcomes["Read, of all labels"] += [
            bool(glosses[label]) or sources[label] != "none" for label in authors
        ]
        if chart["kind"] != "arbitrary":
            outcomes["With evidence, of meant labels"] += [s != "none" for s in sources.values()]
        if chart["kind"] == "ordered":
            steps = [colors[label] for label in chart["order"]]
            outcomes["Scales in order, of charts"].append(in_order(steps))
            continue
        outcomes["Families in one hue, of pairs"] += [
            same_hue(colors[first], colors[second]) for first, second in drawn_families(authors)
        ]
        for label, source in sources.items():
            if chart["kind"] == "arbitrary":
                outcomes["Guesses, of arbitrary labels"].append(source == "inferred")
            else:
                outcomes[f"  Same hue by source: {source}"].append(hits[label])
                outcomes[f"  Same hue by route: {routes[label] or 'unread'}"].append(hits[label])
        if chart["kind"] == "meaning":
            outcomes["Same hue, mean over charts"].append(mean(hits.values()))
    return {title: values for title, values in outcomes.items() if values}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--part", choices=PARTS, default="all")
    charts = read_charts(parser.parse_args().part)
    for title, is_english in (("English", True), ("Other languages", False)):
        chosen = [chart for chart in charts if (chart["language"] == "en") == is_english]
        print(f"{title}: {len(chosen)} charts")
        outcomes = score(chosen)
        for measure in sorted(outcomes, key=lambda name: (name.startswith(" "), name)):
            values = outcomes[measure]
            print(f"  {measure:<40}{mean(values):>7.1%} of {len(values)}")


if __name__ == "__main__":
    main()
