import os

import pytest

from semcolor_app.associations.web.cache import SEARCH_CACHE, clear_search_cache, search_cache_size


def files(folder):
    return [path for path in folder.rglob("*") if path.is_file()]


@pytest.mark.parametrize("service", ["openverse", "commons", "searxng"])
def test_a_second_search_sends_nothing(server, search, service):
    first = search(service)
    server.requests.clear()
    assert search(service) == first
    assert server.requests == []
    assert not any(picture.transient for picture in first.pictures)


def test_old_answers_are_renewed_and_serve_when_offline(server, search, home):
    def age():
        for path in files(home):
            os.utime(path, (1e9, 1e9))

    search()
    age()
    server.available["photo"] = 4
    renewed = search()
    assert len(renewed.pictures) == len(server.asked("/thumb/")) == 6
    age()
    server.stop()
    assert search().pictures == renewed.pictures


def test_nothing_from_brave_touches_the_disk(search, home):
    assert [picture.transient for picture in search("brave").pictures] == [True] * 5
    assert files(home) == []


def test_clearing(server, search, home):
    assert search_cache_size() == 0
    clear_search_cache()
    search()
    assert search_cache_size() == sum(p.stat().st_size for p in files(home / "cache/search")) > 0
    clear_search_cache()
    assert search_cache_size() == 0
    search()
    assert len(server.asked("/thumb/")) == 10


def test_the_oldest_entries_go_at_the_cap(search, home, monkeypatch):
    SEARCH_CACHE.put("old", bytes(9000))
    os.utime(files(home)[0], (1e9, 1e9))
    SEARCH_CACHE.put("new", bytes(9000))
    monkeypatch.setattr(SEARCH_CACHE, "max_bytes", 15_000)
    search()
    assert (SEARCH_CACHE.get("old"), SEARCH_CACHE.get("new")) == (None, bytes(9000))
    assert search_cache_size() <= 15_000


def test_damaged_entries_are_fetched_again(search, home):
    first = search()
    for path in files(home / "cache/search"):
        path.write_bytes(b"{damaged")
    assert search() == first


def test_a_cache_that_cannot_be_written_does_not_stop_a_search(search, home):
    (home / "cache").write_text("a file in the folder's place")
    assert len(search().pictures) == 5
