"""Measure each term of the default method's objective by leaving it out."""

import random
from dataclasses import fields, replace

import numpy as np

from semcolor_app.assignment.weights import Weights
from semcolor_app.palettes.builtin import builtin_palette
from semcolor_app.project.document import Concept, Document
from semcolor_app.project.solve import solve
from tests.evaluation.looks import looks, solved
from tests.evaluation.readers import REQUIREMENTS, scored
from tests.evaluation.real_charts import read_charts
from tests.evaluation.reference import read_ratings

_PALETTES = ("standard", "muted", "wide")


def main():
    charts = [chart for chart in read_charts("development") if chart["language"] == "en"]
    people, generator = read_ratings("uw71-ratings.csv")[1], random.Random(1)
    sets = [generator.sample(sorted(people), 4) for _ in range(300)]
    start = Document(palette=builtin_palette("uw71"), source="lexicon", requirements=REQUIREMENTS)

    def colors(weights):
        return [[solved(c, name, weights=weights).colors for c in charts] for name in _PALETTES]

    def row(name, weights):
        def pick(concepts):
            return solve(
                replace(start, concepts=tuple(map(Concept, concepts))), None, weights
            ).chosen

        changed = (
            np.mean([a != b for a, b in zip(*pair, strict=True)])
            for pair in zip(colors(weights), usual, strict=True)
        )
        print(
            f"{name:19}",
            *(f"{share:4.0%}" for share in changed),
            *(f"{value:5.1f}" for value in looks(charts, weights=weights).values()),
            scored(sets, people, pick),
        )

    usual = colors(Weights())
    print(f"Left out; charts that change on {', '.join(_PALETTES)}; on standard:")
    print(f"{', '.join(looks(charts))}; people's accuracy and fit on UW-71")
    row("(none)", Weights())
    for field in fields(Weights):
        row(field.name, Weights(**{field.name: 0}))


if __name__ == "__main__":
    main()
