"""This module opens a table file of any kind."""

import io
import os
import re
import stat
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from semcolor_app.common.errors import SemcolorError, reason
from semcolor_app.common.files import read_bytes
from semcolor_app.common.limits import MAX_TABLE_BYTES, MEGABYTE
from semcolor_app.formats.tables.delimited import delimited_table
from semcolor_app.formats.tables.records import json_lines_table, json_table
from semcolor_app.formats.tables.table import Table
from semcolor_app.formats.tables.workbook import workbook_tables
from semcolor_app.formats.text import archive
from semcolor_app.formats.text.encoding import detect_encoding
from semcolor_app.formats.text.literals import load_literal

JSON_LINES = re.compile(r'\s*\{\s*"[^\n]*\}[ \t\r]*\n\s*\{')


@contextmanager
def open_table_file(path: Path) -> Iterator[BinaryIO]:
    """Open the file so that it can be read more than once, even if it is a pipe."""
    try:
        if stat.S_ISREG(path.stat().st_mode):
            with path.open("rb") as file:
                yield file
        else:
            yield io.BytesIO(read_bytes(path, MAX_TABLE_BYTES, "a table"))
    except OSError as error:
        raise SemcolorError(f"Cannot read the file: {reason(error)}.") from error


def checked_size(file: BinaryIO) -> int:
    """Return the file's size, and refuse a file that is over the limit for a table."""
    size = file.seek(0, os.SEEK_END)
    file.seek(0)
    if size > MAX_TABLE_BYTES:
        raise SemcolorError(
            f"The file is over the {MAX_TABLE_BYTES // MEGABYTE} MB limit for a table."
        )
    return size


@contextmanager
def tables_in(file: BinaryIO) -> Iterator[list[Table]]:
    """Open the file's table, or a workbook's sheets. CSV, XLSX and JSON Lines are streamed."""
    checked_size(file)
    if file.read(4) == archive.SIGNATURE:
        yield workbook_tables(file, MAX_TABLE_BYTES, "a table")
        return
    encoding = detect_encoding(file)
    with io.TextIOWrapper(file, encoding.name, newline="") as text:
        try:
            start = text.read(MEGABYTE).lstrip()
            text.seek(len(encoding.mark))
            if JSON_LINES.match(start):
                yield [json_lines_table(text)]
            elif start.startswith(("[", "{")) and (table := json_table(load_literal(text.read()))):
                yield [table]
            else:
                text.seek(len(encoding.mark))
                yield [delimited_table(text)]
        except UnicodeError as error:
            raise encoding.damaged() from error
