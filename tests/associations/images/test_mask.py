import io
from dataclasses import replace

import numpy as np
import pytest
from PIL import Image

from semcolor_app.associations.images.clipart import flag_for
from semcolor_app.associations.images.mask import counted_pixels, ignored_because
from tests.associations.images.drawing import picture_of, plain, square_on


def counted(picture, estimator):
    with Image.open(io.BytesIO(counted_pixels(picture, estimator)), formats=["PNG"]) as image:
        return np.asarray(image.getchannel("A")) > 0


@pytest.mark.parametrize("estimator", ["calibrated", "lin"])
@pytest.mark.parametrize("background", ["white", "black", (0, 0, 0, 0)])
def test_the_subject_counts_and_the_background_does_not(estimator, background):
    mask = counted(picture_of(square_on(background, "teal", "RGBA")), estimator)
    assert mask[30:70, 30:70].all()
    assert mask.mean() < 0.25


def test_the_estimators_differ_on_a_colored_backdrop():
    picture = picture_of(square_on("orange", "navy"))
    assert counted(picture, "lin").all()
    assert counted(picture, "calibrated").mean() < 0.3


def test_all_of_a_plain_picture_or_a_flag_counts():
    for picture in (picture_of(plain("teal")), *flag_for("fr")):
        assert counted(picture, "calibrated").all()


@pytest.mark.parametrize("thumbnail", [b"", b"damaged"])
def test_no_thumbnail_gives_no_mask(thumbnail):
    assert counted_pixels(replace(picture_of(plain("teal")), thumbnail=thumbnail)) == b""


def test_reasons():
    red, gray, white = (picture_of(plain(color)) for color in ("red", "gray", "white"))
    assert "excluded" in ignored_because(replace(red, excluded=True), "calibrated")
    assert "transparent" in ignored_because(picture_of(Image.new("RGBA", (5, 5))), "calibrated")
    assert "white" in ignored_because(white, "lin")
    assert "grayscale" in ignored_because(gray, "lin", [gray, red])
    assert ignored_because(gray, "lin", [gray]) is None
    assert ignored_because(red, "lin") is None
    assert [ignored_because(picture, "calibrated") for picture in (red, gray, white)] == [None] * 3
