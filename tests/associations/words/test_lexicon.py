import re
from collections import Counter

import pytest

from semcolor_app.associations.words import lexicon
from semcolor_app.associations.words.context import interpret
from semcolor_app.associations.words.readings import readings_of
from semcolor_app.common.errors import SemcolorError


@pytest.fixture(scope="module")
def labelled():
    return [entry for entry in lexicon.entries() if entry.file.origin == "labelled"]


@pytest.fixture
def own_lexicon(tmp_path, monkeypatch):
    """Put a lexicon of one file in the place of the shipped one."""
    shipped = lexicon.resource

    def forget():
        for cached in (lexicon.lexicon_files, lexicon.name_index, readings_of):
            cached.cache_clear()

    def install(text):
        (tmp_path / "food").mkdir(exist_ok=True)
        (tmp_path / "food" / "fruit.txt").write_bytes(text.encode("utf-8-sig"))
        forget()

    monkeypatch.setattr(
        lexicon, "resource", lambda *parts: tmp_path if parts == ("lexicon",) else shipped(*parts)
    )
    yield install
    forget()


def test_every_line_reads_and_there_are_enough(labelled):
    assert len(labelled) >= 4000
    assert all(re.fullmatch("#[0-9a-f]{6}", color) for e in labelled for color, _ in e.colors)


def test_no_name_is_a_main_sense_twice(labelled):
    mains = Counter(
        name
        for entry in labelled
        for name in {" ".join(lexicon.fold(n).split()) for n in entry.names if n[0] != "~"}
    )
    assert [name for name, count in mains.items() if count > 1] == []


def test_sense_ids_are_unique(labelled):
    ids = Counter((entry.file, entry.headword) for entry in labelled)
    assert [headword for (_, headword), count in ids.items() if count > 1] == []


def test_groups_of_people_have_no_colors(labelled):
    people = [entry for entry in labelled if entry.file.topic == "people"]
    assert people
    assert not any(entry.colors for entry in people)


def test_an_edited_line_needs_no_build(own_lexicon):
    own_lexicon("# Mine\r\n\r\nglorpfruit, ~glorp: #123456 9, #abcdef 2\r\ncitrus: #fedcba 7\r\n")
    added, traced = interpret(["Glorpfruits", "Citrange"]).meanings
    assert added.colors == (("#123456", 9), ("#abcdef", 2))
    assert added.sense == "food/fruit:glorpfruit"
    assert (traced.grounds, traced.colors[0][0]) == ("via citrus", "#fedcba")


@pytest.mark.parametrize("colors", ["blurple-ish 9", "red", "red 0", "#12345 4", ""])
def test_a_bad_line_is_named(own_lexicon, colors):
    own_lexicon(f"glorp: {colors}\n")
    with pytest.raises(SemcolorError, match=r'food/fruit\.txt, the entry "glorp"'):
        interpret(["glorp"])
