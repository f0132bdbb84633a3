"""The published checks of semantic discriminability, reproduced."""

from itertools import combinations

import numpy as np

from semcolor_app.assignment.distributions import entropy, total_variation
from semcolor_app.assignment.methods import choose
from semcolor_app.assignment.problem import AssignmentProblem
from semcolor_app.assignment.reader import capacity, predict_readers
from semcolor_app.associations.ratings import Ratings, fruit_ratings, ratings_curve
from semcolor_app.color.spaces import delta_e, hex_to_lab
from semcolor_app.project.alternatives import score_colors
from semcolor_app.project.document import Document
from semcolor_app.project.edits import add_concepts
from semcolor_app.project.library import Library
from tests.evaluation.reference import pearson, read_ratings, read_rows


def pair_checks():
    """The largest error over the 56 pairs, and r with delta E in Experiments 1 and 2."""
    fruit, rows = {row.concept: row for row in fruit_ratings()}, read_rows("two-concept-pairs.csv")
    distances, differences = [], []
    for row in rows:
        colors = row["hex_1"], row["hex_2"]
        table = [ratings_curve(fruit[row[key]], colors) for key in ("concept_1", "concept_2")]
        distances.append(predict_readers(np.array(table)).semantic_distance)
        differences.append(delta_e(hex_to_lab(colors), hex_to_lab(colors))[0, 1])
    error = np.abs(np.array(distances) - [float(row["semantic_distance"]) for row in rows]).max()
    halves = slice(28), slice(28, None)
    return error, *(pearson(distances[half], differences[half]) for half in halves)


def palette_checks():
    """How many of the 64 published colors balanced merit picks, and predicted against observed."""
    colors, rescaled = read_ratings("uw71-ratings-rescaled.csv")
    ratings, rows = read_ratings("uw71-ratings.csv")[1], read_rows("four-concept-palettes.csv")
    same, predicted = 0, []
    for start in range(0, len(rows), 4):
        curves = np.array([rescaled[row["concept"]] for row in rows[start : start + 4]])
        published = [colors.index(row["hex"]) for row in rows[start : start + 4]]
        same += sum(
            choose(AssignmentProblem(curves, colors, tuple(range(71))), "balanced").chosen
            == published
        )
        as_rated = np.array([ratings[row["concept"]] for row in rows[start : start + 4]])
        predicted += predict_readers(as_rated[:, published]).semantic_contrast.tolist()
    return same, predicted, [float(row["reader_accuracy"]) for row in rows]


def calibration_checks():
    """The calibrated reader accuracy beside people's, for each palette of four and each pair.

    Each is predicted twice: from people's ratings, and from the words alone.
    """
    colors, table = read_ratings("uw71-ratings.csv")
    rated = tuple(Ratings(name, colors, tuple(curve), "") for name, curve in table.items())
    rows = read_rows("four-concept-palettes.csv")
    fours = [
        (
            {row["concept"]: row["hex"] for row in rows[start : start + 4]},
            np.mean([float(row["reader_accuracy"]) for row in rows[start : start + 4]]),
        )
        for start in range(0, len(rows), 4)
    ]
    pairs = [
        (
            {row["concept_1"]: row["hex_1"], row["concept_2"]: row["hex_2"]},
            float(row["reader_accuracy"]),
        )
        for row in read_rows("two-concept-pairs.csv")
    ]

    def predicted(chart, start):
        result = score_colors(add_concepts(start, chart), list(chart.values()), Library())
        # People were scored against the likelier way round of a pair.
        accuracy = result.reader_accuracy
        return max(accuracy, 1 - accuracy) if len(chart) == 2 else accuracy

    starts = {
        "ratings": Document(source="ratings", ratings=rated),
        "words": Document(source="lexicon"),
    }
    return {
        (name, source): np.array([(predicted(chart, start), seen) for chart, seen in charts]).T
        for name, charts in (("16 palettes of four", fours), ("56 pairs", pairs))
        for source, start in starts.items()
    }


def capacity_checks(size):
    """r of capacity with log normalized (G)TV and log specificity, over all sets of that size."""
    ratings = read_ratings("uw71-ratings.csv")[1]
    concepts = read_ratings("uw71-ratings-rescaled.csv")[1]
    sets = [np.array([ratings[c] for c in chosen]) for chosen in combinations(concepts, size)]
    capacities = np.array([capacity(curves) for curves in sets])

    def against_log(values):
        # The paper scales each measure to span 0 to 1; the set at 0 has no logarithm.
        scaled = (values - values.min()) / np.ptp(values)
        return pearson(capacities[scaled > 0], np.log(scaled[scaled > 0]))

    return (
        against_log(np.array([total_variation(curves) for curves in sets])),
        against_log(-np.array([entropy(curves).mean() for curves in sets])),
    )


def main():
    error, first, second = pair_checks()
    print(f"56 pairs: semantic distance within {error:.3f}")
    print(f"r with delta E: {first:.2f}, {second:.2f} (paper 0.71, 0.02)")
    same, predicted, observed = palette_checks()
    print(f"balanced merit picks {same} of 64 published colors")
    print(
        f"their accuracy: predicted {np.mean(predicted):.2f}, observed {np.mean(observed):.2f}, "
        f"r {pearson(predicted, observed):.2f}"
    )
    for (name, source), (ours, seen) in calibration_checks().items():
        print(
            f"reader accuracy of {name}, from {source}: {ours.mean():.3f}, observed "
            f"{seen.mean():.3f}, mean error {np.abs(ours - seen).mean():.3f}, "
            f"r {pearson(ours, seen):.2f}"
        )
    for size, paper in ((2, "0.93, 0.82"), (4, "0.74, 0.61")):
        variation, specificity = capacity_checks(size)
        print(f"sets of {size}: r of capacity {variation:.2f}, {specificity:.2f} (paper {paper})")


if __name__ == "__main__":
    main()
