"""Choose colors from each estimate, and score them with people's ratings."""

import random

import numpy as np

from semcolor_app.assignment.legibility import Requirements
from semcolor_app.assignment.methods import choose
from semcolor_app.assignment.problem import AssignmentProblem
from semcolor_app.assignment.reader import fit, predict_readers
from semcolor_app.palettes.builtin import builtin_palette
from semcolor_app.project.document import Concept, Document
from semcolor_app.project.solve import solve
from tests.evaluation.lexicon_fit import held_out_curves, rated_sets
from tests.evaluation.reference import PEERS, read_ratings

REQUIREMENTS = Requirements(background="#585858")


def scored(sets, people, pick):
    accuracies, fits = [], []
    for concepts in sets:
        curves = np.array([people[concept] for concept in concepts])
        table = curves[:, list(pick(concepts))]
        accuracies.append(predict_readers(table).accuracy)
        fits.append(fit(curves, table.diagonal()).mean())
    return f"{np.mean(accuracies):.3f} {np.mean(fits):.3f}"


def semcolor(concepts, method):
    palette, concepts = builtin_palette("uw71"), tuple(map(Concept, concepts))
    return solve(
        Document(
            concepts, palette=palette, source="lexicon", method=method, requirements=REQUIREMENTS
        )
    ).chosen


def main():
    colors, people = read_ratings("uw71-ratings.csv")
    generator = random.Random(0)
    sets = [generator.sample(sorted(people), 4) for _ in range(60)]
    many = [generator.sample(sorted(people), 4) for _ in range(600)]

    def from_table(table):
        def pick(concepts, method):
            curves = np.array([table[concept] for concept in concepts])
            return choose(
                AssignmentProblem(curves, colors, tuple(range(71)), requirements=REQUIREMENTS),
                method,
            ).chosen

        return pick

    pickers = {
        "Semcolor lexicon": semcolor,
        "  each concept held out": from_table(held_out_curves(rated_sets())["UW-71"]),
        **{name: from_table(read_ratings(file)[1]) for name, file in PEERS.items()},
        "People's ratings": from_table(people),
    }
    methods = ("readable", "balanced", "isolated")
    print(f"{'60 sets: accuracy, fit':24}", *(f"{method:13}" for method in methods))
    for name, pick in pickers.items():
        figures = (scored(sets, people, lambda c, m=m, pick=pick: pick(c, m)) for m in methods)
        print(f"{name:24}", *(f"{figure:13}" for figure in figures))
    print("600 more sets, readable")
    for name, pick in pickers.items():
        print(f"{name:24}", scored(many, people, lambda c, pick=pick: pick(c, "readable")))


if __name__ == "__main__":
    main()
