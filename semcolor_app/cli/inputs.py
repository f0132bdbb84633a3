"""This module reads what the flags name. File readers are imported only when they are needed."""

import sys
from argparse import Namespace
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from semcolor_app.color.notation import parse_color
from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.limits import MAX_PALETTE_BYTES, MEGABYTE
from semcolor_app.formats.palettes.lookup import find_palette, pick_palette
from semcolor_app.formats.text.plain import decode_text
from semcolor_app.palettes.palette import Palette
from semcolor_app.project.edits import one_color_each
from semcolor_app.storage.user_files import PALETTES

if TYPE_CHECKING:
    from semcolor_app.formats.concepts.concept_list import ConceptList


def _standard_input() -> bytes:
    if sys.stdin is None:
        raise SemcolorError("Standard input is closed.")
    data = sys.stdin.buffer.read(MAX_PALETTE_BYTES + 1)
    if len(data) > MAX_PALETTE_BYTES:
        raise SemcolorError(f"Standard input is over the {MAX_PALETTE_BYTES // MEGABYTE} MB limit.")
    return data


def named_palette(name: str, pick: str | None, notes: list[str]) -> Palette:
    """Find a palette by name or file, or read it from standard input for "-"."""
    if name == "-":
        from semcolor_app.formats.palettes.read import palettes_from_bytes

        imported = palettes_from_bytes(_standard_input())
        palette, remarks = pick_palette(imported.palettes, imported.notes, pick)
    else:
        palette, remarks = find_palette(name, PALETTES.load(), pick)
    notes += remarks
    return palette


def read_tables(options: Namespace, notes: list[str]) -> list["ConceptList"]:
    """Read the concepts of --from, once for each --column."""
    if not options.table:
        if options.column or options.sheet:
            flag = "--column" if options.column else "--sheet"
            raise SemcolorError(f"{flag} goes with --from FILE.")
        return []
    from semcolor_app.formats.concepts.read import concepts_from_text, read_concepts

    columns = options.column or [None]
    if options.table != "-":
        tables = [read_concepts(Path(options.table), each, options.sheet) for each in columns]
    elif options.sheet:
        raise SemcolorError("--sheet needs a workbook's file, not standard input.")
    else:
        text = decode_text(_standard_input())
        tables = [concepts_from_text(text, each) for each in columns]
    notes += (note for table in tables for note in table.notes)
    return tables


def split_pair(pair: str, right: str) -> tuple[str, str]:
    """Split CONCEPT=VALUE at its last "=". `right` names the value in the error."""
    label, _, value = (part.strip() for part in pair.rpartition("="))
    if not label:
        raise SemcolorError(f"{quoted(pair)} needs the form CONCEPT={right}.")
    return label, value


def color_pairs(pairs: Iterable[str]) -> dict[str, str]:
    """Read pairs of the form CONCEPT=COLOR, refusing two colors for one concept."""
    split = (split_pair(pair, "COLOR") for pair in pairs)
    return one_color_each((label, parse_color(code)) for label, code in split)


def contrast_ratio(text: str) -> float:
    """Read a contrast ratio as people write it: "3", "4,5" or "4.5:1"."""
    try:
        return float(text.strip().removesuffix(":1").replace(",", "."))
    except ValueError:
        raise SemcolorError(
            f"--min-contrast takes a ratio, such as 3, not {quoted(text)}."
        ) from None
