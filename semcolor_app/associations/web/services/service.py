"""What the services have in common."""

import re
from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, ClassVar
from urllib.parse import urlsplit

from semcolor_app.associations.images.picture import Kind
from semcolor_app.associations.web.addresses import looks_public, origin_of
from semcolor_app.associations.web.errors import NetworkError
from semcolor_app.associations.web.rate_limit import Rate
from semcolor_app.associations.web.reply import Reply
from semcolor_app.associations.web.settings import SERVICES, WebSettings

Parameters = dict[str, str | int]

UNREADABLE = "its answer is not a list of search results"


@dataclass(frozen=True)
class Hit:
    """A search result. `sources` are the addresses of its image, to be tried in order."""

    sources: tuple[str, ...]
    title: str
    credit: str
    link: str


@dataclass(frozen=True)
class Page:
    """`following` holds the parameters that ask for the next page, if there is one."""

    hits: list[Hit]
    following: Parameters | None = None


class Service(ABC):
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
    def rates(self) -> tuple[Rate, ...]: ...

    @abstractmethod
    def parameters(self, words: str, kind: Kind) -> Parameters: ...

    @abstractmethod
    def read(self, answer: object, asked: Parameters) -> Page:
        """The results in a decoded answer, of which no part is sure to be there or well typed."""

    @abstractmethod
    def check(self, reply: Reply, answer: object) -> None:
        """Raise a Fault if the reply is one of the service's own errors."""

    def headers(self) -> dict[str, str]:
        return {"Accept": "application/json"}

    def pause_after(self, reply: Reply) -> float:
        """Seconds until the quota that the reply reports allows another request."""
        return 0


def _endpoint(address: str, path: str) -> str:
    """Add as much of the API's path as the address lacks."""
    parts = urlsplit(address)
    given = parts.path.rstrip("/")
    if given.endswith(path.rstrip("/")[path.rstrip("/").rindex("/") :]):
        whole = given + "/" * path.endswith("/")
    else:
        starts = [slash.start() for slash in re.finditer("/", path)]
        whole = given + path[max(start for start in starts if given.endswith(path[:start])) :]
    return f"{parts.scheme}://{parts.netloc}{whole}"


def field(value: object, *path: str) -> Any:
    """What lies at the path through nested objects, or None."""
    for name in path:
        value = value.get(name) if isinstance(value, Mapping) else None
    return value


def results_of(answer: object) -> list[object]:
    results = field(answer, "results")
    if not isinstance(results, list):
        raise NetworkError(UNREADABLE)
    return results


def web_link(value: object) -> str:
    """The value if it is an http(s) address, else nothing."""
    if not isinstance(value, str):
        return ""
    url = f"https:{value}" if value.startswith("//") else value.strip()
    return url if origin_of(url) else ""


def web_links(*values: object) -> tuple[str, ...]:
    return tuple(dict.fromkeys(filter(None, map(web_link, values))))


def site_of(link: str) -> str:
    """The credit for an image of which only the page is known."""
    origin = origin_of(link)
    return origin.host.removeprefix("www.") if origin else ""


def credit_line(*parts: str) -> str:
    return ", ".join(filter(None, parts))
