"""Read XML without entities and within the nesting limit, and escape text for it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.parsers import expat

from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.limits import MAX_NESTING
from semcolor_app.formats.text.plain import dump_json, one_line, too_deep, well_formed

_MAX_ELEMENTS = 300_000


@dataclass(slots=True)
class Element:
    """An XML element with its text and children.

    `start` and `end` are where its tags begin in the UTF-8 bytes. `comment` is the one after it.
    """

    tag: str
    attributes: dict[str, str]
    start: int
    end: int = 0
    text: str = ""
    comment: str = ""
    children: list["Element"] = field(default_factory=list)

    def get(self, *names: str) -> str:
        """Return the first of these attributes that is set, whatever its prefix and case, or ""."""
        found = {key.rpartition(":")[2].lower(): value for key, value in self.attributes.items()}
        return next((found[name] for name in names if found.get(name)), "")

    def walk(self) -> Iterator["Element"]:
        """Yield this element and all below it, in the document's order."""
        yield self
        for child in self.children:
            yield from child.walk()

    def named(self, tag: str) -> list["Element"]:
        """Return this element and all below it that have the tag."""
        return [element for element in self.walk() if element.tag == tag]


class _Builder:
    def __init__(self, encoding: str | None) -> None:
        self.open = [Element("", {}, 0)]
        self.count = 0
        self.parser = expat.ParserCreate(encoding)
        self.parser.buffer_text = True
        self.parser.buffer_size = 1 << 20
        self.parser.StartElementHandler = self.start
        self.parser.EndElementHandler = self.end
        self.parser.CharacterDataHandler = self.add_text
        self.parser.CommentHandler = self.add_comment
        self.parser.EntityDeclHandler = self.parser.AttlistDeclHandler = self.refuse

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self.count += 1
        if len(self.open) > MAX_NESTING:
            raise too_deep("XML")
        if self.count > _MAX_ELEMENTS:
            raise SemcolorError(f"The XML is over the limit of {_MAX_ELEMENTS:,} elements.")
        element = Element(tag.rpartition(":")[2].lower(), attributes, self.parser.CurrentByteIndex)
        self.open[-1].children.append(element)
        self.open.append(element)

    def end(self, _tag: str) -> None:
        self.open.pop().end = self.parser.CurrentByteIndex

    def add_text(self, text: str) -> None:
        if not self.open[-1].children:
            self.open[-1].text += text

    def add_comment(self, text: str) -> None:
        if siblings := self.open[-1].children:
            siblings[-1].comment = siblings[-1].comment or text.strip()

    def refuse(self, *_declaration: object) -> None:
        raise SemcolorError("The XML declares entities or defaults, which can expand without end.")

    def feed(self, data: bytes, final: bool) -> None:
        try:
            self.parser.Parse(data, final)
        except expat.ExpatError as error:
            raise SemcolorError(
                f"The XML is damaged or cut short at line {error.lineno}: "
                f"{expat.ErrorString(error.code)}."
            ) from error


def load_xml(text: str) -> Element:
    """Return the root element. Tags are in lower case and without their prefix."""
    builder = _Builder("utf-8")
    builder.feed(text.encode(), final=True)
    return builder.open[0].children[0]


def check_xml_start(data: bytes) -> None:
    """Refuse a document that begins with entities or with too deep a nest."""
    _Builder(None).feed(data, final=False)


def xml_escaped(text: str) -> str:
    """Escape text for an element or a double-quoted attribute."""
    for char, entity in (("&", "&amp;"), ("<", "&lt;"), (">", "&gt;"), ('"', "&quot;")):
        text = text.replace(char, entity)
    return text


def xml_line(text: str) -> str:
    """Escape text for XML, with line breaks and control characters as spaces."""
    return xml_escaped(one_line(text))


def xml_comment(label: str) -> str:
    """Return a comment that holds the label as a JSON string, with no two hyphens in a row."""
    literal = dump_json(well_formed(label), ascii_only=True).replace("--", "-\\u002d")
    return f"<!-- {literal} -->"
