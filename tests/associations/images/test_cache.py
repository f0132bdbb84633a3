import os
from concurrent.futures import ThreadPoolExecutor

import pytest

from semcolor_app.associations.images import cache, decoding
from semcolor_app.associations.images.loading import read_picture
from tests.associations.images.drawing import encoded, square_on

DATA = encoded(square_on("white", "teal"))


def entries(home):
    return [path for path in home.rglob("*") if path.is_file()]


def test_the_same_content_is_decoded_once_whatever_its_name(monkeypatch):
    first = read_picture(DATA, "a.png")
    monkeypatch.setattr(decoding, "decode", lambda *_: pytest.fail("decoded again"))
    second = read_picture(DATA, "b.png", "clipart")
    assert (second.histogram, second.thumbnail) == (first.histogram, first.thumbnail)
    assert (second.name, second.kind) == ("b.png", "clipart")


def test_nothing_is_stored_when_asked_and_clearing_removes_all(home):
    read_picture(DATA, "a.png", cache=False)
    assert not entries(home)
    read_picture(DATA, "a.png")
    assert entries(home)
    cache.clear_histogram_cache()
    cache.clear_histogram_cache()
    assert not entries(home)


@pytest.mark.parametrize(
    "damage",
    [lambda b: b"", lambda b: b[:-1], lambda b: bytes(len(b)), lambda b: b[:9] + b"!" + b[10:]],
)
def test_a_damaged_entry_is_rebuilt(home, damage):
    picture = read_picture(DATA, "a.png")
    (entry,) = entries(home)
    whole = entry.read_bytes()
    entry.write_bytes(damage(whole))
    assert read_picture(DATA, "a.png") == picture
    assert entry.read_bytes() == whole


def test_an_unusable_cache_folder_is_no_obstacle(home):
    (home / "cache").write_text("a file in the way")
    assert read_picture(DATA, "a.png") == read_picture(DATA, "a.png", cache=False)


def test_the_cap_drops_what_was_unused_for_longest(home, monkeypatch):
    monkeypatch.setattr(cache.HISTOGRAMS, "max_bytes", 3500)
    monkeypatch.setattr(cache, "_WRITES_BETWEEN_TRIMS", 1)
    for age, digest in enumerate("abc"):
        older = entries(home)
        cache.store_measured(digest, bytes(1000), b"")
        (entry,) = set(entries(home)) - set(older)
        os.utime(entry, (age, age))
    assert cache.load_measured("a")
    cache.store_measured("d", bytes(1000), b"")
    assert [digest for digest in "abcd" if cache.load_measured(digest)] == ["a", "c", "d"]


def test_reading_writing_and_clearing_at_once():
    def read(turn):
        if turn % 5 == 0:
            cache.clear_histogram_cache()
        return read_picture(DATA, "a.png")

    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(read, range(100))) == {read_picture(DATA, "a.png", cache=False)}
