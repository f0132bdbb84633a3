from dataclasses import replace

import numpy as np
import pytest

from semcolor_app.associations.evidence import ConceptSources, estimate_associations
from semcolor_app.associations.images.loading import read_picture
from semcolor_app.associations.words.meaning import Meaning
from semcolor_app.palettes.builtin import builtin_palette
from tests.pictures import photo

COLORS = builtin_palette("wide").colors
ORANGE, BLUE = "#f08010", "#2050d0"
CARROT = Meaning("lexicon", ((ORANGE, 9),), "carrot", "food")


def picture(color, kind="photo"):
    return replace(read_picture(photo(color), "picture.png"), kind=kind)


def estimate(sources, choice="auto", colors=COLORS):
    return estimate_associations(sources, colors, choice, "calibrated")


def images_share(sources, field="curve"):
    """Recover the pictures' weight in the blend from the two curves alone, by least squares."""
    blend, words, images = (
        getattr(estimate(sources, choice), field) for choice in ("auto", "lexicon", "images")
    )
    share = np.dot(blend - words, images - words) / np.dot(images - words, images - words)
    assert blend == pytest.approx(share * images + (1 - share) * words)
    return share


@pytest.mark.parametrize("field", ["curve", "rated"])
def test_the_lexicon_outweighs_pictures_that_agree_with_it_and_clip_art_counts_least(field):
    own = ConceptSources(CARROT, pictures=(picture(ORANGE),))
    assert 0 < images_share(replace(own, bundled=True), field) < images_share(own, field) < 0.5


def test_a_drawing_outweighs_a_guess():
    guess = replace(CARROT, kind="inferred")
    sources = ConceptSources(guess, pictures=(picture(BLUE, "clipart"),), bundled=True)
    assert 0.5 < images_share(sources) < 1


def test_own_pictures_overrule_an_entry_that_they_contradict_and_clip_art_does_not():
    own = ConceptSources(CARROT, pictures=(picture(BLUE),))
    assert images_share(own) == pytest.approx(1)
    assert images_share(replace(own, bundled=True)) == 0


def test_clip_art_never_dilutes_a_color_that_is_laid_down():
    exact = replace(CARROT, exact=True)
    sources = ConceptSources(exact, pictures=(picture(ORANGE, "clipart"),), bundled=True)
    assert images_share(sources) == 0


@pytest.mark.parametrize(("choice", "color"), [("photos", ORANGE), ("clipart", BLUE)])
def test_each_kind_of_picture_can_be_asked_alone(choice, color):
    sources = ConceptSources(Meaning("none"), pictures=(picture(ORANGE), picture(BLUE, "clipart")))
    colors = ORANGE, BLUE, "#2e9e44"
    assert colors[estimate(sources, choice, colors).curve.argmax()] == color


def test_an_excluded_picture_is_not_counted_in_the_grounds():
    pictures = picture(ORANGE), replace(picture(BLUE), excluded=True)
    assert estimate(ConceptSources(Meaning("none"), pictures=pictures)).grounds == "1 image"
