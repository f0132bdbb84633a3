"""Collect what a reader finds in a file: groups of colors, and all that it changed or skipped."""

from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple

from semcolor_app.color.notation import ParsedColor
from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.labels import label_key
from semcolor_app.common.limits import MAX_COLORS
from semcolor_app.formats.tables.cells import read_number
from semcolor_app.formats.text.plain import quoted_list

MAX_ENTRIES = 16 * MAX_COLORS


class Remark(Enum):
    """A kind of change that the user is told about. Its value begins the note."""

    CMYK = "Converted from CMYK without a print profile, so only approximate"
    OUTSIDE = "Outside sRGB, so clipped as a browser does"
    ALPHA = "Transparency (alpha) dropped"
    REPEAT = "Repeated colors, kept once"
    SKIPPED = "Skipped, as no color could be read"
    NUMBERS = (
        "Skipped, as the numbers could be CMYK, RGBA or a value and RGB; "
        "write them as rgb(228 87 46) or cmyk(0 62 80 11)"
    )
    DIGITS = "Read as hex codes, though they may be numbers"
    LEVELS = "Read as red, green and blue, though nothing says that the numbers are colors"
    INVISIBLE = "Left out, as they are wholly transparent or stand for missing data"
    PATTERN = "Colors left out, as they are set by a pattern and not for a name"
    PROFILE = "Read as sRGB without their color profile, so only approximate"
    COLUMN = "Further columns of colors left out"
    VARIANT = "Variants by use left out"


class Swatch(NamedTuple):
    """A color with its name, which may be empty."""

    hex: str
    name: str


@dataclass
class Group:
    """The colors of one palette in a file."""

    name: str
    swatches: list[Swatch] = field(default_factory=list)
    colors: set[str] = field(default_factory=set)


def too_many_entries() -> SemcolorError:
    """Return the refusal for a file with far more entries than any palette has."""
    return SemcolorError(
        f"There are over {MAX_ENTRIES:,} entries; the limit is {MAX_COLORS:,} colors."
    )


def _is_respelling(last: Swatch, color: ParsedColor, name: str) -> bool:
    """Tell whether this is a further key for the last concept: "tea" after "Tea", 7 after "07"."""
    if last.hex != color.hex or not name:
        return False
    number = read_number(name)
    return label_key(name) == label_key(last.name) or (
        number is not None and number == read_number(last.name)
    )


class ParseResult:
    """The groups of colors that a reader has found so far, and its notes on them.

    `labelled` says that the names are known to be concepts, as in our own exports.
    `names_are_slots` says that they are known not to be, as with a theme's "accent1".
    """

    def __init__(self) -> None:
        self.labelled = False
        self.names_are_slots = False
        self.groups: list[Group] = []
        self._current = self._ungrouped = Group("")
        self._remarks: dict[Remark, list[tuple[str, str]]] = {}
        self._notes: dict[str, None] = {}
        self._entries = 0

    def start_group(self, name: str) -> None:
        """Begin a new palette, which the colors added next belong to."""
        self._count()
        self._current = Group(name)

    def end_group(self) -> None:
        """End the current palette. Colors outside any group form one palette together."""
        self._current = self._ungrouped

    def add(self, color: ParsedColor | None, name: str = "", source: str = "") -> None:
        """Add a color, or record that `source` was none."""
        if color is None:
            self.remark(Remark.SKIPPED, source or name or "unnamed")
            return
        self._count()
        group = self._current
        if self.labelled and group.swatches and _is_respelling(group.swatches[-1], color, name):
            return
        if not group.swatches:
            self.groups.append(group)
        for remark, applies in (
            (Remark.CMYK, color.from_cmyk),
            (Remark.OUTSIDE, color.outside_srgb),
            (Remark.ALPHA, color.had_alpha),
            (Remark.REPEAT, color.hex in group.colors),
        ):
            if applies:
                self._remarks.setdefault(remark, []).append((group.name, name or color.hex))
        group.swatches.append(Swatch(color.hex, name))
        group.colors.add(color.hex)
        if len(group.colors) > MAX_COLORS:
            raise SemcolorError(f"The palette is over the limit of {MAX_COLORS:,} colors.")

    def remark(self, remark: Remark, subject: str) -> None:
        """Record that the remark applies to `subject`."""
        self._count()
        self._remarks.setdefault(remark, []).append((self._current.name, subject[:100]))

    def note(self, *notes: str) -> None:
        """Add sentences for the user. Each is kept once."""
        self._notes.update(dict.fromkeys(notes))

    def notes(self, leaving_out: Remark | None = None) -> list[str]:
        """Return the notes, followed by a sentence for each kind of remark."""
        notes = list(self._notes)
        for remark, cases in self._remarks.items():
            groups = list(dict.fromkeys(group for group, _ in cases if group))
            names = list(dict.fromkeys(name for _, name in cases))
            place = f" (in {quoted_list(groups)})" if groups and len(self.groups) > 1 else ""
            if remark is not leaving_out:
                notes.append(f"{remark.value}: {quoted_list(names)}{place}.")
        return notes

    def _count(self) -> None:
        self._entries += 1
        if self._entries > MAX_ENTRIES:
            raise too_many_entries()
