"""This module searches Brave Search, with the user's key."""

from functools import cached_property

from semcolor_app.associations.images.picture import Kind
from semcolor_app.associations.web.errors import NetworkError
from semcolor_app.associations.web.keys import brave_key, is_well_formed
from semcolor_app.associations.web.rate_limit import Rate
from semcolor_app.associations.web.reply import Reply
from semcolor_app.associations.web.services import answers
from semcolor_app.associations.web.services.answers import field
from semcolor_app.associations.web.services.service import Hit, Page, Parameters, Service
from semcolor_app.associations.web.text import one_line


class Brave(Service):
    """Asks Brave's image search, whose results may not be stored."""

    key = "brave"
    public_address = "https://api.search.brave.com"
    path = "/res/v1/images/search"
    may_store = False  # Its terms allow transient storage only.

    def rates(self) -> tuple[Rate, ...]:
        return (Rate(1, 1),)  # What the smallest plan allows.

    @cached_property
    def _token(self) -> str:
        token = brave_key()
        if token is None:
            raise NetworkError("it needs your key, in the settings or in SEMCOLOR_BRAVE_KEY")
        if not is_well_formed(token):
            raise NetworkError("the key has spaces or special characters")
        return token

    def headers(self) -> dict[str, str]:
        return super().headers() | {"X-Subscription-Token": self._token}

    def parameters(self, words: str, kind: Kind) -> Parameters:
        return {
            "q": f"{words} clipart" if kind == "clipart" else words,
            "count": 40,
            "safesearch": "strict",
            "spellcheck": "false",  # An unknown product name is not a misspelling.
        }

    def read(self, answer: object, asked: Parameters) -> Page:
        return Page([_hit(result) for result in answers.results_of(answer)])

    def check(self, reply: Reply, answer: object) -> None:
        # The server's own words are never passed on, in case they repeat the key.
        code = field(answer, "error", "code")
        if reply.status in (401, 403) or code == "SUBSCRIPTION_TOKEN_INVALID":
            raise NetworkError("it did not accept the key")
        if reply.status == 429 and _month_is_spent(reply):
            raise NetworkError("this month's quota is used up")
        if reply.status in (200, 400, 422) and code:
            raise NetworkError("it refused the request")


def _month_is_spent(reply: Reply) -> bool:
    """Tell whether the month's quota is used up.

    Each header holds a pair of numbers, for the second and for the month. A limit of 0 means no
    limit.
    """
    limit, remaining = (
        reply.headers.get(f"x-ratelimit-{name}", "").partition(",")[2].strip()
        for name in ("limit", "remaining")
    )
    return remaining == "0" and limit != "0"


def _hit(result: object) -> Hit:
    link = answers.web_link(field(result, "url"))
    site = one_line(field(result, "source")) or answers.site_of(link)
    return Hit(
        answers.web_links(field(result, "thumbnail", "src"), field(result, "properties", "url")),
        one_line(field(result, "title")),
        answers.credit_line(site, "via Brave Search"),
        link,
    )
