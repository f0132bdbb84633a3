"""This module reads and writes text and JSON, in the forms that people save them in."""

import io
import json
import re
from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.limits import MAX_NESTING
from semcolor_app.formats.text.encoding import detect_encoding

JSON_STRING = r'"[^"\\]*+(?:\\.[^"\\]*+)*+"'

# An unclosed string matches too, which keeps the search linear.
_ALL_BUT_BRACKETS = re.compile(JSON_STRING + r'?|[^][{}"]++', re.DOTALL)
_SURROGATE_ESCAPE = re.compile(r"\\u[dD][89a-fA-F]")
_SURROGATE = re.compile("[\ud800-\udfff]")
# Controls, line and direction marks, non-characters, and what would end a <style> or <script>.
_UNSAFE_IN_SOURCE = re.compile(
    "[<\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff\ufffe\uffff]"
)
_LINE_END = re.compile("\r\n?|\n")
_INVISIBLE = "\ufeff\u200b\u2060\x1a\0"
_FENCED = re.compile(r"(?:[^\n]*:\s+)?```\w*[ \t\r]*\n((?:(?!```).)*+)```\s*", re.DOTALL)


def decode_text(data: bytes) -> str:
    """Return the text of a file in UTF-8, UTF-16, UTF-32 or a legacy code page."""
    return detect_encoding(io.BytesIO(data)).decode(data)


def load_json(text: str) -> object:
    """Parse strict JSON within the nesting limit. NaN and Infinity are read as null."""
    brackets = np.frombuffer(_ALL_BUT_BRACKETS.sub("", text).encode(), np.uint8)
    steps = np.where((brackets == ord("[")) | (brackets == ord("{")), np.int8(1), np.int8(-1))
    if steps.cumsum(dtype=np.int32).max(initial=0) > MAX_NESTING:
        raise too_deep("JSON")
    try:
        value = json.loads(text.lstrip("\ufeff"), parse_constant=lambda _: None)
    except json.JSONDecodeError as error:
        if steps.sum() > 0:
            raise SemcolorError("The JSON is cut short: a bracket is never closed.") from error
        raise SemcolorError(
            f"The JSON is not valid at line {error.lineno}, column {error.colno}."
        ) from error
    except ValueError as error:
        raise SemcolorError("The JSON holds a number that is too long to read.") from error
    if _SURROGATE_ESCAPE.search(text):
        return json.loads(well_formed(json.dumps(value, ensure_ascii=False)))
    return value


def too_deep(what: str) -> SemcolorError:
    """Return the error for a structure that is nested past the limit."""
    return SemcolorError(f"The {what} is nested past the limit of {MAX_NESTING} levels.")


def dump_json(value: object, *, ascii_only: bool = False) -> str:
    """Return readable JSON that is safe inside a web page.

    A string that is written so is also a valid literal in Python and R.
    """
    text = well_formed(_laid_out(value, "\n", ascii_only))
    return _UNSAFE_IN_SOURCE.sub(lambda match: f"\\u{ord(match[0]):04x}", text)


def _laid_out(value: object, newline: str, ascii_only: bool) -> str:
    """Return indented JSON, with each list of numbers on one line."""
    inner = newline + "  "
    if isinstance(value, dict) and value:
        fields = (
            f"{json.dumps(key, ensure_ascii=ascii_only)}: {_laid_out(part, inner, ascii_only)}"
            for key, part in value.items()
        )
        return "{" + inner + f",{inner}".join(fields) + newline + "}"
    if isinstance(value, list | tuple) and value and not isinstance(value[0], int | float):
        items = (_laid_out(part, inner, ascii_only) for part in value)
        return "[" + inner + f",{inner}".join(items) + newline + "]"
    return json.dumps(value, ensure_ascii=ascii_only)


def load_label(literal: str) -> str | None:
    """Return the label that `dump_json` wrote into a comment or attribute; None for other text."""
    try:
        label = load_json(literal)
    except SemcolorError:
        return None
    return label if isinstance(label, str) else None


def well_formed(text: str) -> str:
    """Replace half surrogate pairs, which no encoding can write."""
    return _SURROGATE.sub("\ufffd", text)


def trimmed(text: str) -> str:
    """Remove the spaces and invisible marks that copying leaves at the ends of text."""
    return text.strip().strip(_INVISIBLE).strip()


def unfenced(text: str) -> str:
    """Return what a Markdown code block holds if the text is one, and otherwise the text."""
    block = _FENCED.fullmatch(text.lstrip()) if "```" in text[:1000] else None
    return block[1] if block else text


def one_line(text: str) -> str:
    """Return the text without line breaks or control characters."""
    return " ".join(re.sub("[\x00-\x1f\x7f-\x9f\ufffe\uffff]", " ", well_formed(text)).split())


def split_lines(text: str) -> list[str]:
    """Split the text at the line ends of any system."""
    return _LINE_END.split(text)


def quoted_list(names: list[str], most: int = 3) -> str:
    """Quote the first few names for a message, and say how many more there are."""
    shown = ", ".join(quoted(name, 40) for name in names[:most])
    return shown if len(names) <= most else f"{shown} and {len(names) - most:,} more"


@contextmanager
def naming(filename: str) -> Iterator[None]:
    """Put the file's name in front of any refusal that lacks it."""
    try:
        yield
    except SemcolorError as error:
        if filename and f'{filename}"' not in str(error):
            error.args = (f"{quoted(filename, 120)}: {error}",)
        raise
