"""This module asks one service for its results, page by page, and caches the answers."""

import contextlib
import json
import math
import threading
from collections.abc import Callable
from urllib.parse import urlencode

from semcolor_app.associations.images.picture import Kind
from semcolor_app.associations.web.cache import SEARCH_CACHE
from semcolor_app.associations.web.client import Client, await_result, run_in_thread
from semcolor_app.associations.web.errors import NetworkError
from semcolor_app.associations.web.rate_limit import rate_limiter_for
from semcolor_app.associations.web.services.service import Hit, Page, Parameters, Service
from semcolor_app.common.limits import MEGABYTE

_ANSWER_BYTES = 5 * MEGABYTE
_ANSWER_SECONDS = 15.0
_FRESH_SECONDS = 7 * 24 * 3600
_TRIES = 3
_MOST_PAGES = 3


class ResultPager:
    """Pages through a service's results. After an `error`, only the cache is asked."""

    def __init__(
        self, service: Service, cancel: threading.Event, on_status: Callable[[str], None]
    ) -> None:
        self.error: NetworkError | None = None
        self._service = service
        self._cancel = cancel
        self._on_status = on_status
        self._client = Client(service.origin, cancel)
        self._limiter = rate_limiter_for((service.key, service.origin), at_once=1)

    def hits(self, words: str, kind: Kind, wanted: int) -> list[Hit]:
        """Return `wanted` results and some spares, if there are so many, in rank order."""
        hits: dict[str, Hit] = {}
        asked = self._service.parameters(words, kind)
        with contextlib.closing(self._client):
            for _ in range(_MOST_PAGES):
                page = self._page(asked)
                for hit in page.hits:
                    if hit.sources:
                        hits.setdefault(hit.sources[0], hit)
                if len(hits) >= wanted or not page.hits or page.following is None:
                    break
                asked = asked | page.following
        return list(hits.values())[: 2 * wanted]

    def _page(self, asked: Parameters) -> Page:
        url = f"{self._service.endpoint}?{urlencode(asked)}"
        if page := self._cached_page(url, asked, _FRESH_SECONDS):
            return page
        if self.error is None:
            try:
                return self._limiter.run(
                    lambda: self._fetch_page(url, asked),
                    self._cancel,
                    tries=_TRIES,
                    rates=self._service.rates(),
                    on_wait=self._announce_wait,
                )
            except NetworkError as error:
                self.error = error
        return self._cached_page(url, asked, math.inf) or Page([])

    def _announce_wait(self, seconds: int) -> None:
        self._on_status(f"Waiting {seconds} s for {self._service.title} to allow more requests…")

    def _cached_page(self, url: str, asked: Parameters, max_age: float) -> Page | None:
        if self._service.may_store and (body := SEARCH_CACHE.get(url, max_age)):
            with contextlib.suppress(NetworkError):
                return self._service.read(_decoded(body), asked)
        return None

    def _fetch_page(self, url: str, asked: Parameters) -> Page:
        service = self._service
        self._on_status(f"Searching {service.title}…")
        # A keyring may wait for its password.
        headers = await_result(run_in_thread(service.headers), self._cancel, math.inf)
        reply = self._client.get(url, _ANSWER_BYTES, _ANSWER_SECONDS, headers)
        self._limiter.pause(service.pause_after(reply))
        answer = _decoded(reply.body)
        service.check(reply, answer)
        body = reply.content()
        page = service.read(answer, asked)
        if service.may_store:
            SEARCH_CACHE.put(url, body)
        return page


def _decoded(body: bytes) -> object:
    try:
        return json.loads(body)
    except (ValueError, RecursionError):
        return None
