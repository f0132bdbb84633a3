"""This module searches the web for photos and illustrations of a concept (Lin et al. 2013)."""

import contextlib
import threading
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass

from semcolor_app.associations.images.picture import Kind, Picture
from semcolor_app.associations.web.cache import SEARCH_CACHE
from semcolor_app.associations.web.downloads import Downloader
from semcolor_app.associations.web.errors import Cancelled, NetworkError
from semcolor_app.associations.web.listing import ResultPager
from semcolor_app.associations.web.services.brave import Brave
from semcolor_app.associations.web.services.commons import Commons
from semcolor_app.associations.web.services.openverse import Openverse
from semcolor_app.associations.web.services.searxng import SearXNG
from semcolor_app.associations.web.services.service import Service
from semcolor_app.associations.web.settings import SERVICES, WebSettings
from semcolor_app.associations.web.text import search_words
from semcolor_app.common.errors import quoted

PICTURES_A_QUERY = 30

_KINDS: dict[Kind, str] = {"photo": "photos", "clipart": "illustrations"}
_CLASSES: dict[str, Callable[[WebSettings], Service]] = {
    service.key: service for service in (Openverse, Commons, Brave, SearXNG)
}


@dataclass(frozen=True)
class SearchResult:
    """Holds the photos and then the illustrations that were found, each in rank order.

    `services` has the keys of the services that gave them. `failure` says why there are no
    pictures. Errors that still left some pictures are among the `notes`.
    """

    pictures: tuple[Picture, ...] = ()
    notes: tuple[str, ...] = ()
    failure: str | None = None
    services: tuple[str, ...] = ()


def search_images(
    query: str,
    settings: WebSettings,
    *,
    on_picture: Callable[[Picture], None] | None = None,
    on_status: Callable[[str], None] | None = None,
    cancel: threading.Event | None = None,
) -> SearchResult:
    """Search for pictures, keeping whatever arrives before an error or `cancel`.

    The callbacks run on the caller's thread.
    """
    if settings.service not in SERVICES:
        known = ", ".join(SERVICES)
        return SearchResult(
            failure=f"No search service is called {quoted(settings.service)}: {known}."
        )
    if not (words := search_words(query)):
        return SearchResult(failure=f"{quoted(query)} has no words to search for.")
    search = _Search(
        words, on_picture or _ignore, on_status or _ignore, cancel or threading.Event()
    )
    try:
        for key in settings.services_to_try():
            search.ask(key, settings)
    except Cancelled:
        return search.found(cancelled=True)
    finally:
        SEARCH_CACHE.trim()
    return search.found(cancelled=False)


def _ignore(_value: object) -> None:
    pass


class _Search:
    def __init__(
        self,
        words: str,
        on_picture: Callable[[Picture], None],
        on_status: Callable[[str], None],
        cancel: threading.Event,
    ) -> None:
        self._words = words
        self._on_picture = on_picture
        self._on_status = on_status
        self._cancel = cancel
        self._ranked: dict[Kind, dict[int, Picture]] = {kind: {} for kind in _KINDS}
        self._digests: set[str] = set()
        self._services: dict[str, None] = {}
        self._notes: list[str] = []

    def ask(self, key: str, settings: WebSettings) -> None:
        """Ask one service for each kind of picture that is still missing."""
        try:
            service = _CLASSES[key](settings)
        except NetworkError as error:
            self._notes.append(f"{SERVICES[key]} cannot be used: {error}.")
            return
        pager = ResultPager(service, self._cancel, self._on_status)
        downloader = Downloader(service, self._cancel)
        missing = [kind for kind in _KINDS if not self._ranked[kind]]
        empty = [kind for kind in missing if not self._gather(kind, key, pager, downloader)]
        if pager.error:
            self._notes.append(f"{service.title} failed: {pager.error}.")
        elif empty:
            what = "images" if len(empty) == len(_KINDS) else _KINDS[empty[0]]
            self._notes.append(f"{service.title} has no {what} of {quoted(self._words)}.")
        if downloader.skipped:
            self._notes.append(_skipped_note(service.title, downloader.skipped))
        supplied = " and ".join(_KINDS[kind] for kind in missing if self._ranked[kind])
        if supplied and key != settings.service:
            self._notes.append(f"The {supplied} come from {service.title} instead.")

    def _gather(self, kind: Kind, key: str, pager: ResultPager, downloader: Downloader) -> bool:
        """Download the pictures of one kind. Return False if the service lists none."""
        hits = pager.hits(self._words, kind, PICTURES_A_QUERY)
        ranked, expected = self._ranked[kind], min(len(hits), PICTURES_A_QUERY)
        with contextlib.closing(downloader.pictures(hits, kind, PICTURES_A_QUERY)) as arrivals:
            for rank, picture in arrivals:
                ranked[rank] = picture
                self._services[key] = None
                self._on_status(f"Loading {_KINDS[kind]}: {len(ranked)} of {expected}")
                if picture.digest not in self._digests:
                    self._digests.add(picture.digest)
                    self._on_picture(picture)
        return bool(hits)

    def found(self, *, cancelled: bool) -> SearchResult:
        # A picture that was found twice keeps its better rank, whichever copy arrived first.
        pictures: dict[str, Picture] = {}
        for ranked in self._ranked.values():
            for rank in sorted(ranked):
                pictures.setdefault(ranked[rank].digest, ranked[rank])
        if not pictures and not cancelled:
            return SearchResult(failure=" ".join(self._notes))
        notes = [*self._notes, "The search was cancelled."] if cancelled else self._notes
        return SearchResult(tuple(pictures.values()), tuple(notes), None, tuple(self._services))


def _skipped_note(title: str, skipped: Counter[str]) -> str:
    total = skipped.total()
    noun = "image" if total == 1 else "images"
    causes = ", ".join(
        f"{cause} ({count})" if len(skipped) > 1 else cause
        for cause, count in sorted(skipped.items())
    )
    return f"Skipped {total} {noun} from {title}: {causes}."
