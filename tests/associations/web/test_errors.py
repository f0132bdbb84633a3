"""Each error gives a plain message or a skipped image, and what had arrived is kept."""

import gzip
import subprocess
import sys
import threading

import pytest

from semcolor_app.associations.web import downloads, listing
from tests.associations.web.server import APIS, answer, at_first, png, stall, trickle
from tests.conftest import ROOT

SLOW_BODY = trickle(b"HTTP/1.1 200 OK\r\nContent-Length: 9999\r\n\r\n")
SLOW_HEADERS = trickle(b"HTTP/1.1 200 OK\r\nServer: ")
ALL = ["photo00", "photo01", "photo02", "clipart00", "clipart01"]


def names(found):
    return [picture.name for picture in found.pictures]


def then_hang_up(body, headers):
    def respond(handler):
        handler.reply(200, body, headers)
        handler.close_connection = True

    return respond


@pytest.mark.parametrize(
    ("respond", "cause"),
    [
        (answer(503, b"<html>"), "server error 503"),
        (answer(429, b"", {"Retry-After": "7200"}), "too many requests; try again in 2 hours"),
        (answer(401, {"detail": "Too deep."}), "it refused the request (Too deep.)"),
        (answer(400, {"detail": {"q": ["bad"]}}), "it refused the request"),
        (answer(200, b"<html>Sign in</html>"), "its answer is not a list of search results"),
        (answer(200, b"[" * 100_000), "its answer is not a list of search results"),
        (answer(200, {"results": 7}), "its answer is not a list of search results"),
        (answer(200, b"", {"Content-Length": 10**9}), "over the 5 MB limit"),
        (answer(302, b"", {"Location": "/v1/images/"}), "too many redirects"),
        (then_hang_up(b"{", {"Content-Length": 99}), "the answer was cut short or damaged"),
    ],
)
def test_commons_stands_in_for_a_failing_openverse(server, search, respond, cause):
    server.override(APIS["openverse"], respond)
    found = search()
    assert (names(found), found.failure, found.services) == (ALL, None, ("commons",))
    assert found.notes == (
        f"Openverse failed: {cause}.",
        "The photos and illustrations come from Wikimedia Commons instead.",
    )


def test_openverse_stands_in_for_an_error_inside_a_200_from_commons(server, search):
    server.override(APIS["commons"], answer(200, {"error": {"code": "x", "info": "Bad value"}}))
    found = search("commons")
    assert (names(found), found.services) == (ALL, ("openverse",))
    assert found.notes[0] == "Wikimedia Commons failed: it refused the request (Bad value)."


def test_only_the_missing_kind_is_asked_of_the_other_service(server, search):
    def no_illustrations(handler):
        return (
            handler.reply(200, {"results": []}) if "category" in handler.query else handler.usual()
        )

    server.override(APIS["openverse"], no_illustrations)
    found = search()
    assert (names(found), found.services) == (ALL, ("openverse", "commons"))
    assert [r.query["gsrsearch"] for r in server.asked("commons")] == ["durian filetype:drawing"]


def test_labels_for_the_users_own_server_never_reach_a_public_one(
    server, other, search, monkeypatch
):
    monkeypatch.delenv("SEMCOLOR_COMMONS_URL")
    server.override(APIS["openverse"], answer(500))
    assert search().failure == "Openverse failed: server error 500."
    assert other.requests == []

    monkeypatch.delenv("SEMCOLOR_OPENVERSE_URL")
    other.override(APIS["openverse"], answer(500))
    assert search().services == ("commons",)


@pytest.mark.parametrize(
    ("service", "respond", "cause"),
    [
        ("searxng", answer(403), 'add "json" to search.formats'),
        ("searxng", answer(200, {"results": [], "unresponsive_engines": [["a", "b"]]}), "engines"),
        ("brave", answer(403), "did not accept the key"),
        ("brave", answer(200, {"error": {"code": "INTERNAL"}}), "refused the request"),
        (
            "brave",
            answer(429, b"", {"X-RateLimit-Limit": "1, 1000", "X-RateLimit-Remaining": "1, 0"}),
            "this month's quota",
        ),
    ],
)
def test_nothing_stands_in_for_the_other_services(server, search, service, respond, cause):
    server.override(APIS[service], respond)
    assert cause in search(service).failure
    assert len(server.requests) == 1


def test_offline(server, search):
    server.stop()
    found = search()
    assert found.pictures == ()
    assert found.failure == (
        "Openverse failed: no connection. Wikimedia Commons failed: no connection."
    )


def test_no_results(server, search):
    server.available = {"photo": 0, "clipart": 0}
    assert search().failure == (
        'Openverse has no images of "durian". Wikimedia Commons has no images of "durian".'
    )


def test_the_first_page_is_kept_when_the_second_fails(server, search):
    server.available = {"photo": 50, "clipart": 0}
    server.override(APIS["openverse"], at_first(lambda handler: handler.usual(), answer(404)))
    found = search()
    assert len(found.pictures) == 20
    assert found.notes[0] == "Openverse failed: not found."


