"""This module finds a text file's encoding: the one it declares, or else what reads best."""

import codecs
import re
from typing import BinaryIO, NamedTuple

from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.formats.text.code_pages import guess_code_page

_BLOCK = 1 << 18
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_DECLARATION = re.compile(rb"""\s*(?:<\?xml[^>]{0,80}?encoding\s*=|@charset)\s*["']([\w-]+)""")
_CODE_PAGE_FAMILIES = ("cp", "iso8859", "mac", "koi8", "shift_jis", "euc", "gb", "big5")
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")
_NON_ASCII_WORD = re.compile(rb"[A-Za-z]{0,20}[\x80-\xff][\x40-\x7e\x80-\xff]{0,200}")
_OTHER_FILES = {
    b"%PDF-": "a PDF",
    b"PK\x03\x04": "a ZIP archive",
    b"\x1f\x8b": "a gzip archive; unpack it first",
    b"\x89PNG": "an image",
    b"\xff\xd8\xff": "an image",
    b"\xd0\xcf\x11\xe0": "an old or encrypted Office file; save it as XLSX or CSV",
    b"{\\rtf": "rich text; save it as plain text",
}


class Encoding(NamedTuple):
    """Names an encoding, with the file's byte order mark and whether the name is a guess."""

    name: str
    mark: bytes = b""
    guessed: bool = False

    def decode(self, data: bytes) -> str:
        """Return the text of a whole file, without its byte order mark."""
        try:
            return data[len(self.mark) :].decode(self.name).lstrip("\ufeff")
        except UnicodeError as error:
            raise self.damaged() from error

    def damaged(self, near: str = "") -> SemcolorError:
        """Return the error for bytes that are not valid in this encoding."""
        place = f" near {quoted(near)}" if near else ""
        return SemcolorError(
            f"The {self.name.upper()} text is damaged or cut short{place}; save it again as UTF-8."
        )

    @property
    def notes(self) -> list[str]:
        """Return the note that tells the user of a guess, if this is one."""
        note = f"The text was read as {self.name}. If letters look wrong, save it as UTF-8."
        return [note] if self.guessed else []


def detect_encoding(file: BinaryIO) -> Encoding:
    """Return the file's encoding, and refuse a file that is not text.

    The file is read in blocks, and is left just past any byte order mark.
    """
    file.seek(0)
    head = file.read(_BLOCK)
    for signature, kind in _OTHER_FILES.items():
        if head.startswith(signature):
            raise SemcolorError(f"This is not a text file but {kind}.")
    encoding = _marked(head) or _unmarked_wide(head) or _narrow(file, head)
    start = head[len(encoding.mark) : 4096].decode(encoding.name, "ignore")
    # A label may hold the odd control character; other files are full of them.
    if len(_CONTROL.findall(start)) > 2 + len(start) // 20:
        raise SemcolorError("This is not a text file, nor any other kind that is read here.")
    file.seek(len(encoding.mark))
    return encoding


def _marked(head: bytes) -> Encoding | None:
    return next((Encoding(name, bom) for bom, name in _MARKS.items() if head.startswith(bom)), None)


def _unmarked_wide(head: bytes) -> Encoding | None:
    """Recognize UTF-16 and UTF-32 without a mark, by the zero bytes of their ASCII characters."""
    zeros = head.count(0)
    has_small_palette = not _CONTROL.search(head.replace(b"\0", b"").decode("latin-1"))
    if not zeros or (zeros * 4 < len(head) and has_small_palette and _is_mostly_ascii(head)):
        return None
    plain_characters = {}
    for name in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be"):
        try:
            text = codecs.getincrementaldecoder(name)().decode(head[:4096])
        except UnicodeError:
            continue
        if not _CONTROL.search(text):
            plain_characters[name] = len(text.encode("ascii", "ignore"))
    best = max(plain_characters, key=plain_characters.__getitem__, default=None)
    return Encoding(best) if best and plain_characters[best] else None


def _is_mostly_ascii(data: bytes) -> bool:
    return len(data.decode("ascii", "ignore")) > 0.8 * len(data)


def _narrow(file: BinaryIO, head: bytes) -> Encoding:
    block = _first_block_not_utf8(file)
    if block is None or head.count(0) * 20 > len(head):
        return Encoding("utf-8")
    if declared := _declared(head):
        return Encoding(declared)
    as_utf8 = block.decode("utf-8", "replace")
    errors = as_utf8.count("\ufffd")
    if len(as_utf8) - len(as_utf8.encode("ascii", "ignore")) - errors > 3 * errors:
        place = as_utf8.index("\ufffd")
        raise Encoding("utf-8").damaged(as_utf8[max(place - 20, 0) : place + 10])
    words = list(dict.fromkeys(_NON_ASCII_WORD.findall(block + file.readline(1000))))
    return Encoding(guess_code_page(b"\n".join(words[:300])), guessed=True)


def _first_block_not_utf8(file: BinaryIO) -> bytes | None:
    file.seek(0)
    decoder = codecs.getincrementaldecoder("utf-8")()
    while block := file.read(_BLOCK) + file.readline(1000):
        try:
            decoder.decode(block, final=len(block) < _BLOCK)
        except UnicodeError:
            return block
    return None


def _declared(head: bytes) -> str | None:
    match = _DECLARATION.match(head)
    if match is None:
        return None
    try:
        name = codecs.lookup(match[1].decode()).name
        is_ascii_based = b"<a".decode(name) == "<a"
    except (LookupError, UnicodeError):
        return None
    if name == "iso8859-1":
        return "cp1252"  # What programs that declare Latin-1 write.
    return name if is_ascii_based and name.startswith(_CODE_PAGE_FAMILIES) else None
