"""This module asks each source about a concept, and makes one curve from their answers."""

from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import Literal

import numpy as np

from semcolor_app.associations.firmness import familiarity, strength
from semcolor_app.associations.images.calibrated import calibrated_curve
from semcolor_app.associations.images.lin import lin_probabilities
from semcolor_app.associations.images.picture import Estimator, Picture
from semcolor_app.associations.ratings import Ratings, ratings_curve
from semcolor_app.associations.words.calibration import color_meaning, meaning_curve
from semcolor_app.associations.words.meaning import Meaning
from semcolor_app.color.spaces import Floats
from semcolor_app.palettes.builtin import builtin_palette

Source = Literal["user", "ratings", "images", "lexicon", "inferred", "none"]
SourceChoice = Literal["auto", "ratings", "images", "lexicon", "photos", "clipart"]
SOURCE_CHOICES: tuple[SourceChoice, ...] = (
    "auto",
    "ratings",
    "images",
    "lexicon",
    "photos",
    "clipart",
)
ESTIMATORS: tuple[Estimator, ...] = ("calibrated", "lin")

_FLAT_RATING = 0.3
# People's ratings spread this much more than the lexicon's fitted estimates of them.
_REGRESSION_SPREAD = 1.25
# How much of a color that the user gave to a word their readers can be expected to know.
_OWN_COLOR_KNOWN = 0.4
# The images' share of a blend with the lexicon; tests/evaluation/blend.py measures both.
_OWN_IMAGES_SHARE, _CLIPART_SHARE = 0.4, 0.1
_CLIPART_SHARE_OF_GUESS = 0.6
# Between these correlations, the lexicon goes from "means something else" to "agrees".
_DISAGREE, _AGREE, _AGREE_WELL = 0.35, 0.6, 0.9


@dataclass(frozen=True)
class ConceptSources:
    """Everything that is known of a concept, whatever the palette.

    `bundled` says that the pictures are clip art found by keyword, not the user's own.
    """

    meaning: Meaning
    own_color: str | None = None
    treat_as: str | None = None
    ratings: Ratings | None = None
    pictures: tuple[Picture, ...] = ()
    bundled: bool = False


@dataclass(frozen=True)
class Evidence:
    """How strongly each color is associated with a concept, from 0 to 1, and on what grounds.

    `curve` chooses the colors, and `rated` predicts readers. `rated` is the flatter where few
    readers know the association, and has the rating scale that Lin et al.'s estimator lacks.
    `strength`, from 0 to 1, is how firmly the concept holds to its colors in an open palette.
    """

    source: Source
    grounds: str
    curve: Floats
    rated: Floats
    strength: float = 1

    @property
    def is_guess(self) -> bool:
        return self.source in ("inferred", "none")


def _as_known(curve: Floats, share: float) -> Floats:
    return np.clip(_FLAT_RATING + share * (curve - _FLAT_RATING), 0.02, 0.96)


def _correlation(first: Floats, second: Floats) -> float:
    return float(np.corrcoef(first, second)[0, 1]) if np.ptp(first) and np.ptp(second) else 0


def _from_ratings(
    sources: ConceptSources, colors: tuple[str, ...], guided: bool = False
) -> Evidence | None:
    """Carry people's ratings to these colors.

    If `guided`, a lexicon entry that agrees with the ratings shapes the curve between them. UW-58
    has no clear yellow, so ratings alone take a lemon for mustard.
    """
    if (ratings := sources.ratings) is None:
        return None
    expected = partial(meaning_curve, sources.meaning)
    if guided and _correlation(expected(ratings.colors), np.array(ratings.values)) > _AGREE:
        curve = ratings_curve(ratings, colors, expected)
    else:
        curve = ratings_curve(ratings, colors)
    return Evidence("ratings", f"rated by people ({ratings.origin})", curve, curve)


def _from_words(sources: ConceptSources, colors: tuple[str, ...]) -> Evidence | None:
    meaning = sources.meaning
    if meaning.kind not in ("lexicon", "inferred"):
        return None
    curve = meaning_curve(meaning, colors)
    if not meaning.colors:
        return Evidence(meaning.kind, meaning.grounds, curve, curve)
    rated = _as_known(curve, familiarity(meaning) * (1 if meaning.exact else _REGRESSION_SPREAD))
    return Evidence(meaning.kind, meaning.grounds, curve, rated, strength(meaning))


