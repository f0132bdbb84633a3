"""This module keeps all searches of the process within each server's rate limits."""

import math
import threading
from collections import deque
from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import contextmanager
from time import monotonic
from typing import NamedTuple, TypeVar

from semcolor_app.associations.web.client import POLL_SECONDS
from semcolor_app.associations.web.errors import Cancelled, NetworkError, ServerBusy

# A server that asks for a longer wait than this is given up, so that another can be tried.
_LONGEST_WAIT_SECONDS = 10
_REMEMBERED_REQUESTS = 200

T = TypeVar("T")


class Rate(NamedTuple):
    """Allows this many requests in any span of this many seconds."""

    requests: int
    seconds: float


class RateLimiter:
    """Spaces out the requests to one server, and runs only `at_once` of them at a time."""

    def __init__(self, at_once: int) -> None:
        self._slots = threading.Semaphore(at_once)
        self._ended: deque[float] = deque(maxlen=_REMEMBERED_REQUESTS)
        self._paused_until = self._blocked_until = -math.inf
        self._block_reason = ""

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
                except ServerBusy as busy:
                    if (until := monotonic() + busy.seconds) > self._blocked_until:
                        self._blocked_until, self._block_reason = until, str(busy)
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
            if (blocked := self._blocked_until - now) > _LONGEST_WAIT_SECONDS:
                raise NetworkError(f"{self._block_reason}; try again in {_duration(blocked)}")
            free = [ended[-count] + span for count, span in rates if len(ended) >= count]
            seconds = max(self._blocked_until, self._paused_until, *free) - now
            if seconds <= 0:
                return
            if seconds > 1:
                on_wait(math.ceil(seconds))
            _sleep(cancel, min(seconds, 1))
        raise Cancelled


def _sleep(cancel: threading.Event, seconds: float) -> None:
    cancel.wait(seconds)


def _duration(seconds: float) -> str:
    if seconds < 90:
        return f"{math.ceil(seconds)} seconds"
    if seconds < 90 * 60:
        return f"{math.ceil(seconds / 60)} minutes"
    return f"{math.ceil(seconds / 3600)} hours"


_limiters: dict[Hashable, RateLimiter] = {}


def rate_limiter_for(server: Hashable, at_once: int) -> RateLimiter:
    """Return the one limiter that all requests to this server share."""
    return _limiters.setdefault(server, RateLimiter(at_once))
