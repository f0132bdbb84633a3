import pytest
from hypothesis import given
from hypothesis import strategies as st

from semcolor_app.associations.web.text import search_words, without_markup


@pytest.mark.parametrize(
    "label",
    [
        "Natural gas",
        "Coca-Cola",
        "McDonald’s",
        "R&D",
        "C++",
        "C#",
        "Node.js",
        "हिन्दी",
        "日本",
        "🍌",
    ],
)
def test_ordinary_labels_are_sent_as_they_are(label):
    assert search_words(label) == label


@pytest.mark.parametrize(
    ("label", "words"),
    [
        ("Solar PV [TWh]", "Solar PV TWh"),
        ("NOT started", "not started"),
        ("-5 +a b+c", "5 a b c"),
        ("!g :fr <3 cats", "g fr 3 cats"),
        ("site:a.example filetype:video", "site a.example filetype video"),
        ('"a|b" (c~2) d* e\\? f&&g', "a b c 2 d e f g"),
        ("cafe\u0301\n\0\ud800", "café"),
    ],
)
def test_search_syntax_is_taken_out(label, words):
    assert search_words(label) == words


@given(st.text(st.characters(max_codepoint=0x3000)))
def test_any_text_fits_every_service(text):
    words = search_words(f"{text} " * 80)
    assert len(words) <= 200
    assert len(words.split()) < 50
    assert not set(words) & set('!"()*:<>?\\|~')


@pytest.mark.parametrize(
    ("html", "text"),
    [
        ("<p>One</p><p>T<b>wo</b> &lt;3</p>", "One Two <3"),
        ("<style>a {}</style><script>x()</script>Name", "Name"),
        ("<![bad[ x ]]>", ""),
    ],
)
def test_markup_is_reduced_to_its_words(html, text):
    assert without_markup(html) == text
