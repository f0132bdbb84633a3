"""Read Adobe Color Tables (ACT): 256 RGB triples, perhaps with a count after them."""

import struct

from semcolor_app.color.notation import ParsedColor
from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.palettes.parse_result import ParseResult, Remark
from semcolor_app.formats.palettes.source import Source

_SLOTS = 256
_TABLE_SIZE = 3 * _SLOTS
_SIZES = (_TABLE_SIZE, _TABLE_SIZE + 4)
_FILLERS = ("#000000", "#ffffff")


def is_named_act(source: Source) -> bool:
    """Tell whether the name and size fit. Any bytes may begin the file, as it has no signature."""
    return source.suffix == ".act" and len(source.data) in _SIZES


def is_unnamed_act(source: Source) -> bool:
    """Tell whether the name or the size fits, and the file is no text."""
    if source.suffix != ".act" and len(source.data) not in _SIZES:
        return False
    try:
        return "\0" in source.text
    except SemcolorError:
        return True


def read(source: Source, result: ParseResult) -> None:
    """Add the table's colors, without its unused slots and its transparent one."""
    data = source.data
    if len(data) not in _SIZES:
        raise SemcolorError("The ACT file is damaged or cut short: it must have 768 or 772 bytes.")
    count, transparent = struct.unpack(">2H", data[_TABLE_SIZE:] or b"\0\0\xff\xff")
    if count > _SLOTS:
        raise SemcolorError(f"The ACT file is damaged: it counts over {_SLOTS} colors.")
    codes = ["#" + data[start : start + 3].hex() for start in range(0, 3 * (count or _SLOTS), 3)]
    if source.suffix != ".act":
        result.note("The file was taken for an Adobe Color Table (ACT) because of its size.")
    if not count and codes[-1] == codes[-2] and codes[-1] in _FILLERS:
        filler = codes[-1]
        while codes and codes[-1] == filler:
            codes.pop()
        result.note(f"The run of {filler} at the table's end was left out as unused slots.")
    for slot, code in enumerate(codes):
        if slot == transparent:
            result.remark(Remark.INVISIBLE, code)
        else:
            result.add(ParsedColor(code))
