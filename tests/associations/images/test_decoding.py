import io
import struct
import zlib

import numpy as np
import pytest
import tifffile
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image, ImageCms, ImageFile

from semcolor_app.associations.images.decoding import decode
from semcolor_app.associations.images.loading import read_picture
from semcolor_app.common.errors import SemcolorError
from tests.associations.images.drawing import encoded, plain, square_on

RUST = (200, 80, 40)
FORMATS = ("JPEG", "PNG", "WEBP", "GIF", "TIFF", "BMP")
pytestmark = pytest.mark.filterwarnings("ignore:::PIL.*")


def middle_of(data):
    image = decode(data, "test")
    return image.getpixel((image.width // 2, image.height // 2))


def png(width, height, depth, color_type, rows, **chunks):
    header = struct.pack(">IIBBBBB", width, height, depth, color_type, 0, 0, 0)
    pixels = zlib.compress(b"".join(b"\0" + row for row in rows))
    parts = [b"\x89PNG\r\n\x1a\n"]
    for name, body in {"IHDR": header, **chunks, "IDAT": pixels, "IEND": b""}.items():
        chunk = name.encode() + body
        parts += struct.pack(">I", len(body)), chunk, struct.pack(">I", zlib.crc32(chunk))
    return b"".join(parts)


def tiff(pixels, **options):
    file = io.BytesIO()
    tifffile.imwrite(file, pixels, **options)
    return file.getvalue()


def icc_profile(space, connection, tags, device=b"mntr"):
    table, body = struct.pack(">I", len(tags)), b""
    for name, content in tags.items():
        table += name.encode() + struct.pack(">II", 132 + 12 * len(tags) + len(body), len(content))
        body += content + bytes(-len(content) % 4)
    size = struct.pack(">I4xI", 128 + len(table) + len(body), 0x02100000)
    header = (size + device + space + connection + bytes(12) + b"acsp").ljust(68, b"\0")
    return (header + xyz(0.9642, 1, 0.8249)[8:]).ljust(128, b"\0") + table + body


def xyz(*values):
    return b"XYZ \0\0\0\0" + struct.pack(">3i", *(round(value * 65536) for value in values))


def gamma(value):
    return b"curv\0\0\0\0" + struct.pack(">IH", 1, round(value * 256))


ADOBE_RGB = icc_profile(
    b"RGB ",
    b"XYZ ",
    {
        "rXYZ": xyz(0.60974, 0.31111, 0.01947),
        "gXYZ": xyz(0.20528, 0.62567, 0.06087),
        "bXYZ": xyz(0.14919, 0.06322, 0.74457),
        **dict.fromkeys(("rTRC", "gTRC", "bTRC"), gamma(2.2)),
    },
)


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("size", [(1, 1), (40, 30), (900, 600), (3000, 2)])
def test_each_format_and_shape_keeps_its_color_and_shrinks(format, size):
    data = encoded(plain(RUST, size), format)
    assert middle_of(data) == pytest.approx(RUST, abs=3)
    assert min(96, max(size)) <= max(decode(data, "test").size) <= 150


@pytest.mark.parametrize(
    ("mode", "format"),
    [("CMYK", "JPEG"), ("CMYK", "TIFF"), ("P", "PNG"), ("P", "BMP"), ("RGBA", "PNG")],
)
def test_color_modes(mode, format):
    image = plain(RUST, (700, 500))
    image = image.quantize() if mode == "P" else image.convert(mode)
    assert middle_of(encoded(image, format)) == pytest.approx(RUST, abs=3)


def test_lab_tiff():
    lab = np.full((8, 8, 3), (128, 40, 40), np.uint8)  # L* 50.2, a* 40, b* 40 under D50.
    assert middle_of(tiff(lab, photometric="cielab")) == pytest.approx((188, 87, 52), abs=4)


@pytest.mark.parametrize(
    "data",
    [
        png(4, 4, 16, 0, [struct.pack(">H", 100 * 257) * 4] * 4),
        tiff(np.full((600, 600), 100 * 257, np.uint16)),
        tiff(np.full((600, 600), 100 * 257, np.uint16), byteorder=">"),
        tiff(np.full((4, 4), 155 * 257, np.uint16), photometric="miniswhite"),
        tiff(np.full((4, 4), 100 / 255, np.float32)),
    ],
    ids=["png", "tiff", "big-endian", "white is zero", "float"],
)
def test_deep_gray_is_scaled_not_clipped(data):
    assert middle_of(data) == (100, 100, 100)


def test_sixteen_bit_color():
    deep = np.full((4, 4, 3), np.multiply(RUST, 257), ">u2")
    assert middle_of(png(4, 4, 16, 2, [row.tobytes() for row in deep])) == RUST
    assert middle_of(tiff(deep, photometric="rgb")) == RUST


@pytest.mark.parametrize(("color_type", "channels"), [(0, 1), (2, 3)])
def test_sixteen_bit_transparent_color(color_type, channels):
    clear, solid = b"\x40\x11" * channels, b"\x80\x80" * channels
    image = decode(png(2, 1, 16, color_type, [clear + solid], tRNS=clear), "test")
    assert image.getpixel((0, 0))[3] == 0
    assert image.getpixel((1, 0)) == (128, 128, 128, 255)


@pytest.mark.parametrize("format", ["PNG", "GIF", "WEBP", "TIFF"])
def test_transparency_survives_and_its_hidden_color_does_not_bleed(format):
    drawing = square_on((0, 255, 0, 0), (*RUST, 255), "RGBA").resize((777, 777), 0)
    pixels = np.asarray(decode(encoded(drawing, format, lossless=True), "test"), int)
    solid = pixels[pixels[..., 3] > 127][:, :3]
    assert len(solid) / pixels[..., 0].size == pytest.approx(0.16, abs=0.01)
    assert np.abs(solid - RUST).max() <= 3


@pytest.mark.parametrize("format", ["JPEG", "PNG", "WEBP", "TIFF"])
def test_an_embedded_profile_is_applied(format):
    from coloraide import Color

    stored = (180, 90, 60)
    expected = np.multiply(Color("a98-rgb", np.divide(stored, 255)).convert("srgb")[:3], 255)
    data = encoded(plain(stored), format, icc_profile=ADOBE_RGB)
    assert middle_of(data) == pytest.approx(expected, abs=4)
    assert expected[0] > stored[0] + 15


def test_a_profile_applies_to_palette_and_alpha_images_alike():
    image = square_on((0, 0, 0, 0), (180, 90, 60, 255), "RGBA")
    expected = (*middle_of(encoded(plain((180, 90, 60)), icc_profile=ADOBE_RGB)), 255)
    for variant in (image, image.quantize()):
        assert middle_of(encoded(variant, icc_profile=ADOBE_RGB)) == pytest.approx(expected, abs=2)


def test_a_gray_profile_is_applied():
    linear = icc_profile(b"GRAY", b"XYZ ", {"kTRC": gamma(1), "wtpt": xyz(0.9642, 1, 0.8249)})
    data = encoded(Image.new("L", (8, 8), 128), icc_profile=linear)
    assert middle_of(data) == pytest.approx((188, 188, 188), abs=2)


def test_a_cmyk_profile_is_applied():
    # A press whose cyan ink prints L* 50.2, a* 40, b* 40, and whose black prints black.
    corners = [
        (0, 128, 128) if k else (128, 168, 168) if c else (255, 128, 128)
        for c, _, _, k in np.ndindex(2, 2, 2, 2)
    ]
    identity = struct.pack(">9i", *(np.eye(3, dtype=int).ravel() * 65536))
    ramp = bytes(range(256))
    table = b"mft1\0\0\0\0\4\3\2\0" + identity + ramp * 4 + bytes(np.ravel(corners).tolist())
    press = icc_profile(b"CMYK", b"Lab ", {"A2B0": table + ramp * 3}, b"prtr")
    data = encoded(Image.new("CMYK", (8, 8), (255, 0, 0, 0)), "JPEG", icc_profile=press)
    assert middle_of(data) == pytest.approx((188, 87, 52), abs=5)


@pytest.mark.parametrize(
    "profile",
    [
        b"not a profile",
        ADOBE_RGB[:150],
        icc_profile(b"GRAY", b"XYZ ", {"kTRC": gamma(1)}),
        ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes(),
    ],
    ids=["junk", "cut short", "for another mode", "sRGB"],
)
def test_a_useless_profile_is_passed_over(profile):
    assert middle_of(encoded(plain(RUST), icc_profile=profile)) == RUST


@pytest.mark.parametrize("format", ["JPEG", "PNG", "WEBP", "TIFF"])
@pytest.mark.parametrize("orientation", range(1, 9))
def test_exif_orientation(format, orientation):
    image = plain("black", (64, 32))
    image.paste("white", (0, 0, 16, 16))
    exif = Image.Exif()
    exif[274] = orientation
    upright = np.asarray(decode(encoded(image, format, exif=exif), "test"))
    # Where the EXIF standard shows the first pixel of the first row.
    corner = [(0, 0), (0, -1), (-1, -1), (-1, 0)][(orientation - 1) % 4]
    assert upright.shape[:2] == ((32, 64) if orientation < 5 else (64, 32))
    assert upright[corner].min() > 200


@pytest.mark.parametrize("exif", [b"Exif\0\0junk", b"Exif\0\0II*\0\x08\0\0\0\xff\xff\x12\x01"])
def test_damaged_exif_costs_nothing(exif):
    assert middle_of(encoded(plain(RUST), "JPEG", exif=exif)) == pytest.approx(RUST, abs=3)


def test_a_thumbnail_carries_no_metadata():
    exif = Image.Exif()
    exif[315] = "A private name"
    data = encoded(plain(RUST), "JPEG", exif=exif, comment="private", icc_profile=ADOBE_RGB)
    thumbnail = read_picture(data, "test").thumbnail
    assert b"private" not in thumbnail
    assert b"ICC_PROFILE" not in thumbnail


@pytest.mark.parametrize("format", ["GIF", "PNG", "WEBP", "TIFF", "MPO"])
def test_the_first_frame_is_read(format):
    data = encoded(plain(RUST), format, save_all=True, append_images=[plain("blue")])
    assert middle_of(data)[:3] == pytest.approx(RUST, abs=4)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "is empty"),
        (b"\n<!DOCTYPE html><title>404</title>", "web page"),
        (b'<?xml version="1.0"?><svg/>', "SVG"),
        (b"\0\0\0\x18ftypheic" + bytes(20), "HEIC"),
        (b"%!PS-Adobe-3.0 EPSF-3.0\n%%BoundingBox: 0 0 9 9\n", "is not a JPEG"),
        (b"\xff\xd8\xff", "damaged"),
    ],
)
def test_what_is_no_image_is_named(data, cause):
    with pytest.raises(SemcolorError, match=f'"a.jpg" .*{cause}'):
        read_picture(data, "a.jpg")


