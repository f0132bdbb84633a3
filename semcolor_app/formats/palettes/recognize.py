"""Recognize a palette's format by its content, and hand it to that format's reader.

Each reader has its own test of whether a file is its own, and the first that claims a file reads
it. Archives, XML and JSON that no reader claims are refused; they never reach the reader of free
text, which would find colors in their numbers.
"""

import io
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, NoReturn, TypeVar
from zipfile import ZipFile

from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.limits import MAX_IMAGE_BYTES, MAX_PALETTE_BYTES, MAX_TABLE_BYTES, MEGABYTE
from semcolor_app.formats.palettes.binary import aco, act, ase, picture, procreate, riff
from semcolor_app.formats.palettes.lines import (
    color_map,
    corel,
    free_text,
    gpl,
    matplotlib_style,
    r_code,
    sheet,
    stylesheet,
)
from semcolor_app.formats.palettes.markup import color_list, gis, krita, office, svg, tableau
from semcolor_app.formats.palettes.parse_result import ParseResult
from semcolor_app.formats.palettes.source import PALETTE_FILE, Source
from semcolor_app.formats.palettes.structured import (
    figma,
    grafana,
    json_values,
    script,
    tokens,
    vega_lite,
)
from semcolor_app.formats.text import archive
from semcolor_app.formats.text.markup import Element

T = TypeVar("T")


@dataclass(frozen=True)
class Reader(Generic[T]):
    """A format: the form of the source that it looks at, its test, and its reading function.

    `form` gives None for a source that has no such form. `is_certain` is false where the same
    content could also be a list of concepts or a table of data.
    """

    form: Callable[[Source], T | None]
    claims: Callable[[T], bool]
    read: Callable[[T, ParseResult], None]
    is_certain: bool = True


def _whole(source: Source) -> Source:
    return source


def _bytes(source: Source) -> bytes:
    return source.data


def _archive(source: Source) -> ZipFile | None:
    return source.archive


def _text(source: Source) -> str:
    return source.text


def _xml(source: Source) -> Element | None:
    return source.xml


def _value(source: Source) -> object:
    return source.value


def _refuse_archive(_archive: ZipFile, _result: ParseResult) -> NoReturn:
    raise SemcolorError(
        "This archive is neither an Office file nor a palette of Procreate, Krita or Figma."
    )


def _has_markup(source: Source) -> bool:
    return free_text.has_markup(source.text)


def _is_other_markup(source: Source) -> bool:
    return source.text.startswith("<") and _has_markup(source)


def _refuse_markup(source: Source, _result: ParseResult) -> NoReturn:
    tag = re.search(r"<([^\W\d][\w:.-]*)", source.text)
    raise SemcolorError(
        f"This XML or HTML, whose first element is {quoted(tag[1] if tag else '')}, is not "
        "a kind of palette that is read here. Copy its color codes instead."
    )


def _is_json(source: Source) -> bool:
    return source.value is not None or source.value_error is not None


def _read_json(source: Source, result: ParseResult) -> None:
    if source.value_error:
        raise source.value_error
    json_values.read_any(source.value, "", result)


