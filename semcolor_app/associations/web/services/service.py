"""This module defines what every image service must provide."""

import re
from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar
from urllib.parse import urlsplit

from semcolor_app.associations.images.picture import Kind
from semcolor_app.associations.web.addresses import looks_public, origin_of
from semcolor_app.associations.web.errors import NetworkError
from semcolor_app.associations.web.rate_limit import Rate
from semcolor_app.associations.web.reply import Reply
from semcolor_app.associations.web.settings import SERVICES, WebSettings

Parameters = dict[str, str | int]


@dataclass(frozen=True)
class Hit:
    """Holds a search result. `sources` are the addresses of its image, to be tried in order."""

    sources: tuple[str, ...]
    title: str
    credit: str
    link: str


@dataclass(frozen=True)
class Page:
    """Holds a page of results. `following` has the parameters that ask for the next, if any."""

    hits: list[Hit]
    following: Parameters | None = None


class Service(ABC):
    """Knows what to ask one image service, and how to read its answers."""

    key: ClassVar[str]
    public_address: ClassVar[str]
    path: ClassVar[str]
    may_store: ClassVar[bool] = True

    def __init__(self, settings: WebSettings) -> None:
        self.title = SERVICES[self.key]
        self.contact = settings.contact_details()
        address = settings.own_address(self.key) or self.public_address
        if not address:
            raise NetworkError(
                f"give its address in the settings or in SEMCOLOR_{self.key.upper()}_URL"
            )
        if "://" not in address and (bare := origin_of(f"http://{address}")):
            address = f"{'https' if looks_public(bare.host) else 'http'}://{address}"
        if (origin := origin_of(address)) is None:
            raise NetworkError("its address is not a valid http:// or https:// address")
        self.origin = origin
        self.endpoint = _endpoint(address, self.path)

    @abstractmethod
    def rates(self) -> tuple[Rate, ...]:
        """Return the limits on how often the service may be asked."""

    @abstractmethod
    def parameters(self, words: str, kind: Kind) -> Parameters:
        """Return the query parameters that ask for the first page of results."""

    @abstractmethod
    def read(self, answer: object, asked: Parameters) -> Page:
        """Return the results in a decoded answer, of which no part is sure to be well formed."""

    @abstractmethod
    def check(self, reply: Reply, answer: object) -> None:
        """Raise a NetworkError if the reply is one of the service's own errors."""

    def headers(self) -> dict[str, str]:
        """Return the headers to send with each search."""
        return {"Accept": "application/json"}

    def pause_after(self, reply: Reply) -> float:
        """Return the seconds until the quota that the reply reports allows another request."""
        return 0


def _endpoint(address: str, path: str) -> str:
    """Add as much of the API's path as the address lacks."""
    parts = urlsplit(address)
    given = parts.path.rstrip("/")
    if given.endswith(path.rstrip("/")[path.rstrip("/").rindex("/") :]):
        whole = given + ("/" if path.endswith("/") else "")
    else:
        starts = [slash.start() for slash in re.finditer("/", path)]
        whole = given + path[max(start for start in starts if given.endswith(path[:start])) :]
    return f"{parts.scheme}://{parts.netloc}{whole}"
