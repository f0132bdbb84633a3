"""Read the main colors of an image, or the exact colors of one of our own PNG legends."""

import numpy as np

from semcolor_app.color.notation import ParsedColor, read_color
from semcolor_app.color.spaces import Floats, Indices, delta_e, rgb_to_lab
from semcolor_app.formats.palettes.conventions import PNG_KEYWORD
from semcolor_app.formats.palettes.parse_result import ParseResult
from semcolor_app.formats.palettes.source import Source
from semcolor_app.formats.text.plain import load_json

_SIGNATURES = (b"\x89PNG", b"\xff\xd8\xff", b"GIF87a", b"GIF89a", b"II*\0", b"MM\0*")
_LEGEND_CHUNK = f"tEXt{PNG_KEYWORD}\0".encode()
_MOST_FLAT_COLORS = 64
_MOST_MAIN_COLORS = 12
_LEAST_SHARE = 0.004
# In delta E. Flat colors that lie nearer than the first are compression noise.
_NOISE, _REACH = 3, 14
_MOST_CANDIDATES = 1500


def is_image(data: bytes) -> bool:
    """Tell whether the data begins as an image file does."""
    is_bmp = data[:2] == b"BM" and data[6:10] == bytes(4)
    return is_bmp or data.startswith(_SIGNATURES) or data[8:12] == b"WEBP" or data[4:8] == b"ftyp"


def is_picture(source: Source) -> bool:
    """Tell whether the source is an image file."""
    return is_image(source.data)


def read(source: Source, result: ParseResult) -> None:
    """Add the image's colors."""
    before, is_legend, after = source.data.partition(_LEGEND_CHUNK)
    if is_legend:
        length = int.from_bytes(before[-4:]) - len(PNG_KEYWORD) - 1
        colors = load_json(after[:length].decode("latin-1"))
        for label, code in colors.items() if isinstance(colors, dict) else ():
            result.add(read_color(str(code)), label)
        result.labelled = True
        return
    from semcolor_app.associations.images.decoding import decode  # Loads Pillow.

    image = decode(source.data, source.filename or "The image")
    pixels = np.asarray(image.convert("RGBA")).astype(np.int64)
    codes = np.where(pixels[..., 3] >= 128, pixels[..., :3] @ [1 << 16, 1 << 8, 1], -1)
    if (codes >= 0).any():
        for code in _flat_colors(codes) or _main_colors(codes[codes >= 0]):
            result.add(ParsedColor(f"#{code:06x}"))
        result.note("These are the main colors of the image; small details are left out.")


def _lab(codes: Indices) -> Floats:
    return rgb_to_lab((codes[:, None] >> [16, 8, 0] & 255) / 255)


def _flat_colors(codes: Indices) -> list[int]:
    """Return the exact colors of a drawing in reading order, or none if it is a photo."""
    visible = codes[codes >= 0]
    colors, first, counts = np.unique(visible, return_index=True, return_counts=True)
    if len(colors) == len(visible) <= _MOST_FLAT_COLORS:  # A palette of one pixel a color.
        return visible.tolist()
    # Blends along an edge are a pixel thick, so only a true color fills 2 x 2 pixels.
    corner = codes[:-1, :-1]
    solid = (corner == codes[1:, :-1]) & (corner == codes[:-1, 1:]) & (corner == codes[1:, 1:])
    flat = counts >= _LEAST_SHARE * len(visible)
    if solid.any():
        flat &= np.isin(colors, corner[solid])
    if counts[flat].sum() < 0.7 * len(visible) or flat.sum() > _MOST_FLAT_COLORS:
        return []
    kept: list[int] = []
    lab = _lab(colors)
    for index in sorted(np.flatnonzero(flat).tolist(), key=lambda index: -counts[index]):
        if delta_e(lab[[index]], lab[kept]).min(initial=np.inf) > _NOISE:
            kept.append(index)
    # A photo on a plain ground has one flat color, and its subject among the rest.
    rest = ~flat & (delta_e(lab, lab[kept]).min(1) > _NOISE)
    if rest.sum() > 100 * len(kept):
        return []
    return [int(colors[index]) for index in sorted(kept, key=first.__getitem__)]


def _main_colors(codes: Indices) -> list[int]:
    """Return the peaks of the colors' density, largest first. Each is a color of the image."""
    candidates = np.unique(codes[:: len(codes) // _MOST_CANDIDATES + 1])
    colors, counts = np.unique(codes, return_counts=True)
    distance = delta_e(_lab(candidates).astype(np.float32), _lab(colors).astype(np.float32))
    nearness = np.exp(-distance / (_REACH / 2))
    unclaimed = counts.astype(np.float32)
    found: list[int] = []
    while len(found) < _MOST_MAIN_COLORS and unclaimed.any():
        peak = int((nearness @ unclaimed).argmax())
        claimed = distance[peak] < _REACH
        if found and unclaimed[claimed].sum() < _LEAST_SHARE * len(codes):
            break
        found.append(int(candidates[peak]))
        unclaimed[claimed] = 0
        nearness[distance[:, np.searchsorted(colors, candidates[peak])] < _REACH] = 0
    return found
