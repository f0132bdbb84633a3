import numpy as np
import pytest
from PIL import Image, ImageDraw
from skimage.color import rgb2lab

from semcolor_app.associations.images.histogram import WHOLE, unpack
from semcolor_app.associations.images.measuring import classify
from semcolor_app.color.names import bin_centers
from tests.associations.images.drawing import areas, picture_of, plain, square_on

RED, WHITE, BLACK = (55, 80, 65), (100, 0, 0), (0, 0, 0)


def test_each_pixel_falls_in_or_beside_its_true_bin():
    pixels = np.random.default_rng(0).integers(0, 256, (100, 100, 3), np.uint8)
    errors = np.abs(bin_centers()[classify(Image.fromarray(pixels)).bins] - rgb2lab(pixels))
    assert errors.max() < 6
    assert errors.mean() < 1.4  # Exact binning gives 1.25.


@pytest.mark.parametrize("background", ["white", "#fafafa", "black", "#050505"])
def test_a_white_or_black_background_is_removed(background):
    assert areas(picture_of(square_on(background, "red"))) == {RED: 1600}


@pytest.mark.parametrize("background", ["#e8e8e8", "#202020", "blue"])
def test_any_other_background_stays(background):
    assert sorted(areas(picture_of(square_on(background, "red"))).values()) == [1600, 8400]


@pytest.mark.parametrize(("background", "lab"), [("white", WHITE), ("black", BLACK)])
def test_an_enclosed_region_is_not_background(background, lab):
    image = square_on(background, "red")
    ImageDraw.Draw(image).rectangle((45, 45, 54, 54), background)
    assert areas(picture_of(image)) == {RED: 1500, lab: 100}


@pytest.mark.parametrize(("width", "removed"), [(60, True), (100, False)])
def test_a_background_takes_three_quarters_of_the_border(width, removed):
    image = plain("black", (100, 100))
    image.paste("red", (0, 0, width, 10))
    assert (BLACK not in areas(picture_of(image))) == removed


def test_a_picture_of_one_region_has_no_background():
    assert areas(picture_of(plain("black"))) == {BLACK: 1200}


def test_transparent_pixels_never_count_and_are_no_black_border():
    assert areas(picture_of(square_on((0, 0, 0, 0), "black", "RGBA"))) == {BLACK: 1600}


def test_a_translucent_drawing_counts():
    assert areas(picture_of(square_on((0, 0, 0, 0), (255, 0, 0, 90), "RGBA"))) == {RED: 1600}


def test_the_middle_and_the_rim():
    histogram = unpack(picture_of(square_on("white", "red")).histogram)
    assert histogram.rim.tolist() == [0, WHOLE]
    # A normal curve cut at 2 sigma has 60.4% of its weight within 0.8 sigma.
    assert histogram.middle[0] / WHOLE == pytest.approx(0.604**2, abs=0.002)
