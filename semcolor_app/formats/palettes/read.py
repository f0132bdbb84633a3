"""Read palettes from a file of any supported kind, or from pasted text."""

import contextlib
import re
from dataclasses import dataclass
from pathlib import Path

from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.files import read_bytes
from semcolor_app.formats.palettes import recognize
from semcolor_app.formats.palettes.markup import office
from semcolor_app.formats.palettes.parse_result import ParseResult, Swatch
from semcolor_app.formats.text import archive
from semcolor_app.formats.text.names import made_unique
from semcolor_app.formats.text.plain import naming, one_line, well_formed
from semcolor_app.palettes.palette import Palette

_PASTED = "Pasted"
_MOST_PALETTES = 2000
# What programs write for a color that has no name.
_CODE_AS_NAME = re.compile(r"#?[0-9a-f]{6}|R=[0-9]+ G=[0-9]+ B=[0-9]+", re.IGNORECASE)


@dataclass(frozen=True)
class PaletteImport:
    """The palettes that were read, and a sentence for each thing converted or left out."""

    palettes: tuple[Palette, ...]
    notes: tuple[str, ...] = ()


def palettes_from_text(text: str, name: str = _PASTED) -> PaletteImport:
    """Read the palettes in pasted text. One without a title of its own is called `name`."""
    return _imported(recognize.parse(well_formed(text)), name)


def palettes_from_bytes(data: bytes, filename: str = "") -> PaletteImport:
    """Read the palettes in a file's content.

    The content decides the format. The name only titles the palette and settles 8-digit hex.
    """
    with naming(filename):
        result = recognize.parse(data, filename)
        return _imported(result, Path(filename).stem or _PASTED)


def read_palettes(path: Path) -> PaletteImport:
    """Read the palettes in a file, refusing one over the size limit before it is loaded."""
    start, themes = b"", None
    with contextlib.suppress(OSError):  # Reported by the real read.
        if path.is_file():
            with path.open("rb") as file, naming(path.name):
                start = file.read(16)
                themes = office.themes_only(file) if start.startswith(archive.SIGNATURE) else None
    return palettes_from_bytes(themes or read_bytes(path, *recognize.size_limit(start)), path.name)


def _imported(result: ParseResult, default_name: str) -> PaletteImport:
    if not result.groups:
        advice = result.notes() or ["Write them as #e4572e, rgb(228 87 46) or CSS names."]
        raise SemcolorError(" ".join(["No colors were found.", *advice[:2]]))
    if len(result.groups) > _MOST_PALETTES:
        raise SemcolorError(f"It is over the limit of {_MOST_PALETTES:,} palettes in a file.")
    names = made_unique([one_line(group.name or default_name) for group in result.groups], " ")
    palettes = tuple(
        Palette.of(name, group.swatches if result.labelled else map(_named, group.swatches))
        for name, group in zip(names, result.groups, strict=True)
    )
    return PaletteImport(palettes, tuple(result.notes()))


def _named(swatch: Swatch) -> Swatch:
    name = swatch.name
    is_code = _CODE_AS_NAME.fullmatch(name) and ("=" in name or name[-6:].lower() == swatch.hex[1:])
    return Swatch(swatch.hex, "" if is_code else name)
