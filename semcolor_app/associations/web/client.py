"""GET within a size and a deadline, through the address guard, and open to cancelling."""

import threading
import time
from collections.abc import Callable, Mapping
from concurrent.futures import Future, wait
from functools import partial
from typing import TYPE_CHECKING, TypeVar
from urllib.parse import quote, urljoin

from semcolor_app.associations.web.addresses import Origin, looks_public, origin_of
from semcolor_app.associations.web.errors import Cancelled, NetworkError, Refused, TimedOut
from semcolor_app.associations.web.reply import Reply
from semcolor_app.common.version import __version__

if TYPE_CHECKING:
    from semcolor_app.associations.web.connection import Line

POLL_SECONDS = 0.03
_REDIRECTS = (301, 302, 303, 307, 308)
_MOST_REDIRECTS = 5

T = TypeVar("T")


def user_agent(contact: str = "") -> str:
    """In the form that Wikimedia demands; the line adds the library's name."""
    details = quote(contact[:200], safe=" @:/+?=&#%,;") or "chart color tool"
    return f"Semcolor/{__version__} ({details})"


def detach(work: Callable[[], T]) -> Future[T]:
    """Start work on a daemon thread. An executor's threads would hold up the program's exit."""
    future: Future[T] = Future()

    def run() -> None:
        try:
            future.set_result(work())
        except BaseException as error:
            future.set_exception(error)

    threading.Thread(target=run, name="semcolor-web", daemon=True).start()
    return future


def await_result(future: Future[T], cancel: threading.Event, deadline: float) -> T:
    while not wait([future], POLL_SECONDS).done:
        if cancel.is_set():
            raise Cancelled
        if time.monotonic() > deadline:
            raise TimedOut
    return future.result()


class Client:
    """One request at a time. `home` is the configured server, which alone may be private."""

    def __init__(self, home: Origin, cancel: threading.Event) -> None:
        self._home = home
        self._cancel = cancel
        self._line: Line | None = None

    def get(
        self, url: str, limit: int, seconds: float, private: Mapping[str, str] | None = None
    ) -> Reply:
        """`private` headers go to the server that `url` names, and follow no redirect from it."""
        deadline = time.monotonic() + seconds
        first = origin_of(url)
        for _ in range(_MOST_REDIRECTS + 1):
            origin = origin_of(url)
            if first is None or origin is None:
                raise Refused
            headers = {"User-Agent": user_agent(), "Accept": "*/*"}
            if private and first.covers(origin):
                headers.update(private)
            work = partial(self._line_to(origin).get, url, headers, limit, seconds)
            try:
                reply = await_result(detach(work), self._cancel, deadline)
            except BaseException:
                self.close()
                raise
            if reply.status not in _REDIRECTS or "location" not in reply.headers:
                return reply
            url = _redirected(url, reply.headers["location"])
        raise NetworkError("too many redirects")

    def close(self) -> None:
        if self._line is not None:
            self._line.cut()
            self._line = None

    def _line_to(self, origin: Origin) -> "Line":
        if self._cancel.is_set():
            raise Cancelled
        public_only = not self._home.covers(origin)
        if public_only and not looks_public(origin.host):
            raise Refused
        if self._line is None or self._line.origin != origin:
            from semcolor_app.associations.web.connection import Line

            self.close()
            self._line = Line(origin, public_only=public_only)
        return self._line


def _redirected(url: str, location: str) -> str:
    try:
        # Headers arrive as Latin-1, whatever the server meant: pass their bytes on unchanged.
        return urljoin(url, quote(location, safe="%/:?#[]@!$&'()*+,;=", encoding="latin-1"))
    except ValueError:
        raise Refused from None
