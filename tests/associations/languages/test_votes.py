from semcolor_app.associations.languages.chart import read_chart


def test_english_wins_a_tie():
    assert read_chart(["Strawberry", "Erdbeere"]).language == "en"
    assert read_chart(["Strawberry", "Erdbeere", "Kirsche"]).language == "de"


def test_words_to_treat_concepts_as_have_no_vote():
    labels = ["Braunkohle", "banana", "strawberry", "tomato"]
    assert read_chart(labels).language == "en"
    assert read_chart(labels, in_english=(1, 2, 3)).language == "de"
