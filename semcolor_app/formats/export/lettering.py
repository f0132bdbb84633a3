"""Draw a line of text in any script with Pillow, which has no font fallback of its own.

This module loads Pillow, so it is imported only to draw.
"""

import math
import os
import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from PIL import Image, ImageDraw, ImageFont, features

_PREFERRED = (
    *("segoeui", "helveticaneue", "notosans-regular", "inter-regular", "arial", "dejavusans"),
    *("liberationsans-regular", "notosanscjk-regular", "msyh", "yugothr", "malgun", "nirmala"),
    *("pingfang", "hiragino sans gb", "applesdgothicneo", "arial unicode"),
)
_STYLED = re.compile(r"bold|italic|oblique|light|thin|black|medium|condensed|mono|lastresort")
# Color emoji fonts hold bitmaps of these sizes alone: Noto's and Apple's.
_BITMAP_SIZES = (109, 160)
_NEVER_MAPPED = "\U0010fffe"
_EMOJI_STYLE = "\ufe0f"
# Hebrew, Arabic and their neighbors; the scripts of India, Tibet and Southeast Asia; Mongolian.
_SHAPED_SCRIPT = re.compile(
    "[\u0590-\u109f\u1780-\u18af\u1b00-\u1b7f\ua980-\ua9df\ufb1d-\ufdff\ufe70-\ufefc]"
)
_JOINER = "\u200d"


class _Face(NamedTuple):
    font: ImageFont.FreeTypeFont
    scale: float = 1

    def shape(self, char: str) -> int:
        image = Image.new("RGBA", (24, 24))
        draw = ImageDraw.Draw(image)
        draw.text((12, 12), char, "black", self.font, anchor="mm", embedded_color=True)
        return hash((self.font.getbbox(char), image.tobytes()))


class Run(NamedTuple):
    """A stretch of text that one font draws."""

    text: str
    face: _Face

    @property
    def width(self) -> float:
        return self.face.font.getlength(self.text) * self.face.scale

    def draw(self, image: Image.Image, x: float, baseline: int, ink: str) -> None:
        font, scale = self.face
        if scale == 1:
            draw = ImageDraw.Draw(image)
            draw.text((x, baseline), self.text, ink, font, anchor="ls", embedded_color=True)
            return
        ascent, descent = font.getmetrics()
        large = Image.new("RGBA", (math.ceil(self.width / scale) + 1, ascent + descent + 1))
        ImageDraw.Draw(large).text((0, 0), self.text, ink, font, embedded_color=True)
        size = (math.ceil(large.width * scale), math.ceil(large.height * scale))
        small = large.resize(size, Image.Resampling.LANCZOS)
        image.paste(small, (round(x), round(baseline - ascent * scale)), small)


class Typesetter:
    """Splits a line of text into runs, each in a font of the system that has its characters."""

    def __init__(self, size: int) -> None:
        self._size = size
        self._faces: dict[Path, _Face | None] = {}
        self._shape = cache(_Face.shape)
        self._chosen: dict[str, _Face] = {}
        built_in = ImageFont.load_default(size)
        assert isinstance(built_in, ImageFont.FreeTypeFont)
        self._built_in = _Face(built_in)

    def runs(self, text: str) -> list[Run]:
        """Return the runs of a text in drawing order, from the left."""
        clusters = _clusters(unicodedata.normalize("NFC", text))
        faces = [self._face_for(cluster) for cluster in clusters]
        # One font for the whole line lets Pillow join and order its letters.
        for face in dict.fromkeys(faces):
            if not any(map(_is_emoji, clusters)) and all(self._has(face, c[0]) for c in clusters):
                return [Run("".join(clusters), face)]
        for index in range(1, len(faces)):
            char, previous = clusters[index][0], faces[index - 1]
            is_neutral = unicodedata.category(char)[0] in "ZP"
            if is_neutral and not _is_emoji(clusters[index - 1]) and self._has(previous, char):
                faces[index] = previous
        runs = [
            Run("".join(cluster for cluster, _ in group), face)
            for face, group in groupby(zip(clusters, faces, strict=True), lambda pair: pair[1])
        ]
        directions = (unicodedata.bidirectional(char) for char in text)
        first = next((kind for kind in directions if kind in ("L", "R", "AL")), "L")
        return runs if first == "L" else runs[::-1]

    def lacks_glyphs(self, text: str) -> bool:
        """Tell whether the text has a character that no font of the system can draw."""
        clusters = _clusters(unicodedata.normalize("NFC", text))
        return not all(c.isspace() or self._has(self._face_for(c), c[0]) for c in clusters)

    def _face_for(self, cluster: str) -> _Face:
        if cluster not in self._chosen:
            files = _font_files()
            if _is_emoji(cluster):
                files = sorted(files, key=lambda path: not re.search("emo?ji?", path.stem.lower()))
            having = (face for face in self._loaded(files) if self._has(face, cluster[0]))
            self._chosen[cluster] = next(having, self._built_in)
        return self._chosen[cluster]

    def _loaded(self, files: list[Path]) -> Iterator[_Face]:
        for path in files:
            if path not in self._faces:
                self._faces[path] = _load(path, self._size)
            if face := self._faces[path]:
                yield face

    def _has(self, face: _Face, char: str) -> bool:
        """Tell whether a font has a character. It draws all that it lacks with the same glyph."""
        try:
            return self._shape(face, char) != self._shape(face, _NEVER_MAPPED)
        except (OSError, ValueError):
            return False


def cannot_shape(text: str) -> bool:
    """Tell whether the text's letters must be joined or reordered, and this Pillow cannot."""
    return _SHAPED_SCRIPT.search(text) is not None and not features.check("raqm")


def _load(path: Path, size: int) -> _Face | None:
    for native in (size, *_BITMAP_SIZES):
        try:
            return _Face(ImageFont.truetype(path, native), size / native)
        except OSError:
            continue
    return None


def _is_emoji(cluster: str) -> bool:
    is_wide_symbol = unicodedata.east_asian_width(cluster[0]) == "W" and cluster[0] < "\u2c00"
    return _EMOJI_STYLE in cluster or is_wide_symbol or "\U0001f000" <= cluster[0] <= "\U0001faff"


def _clusters(text: str) -> list[str]:
    """Group characters with the marks, joiners and skin tones that belong to them."""
    clusters: list[str] = []
    for char in text:
        attaches = unicodedata.category(char) in ("Mn", "Mc", "Me", "Cf") or "🏻" <= char <= "🏿"
        if clusters and (attaches or clusters[-1].endswith(_JOINER)):
            clusters[-1] += char
        else:
            clusters.append(char)
    return clusters


@cache
def _font_files() -> list[Path]:
    """List the system's fonts: the usual sans-serif ones, then plain ones, then the rest."""
    folders = [
        *("/usr/share/fonts", "/usr/local/share/fonts", "~/.local/share/fonts", "~/.fonts"),
        *("/System/Library/Fonts", "/Library/Fonts", "~/Library/Fonts"),
        os.environ.get("WINDIR", "C:/Windows") + "/Fonts",
    ]
    files = [
        Path(folder, name)
        for top in folders
        for folder, _, names in os.walk(os.path.expanduser(top))  # noqa: PTH111 - Never raises.
        for name in names
        if name.lower().endswith((".ttf", ".otf", ".ttc"))
    ]

    def rank(path: Path) -> tuple[int, bool, bool, Path]:
        stem = path.stem.lower()
        place = _PREFERRED.index(stem) if stem in _PREFERRED else len(_PREFERRED)
        return place, bool(_STYLED.search(stem)), "sans" not in stem, path

    return sorted(files, key=rank)
