"""This module guards addresses, so that search results can lead only to the public web."""

import ipaddress
import socket
from typing import NamedTuple
from urllib.parse import urlsplit

from semcolor_app.associations.web.errors import AddressRefused

_PORTS = {"http": 80, "https": 443}
_LONGEST_URL = 4000
_LOCAL_ENDINGS = (".localhost", ".local", ".internal", ".lan", ".home.arpa")
_NAT64 = ipaddress.IPv6Network("64:ff9b::/96")
_GLOBAL_UNICAST = ipaddress.IPv6Network("2000::/3")


class Origin(NamedTuple):
    """Identifies a server by its scheme, host and port."""

    scheme: str
    host: str
    port: int

    def covers(self, other: "Origin") -> bool:
        """Tell whether `other` is this same server, as it is or upgraded to HTTPS."""
        upgraded = (self.scheme, self.port) == ("http", 80) and other == ("https", self.host, 443)
        return other == self or upgraded


def origin_of(url: str) -> Origin | None:
    """Return the address's server, or None unless it is http(s) and every parser reads it alike."""
    if len(url) > _LONGEST_URL or not url.isprintable():
        return None
    try:
        parts = urlsplit(url)
        if parts.scheme not in _PORTS or not parts.hostname or set(parts.netloc) & set("\\ "):
            return None
        return Origin(parts.scheme, parts.hostname, parts.port or _PORTS[parts.scheme])
    except ValueError:
        return None


def is_public(number: str) -> bool:
    """Tell whether an IP address, and any IPv4 address wrapped in it, is on the public Internet."""
    address = ipaddress.ip_address(number)
    if isinstance(address, ipaddress.IPv6Address):
        if address in _NAT64:
            address = ipaddress.IPv4Address(address.packed[-4:])
        elif wrapped := address.ipv4_mapped or address.sixtofour:
            address = wrapped
        elif address not in _GLOBAL_UNICAST:
            return False
    return address.is_global and not address.is_multicast


def looks_public(host: str) -> bool:
    """Tell whether a host may be public, judging by its name alone and without a look-up."""
    host = host.rstrip(".")
    try:
        # inet_aton also reads the old spellings, such as 127.1 and 0x7f000001.
        return is_public(host if ":" in host else socket.inet_ntoa(socket.inet_aton(host)))
    except (OSError, ValueError):
        return "." in host and ":" not in host and not host.endswith(_LOCAL_ENDINGS)


def resolve(host: str, port: int, *, public_only: bool) -> list[str]:
    """Look up the host's IP addresses.

    Callers connect to these, since a second look-up may give a different answer.
    """
    found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)
    numbers = [str(address[0]) for *_, address in found]
    if public_only and not all(map(is_public, numbers)):
        raise AddressRefused
    return numbers
