"""What each service is asked, and what is made of its answer."""

import re

import pytest

from semcolor_app.associations.web.search import search_images
from semcolor_app.associations.web.services.commons import Commons
from semcolor_app.associations.web.services.openverse import Openverse
from semcolor_app.associations.web.services.searxng import SearXNG
from semcolor_app.associations.web.settings import NOTICES, SERVICES, WebSettings
from tests.associations.web.server import APIS, answer

CREDITS = {
    "openverse": "A creator, CC BY-SA 2.0, via Openverse",
    "commons": "A & B, CC BY 4.0, via Wikimedia Commons",
    "brave": "photos.example, via Brave Search",
    "searxng": "photos.example, via SearXNG",
}


def names(found):
    return [picture.name for picture in found.pictures]


@pytest.mark.parametrize("service", SERVICES)
def test_thirty_of_each_kind_arrive_in_rank_order_with_credit(server, search, service):
    server.available = {"photo": 90, "clipart": 90}
    arrived, statuses = [], []
    found = search(service, on_picture=arrived.append, on_status=statuses.append)

    assert names(found) == [f"{kind}{n:02}" for kind in ("photo", "clipart") for n in range(30)]
    assert [picture.kind for picture in found.pictures] == ["photo"] * 30 + ["clipart"] * 30
    assert {picture.credit for picture in found.pictures} == {CREDITS[service]}
    assert found.pictures[1].link == "https://photos.example/photo01"
    assert (found.notes, found.failure, found.services) == ((), None, (service,))
    assert sorted(picture.name for picture in arrived) == sorted(names(found))
    assert statuses[0] == f"Searching {SERVICES[service]}…"
    assert statuses[-1] == "Loading illustrations: 30 of 30"
    assert (len(server.asked("/thumb/")), server.asked("/full/")) == (60, [])
    assert SERVICES[service] in NOTICES[service]


def test_openverse_is_never_sent_mature_and_its_mature_and_svg_results_are_dropped(server, search):
    changes = {"photo00": {"mature": True}, "clipart01": {"filetype": "svg"}}
    server.edit = lambda result: result | changes.get(result["title"], {})
    assert names(search()) == ["photo01", "photo02", "clipart00"]
    assert ["mature" in request.query for request in server.asked("openverse")] == [False, False]
    assert len(server.asked("/thumb/")) == 3


def test_commons_pages_on_its_offset_past_files_without_image_info(server, search):
    server.available = {"photo": 60, "clipart": 1}
    server.edit = lambda page: page if page["index"] % 2 else {"index": page["index"]}
    assert names(search("commons"))[:30] == [f"photo{n:02}" for n in range(0, 60, 2)]
    queries = [request.query for request in server.asked("commons")]
    assert [query.get("gsroffset") for query in queries] == [None, "40", None]
    assert queries[0]["gsrsearch"] == "durian filetype:bitmap"
    assert queries[0]["iiurlwidth"] == "250"


def test_commons_pages_may_be_keyed_by_id_and_revisions_are_not_walked(server, search):
    page = {"title": "File:x", "imageinfo": [{"thumburl": f"{server.url}/thumb/x"}]}
    body = {"query": {"pages": {"7": page}}, "continue": {"iistart": "2020", "continue": "||"}}
    server.override(APIS["commons"], answer(200, body))
    assert names(search("commons")) == ["x"]
    assert len(server.asked("commons")) == 2


def test_the_contact_goes_to_wikimedia_alone(server, search):
    search("commons", contact="me@example.org\r\nX-Extra: (é)")
    for request in server.requests:
        agent = request.headers["User-Agent"]
        assert re.fullmatch(r"Semcolor/[\d.]+ \(me@example\.org[^()]*\) python-requests/\S+", agent)
        assert "X-Extra" not in request.headers
    server.requests.clear()
    search("openverse", contact="me@example.org")
    assert {"example" in request.headers["User-Agent"] for request in server.requests} == {False}


