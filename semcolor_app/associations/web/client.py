"""This module makes guarded GET requests that have a size limit and can be cancelled."""

import threading
import time
from collections.abc import Callable, Mapping
from concurrent.futures import Future, wait
from functools import partial
from typing import TYPE_CHECKING, TypeVar
from urllib.parse import quote, urljoin

from semcolor_app.associations.web.addresses import Origin, looks_public, origin_of
from semcolor_app.associations.web.errors import AddressRefused, Cancelled, NetworkError, TimedOut
from semcolor_app.associations.web.reply import Reply
from semcolor_app.common.version import __version__

if TYPE_CHECKING:
    from semcolor_app.associations.web.connection import Connection

POLL_SECONDS = 0.03
_REDIRECTS = (301, 302, 303, 307, 308)
_MOST_REDIRECTS = 5

T = TypeVar("T")


def user_agent(contact: str = "") -> str:
    """Return our User-Agent in the form that Wikimedia demands. The connection adds the library."""
    details = quote(contact[:200], safe=" @:/+?=&#%,;") or "chart color tool"
    return f"Semcolor/{__version__} ({details})"


def run_in_thread(work: Callable[[], T]) -> Future[T]:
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
    """Wait for the future's result, unless the work is cancelled or the deadline passes."""
    while not wait([future], POLL_SECONDS).done:
        if cancel.is_set():
            raise Cancelled
        if time.monotonic() > deadline:
            raise TimedOut
    return future.result()


class Client:
    """Makes one request at a time. `home` is the configured server, which alone may be private."""

    def __init__(self, home: Origin, cancel: threading.Event) -> None:
        self._home = home
        self._cancel = cancel
        self._connection: Connection | None = None

    def get(
        self, url: str, limit: int, seconds: float, private: Mapping[str, str] | None = None
    ) -> Reply:
        """Fetch the address, following redirects, within `limit` bytes and `seconds`.

        The `private` headers go to the server that `url` names, and follow no redirect away from
        it.
        """
        deadline = time.monotonic() + seconds
        first = origin_of(url)
        for _ in range(_MOST_REDIRECTS + 1):
            origin = origin_of(url)
            if first is None or origin is None:
                raise AddressRefused
            headers = {"User-Agent": user_agent(), "Accept": "*/*"}
            if private and first.covers(origin):
                headers.update(private)
            work = partial(self._connection_to(origin).get, url, headers, limit, seconds)
            try:
                reply = await_result(run_in_thread(work), self._cancel, deadline)
            except BaseException:
                self.close()
                raise
            if reply.status not in _REDIRECTS or "location" not in reply.headers:
                return reply
            url = _redirected(url, reply.headers["location"])
        raise NetworkError("too many redirects")

    def close(self) -> None:
        if self._connection is not None:
            self._connection.abort()
            self._connection = None

    def _connection_to(self, origin: Origin) -> "Connection":
        if self._cancel.is_set():
            raise Cancelled
        public_only = not self._home.covers(origin)
        if public_only and not looks_public(origin.host):
            raise AddressRefused
        if self._connection is None or self._connection.origin != origin:
            from semcolor_app.associations.web.connection import Connection

            self.close()
            self._connection = Connection(origin, public_only=public_only)
        return self._connection


def _redirected(url: str, location: str) -> str:
    try:
        # Headers arrive as Latin-1, whatever the server meant: pass their bytes on unchanged.
        return urljoin(url, quote(location, safe="%/:?#[]@!$&'()*+,;=", encoding="latin-1"))
    except ValueError:
        raise AddressRefused from None
