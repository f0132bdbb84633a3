"""The address guard. Only servers that the tests themselves run are ever connected to."""

import socket
import threading
from contextlib import closing

import pytest

from semcolor_app.associations.web import connection as line
from semcolor_app.associations.web.addresses import is_public, looks_public, origin_of
from semcolor_app.associations.web.client import Client
from semcolor_app.associations.web.errors import AddressRefused, NetworkError
from tests.associations.web.server import APIS, KEY, answer, png

PUBLIC = "93.184.216.34"


@pytest.fixture
def client(server):
    with closing(Client(origin_of(server.url), threading.Event())) as client:
        yield client


@pytest.fixture
def dialled(monkeypatch):
    """The addresses that would have been connected to. None is."""
    addresses = []

    def refuse(address, *_):
        addresses.append(address[0])
        raise ConnectionRefusedError

    monkeypatch.setattr(line, "create_connection", refuse)
    return addresses


@pytest.fixture
def name_server(monkeypatch):
    """Give the answers to successive look-ups of images.example; after them it is unknown."""
    answers, usual = [], socket.getaddrinfo

    def look_up(host, port, *args, **kwargs):
        if host != "images.example":
            return usual(host, port, *args, **kwargs)
        if not answers:
            raise socket.gaierror
        return [(0, 0, 0, "", (number, port)) for number in answers.pop(0)]

    monkeypatch.setattr(socket, "getaddrinfo", look_up)
    return answers


@pytest.mark.parametrize(
    "host",
    """127.0.0.1 127.8.8.8 0.0.0.0 10.1.2.3 172.16.0.1 192.168.1.1 169.254.0.1 100.64.0.1 224.0.0.1
    255.255.255.255 :: ::1 fe80::1 fe80::1%eth0 fc00::1 fec0::1 ff0e::1 ::ffff:127.0.0.1
    ::127.0.0.1 64:ff9b::10.0.0.1 2002:7f00:1:: 127.1 2130706433 0x7f.1 0177.0.0.1 127.0.0.1.
    localhost localhost. app.localhost printer printer.local wiki.internal""".split(),  # noqa: SIM905
)
def test_private_hosts(host):
    assert not looks_public(host)


def test_public_hosts():
    assert all(map(is_public, (PUBLIC, f"::ffff:{PUBLIC}", f"64:ff9b::{PUBLIC}", "2606:2800::1")))
    assert looks_public("images.example")


@pytest.mark.parametrize(
    "url",
    [
        "file:///picture.png",
        "ftp://a.example/x",
        "data:image/png;base64,AA",
        "http://",
        "http://[::1",
        "http://a.example:99999/",
        "http://a.example\\@b.example/",
        "http://a.example/\r\nHost: b",
    ],
)
def test_only_plain_web_addresses_are_followed(client, dialled, url):
    with pytest.raises(AddressRefused):
        client.get(url, 1000, 5)
    assert dialled == []


@pytest.mark.parametrize("numbers", [["127.0.0.1"], [PUBLIC, "::1"]])
def test_a_name_that_leads_to_a_private_address(client, dialled, name_server, numbers):
    name_server.append(numbers)
    with pytest.raises(AddressRefused):
        client.get("http://images.example/a", 1000, 5)
    assert dialled == []


@pytest.mark.parametrize("scheme", ["http", "https"])
def test_the_address_that_was_checked_is_the_one_connected_to(client, dialled, name_server, scheme):
    name_server += [[PUBLIC], ["127.0.0.1"]]
    with pytest.raises(NetworkError, match="no connection"):
        client.get(f"{scheme}://images.example/a", 1000, 5)
    assert (dialled, name_server) == ([PUBLIC], [["127.0.0.1"]])


def test_another_port_of_the_configured_host_is_refused_also_after_a_redirect(
    server, other, search
):
    elsewhere = f"{other.url}/thumb/x"
    server.edit = lambda result: (
        result | {"thumbnail": elsewhere, "url": None} if result["title"] == "photo00" else result
    )
    for path in ("/thumb/photo01", "/full/photo01"):
        server.override(path, answer(302, b"", {"Location": elsewhere}))
    server.override("/thumb/photo02", answer(307, b"", {"Location": "../full/moved"}))
    found = search()
    assert [picture.name for picture in found.pictures] == ["photo02", "clipart00", "clipart01"]
    assert found.notes == (
        "Skipped 2 images from Openverse: the address is not on the public web.",
    )
    assert other.requests == []


def test_the_key_goes_to_the_search_address_alone(server, other, search, name_server, monkeypatch):
    search("brave")
    assert {r.headers["X-Subscription-Token"] for r in server.asked("/thumb/")} == {None}

    # `other` plays a public host.
    monkeypatch.setattr("semcolor_app.associations.web.addresses.is_public", lambda number: True)
    name_server.append(["127.0.0.1"])
    moved = f"http://images.example:{other.server_port}{APIS['brave']}"
    server.override(APIS["brave"], answer(302, b"", {"Location": moved}))
    search("brave")
    assert server.requests[-1].headers["X-Subscription-Token"] == KEY
    assert [request.headers["X-Subscription-Token"] for request in other.requests] == [None]


def test_saved_passwords_and_cookies_are_not_sent(server, client, tmp_path, monkeypatch):
    (tmp_path / "netrc").write_text("default login me password secret")
    monkeypatch.setenv("NETRC", str(tmp_path / "netrc"))
    server.override("/start", answer(302, b"", {"Location": "/thumb/a", "Set-Cookie": "a=b"}))
    assert client.get(f"{server.url}/start", 1000, 5).body == png("a")
    assert not {"Authorization", "Cookie"} & set(server.requests[-1].headers)


@pytest.fixture
def proxy(other, monkeypatch):
    monkeypatch.setenv("http_proxy", other.url)
    monkeypatch.setenv("no_proxy", "nothing.example")
    monkeypatch.delenv("NO_PROXY", raising=False)
    return other


@pytest.mark.parametrize("answers", [[[PUBLIC]], []])
def test_the_system_proxy_is_used_though_it_is_private(client, proxy, name_server, answers):
    name_server += answers
    assert client.get("http://images.example/thumb/a", 1000, 5).body == png("a")
    assert [request.target for request in proxy.requests] == ["http://images.example/thumb/a"]


@pytest.mark.parametrize("host", ["images.example", "127.0.0.1", "%31%32%37.0.0.1"])
def test_the_proxy_is_not_asked_for_a_private_address(client, proxy, name_server, host):
    name_server.append(["127.0.0.1"])
    with pytest.raises(AddressRefused):
        client.get(f"http://{host}:{proxy.server_port}/thumb/a", 1000, 5)
    assert proxy.requests == []
