"""This module reads concepts from typed text, a list, a table or one of our own exports."""

import re
import threading
from dataclasses import replace
from pathlib import Path
from typing import BinaryIO

from semcolor_app.color.notation import ParsedColor
from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.limits import MAX_PALETTE_BYTES, MAX_TABLE_BYTES, MEGABYTE
from semcolor_app.formats.concepts import code, original_tool, typed
from semcolor_app.formats.concepts.concept_list import ConceptList, merged
from semcolor_app.formats.concepts.tabular.from_table import concepts_in_table
from semcolor_app.formats.concepts.tabular.headings import check_lone_row
from semcolor_app.formats.concepts.tabular.sheets import concepts_in_sheets
from semcolor_app.formats.palettes import recognize
from semcolor_app.formats.palettes.lines import r_code
from semcolor_app.formats.palettes.parse_result import Group, ParseResult, Remark
from semcolor_app.formats.tables.color_columns import is_coded
from semcolor_app.formats.tables.delimited import table_of_text
from semcolor_app.formats.tables.records import json_lines_table, json_table
from semcolor_app.formats.tables.source import JSON_LINES, checked_size, open_table_file, tables_in
from semcolor_app.formats.tables.workbook import holds_tables
from semcolor_app.formats.text import archive
from semcolor_app.formats.text.encoding import detect_encoding
from semcolor_app.formats.text.list_marks import split_items
from semcolor_app.formats.text.literals import load_literal
from semcolor_app.formats.text.plain import (
    load_json,
    naming,
    trimmed,
    unfenced,
    well_formed,
)

__all__ = ["ConceptList", "concepts_from_text", "read_concepts"]

# Anything longer is not a typed list, and is streamed as a table.
_LONGEST_LIST = MEGABYTE // 2
# Brackets alone do not make code: "(blank)", "[0, 10)" and "[Other]" are labels.
_BRACKETED_LABEL = re.compile(r"""(?!\[[^][()]*,[^][()]*\]$)[(\[]\s*+[^]["'{“‘]""")
_WEB_PAGE = re.compile(r"<(?:!doctype html|html[\s>]|table[\s>]+<)", re.IGNORECASE)
_XML = re.compile(r"<\?xml|<[A-Za-z][\w:.-]*+(?:\s[^<>]*+)?>\s*+<[A-Za-z]")
_SHEET_SUFFIXES = (".csv", ".tsv", ".tab")


def concepts_from_text(text: str, column: str | None = None) -> ConceptList:
    """Read the concepts in typed or pasted text. Blank text gives no labels."""
    if len(text) > MAX_TABLE_BYTES:
        raise SemcolorError(f"The text is over the {MAX_TABLE_BYTES // MEGABYTE} MB limit.")
    return _from_text(well_formed(text), column, "")


def read_concepts(
    path: Path,
    column: str | None = None,
    sheet: str | None = None,
    *,
    cancel: threading.Event | None = None,
) -> ConceptList:
    """Read the concepts in a file. Setting `cancel` ends the reading with a SemcolorError."""
    with naming(path.name), open_table_file(path) as file:
        found = _from_file(file, path.name, column, sheet, cancel)
        if not found.labels:
            raise SemcolorError("No concepts were found.")
        if not found.locks and all(label[0] == "#" and is_coded(label) for label in found.labels):
            raise _unlabelled()
        return replace(
            found, data=found.data and replace(found.data, source=well_formed(path.name))
        )


def _from_file(
    file: BinaryIO,
    filename: str,
    column: str | None,
    sheet: str | None,
    cancel: threading.Event | None,
) -> ConceptList:
    size, start = checked_size(file), file.read(16)
    is_archive = start.startswith(archive.SIGNATURE)
    if is_archive and holds_tables(archive.open_archive(file, MAX_TABLE_BYTES, "a table")):
        with tables_in(file) as tables:
            return concepts_in_sheets(tables, sheet, column, cancel)
    if sheet:
        raise SemcolorError(f"There is no sheet {quoted(sheet)}, as this is not a workbook.")
    if is_archive or recognize.is_binary_palette(start):
        recognize.check_size(size, start)
        file.seek(0)
        return _from_palette(recognize.parse(file.read(), filename))
    encoding = detect_encoding(file)
    is_structured = (b"{" in start or b"<" in start) and size <= MAX_PALETTE_BYTES
    if size <= _LONGEST_LIST or is_structured:
        file.seek(0)
        found = _from_text(encoding.decode(file.read()), column, filename)
    else:
        with tables_in(file) as (table,):
            found = concepts_in_table(table, column, cancel)
    return replace(found, notes=(*encoding.notes, *found.notes))


