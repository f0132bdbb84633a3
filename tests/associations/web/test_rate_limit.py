"""Rates and concurrency, as the server sees them on a clock that skips the waits."""

import threading
import time
from concurrent.futures import ThreadPoolExecutor
from email.utils import formatdate

import pytest

from semcolor_app.associations.web.reply import Reply
from tests.associations.web.server import APIS, answer, at_first


def shortest_span(requests, count):
    """The least time in which the server saw `count` requests."""
    times = sorted(request.time for request in requests)
    return min(last - first for first, last in zip(times, times[count - 1 :], strict=False))


@pytest.mark.parametrize(
    ("service", "contact", "allowed", "seconds"),
    [
        ("openverse", "", 20, 60),
        ("commons", "", 10, 60),
        ("commons", "me@example.org", 4, 1),
        ("brave", "", 1, 1),
    ],
)
def test_rates_hold_across_successive_and_concurrent_searches(
    server, search, service, contact, allowed, seconds
):
    server.available = {"photo": 1, "clipart": 1}
    with ThreadPoolExecutor(3) as pool:
        results = list(pool.map(lambda n: search(service, f"word{n}", contact), range(12)))
    assert [len(found.pictures) for found in results] == [2] * 12
    assert shortest_span(server.asked(service), allowed + 1) >= seconds


@pytest.mark.parametrize(("contact", "waits"), [("", True), ("me@example.org", False)])
def test_a_contact_raises_the_rate_of_commons(search, contact, waits):
    statuses = []
    for n in range(6):
        search("commons", f"word{n}", contact, on_status=statuses.append)
    assert any(status.startswith("Waiting") for status in statuses) == waits


def test_commons_serves_two_downloads_at_once_and_no_more(server, search):
    server.available = {"photo": 6, "clipart": 0}
    pair, active, counts = threading.Barrier(2), [], []

    def counted(handler):
        active.append(handler)
        counts.append(len(active))
        pair.wait(20)
        time.sleep(0.02)
        active.remove(handler)
        handler.usual()

    server.override("/thumb/", counted)
    assert len(search("commons").pictures) == 6
    assert max(counts) == 2


@pytest.mark.parametrize(
    ("service", "respond", "seconds"),
    [
        ("openverse", answer(429, {"detail": "Throttled"}, {"Retry-After": "8"}), 8),
        ("openverse", answer(502), 1),
        ("commons", answer(429, b"<html>", {"Retry-After": "3"}), 3),
        ("commons", answer(200, {"error": {"code": "maxlag"}}, {"Retry-After": "1"}), 5),
        ("commons", answer(200, {"error": {"code": "cirrussearch-too-busy-error"}}), 5),
        (
            "brave",
            answer(429, b"", {"X-RateLimit-Limit": "50, 0", "X-RateLimit-Remaining": "0, 0"}),
            1,
        ),
    ],
)
def test_a_busy_service_is_asked_again_after_the_wait(server, search, service, respond, seconds):
    server.override(APIS[service], at_first(respond))
    found = search(service)
    assert (len(found.pictures), found.notes) == (5, ())
    assert shortest_span(server.asked(service)[:2], 2) >= seconds


def test_a_long_retry_after_binds_later_searches(server, search, skip_waits):
    server.override(APIS["openverse"], at_first(answer(429, b"", {"Retry-After": "600"})))
    assert [search(query=word).services for word in ("one", "two")] == [("commons",)] * 2
    assert len(server.asked("openverse")) == 1
    skip_waits(600)
    assert search(query="three").services == ("openverse",)


def test_a_quota_that_openverse_reports_as_spent_is_waited_for(server, search):
    spent = answer(200, {"results": []}, {"X-RateLimit-Available-anon_burst": "0"})
    server.override(APIS["openverse"], at_first(spent))
    search()
    assert shortest_span(server.asked("openverse"), 2) >= 60


def test_a_wait_can_be_cancelled(server, search):
    server.override(APIS["openverse"], answer(429, b"", {"Retry-After": "9"}))
    cancel = threading.Event()
    found = search(cancel=cancel, on_status=lambda text: "Waiting 9 s" in text and cancel.set())
    assert found.notes == ("The search was cancelled.",)
    assert len(server.requests) == 1


@pytest.mark.parametrize(
    ("value", "seconds"),
    [
        ("12", 12),
        (formatdate(1_000_030, usegmt=True), 30),
        (formatdate(0, usegmt=True), 0),
        ("9" * 400, 86400),
        *[(junk, 5) for junk in ("", "soon", "-3", "nan", "Mon, 01 Jan 99999 00:00:00 GMT")],
    ],
)
def test_retry_after(monkeypatch, value, seconds):
    monkeypatch.setattr(time, "time", lambda: 1_000_000)
    assert Reply(429, {"retry-after": value}, b"").retry_after(5) == seconds
