"""From a service's results to pictures, a few at a time."""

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
from semcolor_app.associations.web.cache import recall, remember
from semcolor_app.associations.web.client import POLL_SECONDS, Client, detach, user_agent
from semcolor_app.associations.web.errors import Busy, Cancelled, NetworkError, Refused, TimedOut
from semcolor_app.associations.web.rate_limit import pace_of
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
    """`skipped` counts the images that were left out, by cause."""

    def __init__(self, service: Service, cancel: threading.Event) -> None:
        self.skipped: Counter[str] = Counter()
        self._service = service
        self._cancel = cancel
        self._stalls: dict[Hashable, list[str]] = {}

    def pictures(
        self, hits: Sequence[Hit], kind: Kind, wanted: int
    ) -> Generator[tuple[int, Picture], None, None]:
        """The first `wanted` hits that can be read, each with its rank, as they arrive."""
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
                    running[detach(partial(self._picture, hit, kind, client, stop))] = rank, client
                for future in wait(running, POLL_SECONDS, FIRST_COMPLETED).done:
                    rank, client = running.pop(future)
                    idle.append(client)
                    if picture := self._outcome(future):
                        wanted -= 1
                        yield rank, picture
        finally:
            stop.set()
            for client in idle:
                client.close()
            for future, (_, client) in running.items():
                future.add_done_callback(partial(_close, client))

    def _outcome(self, future: Future[Picture]) -> Picture | None:
        try:
            return future.result()
        except NetworkError as fault:
            self.skipped[str(fault).partition(";")[0]] += 1
            return None

    def _picture(self, hit: Hit, kind: Kind, client: Client, stop: threading.Event) -> Picture:
        may_store = self._service.may_store
        key = f"{self._service.endpoint} {hit.sources[0]}"
        if may_store and (data := recall(key)):
            with contextlib.suppress(NetworkError):
                return self._read(data, hit, kind)
        faults = []
        for choice, url in enumerate(hit.sources):
            try:
                data = self._download(url, choice, client, stop)
                picture = self._read(data, hit, kind)
            except NetworkError as fault:
                faults.append(fault)
            else:
                if may_store:
                    remember(key, data)
                return picture
        raise faults[0]

    def _download(self, url: str, choice: int, client: Client, stop: threading.Event) -> bytes:
        if (origin := origin_of(url)) is None:
            raise Refused
        # Openverse's originals are often Wikimedia's too, and its limits span all of its hosts.
        wikimedia = self._service.key == "commons" or origin.host.endswith(".wikimedia.org")
        private = {"User-Agent": user_agent(self._service.contact)} if wikimedia else None
        # Elsewhere, thumbnails and originals draw on separate quotas.
        server = "wikimedia" if wikimedia else (origin, choice)
        pace = pace_of(server, _WIKIMEDIA_AT_ONCE if wikimedia else _AT_ONCE)
        stalls = self._stalls.setdefault(server, [])

        def request() -> bytes:
            try:
                reply = client.get(url, _IMAGE_BYTES, _IMAGE_SECONDS, private)
                if reply.status >= 500 and "retry-after" not in reply.headers:
                    # This concerns one image, and must not hold up the others.
                    raise NetworkError(f"server error {reply.status}")
                data = reply.content()
            except (TimedOut, Busy) as fault:
                stalls.append(str(fault))
                raise
            stalls.clear()
            if wikimedia:
                pace.pause(_WIKIMEDIA_AT_ONCE * len(data) / _WIKIMEDIA_BYTES_A_SECOND)
            return data

        if too_many := stalls[_MOST_STALLS - 1 :]:
            raise NetworkError(too_many[0])
        return pace.run(request, stop, tries=2)

    def _read(self, data: bytes, hit: Hit, kind: Kind) -> Picture:
        may_store = self._service.may_store
        try:
            picture = read_picture(data, hit.title or "Untitled", kind, cache=may_store)
        except SemcolorError:
            raise NetworkError("not a readable image") from None
        return replace(picture, credit=hit.credit, link=hit.link, transient=not may_store)


def _close(client: Client, _finished: object) -> None:
    client.close()
