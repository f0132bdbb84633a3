from coloraide import Color

from semcolor_app.associations.languages.chart import read_chart

BUY_AND_SELL = ["買い", "売り"]


def meanings(**settings):
    return read_chart(BUY_AND_SELL, "ja", **settings).interpretation.meanings


def test_buying_is_red_and_selling_blue_in_japan():
    buy, sell = (meaning.colors[0][0] for meaning in meanings())
    assert Color(buy).closest(["red", "green", "blue"]) == Color("red")
    assert Color(sell).closest(["red", "green", "blue"]) == Color("blue")


def test_a_chosen_sense_overrules_a_local_convention_which_stays_on_offer():
    local = meanings()[0]
    buy = meanings(senses=["none", None])[0]
    assert not buy.colors
    assert local.sense in [sense.id for sense in buy.senses]
