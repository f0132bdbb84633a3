"""This module defines a picture as evidence, and its record in a project file."""

import base64
import re
import zlib
from dataclasses import dataclass, field
from typing import Any, Literal, get_args

from semcolor_app.associations.images.histogram import MOST_BYTES, is_packed_histogram
from semcolor_app.common.errors import SemcolorError, quoted

Kind = Literal["photo", "clipart"]
Estimator = Literal["calibrated", "lin"]

IMAGE_SUFFIXES = (".jpg", ".jpeg", ".jfif", ".png", ".webp", ".gif", ".tif", ".tiff", ".bmp")
_DIGEST = re.compile("[0-9a-f]{16,64}")
_SURROGATE = re.compile("[\ud800-\udfff]")
_DEFAULTS: dict[str, str | bool] = {"credit": "", "link": "", "excluded": False, "transient": False}


@dataclass(frozen=True)
class Picture:
    """Holds all that the estimators and the window need of an image, without the image.

    `digest` identifies the file's content, and `histogram` is laid out in histogram.py. A
    `transient` picture comes from a service that forbids storing it.
    """

    digest: str
    kind: Kind
    name: str
    histogram: bytes = field(repr=False)
    thumbnail: bytes = field(default=b"", repr=False)
    credit: str = ""
    link: str = ""
    excluded: bool = False
    transient: bool = False


def picture_to_record(picture: Picture) -> dict[str, Any]:
    """Return the picture as JSON values, without its thumbnail or fields at their default."""
    return {
        "digest": picture.digest,
        "kind": picture.kind,
        "name": picture.name,
        **{key: getattr(picture, key) for key in _DEFAULTS if getattr(picture, key)},
        "histogram": base64.b64encode(zlib.compress(picture.histogram)).decode("ascii"),
    }


def picture_from_record(record: object, thumbnail: bytes) -> Picture:
    """Rebuild a saved picture, or raise a SemcolorError that names its damaged field."""
    if not isinstance(record, dict):
        raise SemcolorError("A saved picture is damaged: it has no fields.")
    fields: dict[str, Any] = {}
    for key, default in {"name": None, "digest": None, "kind": None, **_DEFAULTS}.items():
        fields[key] = record.get(key, default)
        if not (isinstance(fields[key], bool) if default is False else _is_text(fields[key])):
            raise _damaged(record, key)
    if not _DIGEST.fullmatch(fields["digest"]):
        raise _damaged(record, "digest")
    if fields["kind"] not in get_args(Kind):
        raise _damaged(record, "kind")
    histogram = _decoded(record.get("histogram"))
    if histogram is None:
        raise _damaged(record, "histogram")
    return Picture(**fields, histogram=histogram, thumbnail=thumbnail)


def _is_text(value: object) -> bool:
    """Tell whether the value is text that can be saved. JSON can spell half a surrogate pair."""
    return isinstance(value, str) and not _SURROGATE.search(value)


def _decoded(text: object) -> bytes | None:
    if not isinstance(text, str):
        return None
    inflater = zlib.decompressobj()
    try:
        packed = inflater.decompress(base64.b64decode(text, validate=True), MOST_BYTES)
    except (ValueError, zlib.error):
        return None
    return packed if inflater.eof and is_packed_histogram(packed) else None


def _damaged(record: dict[Any, Any], key: str) -> SemcolorError:
    name = record.get("name")
    which = f"The saved picture {quoted(name)}" if isinstance(name, str) else "A saved picture"
    return SemcolorError(f'{which} is damaged: its "{key}" is missing or wrong.')
