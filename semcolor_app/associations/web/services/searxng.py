"""This module searches a SearXNG server of the user's own."""

from semcolor_app.associations.images.picture import Kind
from semcolor_app.associations.web.errors import NetworkError
from semcolor_app.associations.web.rate_limit import Rate
from semcolor_app.associations.web.reply import Reply
from semcolor_app.associations.web.services import answers
from semcolor_app.associations.web.services.answers import field
from semcolor_app.associations.web.services.service import Hit, Page, Parameters, Service
from semcolor_app.associations.web.text import one_line


class SearXNG(Service):
    """Asks a SearXNG server for its image results as JSON."""

    key = "searxng"
    public_address = ""
    path = "/search"

    def rates(self) -> tuple[Rate, ...]:
        return (Rate(2, 1),)  # The engines behind it ban hasty servers.

    def parameters(self, words: str, kind: Kind) -> Parameters:
        return {
            "q": f"{words} clipart" if kind == "clipart" else words,
            "categories": "images",
            "format": "json",
            "safesearch": 2,
            "pageno": 1,
        }

    def read(self, answer: object, asked: Parameters) -> Page:
        hits = [self._hit(result) for result in answers.results_of(answer)]
        if not hits and field(answer, "unresponsive_engines"):
            raise NetworkError("the engines behind it did not answer")
        return Page(hits, {"pageno": int(asked["pageno"]) + 1})

    def check(self, reply: Reply, answer: object) -> None:
        # The limiter turns away every client that is not a browser, so waiting would not help.
        if reply.status == 429 and "retry-after" not in reply.headers:
            raise NetworkError(
                "its limiter turned the request away; add this computer's address to pass_ip "
                "in its limiter.toml, or set server.limiter to false in its settings.yml"
            )
        if reply.status == 403:
            raise NetworkError(
                'it does not offer JSON; add "json" to search.formats in its settings.yml'
            )

    def _hit(self, result: object) -> Hit:
        link = answers.web_link(field(result, "url"))
        sources = (self._absolute(field(result, name)) for name in ("thumbnail_src", "img_src"))
        return Hit(
            answers.web_links(*sources),
            one_line(field(result, "title")),
            answers.credit_line(answers.site_of(link), "via SearXNG"),
            link,
        )

    def _absolute(self, source: object) -> object:
        """Complete an address of the server's own image proxy, which is given as a bare path."""
        if isinstance(source, str) and source.startswith("/") and not source.startswith("//"):
            return "/".join(self.endpoint.split("/")[:3]) + source
        return source
