"""How well both image estimators match people's ratings.

The calibrated estimator is refitted without each concept before it is scored on that concept.
packaging/fit_image_estimator.py makes the same fit on all of them.
"""

from collections import defaultdict
from typing import NamedTuple

import numpy as np
from scipy.optimize import least_squares

from semcolor_app.associations.images.calibrated import FEATURES, features, predict
from semcolor_app.associations.images.clipart import clipart_for
from semcolor_app.associations.images.folders import concept_folders
from semcolor_app.associations.images.lin import lin_probabilities
from semcolor_app.associations.images.loading import load_pictures
from semcolor_app.associations.ratings import fruit_ratings
from tests.evaluation.reference import evaluation_folder, pearson, read_ratings

RIDGE = 3e-5
DRAWS = 10
# A concept's weight in the fit, shared among its cases of that kind. The others only test.
WEIGHTS = {"all images": 1, "photos only": 0.5, "3 photos": 0.5, "bundled clip art": 0.4}
# There are fewer materials than fruits, and only they show that gray and white can matter.
MATERIAL_WEIGHT = 2


class Case(NamedTuple):
    concept: str
    group: str
    kind: str
    pictures: list
    colors: tuple
    ratings: np.ndarray
    rows: np.ndarray
    weight: float


def _rated_concepts():
    """Each concept's group, colors and ratings."""
    rated = {}
    for group, table in (("things", "uw71-ratings.csv"), ("materials", "bcp37-ratings.csv")):
        colors, curves = read_ratings(table)
        rated |= {concept: (group, colors, curve) for concept, curve in curves.items()}
    return rated | {r.concept: ("fruits", r.colors, np.array(r.values)) for r in fruit_ratings()}


def _selections(own, others, random):
    def some(pictures, count):
        return [pictures[index] for index in random.choice(len(pictures), count, replace=False)]

    photos = [picture for picture in own if picture.kind == "photo"]
    return {
        "all images": [own],
        "photos only": [photos],
        "3 photos": [some(photos, 3) for _ in range(DRAWS)],
        "8 photos": (eights := [some(photos, 8) for _ in range(DRAWS)]),
        "8 photos and 3 strays": [eight + some(others, 3) for eight in eights],
        "all images and 6 strays": [own + some(others, 6) for _ in range(DRAWS)],
    }


def cases():
    rated, random = _rated_concepts(), np.random.default_rng(0)
    found = {
        concept: list(load_pictures(folders, cache=False).pictures)
        for concept in rated
        if (folders := concept_folders(evaluation_folder() / "images", concept))
    }
    for concept, (group, colors, ratings) in rated.items():
        selections = {}
        if concept in found:
            others = [
                p for name in found if name != concept for p in found[name] if p.kind == "photo"
            ]
            selections = _selections(found[concept], others, random)
        if drawings := clipart_for(concept):
            selections["bundled clip art"] = [list(drawings)]
        for kind, sets in selections.items():
            weight = WEIGHTS.get(kind, 0) * (MATERIAL_WEIGHT if group == "materials" else 1)
            for pictures in sets:
                rows = features(pictures, colors)
                yield Case(
                    concept, group, kind, pictures, colors, ratings, rows, weight / len(sets)
                )


def fit(training):
    """Least squares on the rating scale, with a light ridge on all but the constant."""
    training = [case for case in training if case.weight]
    rows = np.vstack([case.rows for case in training])
    ratings = np.concatenate([case.ratings for case in training])
    shares = np.concatenate([np.full(len(c.rows), c.weight / len(c.rows)) for c in training])
    scale = np.sqrt(shares / shares.sum())

    def residuals(weights):
        return np.r_[(predict(rows, weights) - ratings) * scale, np.sqrt(RIDGE) * weights[:-1]]

    return least_squares(residuals, np.zeros(len(FEATURES))).x


def left_out_scores(everything):
    """By kind of case, group and concept: (r, RMSE, r of Lin et al.) for each case."""
    concepts = {case.concept for case in everything}
    weights = {name: fit([c for c in everything if c.concept != name]) for name in concepts}
    scores = defaultdict(lambda: defaultdict(list))
    for case in everything:
        curve = predict(case.rows, weights[case.concept])
        error = np.sqrt(np.mean((curve - case.ratings) ** 2))
        lin = lin_probabilities(case.pictures, case.colors)
        lin_r = 0 if lin is None else pearson(lin, case.ratings)
        scores[case.kind, case.group][case.concept].append(
            (pearson(curve, case.ratings), error, lin_r)
        )
    return scores


def main():
    print(f"{'':42}calibrated r   RMSE  Lin r")
    line = "{:48}{:6.3f} {:6.3f} {:6.3f}".format
    for (kind, group), concepts in sorted(left_out_scores(list(cases())).items()):
        means = {concept: np.mean(scores, 0) for concept, scores in concepts.items()}
        print(line(f"{kind}, {len(means)} {group}", *np.mean(list(means.values()), 0)))
        if kind == "all images":
            for concept, mean in sorted(means.items()):
                print(line(f"    {concept}", *mean))


if __name__ == "__main__":
    main()
