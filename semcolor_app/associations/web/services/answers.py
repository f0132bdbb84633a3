"""This module reads the fields of a service's answer, none of which is sure to be there."""

from collections.abc import Mapping
from typing import Any

from semcolor_app.associations.web.addresses import origin_of
from semcolor_app.associations.web.errors import NetworkError

UNREADABLE = "its answer is not a list of search results"


def field(value: object, *path: str) -> Any:
    """Return what lies at the path through nested objects, or None."""
    for name in path:
        value = value.get(name) if isinstance(value, Mapping) else None
    return value


def results_of(answer: object) -> list[object]:
    """Return the answer's list of results, or raise a NetworkError if it has none."""
    results = field(answer, "results")
    if not isinstance(results, list):
        raise NetworkError(UNREADABLE)
    return results


def web_link(value: object) -> str:
    """Return the value if it is an http(s) address, and otherwise ""."""
    if not isinstance(value, str):
        return ""
    url = f"https:{value}" if value.startswith("//") else value.strip()
    return url if origin_of(url) else ""


def web_links(*values: object) -> tuple[str, ...]:
    """Return those of the values that are http(s) addresses, each once."""
    return tuple(dict.fromkeys(filter(None, map(web_link, values))))


def site_of(link: str) -> str:
    """Return the name of the link's site, to credit an image of which only the page is known."""
    origin = origin_of(link)
    return origin.host.removeprefix("www.") if origin else ""


def credit_line(*parts: str) -> str:
    """Join the parts of a credit that are not empty."""
    return ", ".join(filter(None, parts))
