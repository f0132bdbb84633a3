import pytest

from semcolor_app.associations.words.context import interpret
from semcolor_app.associations.words.restraint import LEAST_CONFIDENCE
from tests.associations.words.written_charts import chart_lines


def first(labels, **options):
    return interpret(labels.split(" | "), **options).meanings[0]


def test_few_arbitrary_labels_are_guessed_at_and_none_is_respelled():
    meanings = [
        m for line in chart_lines("arbitrary") for m in interpret(line.split(" | ")).meanings
    ]
    assert sum(meaning.kind == "inferred" for meaning in meanings) <= 0.03 * len(meanings)
    assert [meaning.spelling for meaning in meanings if meaning.spelling] == []
    assert all(meaning.confidence >= LEAST_CONFIDENCE for meaning in meanings if meaning.colors)


@pytest.mark.parametrize(
    ("supported", "unsupported"),
    [
        ("BO | PE | CL | AR | BR", "BO | TO | MI | RM"),
        ("TO | Fiji | Samoa", "TO | BO | NA"),
        ("NA | Yes | No", "NA | BO | TO"),
        ("F1 | Tennis | Cricket", "f1 | exact_match | recall"),
        ("exact_match | mismatch | duplicate", "exact_match | token_f1 | rouge_l"),
        ("TZA | KEN | UGA", "TZA | Accuracy | Zorp"),
        ("Duolingo | Netflix | Spotify", "Duolingo | Banana | Sky"),
        ("Falcon | Eagle | Hawk", "Falcon | MPT-7B | XGLM | RWKV"),
        ("Skiff | Yacht | Ferry", "Skiff | Anger | Tuesday"),
        ("Floating bog | Forest | Grassland", "Floating bog | Anger | Tuesday"),
    ],
)
def test_a_doubtful_reading_counts_only_with_support(supported, unsupported):
    assert first(supported).colors
    assert not first(unsupported).colors


def test_an_unread_label_still_offers_its_sense_and_obeys_the_user():
    labels = "Falcon | MPT-7B | XGLM | RWKV"
    bird = first(labels).senses[0]
    assert first(labels, senses=[bird.id]).topic == "animals"
    assert first(labels, topic="animals").sense == bird.id


@pytest.mark.parametrize("label", ["Failed", "Control", "Other", "Red"])
def test_some_words_say_the_same_among_technical_names(label):
    assert first(f"{label} | MPT-7B | XGLM | RWKV").colors


@pytest.mark.parametrize("label", ["Trial", "Charge", "Allocation", "Procedure"])
def test_what_is_broader_than_an_abstract_word_gives_no_color(label):
    assert first(label).kind != "inferred"


def test_a_sense_that_is_too_remote_to_take_can_still_be_chosen():
    (offered, *_) = first("Trial").senses
    assert first("Trial", senses=[offered.id]).colors


def test_placeholders_make_no_chart_technical():
    assert first("Banana | Q3 | Q4").colors


def test_support_raises_confidence():
    assert first("Frozen peas | Carrots | Corn").confidence > first("Frozen peas | Sky").confidence


@pytest.mark.parametrize("label", ["login", "Mango2", "Bananex", "Tomatl", "carrotID"])
def test_no_spelling_is_offered_for_what_may_be_another_word(label):
    assert first(label).spelling is None


def test_no_spelling_is_offered_among_technical_names():
    assert first("Bananna | Apple | Pear").spelling == "banana"
    assert first("Bananna | XGLM | RWKV").spelling is None


def test_a_qualified_entry_is_a_guess_until_its_chart_confirms_it():
    assert first("Banana exports | Anger | Tuesday").kind == "inferred"
    assert first("Banana exports | Mango exports | Pear exports").kind == "lexicon"


def test_guesses_vouch_for_each_other_less_than_entries_do():
    assert first("Skiff | Yacht | Ferry").colors
    assert not first("Skiff | Sloop hull | Ketch").colors


def test_letters_in_a_row_are_no_codes():
    assert first("X | Y | Z").senses
    assert not any(meaning.colors for meaning in interpret(["X", "Y", "Z"]).meanings)


def test_guesses_that_all_lead_to_one_color_are_dropped():
    assert first("Linnet | Flamingo | Crow").colors
    assert not first("Linnet | Towhee | Junco").colors
