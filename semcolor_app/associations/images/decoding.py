"""This module turns the bytes of an image file into a small, upright sRGB image.

This module loads Pillow, so others import it only when they have an image to decode.
"""

import contextlib
import io
import threading
import warnings
from functools import lru_cache

import numpy as np
from PIL import ExifTags, Image, ImageCms, ImageOps, TiffImagePlugin, UnidentifiedImageError

from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.limits import MAX_IMAGE_PIXELS

# Lin et al. shrink to at most 150 px. A range lets most of the shrinking be by whole factors.
_SHORTEST, _LONGEST = 96, 128
_SAMPLED_SIDE = 4 * _LONGEST
_FORMATS = ("JPEG", "PNG", "GIF", "BMP", "WEBP", "TIFF", "AVIF")
_SIGNATURES = (b"\xff\xd8", b"\x89PNG", b"GIF8", b"II*\0", b"MM\0*")
# Images that hold more pixels are decoded one at a time, so that more cores cost little memory.
_LARGE = 8_000_000
_ONE_LARGE_IMAGE = threading.Lock()
_ORIENTATION = ExifTags.Base.Orientation

# Pillow warns of odd metadata, and of sizes that are within our limit.
warnings.filterwarnings("ignore", module=r"PIL\.")
Image.init()


def decode(data: bytes, name: str) -> Image.Image:
    """Return the first frame, at most 128 px long, as RGB or, if partly transparent, as RGBA."""
    too_large = f"{quoted(name)} is over the limit of {MAX_IMAGE_PIXELS // 10**6} megapixels."
    try:
        formats = [format for format in _FORMATS if format in Image.OPEN]
        with Image.open(io.BytesIO(data), formats=formats) as image:
            if image.width * image.height > MAX_IMAGE_PIXELS:
                raise SemcolorError(too_large)
            # A progressive JPEG is held whole while it is decoded, however small the draft.
            held = image.width * image.height if "progressive" in image.info else 0
            image.draft(None, _fitted(image.size, _SHORTEST))
            large = max(held, image.width * image.height) > _LARGE
            with _ONE_LARGE_IMAGE if large else contextlib.nullcontext():
                return _small(image)
    except SemcolorError:
        raise
    except (Image.DecompressionBombError, Image.DecompressionBombWarning) as error:
        raise SemcolorError(too_large) from error
    except UnidentifiedImageError as error:
        raise SemcolorError(f"{quoted(name)} {_why_unreadable(data)}.") from error
    except MemoryError as error:
        raise SemcolorError(f"There is not enough memory to read {quoted(name)}.") from error
    except Exception as error:  # Pillow's decoders raise errors of nearly every type.
        raise SemcolorError(f"{quoted(name)} is damaged or cut short.") from error


def encode_thumbnail(image: Image.Image) -> bytes:
    """Return a decoded image as a small JPEG, or as a PNG if it has transparency."""
    file = io.BytesIO()
    if image.mode == "RGBA":
        image.quantize(128, Image.Quantize.FASTOCTREE).save(file, "PNG")
    else:
        image.save(file, "JPEG", quality=75)
    return file.getvalue()


def _why_unreadable(data: bytes) -> str:
    start = data[:1024].lower()
    if not data:
        return "is empty"
    if data.startswith(_SIGNATURES) or data[8:12] == b"WEBP":
        return "is damaged, or of a variant that cannot be read"
    if b"<html" in start or b"<!doctype html" in start:
        return "is a web page, not an image"
    if b"<svg" in start:
        return "is an SVG drawing; export it as PNG"
    if start[4:11] in (b"ftyphei", b"ftypmif"):
        return "is a HEIC photo; export it as JPEG"
    return "is not a JPEG, PNG, WebP, GIF, TIFF or BMP image"


def _fitted(size: tuple[int, int], side: int) -> tuple[int, int]:
    scale = min(1, side / max(size))
    return max(1, round(size[0] * scale)), max(1, round(size[1] * scale))


def _shrunk(image: Image.Image, side: int) -> Image.Image:
    if max(image.size) <= side:
        return image
    return image.resize(_fitted(image.size, side), Image.Resampling.NEAREST)


