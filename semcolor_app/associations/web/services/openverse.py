"""This module searches Openverse, without an account."""

from semcolor_app.associations.images.picture import Kind
from semcolor_app.associations.web.errors import NetworkError
from semcolor_app.associations.web.rate_limit import Rate
from semcolor_app.associations.web.reply import Reply
from semcolor_app.associations.web.services import answers
from semcolor_app.associations.web.services.answers import field
from semcolor_app.associations.web.services.service import Hit, Page, Parameters, Service
from semcolor_app.associations.web.text import one_line

_LARGEST_PAGE = 20
_BURST = Rate(20, 60)
_NOT_CC_LICENCES = {"cc0": "CC0", "pdm": "Public Domain Mark"}


class Openverse(Service):
    """Asks the Openverse API for openly licensed images."""

    key = "openverse"
    public_address = "https://api.openverse.org"
    path = "/v1/images/"

    def rates(self) -> tuple[Rate, ...]:
        return (_BURST,)

    def parameters(self, words: str, kind: Kind) -> Parameters:
        # No "mature": the server takes any value of it, even "false", for a yes.
        asked: Parameters = {"q": words, "page_size": _LARGEST_PAGE, "page": 1}
        if kind == "clipart":
            # Many illustrations are SVG, and so are their thumbnails.
            asked |= {"category": "illustration", "extension": "png,jpg,jpeg,gif,webp"}
        return asked

    def read(self, answer: object, asked: Parameters) -> Page:
        hits = [
            _hit(result)
            for result in answers.results_of(answer)
            if not field(result, "mature") and field(result, "filetype") != "svg"
        ]
        page, last = int(asked["page"]), field(answer, "page_count")
        return Page(hits, {"page": page + 1} if isinstance(last, int) and page < last else None)

    def check(self, reply: Reply, answer: object) -> None:
        detail = field(answer, "detail")
        # Here 401 is about the page's size or depth, never about a key.
        if reply.status in (400, 401) or (reply.status == 200 and detail):
            why = one_line(detail)
            raise NetworkError(
                f"it refused the request ({why})" if why else "it refused the request"
            )

    def pause_after(self, reply: Reply) -> float:
        # Other programs at the same IP address draw on the same quota.
        spent = reply.headers.get("x-ratelimit-available-anon_burst") == "0"
        return _BURST.seconds if spent and reply.status == 200 else 0


def _hit(result: object) -> Hit:
    code = one_line(field(result, "license"))
    name = _NOT_CC_LICENCES.get(code, f"CC {code.upper()}")
    licence = f"{name} {one_line(field(result, 'license_version'))}".strip() if code else ""
    return Hit(
        answers.web_links(field(result, "thumbnail"), field(result, "url")),
        one_line(field(result, "title")),
        answers.credit_line(one_line(field(result, "creator")), licence, "via Openverse"),
        answers.web_link(field(result, "foreign_landing_url")),
    )
