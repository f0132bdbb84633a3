import pytest

from semcolor_app import suggest
from semcolor_app.associations.languages.chart import read_chart
from semcolor_app.associations.words.context import interpret
from semcolor_app.associations.words.structure import Order
from semcolor_app.color.oklch import hex_to_oklch


def senses(reading):
    return [meaning.sense for meaning in reading.interpretation.meanings]


def test_an_english_chart_is_interpreted_untouched():
    labels = ["Coal", "Gift", "Brocoli", "Other"]
    reading = read_chart(labels)
    assert reading.interpretation == interpret(labels)
    assert (reading.language, reading.read_as, reading.supported) == ("en", (None,) * 4, True)


def test_a_foreign_chart_means_what_its_english_twin_means():
    reading = read_chart(["Braunkohle", "Erdgas", "Wasser", "Windenergie", "Sonstige"])
    english = interpret(["Lignite", "Natural gas", "Hydro", "Wind", "Other"])
    assert senses(reading) == [meaning.sense for meaning in english.meanings]


def test_a_word_that_the_table_lacks_gets_no_english_guess_or_spelling():
    reading = read_chart(["Apfel", "Birne", "Kid", "Bananna", "Kirsche"], "de")
    for meaning in reading.interpretation.meanings[2:4]:
        assert (meaning.kind, meaning.spelling) == ("none", None)
    assert reading.read_as == ("apple", "pear", None, None, "cherry")


def test_a_translated_word_is_never_the_brand():
    reading = read_chart(["Apfel", "Google", "Microsoft", "Samsung"], "de")
    assert senses(reading)[:2] == ["food/fruit:apple", "brands/brands:Google"]


def test_a_pinned_gloss_keeps_its_sense_in_any_chart():
    reading = read_chart(["Blei", "Interessent", "Kontaktiert", "Qualifiziert"])
    assert reading.interpretation.meanings[0].topic == "metals"


def test_the_chart_chooses_among_a_words_glosses_and_the_user_overrules():
    assert read_chart(["Tarde", "Mañana", "Noche"]).read_as[0] == "afternoon"
    labels = ["Tarde", "Presente", "Ausente"]
    reading = read_chart(labels)
    assert reading.read_as[0] == "late"
    offered = reading.interpretation.meanings[0].senses[-1]
    assert offered.description == "read as “afternoon”"
    assert read_chart(labels, senses=[offered.id]).read_as[0] == "afternoon"


def test_groups_of_people_take_no_color():
    reading = read_chart(["Blanco", "Negro", "Indígena", "Mestizo", "Mujeres"])
    assert {meaning.kind for meaning in reading.interpretation.meanings} == {"people"}


def test_a_language_that_we_lack_gets_no_guesses_but_keeps_brands():
    reading = read_chart(["Mat", "Barn", "Boende", "Kläder", "Övrigt", "Netflix"])
    assert (reading.language, reading.supported) == ("sv", False)
    *swedish, brand = reading.interpretation.meanings
    assert {(meaning.kind, meaning.spelling) for meaning in swedish} == {("none", None)}
    assert brand.family == "brands"


def test_a_minority_is_read_and_leaves_english_labels_alone():
    reading = read_chart(["Gift", "Shipped", "Refunded", "Abgelehnt", "Ausstehend"])
    assert (reading.language, reading.read_as) == ("en", (None, None, None, "rejected", "pending"))


def test_the_user_chooses_the_language():
    assert read_chart(["Rot", "Gift"], "Deutsch").read_as[0] == "red"
    assert read_chart(["Rojo", "Verde", "Azul"], "en").read_as == (None,) * 3


def test_a_word_to_treat_a_concept_as_is_english_in_any_chart():
    reading = read_chart(["Νερό", "Άνεμος", "banana"], in_english=(2,))
    assert senses(reading)[2] == "food/fruit:banana"
    assert read_chart(["Steinkohle", "Erdgas", "rot"], in_english=(2,)).read_as[2] == "rot"


def test_the_mark_of_unread_words_never_shows():
    labels = ["Xanten Nord", "Xanten Süd", "Zwiesel Nord", "Zwiesel Süd"]
    assert "ǂ" not in repr(read_chart(labels, "de", order=Order("sequential")))


@pytest.mark.parametrize(
    "chart",
    [
        "gar nicht zufrieden|wenig zufrieden|ziemlich zufrieden|sehr zufrieden",
        "Moins de 1 500 €|De 1 500 à 2 999,99 €|3 000 € et plus",
        "Riesgo muy bajo|Riesgo bajo|Riesgo alto|Riesgo muy alto",
        "Discordo totalmente|Discordo|Neutro|Concordo|Concordo totalmente",
        "Mai|Raramente|Spesso|Sempre",
        "zeer slecht|slecht|goed|zeer goed",
        "poniżej 6 miesięcy|1-2 lata|powyżej 5 lat",
        "Очень низкий|Низкий|Высокий|Очень высокий",
        "ÇOK DÜŞÜK|DÜŞÜK|ORTA|YÜKSEK",
        "Sangat tidak puas|Tidak puas|Puas|Sangat puas",
        "100万円未満|100万円以上300万円未満|300万円以上",
        "非常不滿意|不滿意|滿意|非常滿意",
        "매우 낮음|낮음|보통|높음",
    ],
)
def test_each_language_has_scales_in_whatever_order_they_are_typed(chart):
    steps = chart.split("|")
    labels = steps[1::2] + steps[::2]
    (scale,) = read_chart(labels).interpretation.scales
    assert [labels[step] for step in scale.steps] == steps


def test_a_family_is_found_in_the_languages_word_order():
    labels = ["Eólica terrestre", "Carbón", "Eólica marina", "Solar"]
    assert [family.members for family in read_chart(labels).interpretation.families] == [(0, 2)]


@pytest.mark.parametrize(
    ("chart", "code", "gloss"),
    [
        ("Pain|Lait|Fromage", "fr", "bread"),
        ("Sale|Zucchero|Farina", "it", "salt"),
        ("Mais|Weizen|Gerste", "de", "corn"),
        ("Gift|Säure|Feuer", "de", "poison"),
        ("Rot|Gelb|Blau", "de", "red"),
    ],
)
def test_false_friends_follow_the_chart(chart, code, gloss):
    reading = read_chart(chart.split("|"))
    assert (reading.language, reading.read_as[0]) == (code, gloss)


@pytest.mark.parametrize(
    ("rise", "flat", "fall", "hue_of_fall"),
    [
        ("上涨", "平盘", "下跌", 145),
        ("値上がり", "変わらず", "値下がり", 255),
        ("상승", "보합", "하락", 255),
    ],
)
@pytest.mark.parametrize("is_scale", [False, True])
def test_a_rising_price_is_red_in_east_asia(rise, flat, fall, hue_of_fall, is_scale):
    colors = suggest([rise, fall, flat] if is_scale else [rise, fall])
    hues = hex_to_oklch([colors[rise], colors[fall]])[:, 2]
    assert hues == pytest.approx([28, hue_of_fall], abs=35)
