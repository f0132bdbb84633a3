import time

import pytest

from semcolor_app.associations.web import published_ratings, rate_limit
from semcolor_app.associations.web.search import search_images
from semcolor_app.associations.web.services.brave import Brave
from semcolor_app.associations.web.services.commons import Commons
from semcolor_app.associations.web.services.openverse import Openverse
from semcolor_app.associations.web.settings import SERVICES, WebSettings
from tests.associations.web.server import KEY, Server


@pytest.fixture
def other():
    """A second server, which is not the configured one."""
    server = Server()
    yield server
    server.stop()


@pytest.fixture(autouse=True)
def server(monkeypatch, other):
    """Every service is set to this server. Even the public addresses lead only to `other`."""
    server = Server()
    for service in (*SERVICES, "ratings"):
        monkeypatch.setenv(f"SEMCOLOR_{service.upper()}_URL", server.url)
    for service in (Openverse, Commons, Brave):
        monkeypatch.setattr(service, "public_address", other.url)
    monkeypatch.setattr(published_ratings, "_ADDRESS", other.url)
    monkeypatch.setenv("SEMCOLOR_BRAVE_KEY", KEY)
    monkeypatch.delenv("BRAVE_API_KEY", raising=False)
    monkeypatch.delenv("SEMCOLOR_CONTACT", raising=False)
    yield server
    server.stop()


@pytest.fixture(autouse=True)
def skip_waits(monkeypatch):
    """Waiting for a rate moves the clock on, and takes no time. Gives the way to move it."""
    skipped = []
    monkeypatch.setattr(rate_limit, "_limiters", {})
    monkeypatch.setattr(rate_limit, "monotonic", lambda: time.monotonic() + sum(skipped))
    monkeypatch.setattr(rate_limit, "_sleep", lambda cancel, seconds: skipped.append(seconds))
    return skipped.append


@pytest.fixture
def search():
    def run(service="openverse", query="durian", contact="", **options):
        return search_images(query, WebSettings(service, contact), **options)

    return run