def _from_text(text: str, column: str | None, filename: str) -> ConceptList:
    from_sheet = filename.lower().endswith(_SHEET_SUFFIXES)
    text = unfenced(text)
    if found := _from_structured_text(trimmed(text), column, filename, from_sheet):
        return found
    if len(text) > _LONGEST_LIST:
        return concepts_in_table(table_of_text(text), column)
    text = typed.with_columns_apart(typed.with_channels_apart(text))
    lines = typed.list_lines(text)
    if not lines:
        return ConceptList(())
    notes = check_lone_row(split_items(lines[0])) if from_sheet and len(lines) == 1 else []
    if found := original_tool.read_sets(lines, column):
        return found
    if column or typed.is_table(text, lines, from_sheet):
        return concepts_in_table(table_of_text(text.lstrip("\ufeff")), column)
    return typed.read_list(text, lines, notes)


def _from_structured_text(
    content: str, column: str | None, filename: str, from_sheet: bool
) -> ConceptList | None:
    """Read a palette file, JSON or code, and refuse what is structured in any other way.

    Return None for text that may be a list or a table.
    """
    if _WEB_PAGE.match(content):
        raise SemcolorError("This is a web page; copy its table, or save that as CSV.")
    if JSON_LINES.match(content):
        return concepts_in_table(json_lines_table(content.split("\n")), column)
    if content and (palette := recognize.labelled_colors(content, filename)):
        return _from_palette(palette)
    if _XML.match(content):
        raise SemcolorError("This XML is no palette with named colors; save its table as CSV.")
    may_be_code = not (from_sheet or column) and len(content) <= _LONGEST_LIST
    if may_be_code and r_code.is_r(content, filename) and (found := _from_r(content)):
        return found
    try:
        value = None if _BRACKETED_LABEL.match(content) else load_literal(content)
    except SemcolorError:
        # What begins as one assignment may go on as a script.
        if may_be_code and content[0] not in "[{" and (found := code.read_code(content)):
            return found
        raise
    is_assignment = isinstance(value, dict) and content[0] != "{"
    is_mapbox_match = isinstance(value, list) and value[:1] == ["match"]
    is_code = value is None or is_assignment or is_mapbox_match
    if may_be_code and is_code and (found := code.read_code(content)):
        return found
    if value is not None:
        return _from_value(value, column)
    if filename.lower().endswith(".json") and content:
        load_json(content)
    if may_be_code and code.looks_like_code(content):
        raise SemcolorError(
            "This looks like code, but it maps no labels to colors. Paste just the list of labels."
        )
    return None


def _from_r(script: str) -> ConceptList | None:
    """Read a named vector of colors, also where R computes it with setNames() or rgb()."""
    found = code.read_code(script, r_code.r_color)
    if found and len(found.locks) == len(found.labels):
        return found
    palette = recognize.parse(script, "script.R")
    groups = _labelled_groups(palette)
    is_whole = groups and len(groups[0].swatches) >= (len(found.labels) if found else 2)
    return _from_palette(palette) if is_whole else found


def _from_value(value: object, column: str | None) -> ConceptList:
    if not column and (found := code.read_settings(value)):
        return found
    table = json_table(value)
    if table is None:
        raise SemcolorError("No concepts were found: the JSON holds no list or table.")
    return concepts_in_table(table, column)


def _labelled_groups(palette: ParseResult) -> list[Group]:
    return [group for group in palette.groups if all(swatch.name for swatch in group.swatches)]


def _unlabelled() -> SemcolorError:
    return SemcolorError("No concepts were found, as no color has a label. Import it as a palette.")


def _from_palette(palette: ParseResult) -> ConceptList:
    """Take a palette's named colors as concepts with locks."""
    groups = _labelled_groups(palette)
    if not groups or palette.names_are_slots:
        raise _unlabelled()
    notes = palette.notes(leaving_out=Remark.REPEAT)
    if len(groups) > 1:
        notes.append(f"Of {len(groups)} palettes, the first, {quoted(groups[0].name)}, was read.")
    items = ((name, ParsedColor(color)) for color, name in groups[0].swatches)
    return merged(items, notes, groups[0].name or None)
