"""This module downloads people's ratings of 70 concepts on UW-71, when the user asks."""

import contextlib
import hashlib
import os
import threading
from pathlib import Path

from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.files import write_atomically
from semcolor_app.common.limits import MEGABYTE
from semcolor_app.common.paths import data_folder

RATINGS_CREDIT = "Schloss Visual Reasoning Lab, SchlossVRL/gpt-cca (MIT licence)"

_ADDRESS = (
    "https://raw.githubusercontent.com/SchlossVRL/gpt-cca/"
    "3141b6b5126bdc93b9a378052356d9d254f6d43c/data/uw71_all_concept_ratings.csv"
)
_SHA256 = "3402b25742dce02746592e9a5d027ba4fbb0d6b04e54759b9b46e1598435c7d6"
_MOST_BYTES = 5 * MEGABYTE
_MOST_SECONDS = 30.0


def ratings_path() -> Path:
    """Return where the ratings are kept once they have been downloaded."""
    return data_folder() / "uw71_all_concept_ratings.csv"


def download_ratings(cancel: threading.Event | None = None) -> Path:
    """Fetch the ratings and keep them. After a failure, any earlier copy is as it was."""
    data = _fetch(cancel or threading.Event())
    if hashlib.sha256(data).hexdigest() != _SHA256:
        raise SemcolorError(
            "The download is not the published ratings file (its SHA-256 differs), "
            "so it was not kept."
        )
    write_atomically(ratings_path(), data, make_folder=True)
    return ratings_path()


def _fetch(cancel: threading.Event) -> bytes:
    from semcolor_app.associations.web.addresses import origin_of
    from semcolor_app.associations.web.client import Client
    from semcolor_app.associations.web.errors import Cancelled, NetworkError

    address = os.environ.get("SEMCOLOR_RATINGS_URL", "").strip() or _ADDRESS
    if (origin := origin_of(address)) is None:
        raise SemcolorError("SEMCOLOR_RATINGS_URL is not a valid http:// or https:// address.")
    try:
        with contextlib.closing(Client(origin, cancel)) as client:
            return client.get(address, _MOST_BYTES, _MOST_SECONDS).content()
    except NetworkError as error:
        raise SemcolorError(f"Cannot download the ratings: {error}.") from error
    except Cancelled:
        raise SemcolorError("The download of the ratings was cancelled.") from None
