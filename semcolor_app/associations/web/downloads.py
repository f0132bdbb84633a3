"""This module downloads the images that a service lists, a few at a time."""

import contextlib
import threading
from collections import Counter, deque
from collections.abc import Generator, Hashable, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import replace
from functools import partial

from semcolor_app.associations.images.loading import read_picture
from semcolor_app.associations.images.picture import Kind, Picture
from semcolor_app.associations.web.addresses import origin_of
from semcolor_app.associations.web.cache import SEARCH_CACHE
from semcolor_app.associations.web.client import POLL_SECONDS, Client, run_in_thread, user_agent
from semcolor_app.associations.web.errors import (
    AddressRefused,
    Cancelled,
    NetworkError,
    ServerBusy,
    TimedOut,
)
from semcolor_app.associations.web.rate_limit import rate_limiter_for
from semcolor_app.associations.web.services.service import Hit, Service
from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.limits import MEGABYTE

_IMAGE_BYTES = 10 * MEGABYTE
_IMAGE_SECONDS = 10.0
_AT_ONCE = 4
# A server that times out or throttles this often in a row is given up for the search.
_MOST_STALLS = 8
_WIKIMEDIA_AT_ONCE = 2
_WIKIMEDIA_BYTES_A_SECOND = 25e6 / 8


class Downloader:
    """Downloads a service's images. `skipped` counts those that were left out, by cause."""

    def __init__(self, service: Service, cancel: threading.Event) -> None:
        self.skipped: Counter[str] = Counter()
        self._service = service
        self._cancel = cancel
        self._stalls: dict[Hashable, list[str]] = {}

    def pictures(
        self, hits: Sequence[Hit], kind: Kind, wanted: int
    ) -> Generator[tuple[int, Picture], None, None]:
        """Yield the first `wanted` hits that can be read, each with its rank, as they arrive."""
        stop = threading.Event()
        waiting = deque(enumerate(hits))
        idle = [Client(self._service.origin, stop) for _ in range(_AT_ONCE)]
        running: dict[Future[Picture], tuple[int, Client]] = {}
        try:
            while running or (waiting and wanted):
                if self._cancel.is_set():
                    raise Cancelled
                while waiting and idle and len(running) < wanted:
                    (rank, hit), client = waiting.popleft(), idle.pop()
                    download = partial(self._picture, hit, kind, client, stop)
                    running[run_in_thread(download)] = rank, client
                for future in wait(running, POLL_SECONDS, FIRST_COMPLETED).done:
                    rank, client = running.pop(future)
                    idle.append(client)
                    if isinstance(error := future.exception(), NetworkError):
                        self.skipped[str(error).partition(";")[0]] += 1
                    else:
                        wanted -= 1
                        yield rank, future.result()
        finally:
            stop.set()
            for client in idle:
                client.close()
            for future, (_, client) in running.items():
                future.add_done_callback(partial(_close, client))

    def _picture(self, hit: Hit, kind: Kind, client: Client, stop: threading.Event) -> Picture:
        may_store = self._service.may_store
        key = f"{self._service.endpoint} {hit.sources[0]}"
        if may_store and (data := SEARCH_CACHE.get(key)):
            with contextlib.suppress(NetworkError):
                return self._read(data, hit, kind)
        errors = []
        for choice, url in enumerate(hit.sources):
            try:
                data = self._download(url, choice, client, stop)
                picture = self._read(data, hit, kind)
            except NetworkError as error:
                errors.append(error)
            else:
                if may_store:
                    SEARCH_CACHE.put(key, data)
                return picture
        raise errors[0]

    def _download(self, url: str, choice: int, client: Client, stop: threading.Event) -> bytes:
        if (origin := origin_of(url)) is None:
            raise AddressRefused
        # Openverse's originals are often Wikimedia's too, and its limits span all of its hosts.
        wikimedia = self._service.key == "commons" or origin.host.endswith(".wikimedia.org")
        private = {"User-Agent": user_agent(self._service.contact)} if wikimedia else None
        # Elsewhere, thumbnails and originals draw on separate quotas.
        server = "wikimedia" if wikimedia else (origin, choice)
        limiter = rate_limiter_for(server, _WIKIMEDIA_AT_ONCE if wikimedia else _AT_ONCE)
        stalls = self._stalls.setdefault(server, [])

        def request() -> bytes:
            try:
                reply = client.get(url, _IMAGE_BYTES, _IMAGE_SECONDS, private)
                if reply.status >= 500 and "retry-after" not in reply.headers:
                    # This concerns one image, and must not hold up the others.
                    raise NetworkError(f"server error {reply.status}")
                data = reply.content()
            except (TimedOut, ServerBusy) as error:
                stalls.append(str(error))
                raise
            stalls.clear()
            if wikimedia:
                limiter.pause(_WIKIMEDIA_AT_ONCE * len(data) / _WIKIMEDIA_BYTES_A_SECOND)
            return data

        if too_many := stalls[_MOST_STALLS - 1 :]:
            raise NetworkError(too_many[0])
        return limiter.run(request, stop, tries=2)

    def _read(self, data: bytes, hit: Hit, kind: Kind) -> Picture:
        may_store = self._service.may_store
        try:
            picture = read_picture(data, hit.title or "Untitled", kind, cache=may_store)
        except SemcolorError:
            raise NetworkError("not a readable image") from None
        return replace(picture, credit=hit.credit, link=hit.link, transient=not may_store)


def _close(client: Client, _finished: object) -> None:
    client.close()
