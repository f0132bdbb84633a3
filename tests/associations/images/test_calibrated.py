from dataclasses import replace

import numpy as np
import pytest
from PIL import Image

from semcolor_app.associations.images.calibrated import calibrated_curve, shipped_weights
from semcolor_app.color.spaces import delta_e, hex_to_lab
from semcolor_app.palettes.builtin import builtin_palette
from tests.associations.images.drawing import picture_of, plain, product_photo
from tests.evaluation import images as evaluation

WIDE = builtin_palette("wide").colors
PRODUCTS = (
    *("#d62222", "#f58220", "#f7d917", "#2e9e3f", "#14532d", "#0f9b9b", "#1f5fd6", "#14244f"),
    *("#8cc4ee", "#7b2fb0", "#c3a6e8", "#d6249f", "#f7a1c0", "#6b4020", "#d2b48c", "#7a1428"),
    *("#161616", "#808080", "#f2f2f0"),
)


def three_photos(color):
    scenes = ("#ffffff", 0.45), ("#dcdcdc", 0.35), ("#a9825a", 0.5)
    return [product_photo(color, backdrop, radius) for backdrop, radius in scenes]


def miss(pictures, color):
    peak = WIDE[calibrated_curve(pictures, WIDE).argmax()]
    return delta_e(hex_to_lab([peak]), hex_to_lab([color])).item()


@pytest.mark.parametrize("color", PRODUCTS)
def test_three_product_photos_peak_at_the_product(color):
    assert miss(three_photos(color), color) < 15


@pytest.mark.parametrize("color", ["#1f5fd6", "#161616", "#ffffff"])
def test_a_color_that_fills_the_frame_is_the_subject(color):
    assert miss([picture_of(plain(color))], color) < 10


@pytest.mark.parametrize("backdrop", ["#ffffff", "#000000", "#f7d917", "#d62222"])
def test_a_plain_backdrop_of_any_color_is_not(backdrop):
    assert miss([product_photo("#14244f", backdrop, 0.4)], "#14244f") < 15


def test_strays_hardly_move_the_curve():
    own = [product_photo("#7b2fb0", "#ffffff", 0.5, seed) for seed in range(6)]
    strays = [product_photo(color, "#ffffff", 0.5) for color in ("#f7d917", "#2e9e3f")]
    assert np.abs(calibrated_curve(own + strays, WIDE) - calibrated_curve(own, WIDE)).max() < 0.12


def test_a_rating_depends_on_neither_the_palette_nor_the_number_of_copies():
    pictures = three_photos("#2e9e3f")
    curve = calibrated_curve(pictures, WIDE)
    assert 0 < curve.min() < 0.2 < 0.65 < curve.max() < 1
    for index in (0, 40, 90):
        assert calibrated_curve(pictures, [WIDE[index]]) == pytest.approx([curve[index]], abs=1e-4)
    assert calibrated_curve(pictures * 20, WIDE) == pytest.approx(curve, abs=1e-4)


def test_excluded_and_transparent_pictures_do_not_count():
    red, blue = picture_of(plain("red")), replace(picture_of(plain("blue")), excluded=True)
    clear = picture_of(Image.new("RGBA", (9, 9)))
    assert calibrated_curve([blue, clear], WIDE) is None
    assert (calibrated_curve([red, blue, clear], WIDE) == calibrated_curve([red], WIDE)).all()


@pytest.mark.usefixtures("reference")
def test_the_shipped_fit_and_both_estimators_against_people():
    cases = list(evaluation.cases())
    assert shipped_weights() == pytest.approx(evaluation.fit(cases), abs=0.02)
    scores = evaluation.left_out_scores([case for case in cases if case.weight])
    fruits, materials = (
        np.mean(list(scores["all images", group].values()), (0, 1))
        for group in ("fruits", "materials")
    )
    assert fruits[0] >= 0.86
    assert materials[0] >= 0.80
    assert fruits[2] >= 0.73
