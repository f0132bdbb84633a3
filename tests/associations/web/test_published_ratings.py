import hashlib
import threading

import pytest

from semcolor_app.associations.web import published_ratings
from semcolor_app.associations.web.published_ratings import download_ratings, ratings_path
from semcolor_app.common.errors import SemcolorError
from tests.associations.web.server import answer, stall

TABLE = b",0,1\r\nword,0.25,0.5\r\n"


@pytest.fixture(autouse=True)
def published(server, monkeypatch):
    monkeypatch.setenv("SEMCOLOR_RATINGS_URL", f"{server.url}/ratings.csv")
    monkeypatch.setattr(published_ratings, "_SHA256", hashlib.sha256(TABLE).hexdigest())
    server.routes["/ratings.csv"] = answer(200, TABLE)


def test_the_file_is_kept_in_the_data_folder(home, monkeypatch):
    monkeypatch.setenv("SEMCOLOR_HOME", str(home / "new"))
    assert download_ratings() == ratings_path()
    assert [path.read_bytes() for path in (home / "new").iterdir()] == [TABLE]


@pytest.mark.parametrize(
    ("respond", "message"),
    [
        (answer(200, TABLE + b"more"), "SHA-256 differs"),
        (answer(404), "Cannot download the ratings: not found."),
        (answer(503), "server error 503"),
        (answer(200, b"", {"Content-Length": 10**9}), "5 MB limit"),
    ],
)
def test_a_failed_download_leaves_the_earlier_copy(server, respond, message):
    download_ratings()
    server.routes["/ratings.csv"] = respond
    with pytest.raises(SemcolorError, match=message):
        download_ratings()
    assert ratings_path().read_bytes() == TABLE


def test_offline(server):
    server.stop()
    with pytest.raises(SemcolorError, match="no connection"):
        download_ratings()


def test_cancel(server):
    server.routes["/ratings.csv"] = stall
    with pytest.raises(SemcolorError, match="cancelled"):
        download_ratings(cancel=server.stalled)
    assert not ratings_path().exists()


def test_a_bad_address(monkeypatch):
    monkeypatch.setenv("SEMCOLOR_RATINGS_URL", "ratings.csv")
    with pytest.raises(SemcolorError, match="SEMCOLOR_RATINGS_URL"):
        download_ratings(threading.Event())
