"""Find the palette that a name stands for: a built-in or saved one, a file, or typed colors."""

import os
import re
from pathlib import Path

from semcolor_app.color.notation import read_color
from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.labels import label_key
from semcolor_app.formats.text.plain import quoted_list
from semcolor_app.palettes.builtin import STYLES, builtin_key, builtin_palette
from semcolor_app.palettes.palette import Palette

Found = tuple[Palette, tuple[str, ...]]

_MOST_NAMES_LISTED = 12


def pick_palette(
    palettes: tuple[Palette, ...], notes: tuple[str, ...], pick: str | None = None
) -> Found:
    """Return one of a file's palettes with the notes: the one that `pick` names, else the first.

    `pick` is a name in any case, a number from 1, or words that only one of the names holds.
    """
    names = [palette.name for palette in palettes]
    if pick is None:
        if len(palettes) > 1:
            notes += (
                f"There are {len(palettes)} palettes; the first, {quoted(names[0])}, is used. "
                f"--pick takes another: {quoted_list(names[1:], _MOST_NAMES_LISTED)}.",
            )
        return palettes[0], notes
    key = label_key(pick)
    words = re.compile(rf"(?<![^\W_]){re.escape(key)}(?![^\W_])")
    matching = (
        [palette for palette in palettes if label_key(palette.name) == key]
        or [palette for number, palette in enumerate(palettes, 1) if str(number) == key]
        or [palette for palette in palettes if key and words.search(label_key(palette.name))]
    )
    if len(matching) == 1:
        return matching[0], notes
    problem = "fits several palettes" if matching else "names none of the palettes"
    choices = quoted_list([palette.name for palette in matching] or names, _MOST_NAMES_LISTED)
    raise SemcolorError(f"--pick {quoted(pick)} {problem}. Choose from {choices}.")


def find_palette(name: str, saved: tuple[Palette, ...] = (), pick: str | None = None) -> Found:
    """Return the palette, and what the user should know about how it was read."""
    own = [palette for palette in saved if label_key(palette.name) == label_key(name)]
    if own and builtin_key(name) in STYLES:  # The user's palette may be older than the style.
        note = f"Your imported palette {quoted(own[0].name)} was used, not the style of that name."
        return _whole(own[0], pick)[0], (note,)
    if builtin_key(name):
        return _whole(builtin_palette(name), pick)
    from semcolor_app.formats.palettes.read import palettes_from_text, read_palettes

    if os.path.exists(name):  # noqa: PTH110 - Path.exists raises on a name that is too long.
        imported = read_palettes(Path(name))
    elif own:
        return _whole(own[0], pick)
    elif any(sign in name for sign in ("#", ",", "(", "://")) or _is_one_color(name):
        imported = palettes_from_text(name)
    else:
        raise SemcolorError(
            f"{quoted(name, 200)} is neither a file nor a palette; `semcolor palette` lists them."
        )
    return pick_palette(imported.palettes, imported.notes, pick)


def _whole(palette: Palette, pick: str | None) -> Found:
    if pick is not None:
        raise SemcolorError(
            f"--pick chooses among the palettes of a file, but {quoted(palette.name)} is no file."
        )
    return palette, ()


def _is_one_color(name: str) -> bool:
    """Tell a color's name or code from a mistyped palette name, such as "bad" or "123"."""
    return read_color(name) is not None and not re.fullmatch("[0-9a-fA-F]{3}", name)
