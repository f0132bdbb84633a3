"""Find ordered sets of labels, and give them ramps of color that keep their order readable."""

import math
import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np

from semcolor_app.associations.words.candidate import Candidate, SenseRank
from semcolor_app.associations.words.meaning import FULL_WEIGHT, Meaning
from semcolor_app.associations.words.normalize import singular, word_key
from semcolor_app.associations.words.scales.numbers import range_bounds
from semcolor_app.color.spaces import hex_to_lab, lab_to_hex
from semcolor_app.common.paths import resource

_FEWEST_STEPS = 3
_LEAST_SHARE = 2 / 3
# More steps than this cannot all differ visibly in lightness.
_LONGEST_CHAIN = 12
_DEGREES = {
    **{"not at all": -5, "not": -5, "not very": -4, "not too": -4, "not so": -4},
    **{"slightly": -3, "a little": -3, "a bit": -3, "mildly": -3, "lean": -3},
    **{"somewhat": -2, "tend to": -2, "partly": -2, "rather": -2, "moderately": -1, "fairly": -1},
    **{"quite": 1, "mostly": 1, "very": 2, "strongly": 2, "much": 2, "highly": 2, "a lot": 2},
    **{"significantly": 2, "extremely": 3, "completely": 3, "totally": 3, "entirely": 3},
}
_DEGREE = "|".join(sorted(_DEGREES, key=len, reverse=True))
_GRADED = re.compile(rf"(?:({_DEGREE}) )?(.+?)(?: ({_DEGREE}))?")
_NUMBERED = re.compile(r"^\d+ | \d+$")

Rank = tuple[float, float]


class _Scale(NamedTuple):
    """`steps` count from the middle, which is 0."""

    name: str
    ramps: list[str]
    steps: dict[str, int]


class OrderedSet(NamedTuple):
    """The reading of each label that is a step, and chains of labels from light to dark."""

    steps: dict[int, Candidate]
    chains: tuple[tuple[int, ...], ...]


def _rows(name: str) -> list[list[str]]:
    lines = resource("words", f"{name}.txt").read_text("utf-8").splitlines()
    return [line.split(": ") for line in lines if line and not line.startswith("#")]


@cache
def _scales() -> list[_Scale]:
    scales = []
    for title, listed in _rows("scales"):
        name, _, ramps = title.removesuffix(")").partition(" (")
        steps = listed.split(" | ")
        middle = next(place for place, step in enumerate(steps) if step.startswith("*"))
        places = {
            " ".join(map(singular, word.split())): place - middle
            for place, step in enumerate(steps)
            for word in step.lstrip("*").split(", ")
        }
        scales.append(_Scale(name, ramps.split(), places))
    return scales


@cache
def ramp(name: str, count: int) -> list[str]:
    """`count` colors from light to dark."""
    listed = [colors.split() for title, colors in _rows("ramps") if title == name]
    if exact := next((colors for colors in listed if len(colors) == count), None):
        return exact
    lab = hex_to_lab(listed[-1])[::-1]
    lightness = np.linspace(lab[-1, 0], lab[0, 0], count)
    return lab_to_hex(np.stack([np.interp(lightness, lab[:, 0], axis) for axis in lab.T], 1))


@lru_cache(maxsize=256)
def _graded(key: str) -> tuple[str, int]:
    """A key without its degree word, and the degree."""
    parts = _GRADED.fullmatch(key)
    return (parts[2], _DEGREES.get(parts[1] or parts[3], 0)) if parts else (key, 0)


def _rank(scale: _Scale, key: str) -> Rank | None:
    if key in scale.steps:
        return scale.steps[key], 0
    word, degree = _graded(key)
    if word not in scale.steps or degree <= _DEGREES["not very"]:
        return None
    step = scale.steps[word]
    return step, math.copysign(1, step) * degree


def _rankings(
    labels: dict[int, str], shared: frozenset[str]
) -> Iterator[tuple[_Scale, dict[int, Rank]]]:
    """Each way to order the labels, with the ranks of those that it covers."""
    whole = {i: word_key(label) for i, label in labels.items()}
    keys = {i: _NUMBERED.sub("", key) for i, key in whole.items()}
    bare = {i: " ".join(w for w in key.split() if w not in shared) for i, key in keys.items()}
    graded = {
        i: (key, _DEGREES[key]) if key in _DEGREES else _graded(key) for i, key in keys.items()
    }
    # "Not at all important" to "Extremely important": one word, by degrees.
    words = [word for word, _ in graded.values() if word not in _DEGREES] or [""]
    word = max(words, key=words.count)
    by_degree = {i: (0.0, d) for i, (w, d) in graded.items() if w == word or w in _DEGREES}
    for scale in _scales():
        ranks = {
            i: _rank(scale, whole[i]) or _rank(scale, keys[i]) or _rank(scale, bare[i])
            for i in labels
        }
        yield scale, {i: rank for i, rank in ranks.items() if rank}
    bounds = zip(labels, range_bounds(list(labels.values())), strict=True)
    yield _Scale("ranges", ["amount"], {}), {i: bound for i, bound in bounds if bound}
    yield _Scale("degree", ["amount"], {}), dict(by_degree)


def _step(label: str, color: str, scale: _Scale, place: int, count: int) -> Candidate:
    meaning = Meaning(
        "inferred" if scale.name == "ranges" else "lexicon",
        ((color, FULL_WEIGHT),),
        label,
        "scales",
        "ordered scale",
        f"step {place} of {count} in an ordered scale",
        sense=f"scales/{scale.name}",
        exact=True,
    )
    return Candidate(meaning, "a step of an ordered scale", SenseRank.MAIN)


def find_order(labels: dict[int, str], extras: set[int], shared: frozenset[str]) -> OrderedSet:
    """The order among labels by their indices, if most are steps; `extras` need not be."""
    if len(labels) < _FEWEST_STEPS:
        return OrderedSet({}, ())
    usable = [
        (scale, ranks)
        for scale, ranks in _rankings(labels, shared)
        if len(set(ranks.values())) == len(ranks) >= _FEWEST_STEPS
        and len(ranks) >= _LEAST_SHARE * len(labels.keys() - extras | ranks.keys())
    ]
    if not usable:
        return OrderedSet({}, ())
    scale, ranks = max(usable, key=lambda ranking: len(ranking[1]))
    members = sorted(ranks, key=ranks.__getitem__)
    if len(scale.ramps) == 1:
        colors = dict(zip(members, ramp(scale.ramps[0], len(members)), strict=True))
        chains = [members[:: math.ceil(len(members) / _LONGEST_CHAIN)]]
    else:
        lower, middle, upper = (
            [i for i in members if np.sign(ranks[i][0]) == s] for s in (-1, 0, 1)
        )
        colors = {}
        for name, part in zip(scale.ramps, (lower[::-1], middle, upper), strict=True):
            colors.update(zip(part, ramp(name, len(part)), strict=True))
        chains = [middle[:1] + lower[::-1], middle[:1] + upper]
    steps = {
        i: _step(labels[i], colors[i], scale, place, len(members))
        for place, i in enumerate(members, 1)
    }
    return OrderedSet(steps, tuple(tuple(chain) for chain in chains if len(chain) > 1))
