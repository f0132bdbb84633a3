import pytest

from semcolor_app.associations.words.context import interpret, resolve_topic, topics
from semcolor_app.common.errors import SemcolorError


def first(labels, **options):
    return interpret(labels.split(", "), **options).meanings[0]


@pytest.mark.parametrize(
    ("labels", "topic"),
    [
        ("Apple", "fruit"),
        ("Apple, Orange", "fruit"),
        ("Apple, Google", "brands"),
        ("Apple, Amazon, Meta", "brands"),
        ("Orange, Vodafone, O2", "brands"),
        ("Orange, Red, Blue", "colors"),
        ("Turkey, Chicken, Beef", "meat"),
        ("Turkey, Greece, Italy", "countries"),
        ("Mercury, Venus, Mars", "planets"),
        ("Mercury, Lead, Zinc", "metals"),
        ("Python, Cobra, Viper", "animals"),
        ("Python, Java, Go", "languages"),
        ("Go, Python, Rust", "languages"),
        ("Labour, Conservative, SNP", "british-parties"),
        ("Labour, Materials, Overhead, Rent", "finance"),
        ("Green, Labour, Lib Dem", "politics"),
        ("Wind, Coal, Solar, Other", "energy"),
        ("Wind, Rain, Snow", "weather"),
        ("Notion, Slack, Trello", "brands"),
        ("Arterial blood, Venous blood", "vital-signs"),
        ("Liberal, Conservative, NDP, Bloc", "canadian-parties"),
        ("Sandstone, Shale, Limestone", "rocks"),
        ("Lions, Bears, Eagles", "animals"),
        ("S, I, R", "epidemics"),
        ("L, R", ""),
        ("A, B, C, D", ""),
        ("DE, FR, IT", "countries"),
        ("IT, HR, Sales", "departments"),
        ("CA, TX, NY, GA", "us-states"),
        ("Rose, John, Mary", "given-names"),
        ("Buffalo, Boston, Denver", "cities"),
        ("Sales (UK), Sales (France)", "countries"),
        ("Green line, Red line, Blue line", "colors"),
    ],
)
def test_the_other_labels_settle_a_sense(labels, topic):
    assert first(labels).topic == topic


def test_a_mixed_chart_leaves_every_label_its_usual_sense():
    labels = ["Apple", "Cat", "Box", "Square", "Ghost", "Google", "Python", "Low", "High"]
    labels += ["Medium", "Wind", "Green", "Coal", "Go"]
    reading = interpret(labels)
    assert [m.sense for m in reading.meanings] == [first(label).sense for label in labels]
    assert (reading.topic, reading.scales) == (None, ())


@pytest.mark.parametrize(
    "labels",
    ["White, Black, Asian", "White, Black, Hispanic, Other", "Black, Asian, Unknown, Total, Texas"],
)
def test_white_and_black_beside_people_are_people(labels):
    assert (first(labels).kind, first(labels).colors) == ("people", ())


def test_white_and_black_beside_colors_are_colors():
    assert first("White, Black, Red").colors[0][0] == "#ffffff"


def test_the_order_of_the_labels_does_not_matter():
    labels = ["Apple", "Orange", "Google", "Banana", "Turkey", "Shell"]
    assert interpret(labels).meanings == interpret(labels[::-1]).meanings[::-1]


def test_the_topic_is_shown():
    assert interpret(["Coal", "Solar", "Wind", "Other"]).topic == "energy"
    assert interpret(["Coal"], "fruits").topic == "fruit"


def test_a_topic_overrules_the_context_and_a_sense_the_topic():
    assert first("Apple, Banana", topic="companies").topic == "brands"
    assert first("Turkey", topic="fruit").family == "food"
    assert (
        first("Apple, Google", topic="brands", senses=["food/fruit:apple", None]).topic == "fruit"
    )


@pytest.mark.parametrize("label", ["Apple", "Orange", "Turkey", "Mercury", "White", "Notion", "DE"])
def test_every_offered_sense_can_be_chosen(label):
    offered = first(label).senses
    assert len(offered) > 1
    for sense in offered:
        chosen = first(label, senses=[sense.id])
        assert chosen.sense == sense.id
        assert sense in chosen.senses


def test_a_saved_sense_of_one_word_holds_when_the_whole_label_has_an_entry():
    assert first("Dead coral").topic == "ecology"
    assert first("Dead coral", senses=["colors/colors:coral"]).sense == "colors/colors:coral"
    assert first("Pear", senses=["brands/brands:Apple"]) == first("Pear")


def test_a_sense_that_is_gone_is_ignored():
    assert first("Apple", senses=["food/gone:apple"]) == first("Apple")


@pytest.mark.parametrize(
    ("word", "topic"),
    [
        ("Fruits", "fruit"),
        ("food", "food"),
        ("brand", "brands"),
        ("companies", "brands"),
        ("colours", "colors"),
        ("Land cover", "land-cover"),
        ("programming languages", "languages"),
        ("birds", "animals"),
    ],
)
def test_topics_go_by_many_names(word, topic):
    assert resolve_topic(word) == topic


def test_every_topic_of_the_menu_resolves_to_itself():
    assert [resolve_topic(topic) for topic in topics()] == topics()


def test_a_misspelled_topic_is_answered_with_the_nearest():
    with pytest.raises(SemcolorError, match="Choose from: land-cover"):
        resolve_topic("land-covr")


@pytest.mark.parametrize("word", ["qzxv", "", "Q3"])
def test_an_unknown_topic_lists_the_choices(word):
    with pytest.raises(SemcolorError, match=r"Choose from: .*brands.*fruit"):
        resolve_topic(word)


@pytest.mark.parametrize("label", ["Rated", "Rating"])
def test_a_verb_with_a_silent_e_is_no_form_of_a_shorter_word(label):
    assert interpret([label]).meanings[0].topic != "animals"
