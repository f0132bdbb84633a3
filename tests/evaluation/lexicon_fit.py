"""Fit the lexicon's rating model to people's ratings, by ridge regression."""

from typing import NamedTuple

import numpy as np

from semcolor_app.associations.ratings import fruit_ratings
from semcolor_app.associations.words import rating_model as model
from semcolor_app.associations.words.calibration import meaning_curve
from semcolor_app.associations.words.context import interpret
from semcolor_app.associations.words.meaning import Meaning
from tests.evaluation.reference import read_ratings

# The prior spread of the weights of each pair of color terms and entry terms. Others have none.
SPREADS = {
    ("one", "one"): 2,
    ("one", "firm"): 0.7,
    ("one", "abstract"): 0.7,
    ("nearness", "one"): 2,
    ("nearness", "abstract"): 1,
    ("nearness", "firm"): 0.2,
    ("nearness by axes", "one"): 0.4,
    ("nearness by axes", "abstract"): 0.4,
    ("axes", "one"): 0.5,
    ("axes", "abstract"): 0.2,
    ("axes", "axes"): 0.1,
    ("axes", "abstract axes"): 0.2,
    ("landmarks", "one"): 0.15,
    ("landmarks", "abstract"): 0.2,
    ("landmarks", "landmarks"): 0.3,
}
# A curve's shape matters more than its height, which the studies' raters set differently.
_LEVEL_IGNORED = 0.7
_FLATTEST = 0.1


class Rated(NamedTuple):
    concept: str
    meaning: Meaning
    colors: tuple
    ratings: np.ndarray


def _rated(concept, colors, ratings):
    return Rated(concept, interpret([concept]).meanings[0], colors, np.asarray(ratings))


def rated_sets():
    """Each study's concepts, read one by one as a user's label would be."""
    tables = {"UW-71": "uw71-ratings.csv", "BCP-37 materials": "bcp37-ratings.csv"}
    sets = {}
    for title, name in tables.items():
        colors, curves = read_ratings(name)
        sets[title] = [_rated(concept, colors, curve) for concept, curve in curves.items()]
    sets["UW-58 fruit"] = [_rated(f.concept, f.colors, f.values) for f in fruit_ratings()]
    return sets


def _spreads():
    blocks = [[SPREADS.get((c, e), 0) for e in model.ENTRY_TERMS] for c in model.COLOR_TERMS]
    rows = np.repeat(blocks, list(model.COLOR_TERMS.values()), axis=0)
    return np.repeat(rows, list(model.ENTRY_TERMS.values()), axis=1)


class Fit:
    """The normal equations of each concept, so that any can be left out cheaply."""

    def __init__(self, examples):
        self._spreads = _spreads()
        self._free = self._spreads > 0
        self._rows = [(e.concept, *self._design(e)) for e in examples if e.meaning.colors]
        self._gram = sum(terms.T @ terms for _, terms, _ in self._rows)
        self._moments = sum(terms.T @ ratings for _, terms, ratings in self._rows)

    def _design(self, example):
        meaning = example.meaning
        own = model.swatches([color for color, _ in meaning.colors])
        by_color = model.color_terms(own, model.strengths(meaning), model.swatches(example.colors))
        products = by_color[:, :, None] * model.entry_terms(meaning, own) * self._spreads
        # Flat curves count as much as peaked ones, as they do in a mean r.
        weight = np.sqrt(0.2 / max(example.ratings.std(), _FLATTEST))
        return [
            weight * (values - _LEVEL_IGNORED * values.mean(0))
            for values in (products[:, self._free], example.ratings)
        ]

    def weights(self, without=None):
        """The model's weights, fitted without any study's ratings of the concept `without`."""
        gram, moments = self._gram + np.eye(len(self._gram)), self._moments
        for concept, terms, ratings in self._rows:
            if concept == without:
                gram, moments = gram - terms.T @ terms, moments - terms.T @ ratings
        weights = self._spreads.copy()
        weights[self._free] *= np.linalg.solve(gram, moments)
        return weights


def held_out_curves(sets):
    """Each study's curves from the lexicon, each by a model that never saw its concept."""
    fit = Fit([example for examples in sets.values() for example in examples])
    return {
        title: {
            e.concept: meaning_curve(e.meaning, e.colors, fit.weights(e.concept)) for e in examples
        }
        for title, examples in sets.items()
    }
