from semcolor_app.associations.words.context import interpret


def test_a_topic_in_a_labels_brackets_comes_before_the_charts():
    meanings = interpret(["Mercury (planet)", "Mercury"], "metals").meanings
    assert [meaning.topic for meaning in meanings] == ["planets", "metals"]
