"""Each server's limits on rate and concurrency, shared by all searches of the process."""

import math
import threading
from collections import deque
from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import contextmanager
from time import monotonic
from typing import NamedTuple, TypeVar

from semcolor_app.associations.web.client import POLL_SECONDS
from semcolor_app.associations.web.errors import Busy, Cancelled, NetworkError

# A server that asks for a longer wait than this is given up, so that another can be tried.
_PATIENCE_SECONDS = 10
_REMEMBERED_REQUESTS = 200

T = TypeVar("T")


class Rate(NamedTuple):
    requests: int
    seconds: float


class Pace:
    def __init__(self, at_once: int) -> None:
        self._slots = threading.Semaphore(at_once)
        self._ended: deque[float] = deque(maxlen=_REMEMBERED_REQUESTS)
        self._paused_until = self._barred_until = -math.inf
        self._barred_for = ""

    def pause(self, seconds: float) -> None:
        """Make the next request wait."""
        self._paused_until = max(self._paused_until, monotonic() + seconds)

    def run(
        self,
        request: Callable[[], T],
        cancel: threading.Event,
        *,
        tries: int,
        rates: Sequence[Rate] = (),
        on_wait: Callable[[int], None] = lambda seconds: None,
    ) -> T:
        """Make the request in its turn, and again when a busy server says that it may."""
        while True:
            with self._slot(cancel):
                self._wait(rates, cancel, on_wait)
                try:
                    return request()
                except Busy as busy:
                    if (until := monotonic() + busy.seconds) > self._barred_until:
                        self._barred_until, self._barred_for = until, str(busy)
                    tries -= 1
                    if not tries:
                        raise
                finally:
                    # Counted from its end, a request is never younger at the server than here.
                    self._ended.append(monotonic())

    @contextmanager
    def _slot(self, cancel: threading.Event) -> Iterator[None]:
        while not self._slots.acquire(timeout=POLL_SECONDS):
            if cancel.is_set():
                raise Cancelled
        try:
            yield
        finally:
            self._slots.release()

    def _wait(
        self, rates: Sequence[Rate], cancel: threading.Event, on_wait: Callable[[int], None]
    ) -> None:
        while not cancel.is_set():
            now, ended = monotonic(), self._ended
            if (barred := self._barred_until - now) > _PATIENCE_SECONDS:
                raise NetworkError(f"{self._barred_for}; try again in {_duration(barred)}")
            free = [ended[-count] + span for count, span in rates if len(ended) >= count]
            seconds = max(self._barred_until, self._paused_until, *free) - now
            if seconds <= 0:
                return
            if seconds > 1:
                on_wait(math.ceil(seconds))
            _rest(cancel, min(seconds, 1))
        raise Cancelled


def _rest(cancel: threading.Event, seconds: float) -> None:
    cancel.wait(seconds)


def _duration(seconds: float) -> str:
    if seconds < 90:
        return f"{math.ceil(seconds)} seconds"
    if seconds < 90 * 60:
        return f"{math.ceil(seconds / 60)} minutes"
    return f"{math.ceil(seconds / 3600)} hours"


_paces: dict[Hashable, Pace] = {}


def pace_of(server: Hashable, at_once: int) -> Pace:
    return _paces.setdefault(server, Pace(at_once))
