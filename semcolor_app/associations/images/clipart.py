"""This module finds the bundled drawings and flags, whose histograms are worked out already."""

import hashlib
import json
import zlib
from functools import cache
from typing import Any

from semcolor_app.associations.images.picture import Picture
from semcolor_app.associations.words.normalize import fold, word_key
from semcolor_app.common.paths import resource


def clipart_key(word: str) -> str:
    """Return a key that is equal for "Hot dog", "hot-dog" and "hotdog"."""
    return "".join(fold(word).split())


@cache
def _index() -> dict[str, Any]:
    return json.loads(resource("clipart", "index.json").read_bytes())


@cache
def _drawings(thing: int) -> tuple[Picture, ...]:
    """Read a thing's drawings. In the file, each is a deflated histogram followed by a PNG."""
    name, start, *drawings = _index()["things"][thing]
    pictures = []
    with resource("clipart", "pictures.bin").open("rb") as file:
        file.seek(start)
        for style, histogram_size, thumbnail_size in drawings:
            histogram = zlib.decompress(file.read(histogram_size))
            thumbnail = file.read(thumbnail_size)
            credit, link = _index()["styles"][style]
            # Projects name the drawings that they exclude, so a rebuild must keep the digests.
            digest = hashlib.sha256(f"{style}/{name}".encode()).hexdigest()[:32]
            pictures.append(Picture(digest, "clipart", name, histogram, thumbnail, credit, link))
    return tuple(pictures)


def clipart_for(word: str) -> tuple[Picture, ...]:
    """Return the drawings, in every style, of the thing that the word names.

    A word that only relates to a thing has none.
    """
    words = _index()["words"]
    # As typed first, since "glasses" are not several of "glass".
    things = words.get(clipart_key(word)) or words.get(clipart_key(word_key(word)), ())
    return tuple(picture for thing in things for picture in _drawings(thing))


def flag_for(code: str) -> tuple[Picture, ...]:
    """Return the flag for an ISO 3166 code such as "BR" or "gb-sct", or for "eu" or "un"."""
    thing = _index()["flags"].get(code.strip().lower())
    return () if thing is None else _drawings(thing)
