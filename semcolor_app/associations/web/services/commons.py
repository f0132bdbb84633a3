"""This module searches Wikimedia Commons."""

import math

from semcolor_app.associations.images.picture import Kind
from semcolor_app.associations.web.client import user_agent
from semcolor_app.associations.web.errors import NetworkError, ServerBusy
from semcolor_app.associations.web.rate_limit import Rate
from semcolor_app.associations.web.reply import Reply
from semcolor_app.associations.web.services import answers
from semcolor_app.associations.web.services.answers import field
from semcolor_app.associations.web.services.service import Hit, Page, Parameters, Service
from semcolor_app.associations.web.text import one_line, without_markup

_PASSING_ERRORS = ("maxlag", "ratelimited", "cirrussearch-too-busy-error")
_SHORTEST_RETRY_SECONDS = 5


class Commons(Service):
    """Asks the MediaWiki API for files and their thumbnails."""

    key = "commons"
    public_address = "https://commons.wikimedia.org"
    path = "/w/api.php"

    def rates(self) -> tuple[Rate, ...]:
        return Rate(4, 1), Rate(200 if self.contact else 10, 60)

    def headers(self) -> dict[str, str]:
        return super().headers() | {"User-Agent": user_agent(self.contact)}

    def parameters(self, words: str, kind: Kind) -> Parameters:
        return {
            "action": "query",
            "format": "json",
            "formatversion": 2,
            "generator": "search",
            "gsrnamespace": 6,
            "gsrsearch": f"{words} filetype:{'drawing' if kind == 'clipart' else 'bitmap'}",
            "gsrlimit": 40,
            "prop": "imageinfo",
            "iiprop": "url|size|mime|extmetadata",
            "iiextmetadatafilter": "Artist|LicenseShortName",
            "iiurlwidth": 250,  # One of the standard widths; others are refused.
        }

    def read(self, answer: object, asked: Parameters) -> Page:
        pages = field(answer, "query", "pages")
        if pages is None and field(answer, "batchcomplete") is not None:
            return Page([])
        if isinstance(pages, dict):
            pages = list(pages.values())
        if not isinstance(pages, list):
            raise NetworkError(answers.UNREADABLE)
        hits = [_hit(page) for page in sorted(pages, key=_rank)]
        # The other continuation keys only walk through a file's older revisions.
        offset = field(answer, "continue", "gsroffset")
        return Page(hits, {"gsroffset": offset} if isinstance(offset, int) else None)

    def check(self, reply: Reply, answer: object) -> None:
        code = one_line(field(answer, "error", "code"))
        if code in _PASSING_ERRORS:
            raise ServerBusy("it is too busy", max(reply.retry_after(0), _SHORTEST_RETRY_SECONDS))
        if code and reply.status == 200:
            why = one_line(field(answer, "error", "info")) or code
            raise NetworkError(f"it refused the request ({why})")


def _rank(page: object) -> float:
    index = field(page, "index")
    return index if isinstance(index, int) else math.inf


def _hit(page: object) -> Hit:
    revisions = field(page, "imageinfo")
    info = revisions[0] if isinstance(revisions, list) and revisions else None
    artist, licence = (
        without_markup(field(info, "extmetadata", name, "value"))
        for name in ("Artist", "LicenseShortName")
    )
    return Hit(
        # Never the original, which Wikimedia asks programs not to fetch in bulk.
        answers.web_links(field(info, "thumburl")),
        one_line(field(page, "title")).removeprefix("File:"),
        answers.credit_line(artist, licence, "via Wikimedia Commons"),
        answers.web_link(field(info, "descriptionurl")),
    )