def _small(image: Image.Image) -> Image.Image:
    image.load()
    # Sampling comes first because it works in every mode, and spares converting a large image.
    small = _eight_bit(_shrunk(image, _SAMPLED_SIDE), image)
    if (factor := max(small.size) // _SHORTEST) > 1:
        small = small.reduce(factor)
    small = _in_srgb(_shrunk(small, _LONGEST), image.info.get("icc_profile"))
    small.info = {}
    # Damaged metadata, which raises errors of every type, is no reason to lose the pixels.
    with contextlib.suppress(Exception):
        if "exif" in image.info:
            small.getexif()[_ORIENTATION] = image.getexif().get(_ORIENTATION)
    return ImageOps.exif_transpose(small) if small.getexif() else small


def _eight_bit(sample: Image.Image, original: Image.Image) -> Image.Image:
    """Convert the sample to one of the modes L, LA, RGB, RGBA and CMYK."""
    if sample.mode.startswith(("I", "F")):
        return _deep_gray(sample, original)
    if sample.mode == "CMYK":
        return sample
    key = sample.info.get("transparency")
    if isinstance(key, tuple) and max(key) > 255:
        # Pillow cuts 16-bit pixels to 8 bits, but not the color that stands for transparent.
        sample.info["transparency"] = tuple(level >> 8 for level in key)
    mode = "L" if sample.mode in ("1", "L", "LA") else "RGB"
    mode += "A" if sample.has_transparency_data else ""
    return sample if sample.mode == mode else sample.convert(mode)


def _deep_gray(sample: Image.Image, original: Image.Image) -> Image.Image:
    """Scale gray of more than 8 bits, which Pillow's own conversion would clip to white."""
    levels = np.nan_to_num(np.asarray(sample, float))
    tags = original.tag_v2 if isinstance(original, TiffImagePlugin.TiffImageFile) else None
    # Floats and 32-bit integers do not say where white is, so take the first range that fits.
    whites = [1, 255, 65535] if sample.mode == "F" else [65535, 2**31 - 1]
    if tags and tags.get(TiffImagePlugin.BITSPERSAMPLE) == (12,):
        whites = [4095]
    white = next((white for white in whites if levels.max() <= 2 * white), whites[-1])
    share = np.clip(levels / white, 0, 1)
    if tags and tags.get(TiffImagePlugin.PHOTOMETRIC_INTERPRETATION) == 0:
        share = 1 - share
    gray = Image.fromarray(np.rint(share * 255).astype(np.uint8))
    if (key := sample.info.get("transparency")) is not None:
        gray.putalpha(Image.fromarray(levels != key))
    return gray


def _in_srgb(image: Image.Image, profile: object) -> Image.Image:
    alpha = None
    if image.mode in ("LA", "RGBA"):
        alpha, image = image.getchannel("A"), image.convert(image.mode[:-1])
    transform = _transform(profile, image.mode) if isinstance(profile, bytes) else None
    image = transform.apply(image) if transform else image.convert("RGB")
    if alpha and np.asarray(alpha).min() < 255:
        image.putalpha(alpha)
    return image


@lru_cache(maxsize=16)
def _transform(profile: bytes, mode: str) -> ImageCms.ImageCmsTransform | None:
    """Return the profile's transform to sRGB.

    It is None for a profile that is sRGB already, damaged, or made for another mode.
    """
    try:
        transform = ImageCms.buildTransform(
            ImageCms.ImageCmsProfile(io.BytesIO(profile)),
            ImageCms.createProfile("sRGB"),
            mode,
            "RGB",
            ImageCms.Intent.RELATIVE_COLORIMETRIC,
            # Without its one-pixel cache, a transform can be shared between threads.
            flags=ImageCms.Flags.BLACKPOINTCOMPENSATION | ImageCms.Flags.NOCACHE,
        )
    except (OSError, ImageCms.PyCMSError):
        return None
    if mode == "RGB":
        probe = (np.indices((6, 6, 6)).T.reshape(1, -1, 3) * 51).astype(np.uint8)
        if np.abs(np.asarray(transform.apply(Image.fromarray(probe)), int) - probe).max() <= 2:
            return None
    return transform