def noise(format):
    pixels = np.random.default_rng(0).integers(0, 256, (40, 40, 3), np.uint8)
    return encoded(Image.fromarray(pixels), format)


@pytest.mark.parametrize("format", FORMATS)
def test_a_truncated_file_is_refused(format):
    data = noise(format)
    with pytest.raises(SemcolorError, match="damaged"):
        read_picture(data[: len(data) * 3 // 4], "half")


@given(st.sampled_from(FORMATS), st.integers(0, 200), st.binary(min_size=1, max_size=4))
def test_any_damage_gives_an_image_or_a_message(format, place, junk):
    data = noise(format)
    try:
        assert max(decode(data[:place] + junk + data[place + len(junk) :], "x").size) <= 150
    except SemcolorError as error:
        assert '"x"' in str(error)


@pytest.mark.parametrize("side", [11_000, 60_000])
def test_too_many_pixels_are_refused_before_decoding(side, monkeypatch):
    monkeypatch.setattr(ImageFile.ImageFile, "load", lambda _: pytest.fail("decoded"))
    with pytest.raises(SemcolorError, match="120 megapixels"):
        read_picture(png(side, side, 1, 0, []), "huge.png")


def test_an_image_just_within_the_limit_is_read():
    assert middle_of(png(12_000, 10_000, 1, 0, [b"\xff" * 1500] * 10_000)) == (255, 255, 255)


def test_too_many_bytes_are_refused():
    with pytest.raises(SemcolorError, match="100 MB"):
        read_picture(bytes(100_000_001), "huge.png")