READERS: tuple[Reader[Any], ...] = (
    Reader(_whole, act.is_named_act, act.read),
    Reader(_bytes, ase.is_ase, ase.read),
    Reader(_bytes, riff.is_riff_palette, riff.read),
    Reader(_whole, picture.is_picture, picture.read),
    Reader(_bytes, aco.is_aco, aco.read),
    Reader(_archive, procreate.is_procreate, procreate.read),
    Reader(_archive, krita.is_package, krita.read_package),
    Reader(_whole, sheet.is_workbook, sheet.read_workbook, is_certain=False),
    Reader(_archive, office.is_package, office.read_package),
    Reader(_archive, tokens.is_package, tokens.read_package),
    Reader(_archive, bool, _refuse_archive, is_certain=False),
    Reader(_whole, act.is_unnamed_act, act.read),
    Reader(_text, gpl.is_gpl, gpl.read),
    Reader(_xml, svg.is_svg, svg.read),
    Reader(_xml, tableau.is_preferences, tableau.read),
    Reader(_xml, office.is_theme, office.read),
    Reader(_xml, krita.is_color_set, krita.read),
    Reader(_xml, gis.is_style, gis.read),
    Reader(_xml, color_list.is_color_list, color_list.read),
    Reader(_whole, _is_other_markup, _refuse_markup, is_certain=False),
    Reader(_whole, sheet.is_our_table, sheet.read, is_certain=False),
    Reader(_whole, stylesheet.is_variable_sheet, stylesheet.read),
    Reader(_value, json_values.is_color_mapping, json_values.read_color_mapping),
    Reader(_value, json_values.is_ours, json_values.read_ours),
    Reader(_value, json_values.is_power_bi_theme, json_values.read_power_bi_theme),
    Reader(_value, figma.is_variables, figma.read),
    Reader(_value, tokens.is_tokens, tokens.read),
    Reader(_value, vega_lite.has_color_scale, vega_lite.read),
    Reader(_value, grafana.is_dashboard, grafana.read),
    Reader(_whole, color_map.is_color_map, color_map.read),
    Reader(_whole, matplotlib_style.is_style, matplotlib_style.read, is_certain=False),
    Reader(_whole, r_code.is_r_source, r_code.read, is_certain=False),
    Reader(_whole, script.is_script, script.read, is_certain=False),
    Reader(_whole, _is_json, _read_json, is_certain=False),
    Reader(_whole, stylesheet.is_stylesheet, stylesheet.read, is_certain=False),
    Reader(_whole, sheet.is_table, sheet.read, is_certain=False),
    Reader(_whole, color_map.is_labelled_color_map, color_map.read),
    Reader(_whole, color_map.is_likely_color_map, color_map.read, is_certain=False),
    Reader(_text, corel.is_corel_palette, corel.read, is_certain=False),
    Reader(_whole, _has_markup, _refuse_markup, is_certain=False),
    Reader(_whole, bool, free_text.read_source, is_certain=False),
)


def _read(source: Source, readers: list[Reader[Any]]) -> ParseResult | None:
    for reader in readers:
        content = reader.form(source)
        if content is not None and reader.claims(content):
            result = ParseResult()
            reader.read(content, result)
            result.note(*source.notes)
            return result
    return None


def parse(content: bytes | str, filename: str = "") -> ParseResult:
    """Find the colors in a file's bytes, or in pasted text, whose `filename` is empty."""
    check_size(len(content), content[:16] if isinstance(content, bytes) else b"")
    return _read(Source(content, filename), list(READERS)) or ParseResult()


def labelled_colors(content: bytes | str, filename: str = "") -> ParseResult | None:
    """Find the colors if the content is certain to be a palette file.

    Tables, lists and JSON of an unknown shape give None. The colors' names may be empty.
    """
    if isinstance(content, bytes) and content.startswith(archive.SIGNATURE):
        if archive.is_workbook(
            archive.open_archive(io.BytesIO(content), MAX_TABLE_BYTES, "a table")
        ):
            return None
        return parse(content, filename)
    if isinstance(content, bytes) and is_binary_palette(content[:16]):
        return parse(content, filename)
    if len(content) > MAX_PALETTE_BYTES:
        return None
    return _read(Source(content, filename), [reader for reader in READERS if reader.is_certain])


def size_limit(start: bytes) -> tuple[int, str]:
    """Return the size limit for a file that begins with these bytes, and what it applies to."""
    if picture.is_image(start):
        return MAX_IMAGE_BYTES, "an image"
    return MAX_PALETTE_BYTES, PALETTE_FILE


def check_size(size: int, start: bytes = b"") -> None:
    """Refuse a file of this size, beginning with these bytes, if it is over its limit."""
    limit, what = size_limit(start)
    if size > limit:
        raise SemcolorError(f"It is over the {limit // MEGABYTE} MB limit for {what}.")


def is_binary_palette(start: bytes) -> bool:
    """Tell whether a file's first bytes are those of a binary swatch file or an image."""
    tests = (ase.is_ase, aco.is_aco, riff.is_riff_palette, picture.is_image)
    return any(test(start) for test in tests)