@pytest.mark.parametrize("respond", [stall, SLOW_BODY, SLOW_HEADERS])
def test_a_slow_answer_is_given_up(server, search, monkeypatch, respond):
    monkeypatch.setattr(listing, "_ANSWER_SECONDS", 0.15)
    server.override(APIS["searxng"], respond)
    assert search("searxng").failure == "SearXNG failed: no full answer in time."
    assert respond is stall or server.hung_up.wait(20)


@pytest.mark.parametrize(
    ("respond", "cause"),
    [
        (answer(200, b"<html>", {"Content-Type": "image/png"}), "not a readable image"),
        (answer(200, b""), "not a readable image"),
        (answer(200, png("x")[:50]), "not a readable image"),
        (then_hang_up(png("x"), {"Content-Length": 999}), "the answer was cut short or damaged"),
        (then_hang_up(bytes(10_000_001), {"Content-Length": None}), "over the 10 MB limit"),
        (
            answer(200, gzip.compress(bytes(11_000_000), 1), {"Content-Encoding": "gzip"}),
            "over the 10 MB limit",
        ),
        (answer(404), "not found"),
        (answer(502), "server error 502"),
    ],
)
def test_a_bad_image_is_skipped_and_a_spare_takes_its_place(
    server, search, monkeypatch, respond, cause
):
    monkeypatch.setattr("semcolor_app.associations.web.search.PICTURES_A_QUERY", 2)
    server.override("/thumb/photo01", respond)
    found = search("commons")
    assert names(found) == ["photo00", "photo02", "clipart00", "clipart01"]
    assert found.notes == (f"Skipped 1 image from Wikimedia Commons: {cause}.",)


@pytest.mark.parametrize("respond", [answer(424), answer(429, b"", {"Retry-After": "9000"})])
def test_the_original_stands_in_for_an_openverse_thumbnail(server, search, respond):
    server.override("/thumb/", respond)
    found = search()
    assert (names(found), found.notes) == (ALL, ())
    assert len(server.asked("/full/")) == 5


@pytest.mark.parametrize("respond", [SLOW_BODY, answer(429)])
def test_a_server_that_keeps_stalling_is_given_up(server, search, monkeypatch, respond):
    monkeypatch.setattr(downloads, "_IMAGE_SECONDS", 0.1)
    server.available = {"photo": 40, "clipart": 40}
    server.edit = lambda result: result | {"properties": None}
    server.override("/thumb/", respond)
    assert search("brave").failure.startswith("Skipped 80 images from Brave Search: ")
    assert len(server.asked("/thumb/")) < 20


@pytest.mark.parametrize("respond", [stall, SLOW_BODY, SLOW_HEADERS])
def test_cancel_during_a_stalled_image_keeps_what_arrived(server, search, respond):
    server.override("/thumb/photo02", respond)
    cancel, arrived = threading.Event(), []

    def on_picture(picture):
        arrived.append(picture)
        if len(arrived) == 2 and server.stalled.wait(20):
            cancel.set()

    found = search(on_picture=on_picture, cancel=cancel)
    assert (names(found), found.failure) == (["photo00", "photo01"], None)
    assert found.notes == ("The search was cancelled.",)
    assert respond is stall or server.hung_up.wait(20)
    assert server.asked("/full/") == []


def test_a_search_cancelled_beforehand_sends_nothing(server, search):
    cancel = threading.Event()
    cancel.set()
    assert search(cancel=cancel).notes == ("The search was cancelled.",)
    assert server.requests == []


def test_the_program_exits_after_cancelling_a_stalled_search(server):
    server.override(APIS["openverse"], stall)
    program = """
import sys, threading
from semcolor_app.associations.web.search import search_images
from semcolor_app.associations.web.settings import WebSettings
assert "requests" not in sys.modules and "keyring" not in sys.modules
cancel = threading.Event()
threading.Thread(target=lambda: (input(), cancel.set())).start()
print(*search_images("durian", WebSettings(), cancel=cancel).notes)
"""
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([sys.executable, "-c", program], cwd=ROOT, text=True, **pipes) as child:
        assert server.stalled.wait(20)
        assert child.communicate("\n", timeout=20) == ("The search was cancelled.\n", "")


def test_searxngs_limiter_is_named_at_once(server, search):
    def limiter(handler):
        accepts_pages = "text/html" in handler.headers.get("Accept", "")
        if accepts_pages and "Accept-Language" in handler.headers:
            return handler.usual()
        return handler.reply(429, b"Too Many Requests")

    server.override(APIS["searxng"], limiter)
    failure = search("searxng").failure
    assert "limiter" in failure
    assert "pass_ip" in failure
    assert len(server.requests) == 1


def test_a_searxng_that_asks_for_a_short_wait_is_tried_again(server, search):
    server.override(APIS["searxng"], at_first(answer(429, b"", {"Retry-After": "1"})))
    assert len(search("searxng").pictures) == 5