def _from_images(
    sources: ConceptSources, colors: tuple[str, ...], estimator: Estimator, kind: str | None = None
) -> Evidence | None:
    pictures = [p for p in sources.pictures if not p.excluded and kind in (None, p.kind)]
    rated = curve = calibrated_curve(pictures, colors) if pictures else None
    if rated is not None and estimator == "lin":
        shape = lin_probabilities(pictures, colors)
        curve = None if shape is None else shape / shape.max() * rated.max()
    if rated is None or curve is None:
        return None
    noun = "bundled drawing" if sources.bundled else "image"
    grounds = f"1 {noun}" if len(pictures) == 1 else f"{len(pictures)} {noun}s"
    return Evidence("images", grounds, curve, rated)


def _images_share(sources: ConceptSources) -> float:
    """Return how much the pictures count beside the lexicon."""
    if sources.bundled and sources.meaning.kind == "inferred":
        return _CLIPART_SHARE_OF_GUESS
    wide = builtin_palette("wide").colors
    words, images = _from_words(sources, wide), _from_images(sources, wide, "calibrated")
    agreement = _correlation(words.curve, images.curve) if words and images else 0
    if sources.bundled:
        # A drawing that contradicts the entry shows one example, in its artist's choice of color.
        return float(np.interp(agreement, [_AGREE, _AGREE_WELL], [0, _CLIPART_SHARE]))
    # Pictures of a product called Aurora owe nothing to the northern lights.
    return float(np.interp(agreement, [_DISAGREE, _AGREE], [1, _OWN_IMAGES_SHARE]))


def _blend(
    sources: ConceptSources, colors: tuple[str, ...], estimator: Estimator
) -> Evidence | None:
    words = _from_words(sources, colors)
    if words and sources.bundled and sources.meaning.exact:
        return words
    images = _from_images(sources, colors, estimator)
    if not (words and images) or (share := _images_share(sources)) == 1:
        return images or words
    if share == 0:
        return words
    lead, second = (words, images) if sources.bundled and share < 0.5 else (images, words)
    return Evidence(
        lead.source,
        f"{lead.grounds}, with {second.grounds}",
        share * images.curve + (1 - share) * words.curve,
        share * images.rated + (1 - share) * words.rated,
        words.strength if sources.bundled else 1,
    )


def _automatic(
    sources: ConceptSources, colors: tuple[str, ...], estimator: Estimator
) -> Evidence | None:
    if sources.own_color:
        curve = meaning_curve(color_meaning(sources.own_color), colors)
        grounds = f"your color for this word, {sources.own_color}"
        return Evidence("user", grounds, curve, _as_known(curve, _OWN_COLOR_KNOWN))
    found = _from_ratings(sources, colors, guided=True) or _blend(sources, colors, estimator)
    if found and sources.treat_as:
        grounds = f"treated as “{sources.treat_as}”: {found.grounds}"
        return replace(found, source="user", grounds=grounds, strength=1)
    return found


@lru_cache(maxsize=512)
def estimate_associations(
    sources: ConceptSources, colors: tuple[str, ...], choice: SourceChoice, estimator: Estimator
) -> Evidence:
    """Estimate how strongly each color is associated with the concept, from the chosen source."""
    if choice == "auto":
        found = _automatic(sources, colors, estimator)
    elif choice == "ratings":
        found = _from_ratings(sources, colors)
    elif choice == "lexicon":
        found = _from_words(sources, colors)
    else:
        kind = {"photos": "photo", "clipart": "clipart"}.get(choice)
        found = _from_images(sources, colors, estimator, kind)
    if found:
        return found
    if sources.meaning.kind == "people":
        grounds = "a group of people, which no color stands for"
    else:
        grounds = "no color evidence" + ("" if choice == "auto" else f" from {choice}")
    flat = np.full(len(colors), _FLAT_RATING)
    return Evidence("none", grounds, flat, flat, strength=0)


def single_sources(sources: ConceptSources) -> list[SourceChoice]:
    """Return the sources that have something to say about the concept."""
    kinds = {picture.kind for picture in sources.pictures if not picture.excluded}
    present: dict[SourceChoice, bool] = {
        "ratings": sources.ratings is not None,
        "lexicon": bool(sources.meaning.colors),
        "photos": "photo" in kinds,
        "clipart": "clipart" in kinds,
    }
    return [choice for choice, is_there in present.items() if is_there]
