import numpy as np

from semcolor_app.associations.ratings import Ratings, fruit_ratings, ratings_curve
from semcolor_app.color.spaces import hex_to_lab
from semcolor_app.common.paths import resource
from semcolor_app.palettes.builtin import builtin_palette
from tests.evaluation.reference import pearson, read_ratings


def left_out(colors, values):
    predicted = []
    for at in range(len(colors)):
        rest = Ratings("", colors[:at] + colors[at + 1 :], tuple(np.delete(values, at)), "")
        predicted += ratings_curve(rest, colors[at : at + 1]).tolist()
    return predicted


def test_a_rated_color_keeps_its_rating():
    for fruit in fruit_ratings():
        curve = ratings_curve(fruit, builtin_palette("uw58").colors)
        np.testing.assert_allclose(curve, fruit.values, atol=1e-12)


def test_uw58_is_in_the_order_of_the_rating_table():
    lab = np.loadtxt(resource("ratings", "uw58-fruit.csv"), delimiter=",", skiprows=1)[:, 1:4]
    np.testing.assert_allclose(hex_to_lab(builtin_palette("uw58").colors), lab, atol=0.6)


def test_a_left_out_fruit_rating_is_predicted():
    mango = fruit_ratings()[0]
    assert pearson(left_out(mango.colors, mango.values), mango.values) > 0.88


def test_left_out_uw71_ratings_are_predicted_as_published(reference):
    colors, table = read_ratings("uw71-ratings.csv")
    assert np.mean([pearson(left_out(colors, c), c) for c in list(table.values())[::6]]) > 0.91
