import math
from dataclasses import replace

import numpy as np
import pytest

from semcolor_app.associations.images.lin import lin_probabilities
from semcolor_app.color.names import name_cosine
from semcolor_app.color.spaces import hex_to_lab
from semcolor_app.palettes.builtin import builtin_palette
from tests.associations.images.drawing import areas, picture_of, plain, square_on

COLORS = (*builtin_palette("tableau20").colors, "#000000", "#ffffff")


def by_the_paper(photos, drawings):
    """Equations 1 to 3, a term at a time."""
    palette = hex_to_lab(COLORS)

    def term(pictures):
        density = np.zeros(len(COLORS))
        for histogram in map(areas, pictures):
            for lab, area in histogram.items():
                if math.dist(lab, (100, 0, 0)) >= 20:
                    distance = 1 - name_cosine(np.array([lab]), palette)[0]
                    density += area / sum(histogram.values()) * np.exp(-((distance / 0.2) ** 2) / 2)
        density /= density.sum()
        return density / -sum(p * math.log(p) for p in density)

    saturation = [math.hypot(a, b) / (math.hypot(light, a, b) or 1) for light, a, b in palette]
    result = np.maximum(saturation, 0.1) * (0.7 * term(drawings) + 0.3 * term(photos))
    return result / result.sum()


def test_the_equations():
    photos = [picture_of(square_on("#e6e6e6", "navy")), picture_of(square_on("olive", "tan"))]
    drawings = [picture_of(square_on("white", "orange"), "clipart")]
    result = lin_probabilities(photos + drawings, COLORS)
    assert result == pytest.approx(by_the_paper(photos, drawings), rel=1e-3)


def test_each_picture_weighs_the_same_whatever_its_size():
    blue = picture_of(plain("blue"))
    small, large = (picture_of(plain("red", size)) for size in ((4, 4), (400, 400)))
    assert lin_probabilities([blue, small], COLORS) == pytest.approx(
        lin_probabilities([blue, large], COLORS)
    )


@pytest.mark.parametrize("kind", ["photo", "clipart"])
def test_one_kind_of_picture_is_enough(kind):
    result = lin_probabilities([picture_of(plain("#2ca02c"), kind)], COLORS)
    assert COLORS[result.argmax()] == "#2ca02c"
    assert result.sum() == pytest.approx(1)


def test_grayscale_pictures_count_only_when_there_are_no_others():
    gray, red = picture_of(square_on("white", "gray"), "clipart"), picture_of(plain("red"))
    assert (lin_probabilities([gray, red], COLORS) == lin_probabilities([red], COLORS)).all()
    assert COLORS[lin_probabilities([gray], COLORS).argmax()] == "#7f7f7f"


def test_nothing_counts():
    excluded = replace(picture_of(plain("red")), excluded=True)
    for pictures in ([], [excluded], [picture_of(plain("white"))]):
        assert lin_probabilities(pictures, COLORS) is None


def test_a_palette_of_one_color():
    assert lin_probabilities([picture_of(plain("red"))], ["#0000ff"]).tolist() == [1]
