"""This module finds the columns of a table that spell a color."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from semcolor_app.color.notation import ParsedColor, from_channels, read_color
from semcolor_app.color.spaces import lab_to_hex
from semcolor_app.formats.tables.cells import heading_key, read_number
from semcolor_app.formats.tables.table import Row, cell_at

_CODE_WORDS = frozenset(
    {"hex", "hexcode", "hexadecimal", "html", "css", "rgb", "srgb", "code", "value", "swatch"}
    | {"color", "farbe", "farbcode", "couleur", "colore", "cor", "kleur", "fill"}
)
_SURE_CODE = re.compile(r"#[0-9]*[a-f]|#[0-9]{6}$|#0|0x|[a-z]+\(", re.IGNORECASE)
# After these, "#101" is a number.
NUMBERED_THINGS = re.compile(
    r"\b(?:issue|bug|ticket|pr|order|invoice|case|room|suite|unit|lot|store|route|bus|flight|line"
    r"|team|group|batch|sample|run|build|item|no|number|id|site|model|channel)$",
    re.IGNORECASE,
)
# These may stand beside a channel's name, as in "color_r" or "Red value 0-255".
_CHANNEL_WORDS = re.compile(r"\b(?:color|s?rgb|fill|value|channel|0 255)\b")
_DASHED_LEVELS = re.compile(r"([0-9]{1,3})[-/]([0-9]{1,3})[-/]([0-9]{1,3})")
_CHANNELS = (
    ("rgb", ("r", "g", "b")),
    ("rgb", ("red", "green", "blue")),
    ("rgb", ("rot", "grün", "blau")),
    ("rgb", ("rouge", "vert", "bleu")),
    ("rgb", ("rojo", "verde", "azul")),
    ("rgb", ("vermelho", "verde", "azul")),
    ("rgb", ("rosso", "verde", "blu")),
    ("rgb", ("rood", "groen", "blauw")),
    ("lab", ("l", "a", "b")),
    ("hsl", ("h", "s", "l")),
    ("hsl", ("hue", "saturation", "lightness")),
    ("cmyk", ("c", "m", "y", "k")),
    ("cmyk", ("cyan", "magenta", "yellow", "black")),
)


class ColorColumns(NamedTuple):
    """Names the columns that spell a color in one model. `scale` is a full channel's value."""

    model: str
    indices: tuple[int, ...]
    scale: float = 1

    def read(self, row: Row) -> ParsedColor | None:
        """Return the color that this row spells, or None."""
        cells = [cell_at(row, index) for index in self.indices]
        if self.model == "code":
            # A spreadsheet takes 008000 for a number and drops its zeros.
            is_shortened = cells[0].isdigit() and len(cells[0]) != 3
            return read_color(cells[0].zfill(6) if is_shortened else _undashed(cells[0]))
        numbers = [read_number(cell.rstrip("°")) for cell in cells]
        values = [number for number in numbers if number is not None]
        if len(values) < len(cells):
            return None
        if self.model == "lab":
            valid = 0 <= values[0] <= 100 and max(map(abs, values)) < 200
            return ParsedColor(lab_to_hex(values)[0]) if valid else None
        if self.model == "hsl":
            hue, saturation, lightness = values
            return read_color(f"hsl({hue} {saturation / self.scale:%} {lightness / self.scale:%})")
        return from_channels(self.model, [value / self.scale for value in values])


def _undashed(cell: str) -> str:
    """Respell "230-000-077", as land cover legends write a color, with spaces."""
    match = _DASHED_LEVELS.fullmatch(cell)
    return " ".join(match.groups()) if match else cell


def channel_columns(headings: Row, body: Sequence[Row]) -> list[ColorColumns]:
    """Return each set of channel columns, such as R, G, B or L, a, b."""
    keys = [_CHANNEL_WORDS.sub("", heading_key(heading)).strip() for heading in headings]
    found = []
    for model, names in _CHANNELS:
        if not set(names) <= set(keys):
            continue
        # R, G, B and L, a, b may stand in one table, so look onward from the first name.
        first = keys.index(names[0])
        indices = tuple(keys.index(name, first if name in keys[first:] else 0) for name in names)
        scaled = indices[1:] if model == "hsl" else indices
        top = max((read_number(cell_at(row, i)) or 0 for row in body for i in scaled), default=0)
        full_scale = 255 if model == "rgb" else 100
        found.append(ColorColumns(model, indices, 1 if top <= 1 else full_scale))
    return found


def is_color_heading(heading: str) -> bool:
    """Tell whether the heading announces color codes."""
    words = heading_key(heading).split()
    return bool(words) and ("hex" in words or set(words) <= _CODE_WORDS)


def is_coded(cell: str) -> bool:
    """Tell whether the cell is plainly a color code, not a word or number that could be one."""
    is_marked = cell.startswith(("#", "0x")) or "(" in cell
    is_mixed = len(cell) == 6 and not cell.isalpha() and read_number(cell) is None
    return (is_marked or is_mixed) and read_color(cell) is not None


def color_columns(headings: Row, body: Sequence[Row]) -> list[ColorColumns]:
    """Return all columns that spell colors, most exact first: codes, channels, then CSS names."""
    codes, names = [], []
    for index, heading in enumerate(headings):
        cells = [cell for row in body[:50] if (cell := cell_at(row, index))]
        is_headed = is_color_heading(heading)
        # Without a heading that says so, "#1001" is an order and "A12345" a part number.
        is_numbering = NUMBERED_THINGS.search(heading_key(heading)) and all(
            cell.lstrip("#").isdigit() for cell in cells
        )
        is_sure = not is_numbering and any(_SURE_CODE.match(c) and is_coded(c) for c in cells)
        is_mostly_coded = sum(map(is_coded, cells)) * 2 > len(cells)
        is_marked = (is_headed and is_sure) or (
            is_mostly_coded and (is_headed or is_sure or not heading)
        )
        is_bare = is_headed and any(map(is_coded, cells)) and all(len(c) == 6 for c in cells)
        if is_marked or is_bare or "hex" in heading_key(heading):
            if any(ColorColumns("code", (0,)).read([cell]) for cell in cells):
                codes.append((not is_headed, ColorColumns("code", (index,))))
        elif is_headed:
            written = map(_undashed, cells) if "rgb" in heading.lower() else cells
            if sum(map(is_written_color, written)) * 2 > len(cells):
                names.append(ColorColumns("code", (index,)))
    return [*(code for _, code in sorted(codes)), *channel_columns(headings, body), *names]


def is_written_color(cell: str) -> bool:
    """Tell whether the cell is a color's code or name, and not a plain number."""
    return not cell.isdigit() and read_color(cell) is not None
