import base64
import json
import struct
import zlib
from dataclasses import replace

import pytest

from semcolor_app.associations.images.picture import picture_from_record, picture_to_record
from semcolor_app.common.errors import SemcolorError
from tests.associations.images.drawing import areas, product_photo

GRAY_CELL = (10 * 53 + 26) * 53 + 26


def written(*numbers):
    return base64.b64encode(zlib.compress(struct.pack(f"<{len(numbers)}H", *numbers))).decode()


RECORD = {
    "digest": "0123456789abcdef",
    "kind": "photo",
    "name": "a.png",
    "histogram": written(GRAY_CELL, 54, 7, 3, 6000, 4000, 0, 0),
}


def test_a_record_round_trips_through_json_and_is_small():
    picture = product_photo("#1f5fd6", "#ffffff", 0.5)
    for variant in (picture, replace(picture, credit="Ünï", link="x", excluded=True)):
        text = json.dumps(picture_to_record(variant))
        assert {picture_from_record(json.loads(text), picture.thumbnail)} == {variant}
        assert len(text) < 2000


def test_the_documented_layout_stays_readable():
    assert areas(picture_from_record(RECORD, b"")) == {(50, 0, 0): 7, (50, 5, 5): 3}


@pytest.mark.parametrize(
    "change",
    [
        {"digest": "../../x"},
        {"digest": None},
        {"kind": "sketch"},
        {"kind": []},
        {"name": 3},
        {"name": "\ud800"},
        {"credit": None},
        {"excluded": 1},
        {"histogram": None},
        {"histogram": "é"},
        {"histogram": "AAAA"},
        {"histogram": RECORD["histogram"][:-8]},
        {"histogram": written(GRAY_CELL, 1, 1)},
        {"histogram": written(0, 1, 1, 1)},
        {"histogram": written(GRAY_CELL, 0, 1, 1, 1, 1, 1, 1)},
        {"histogram": written(GRAY_CELL, 65535, 1, 1, 1, 1, 1, 1)},
        {"histogram": base64.b64encode(zlib.compress(bytes(10**7))).decode()},
    ],
    ids=lambda change: next(iter(change)),
)
def test_a_malformed_field_is_named(change):
    with pytest.raises(SemcolorError, match=next(iter(change))):
        picture_from_record(RECORD | change, b"")


@pytest.mark.parametrize("record", [None, [], "text", {}])
def test_what_is_no_record_is_refused(record):
    with pytest.raises(SemcolorError, match="damaged"):
        picture_from_record(record, b"")
