"""This module checks the JSON of Semcolor's own files against the types of their records."""

import re
from typing import Annotated, TypeVar

import msgspec

from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.text.plain import dump_json
from semcolor_app.palettes.palette import Palette

Checked = TypeVar("Checked")
Color = Annotated[str, msgspec.Meta(pattern=r"\A#[0-9a-f]{6}\Z")]
Finite = Annotated[float, msgspec.Meta(gt=-1e308, lt=1e308)]


class NewerVersion(SemcolorError):
    """The file is sound, but a later release wrote it."""


class _Header(msgspec.Struct):
    format: str
    version: float


class PaletteRecord(msgspec.Struct, omit_defaults=True):
    """A palette is stored in full, so that it does not change with the release."""

    name: str
    colors: tuple[Color, ...]
    names: tuple[str, ...]
    style: str | None = None
    brand: tuple[Color, ...] = ()

    @classmethod
    def of(cls, palette: Palette) -> "PaletteRecord":
        return cls(palette.name, palette.colors, palette.color_names, palette.style, palette.brand)

    def palette(self) -> Palette:
        return Palette(self.name, self.colors, self.names, self.style, self.brand)


def checked(record: object, kind: type[Checked]) -> Checked:
    """Convert parsed JSON to a type, or raise an error that names the field at fault."""
    try:
        return msgspec.convert(record, kind)
    except msgspec.ValidationError as error:
        if isinstance(error.__cause__, SemcolorError):
            raise error.__cause__ from None
        fault, _, place = str(error).partition(" - at `$")
        missing = re.findall("missing required field `(.*)`", fault)
        field = ".".join([place.rstrip("`"), *missing]).strip(".") or "format"
        raise SemcolorError(f'"{field}" is {"missing" if missing else "malformed"}') from error


def check_version(record: object, name: str, newest: int) -> None:
    """Refuse a record of another format, or of a version past `newest`."""
    header = checked(record, _Header)
    if header.format != name:
        raise SemcolorError(f'its "format" is not "{name}"')
    if header.version > newest:
        raise NewerVersion(
            f"it is of format version {header.version:g}, from a newer Semcolor; this one reads "
            f"up to version {newest}. Update Semcolor to open it"
        )


def encode(record: object) -> bytes:
    """Write a record as indented JSON in UTF-8."""
    return (dump_json(msgspec.to_builtins(record)) + "\n").encode()