def test_searxng_results_without_a_thumbnail_or_from_its_own_proxy(server, search):
    changes = {"photo00": "", "photo01": "/thumb/proxied", "photo02": "data:image/png;base64,AA"}
    server.edit = lambda result: result | {"thumbnail_src": changes.get(result["title"])}
    assert len(search("searxng").pictures) == 5
    assert [request.path for request in server.asked("/thumb/")] == ["/thumb/proxied"]


@pytest.mark.parametrize("service", SERVICES)
@pytest.mark.parametrize("junk", [None, 7, "text", [], [[]], {"a": 1}])
def test_fields_of_the_wrong_type_are_passed_over(server, search, service, junk):
    def spoil(result):
        if "photo01" in result["title"]:
            return junk
        return dict.fromkeys(result, junk) if "photo02" in result["title"] else result

    server.edit = spoil
    assert names(search(service)) == ["photo00", "clipart00", "clipart01"]


def test_titles_and_links_from_a_service_are_made_harmless(server, search):
    server.edit = lambda result: (
        result
        | {
            "title": "<b>Big</b>\n\x1b\u202e\ud800fruit" + "!" * 5000,
            "creator": None,
            "license": "cc0",
            "license_version": None,
            "foreign_landing_url": "javascript:alert(1)",
        }
    )
    picture = search().pictures[0]
    assert picture.name.startswith("<b>Big</b> fruit!")
    assert len(picture.name) < 400
    assert (picture.credit, picture.link) == ("CC0, via Openverse", "")


def test_a_picture_found_twice_counts_once(server, search):
    server.edit = lambda result: (
        result | {"thumbnail": f"{server.url}/thumb/{result['title']}/{result['title'][-1]}"}
    )
    arrived = []
    assert names(search(on_picture=arrived.append)) == ["photo00", "photo01", "photo02"]
    assert len(arrived) == 3


def test_the_label_is_sent_as_words(server, search):
    search("commons", 'insource:/x/ -durian OR "a*"')
    assert server.requests[0].query["gsrsearch"] == "insource x durian or a filetype:bitmap"


def test_a_label_without_words_is_not_sent(server, search):
    assert search(query="*?").failure == '"*?" has no words to search for.'
    assert server.requests == []


@pytest.mark.parametrize(
    ("service", "address", "endpoint"),
    [
        (Openverse, "https://a.example", "https://a.example/v1/images/"),
        (Openverse, "https://a.example/ov/v1/", "https://a.example/ov/v1/images/"),
        (Openverse, "https://a.example/v1/images", "https://a.example/v1/images/"),
        (Commons, "https://a.example/api.php?x=1", "https://a.example/api.php"),
        (SearXNG, "localhost:8888", "http://localhost:8888/search"),
        (SearXNG, " a.example/searx/ ", "https://a.example/searx/search"),
        (SearXNG, "https://a.example/search?q=old", "https://a.example/search"),
    ],
)
def test_an_address_may_be_typed_short_or_in_full(monkeypatch, service, address, endpoint):
    monkeypatch.setenv(f"SEMCOLOR_{service.key.upper()}_URL", address)
    assert service(WebSettings()).endpoint == endpoint


def test_the_environment_overrides_addresses_and_fills_a_blank_contact(server, monkeypatch):
    monkeypatch.setenv("SEMCOLOR_CONTACT", "team@example.org")
    assert WebSettings(searxng_url="http://a.example").own_address("searxng") == server.url
    assert WebSettings().contact_details() == "team@example.org"
    assert WebSettings(contact="me@example.org").contact_details() == "me@example.org"


def test_searxng_takes_its_address_from_the_settings(server, monkeypatch):
    monkeypatch.delenv("SEMCOLOR_SEARXNG_URL")
    assert search_images("durian", WebSettings("searxng", searxng_url=server.url)).pictures
    assert "give its address" in search_images("durian", WebSettings("searxng")).failure
    wrong = WebSettings("searxng", searxng_url="ftp://a.example")
    assert "not a valid http" in search_images("durian", wrong).failure


def test_an_unknown_service_is_named(search):
    assert search("google").failure.startswith('No search service is called "google": openverse')
