"""Time the reader model against a plain loop, and whole solves against that loop and each other."""

import random
from functools import partial

import numpy as np
from scipy.optimize import linear_sum_assignment

from semcolor_app.assignment.reader import monte_carlo
from semcolor_app.project.chart_edits import set_charts
from semcolor_app.project.document import Document
from semcolor_app.project.edits import add_concepts, keep_colors
from semcolor_app.project.solve import solve
from tests.benchmarks.timing import medians, report, seconds
from tests.evaluation.legibility import lexicon_concepts


def plain_loop(means):
    generator, spread = np.random.default_rng(0), 1.4 * means * (1 - means)
    for _ in range(1000):
        drawn = generator.normal(means, spread)
        second, best = np.sort(drawn, axis=0)[-2:]
        linear_sum_assignment(drawn - np.where(drawn == best, second, best), maximize=True)


def time_charts(concepts, generator):
    """Each round takes new concepts, so that nothing comes from a cache."""

    def flat():
        solve(add_concepts(Document(), generator.sample(concepts, 20)))

    def ten_charts():
        labels = generator.sample(concepts, 80)
        solve(set_charts(Document(), [(f"C{at}", labels[at::10]) for at in range(10)]))

    report("ten charts of 8 / one list of 20", *medians(ten_charts, flat, rounds=9), "at most 3")
    hundred = add_concepts(Document(), generator.sample(concepts, 100))
    saved = keep_colors(hundred, solve(hundred).colors)

    def add_to(document):
        solve(add_concepts(document, generator.sample(concepts, 1)))

    to_saved, to_new, twenty = medians(
        partial(add_to, saved), partial(add_to, hundred), flat, rounds=5
    )
    report("one more among 100 saved / one list of 20", to_saved, twenty, "no target")
    report("one more among 100 unsaved / one list of 20", to_new, twenty, "no target")


def main():
    means = np.random.default_rng(0).random((8, 8))
    ours, loop = medians(partial(monte_carlo, means), partial(plain_loop, means), rounds=21)
    report("1,000 draws for 8 concepts / a plain loop", ours, loop, "at most 0.33")
    concepts, generator = lexicon_concepts(), random.Random(0)
    solve(add_concepts(Document(), concepts[:3]))
    for count, aim in ((10, "50 ms"), (20, "250 ms"), (100, "a few seconds")):
        documents = [add_concepts(Document(), generator.sample(concepts, count)) for _ in range(9)]
        took = np.median([seconds(partial(solve, document)) for document in documents])
        report(f"solve and score {count} new concepts / that loop", took, loop, f"aim: {aim}")
    time_charts(concepts, generator)


if __name__ == "__main__":
    main()
