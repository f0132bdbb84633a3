"""This module opens ZIP files, but only if what they unpack to is within a limit."""

import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import BinaryIO

from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.limits import MEGABYTE

SIGNATURE = b"PK\x03\x04"


@contextmanager
def refusing_damage(what: str) -> Iterator[None]:
    """Turn any error into a SemcolorError, since zipfile and openpyxl raise every type."""
    try:
        yield
    except SemcolorError:
        raise
    except Exception as error:
        raise SemcolorError(f"The {what} is damaged or cut short.") from error


def open_archive(file: BinaryIO, limit: int, what: str) -> zipfile.ZipFile:
    """Open a ZIP file that unpacks to `limit` bytes at most. `what` names the limit if not."""
    with refusing_damage("file"):
        archive = zipfile.ZipFile(file)
    check_members(archive.infolist(), limit, what)
    return archive


def check_members(members: list[zipfile.ZipInfo], limit: int, what: str) -> None:
    """Refuse these members of an archive if they could unpack to more than `limit` bytes."""
    if sum(member.file_size for member in members) > limit:
        raise SemcolorError(f"Unpacked, it is over the {limit // MEGABYTE} MB limit for {what}.")
    # zipfile unpacks the other methods in one piece, whatever size they declare.
    if any(member.compress_type > zipfile.ZIP_DEFLATED for member in members):
        raise SemcolorError("The archive is compressed with a method other than Deflate.")


def read_member(archive: zipfile.ZipFile, name: str, most: int | None = None) -> bytes:
    """Return a member's bytes, and never more than it declares, even if it holds more."""
    with refusing_damage("file"), archive.open(name) as member:
        return member.read(most or archive.getinfo(name).file_size)


def is_workbook(archive: zipfile.ZipFile) -> bool:
    """Tell whether the archive is an Excel workbook."""
    return any(name.startswith("xl/workbook") for name in archive.namelist())
