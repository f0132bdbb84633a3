"""Hold a file or a paste, and offer it in each form that a reader may want."""

import io
import re
from functools import cached_property
from itertools import islice
from pathlib import PurePath
from zipfile import ZipFile

from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.limits import MAX_COLORS, MAX_PALETTE_BYTES
from semcolor_app.formats.text import archive
from semcolor_app.formats.text.encoding import detect_encoding
from semcolor_app.formats.text.literals import load_literal
from semcolor_app.formats.text.markup import Element, load_xml
from semcolor_app.formats.text.plain import trimmed, unfenced

PALETTE_FILE = "a palette file"

# Text that begins so is XML for certain, so a fault in it is reported.
_XML_START = re.compile(
    r"<(?:\?xml|!--|!DOCTYPE(?! html)|\w+:\w+[\s>]|(?:svg|workbook|preferences|color-palette"
    r"|resources|colorset|qgis|qgis_style|qlr|styledlayerdescriptor|vrtdataset|pamdataset)[\s>])",
    re.IGNORECASE,
)
_PIECE = re.compile(r"\w+|\S")


def check_length(text: str, most: int = 50 * MAX_COLORS) -> None:
    """Refuse a text of over `most` words and signs, before time is spent on each of them."""
    if next(islice(_PIECE.finditer(text), most, None), None):
        raise SemcolorError(f"The text is too long for a palette of up to {MAX_COLORS:,} colors.")


class Source:
    """A file's bytes or a pasted text. Each other form is made once, when it is first asked for.

    `filename` is empty for a paste, which may be a fragment.
    """

    def __init__(self, content: bytes | str, filename: str = "") -> None:
        self._content = content
        self.data = content if isinstance(content, bytes) else b""
        self.filename = filename
        self.suffix = PurePath(filename).suffix.lower()
        self.notes: list[str] = []
        self.value_error: SemcolorError | None = None

    @cached_property
    def archive(self) -> ZipFile | None:
        """The ZIP archive, if it is one."""
        if not self.data.startswith(archive.SIGNATURE):
            return None
        return archive.open_archive(io.BytesIO(self.data), MAX_PALETTE_BYTES, PALETTE_FILE)

    @cached_property
    def text(self) -> str:
        """The text, without a chat's code fence. Asking refuses a file that is not text."""
        text = self._content
        if isinstance(text, bytes):
            encoding = detect_encoding(io.BytesIO(text))
            self.notes += encoding.notes
            text = encoding.decode(text)
        # An old Mac's line ends are the only ones in its text; elsewhere, a label may hold one.
        return trimmed(unfenced(text if "\n" in text else text.replace("\r", "\n")))

    @cached_property
    def xml(self) -> Element | None:
        """The root element, if the text is XML."""
        if _XML_START.match(self.text):
            return load_xml(self.text)
        try:
            if not self.text.startswith("<"):
                return None
            pieces = load_xml(f"<pasted>{self.text}</pasted>")  # A paste may have several roots.
            return pieces.children[0] if len(pieces.children) == 1 else pieces
        except SemcolorError:
            return None  # A label or a piece of a web page may begin with "<" too.

    @cached_property
    def value(self) -> object:
        """The list or mapping that the text spells, or None. `value_error` keeps a JSON fault."""
        try:
            return load_literal(self.text)
        except SemcolorError as error:
            self.value_error = error
            return None
