"""Find the palette that a name stands for: a built-in or saved one, a file, or typed colors."""

import os
from pathlib import Path

from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.labels import label_key
from semcolor_app.palettes.builtin import builtin_key, builtin_palette
from semcolor_app.palettes.palette import Palette

Found = tuple[Palette, tuple[str, ...]]


def first_palette(palettes: tuple[Palette, ...], notes: tuple[str, ...]) -> Found:
    """Return the first palette with the notes, adding one if there are other palettes."""
    if len(palettes) > 1:
        taken = quoted(palettes[0].name)
        notes += (f"There are {len(palettes)} palettes; the first, {taken}, is used.",)
    return palettes[0], notes


def find_palette(name: str, saved: tuple[Palette, ...] = ()) -> Found:
    """Return the palette, and what the user should know about how it was read."""
    if builtin_key(name):
        return builtin_palette(name), ()
    from semcolor_app.formats.palettes.read import palettes_from_text, read_palettes

    if os.path.exists(name):  # noqa: PTH110 - Path.exists raises on a name that is too long.
        imported = read_palettes(Path(name))
    elif own := [palette for palette in saved if label_key(palette.name) == label_key(name)]:
        return own[0], ()
    elif any(sign in name for sign in ("#", ",", "(", "://")):
        imported = palettes_from_text(name)
    else:
        raise SemcolorError(
            f"{quoted(name, 200)} is neither a file nor a palette; `semcolor palette` lists them."
        )
    return first_palette(imported.palettes, imported.notes)
