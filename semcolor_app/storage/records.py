"""Typed access to the JSON objects of our own files, refusing anything malformed."""

import math
import re
from collections.abc import Sequence
from typing import Any, TypeVar

from semcolor_app.common.errors import SemcolorError
from semcolor_app.palettes.palette import Palette

Option = TypeVar("Option")


class NewerVersion(SemcolorError):
    """The file is sound, but a later release wrote it."""


def _is_text(value: object) -> bool:
    return isinstance(value, str) and not re.search("[\ud800-\udfff]", value)


def _is_color(value: object) -> bool:
    return isinstance(value, str) and bool(re.fullmatch("#[0-9a-f]{6}", value))


def _is_number(value: Any) -> bool:
    return type(value) in (int, float) and abs(value) < 1e308 and math.isfinite(value)


class Record:
    def __init__(self, fields: object) -> None:
        if not isinstance(fields, dict):
            raise SemcolorError("an object is missing")
        self.fields: dict[str, Any] = fields

    def _checked(self, key: str, sound: bool) -> Any:
        if not sound:
            raise SemcolorError(f'"{key}" is missing or malformed')
        return self.fields.get(key)

    def _each(self, key: str, is_sound: Any) -> tuple[Any, ...]:
        items = self.fields.get(key, [])
        self._checked(key, isinstance(items, list) and all(map(is_sound, items)))
        return tuple(items)

    def check_version(self, name: str, newest: int) -> None:
        self._checked("format", self.fields.get("format") == name)
        if (version := self.number("version")) > newest:
            raise NewerVersion(
                f"it is of format version {version:g}, from a newer Semcolor; this one reads up "
                f"to version {newest}. Update Semcolor to open it"
            )

    def text(self, key: str) -> str:
        return self._checked(key, _is_text(self.fields.get(key)))

    def optional_text(self, key: str) -> str | None:
        return None if self.fields.get(key) is None else self.text(key)

    def color(self, key: str) -> str:
        return self._checked(key, _is_color(self.fields.get(key)))

    def optional_color(self, key: str) -> str | None:
        return None if self.fields.get(key) is None else self.color(key)

    def number(self, key: str) -> float:
        return float(self._checked(key, _is_number(self.fields.get(key))))

    def flag(self, key: str) -> bool:
        return bool(self._checked(key, isinstance(self.fields.get(key, False), bool)))

    def one_of(self, key: str, options: Sequence[Option]) -> Option:
        return self._checked(key, self.fields.get(key) in options)

    def texts(self, key: str) -> tuple[str, ...]:
        return self._each(key, _is_text)

    def colors(self, key: str) -> tuple[str, ...]:
        return self._each(key, _is_color)

    def numbers(self, key: str) -> tuple[float, ...]:
        return tuple(map(float, self._each(key, _is_number)))

    def record(self, key: str) -> "Record":
        return Record(self._checked(key, isinstance(self.fields.get(key), dict)))

    def records(self, key: str) -> list["Record"]:
        return [Record(item) for item in self._each(key, lambda item: isinstance(item, dict))]


def palette_record(palette: Palette) -> dict[str, object]:
    return {"name": palette.name, "colors": palette.colors, "names": palette.color_names}


def palette_from_record(record: Record) -> Palette:
    return Palette(record.text("name"), record.colors("colors"), record.texts("names"))
