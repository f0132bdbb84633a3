import pytest

from semcolor_app.associations.languages.catalog import (
    language_name,
    language_names,
    resolve_language,
)
from semcolor_app.common.errors import SemcolorError


def test_english_comes_first_among_fourteen_languages():
    assert next(iter(language_names())) == "en"
    assert len(language_names()) >= 14


@pytest.mark.parametrize(
    ("text", "code"),
    [
        *[("DE", "de"), ("pt-BR", "pt"), ("zh_Hant", "zh"), ("en-GB", "en"), ("English", "en")],
        *[("french", "fr"), ("Espanol", "es"), ("日本語", "ja"), ("Swedish", "sv")],
    ],
)
def test_codes_locales_and_names_are_resolved(text, code):
    assert resolve_language(text) == code


@pytest.mark.parametrize("text", ["xx", "Klingon", "", "../de"])
def test_an_unknown_language_is_refused_with_the_choices(text):
    with pytest.raises(SemcolorError, match=r"No language is called .* de, en, es"):
        resolve_language(text)


def test_every_reported_language_has_a_name():
    assert [language_name(code) for code in ("en", "ko", "el", "und")] == [
        *("English", "Korean", "Greek", "an unknown language")
    ]
