import numpy as np
import pytest
from skimage.color import deltaE_cie76, rgb2lab

from semcolor_app.associations.ratings import fruit_ratings
from semcolor_app.associations.words.calibration import color_meaning, meaning_curve
from semcolor_app.associations.words.context import interpret
from semcolor_app.associations.words.rating_model import fitted_weights
from semcolor_app.color.spaces import hex_to_rgb, rgb_to_hex
from semcolor_app.palettes.builtin import builtin_palette
from tests.evaluation.lexicon import mean_r
from tests.evaluation.lexicon_fit import Fit, held_out_curves, rated_sets

WIDE = builtin_palette("wide")
ANY_COLORS = rgb_to_hex(np.random.default_rng(0).random((300, 3)))


def curve(label, colors=WIDE.colors):
    return meaning_curve(interpret([label]).meanings[0], colors)


def ranked(label):
    return [WIDE.color_names[i] for i in np.argsort(-curve(label))]


@pytest.mark.parametrize("word", ["Navy", "Gold", "Teal", "Silver", "Red", "dark teal", "Lavender"])
def test_a_color_word_peaks_on_the_swatch_of_its_name(word):
    assert ranked(word)[0] == word.lower()


def test_near_shades_follow_the_typical_one():
    best, *next_best = ranked("banana")[:5]
    assert best == "yellow"
    assert all(name.endswith("yellow") for name in next_best)


def test_second_colors_stand_above_unrelated_ones():
    red, green, blue = curve("strawberry", ["#d92b2b", "#2e9e44", "#2a6fd0"])
    assert red > green + 0.2 > blue + 0.3


@pytest.mark.parametrize("label", ["Spotify", "Google", "Labour", "France", "Rust", "Fuchsia pink"])
def test_an_exact_color_beats_every_other(label):
    meaning = interpret([label], "languages" if label == "Rust" else None).meanings[0]
    own = meaning.colors[0][0]
    neighbors = rgb_to_hex(hex_to_rgb([own]) + np.vstack([np.eye(3), -np.eye(3)]) * 0.02)
    colors = [*(color for color in (*ANY_COLORS, *neighbors) if color != own), own]
    assert meaning.exact
    assert colors[meaning_curve(meaning, colors).argmax()] == own


def test_a_chosen_color_peaks_on_the_nearest_swatch_when_one_is_near():
    swatches = rgb2lab(hex_to_rgb(WIDE.colors))
    distances = {c: deltaE_cie76(rgb2lab(hex_to_rgb([c])), swatches) for c in ANY_COLORS}
    near = {color: distance for color, distance in distances.items() if distance.min() < 15}
    assert len(near) > 100
    for color, distance in near.items():
        assert meaning_curve(color_meaning(color), WIDE.colors).argmax() == distance.argmin()


def test_pure_blue_stays_blue_though_violet_is_nearer():
    best = meaning_curve(color_meaning("#0000ff"), WIDE.colors).argmax()
    assert WIDE.color_names[best].endswith("blue")


@pytest.mark.parametrize("label", ["banana", "snow", "evil", "Brazil", "natterjack", "Q3"])
def test_a_value_is_a_rating_and_depends_on_no_other_color(label):
    whole = curve(label, ANY_COLORS)
    assert 0 < whole.min() <= whole.max() < 1
    assert [curve(label, [color])[0] for color in ANY_COLORS[:9]] == pytest.approx(whole[:9])


def test_curves_follow_the_shipped_fruit_ratings():
    pairs = [(curve(fruit.concept, fruit.colors), fruit.values) for fruit in fruit_ratings()]
    assert np.mean([np.corrcoef(*pair)[0, 1] for pair in pairs]) > 0.88
    assert np.mean([np.abs(estimate - rated).mean() for estimate, rated in pairs]) < 0.09


def test_held_out_concepts_correlate_with_people(reference):
    sets = rated_sets()
    assert mean_r(held_out_curves(sets)["UW-71"], sets["UW-71"]) >= 0.80


def test_the_shipped_weights_are_the_fit(reference):
    fit = Fit([example for examples in rated_sets().values() for example in examples])
    assert fitted_weights() == pytest.approx(fit.weights(), abs=0.01)
