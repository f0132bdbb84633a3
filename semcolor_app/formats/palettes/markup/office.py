"""Read the theme colors of PowerPoint, Word and Excel, from a package or from theme XML."""

import io
import posixpath
import re
from typing import BinaryIO
from zipfile import ZipFile

from semcolor_app.color.notation import ParsedColor, read_color
from semcolor_app.common.limits import MAX_PALETTE_BYTES
from semcolor_app.formats.palettes.parse_result import ParseResult
from semcolor_app.formats.palettes.source import PALETTE_FILE
from semcolor_app.formats.text.archive import (
    check_members,
    is_workbook,
    read_member,
    refusing_damage,
)
from semcolor_app.formats.text.markup import Element, load_xml
from semcolor_app.formats.text.plain import decode_text, load_label

_THEME_PART = re.compile(r"(?:.*/)?theme/theme[0-9]*\.xml", re.IGNORECASE)
_MASTER_LINKS = re.compile(r"[^/]+/slideMasters/_rels/[^/]+\.rels")
_ACCENTS = [f"accent{number}" for number in range(1, 7)]
_SLOTS = [*_ACCENTS, "dk1", "lt1", "dk2", "lt2", "hlink", "folHlink"]
_SYSTEM_COLORS = {"windowText": "000000", "window": "ffffff"}
_SHORT_WORDS = {"dk": "dark", "lt": "light", "med": "medium"}
_MOST_THEMES = 50


def is_package(archive: ZipFile) -> bool:
    """Tell whether the archive is an Office document, template or theme that has theme colors."""
    return any(map(_THEME_PART.fullmatch, archive.namelist()))


def themes_only(file: BinaryIO) -> bytes | None:
    """Return a presentation or document as a package of just its themes, and None for other ZIPs.

    Its pictures and videos are never unpacked, so they do not count against the size limit.
    """
    with refusing_damage("file"):
        archive = ZipFile(file)
    if not is_package(archive) or is_workbook(archive):
        return None
    names = [
        n for n in archive.namelist() if _THEME_PART.fullmatch(n) or _MASTER_LINKS.fullmatch(n)
    ]
    check_members(list(map(archive.getinfo, names)), MAX_PALETTE_BYTES, PALETTE_FILE)
    packed = io.BytesIO()
    with ZipFile(packed, "w") as themes:
        for name in dict.fromkeys(names):
            themes.writestr(name, read_member(archive, name))
    return packed.getvalue()


def read_package(archive: ZipFile, result: ParseResult) -> None:
    """Add the colors of each theme that the slides use, or else of each theme in the package."""
    names = sorted(archive.namelist(), key=lambda name: (len(name), name))
    parts = list(filter(_THEME_PART.fullmatch, names))
    # Notes and handouts have themes of their own, which may be numbered before the slides' theme.
    used = [
        posixpath.normpath(posixpath.join("/", name, "../..", link.get("target"))).lstrip("/")
        for name in list(filter(_MASTER_LINKS.fullmatch, names))[:_MOST_THEMES]
        for link in _load(archive, name).named("relationship")
    ]
    wanted = [name for name in dict.fromkeys(used) if name in parts] or parts
    seen = []
    for name in wanted[:_MOST_THEMES]:
        theme = _load(archive, name)
        if is_theme(theme) and (colors := _slots(theme)) not in seen:
            seen.append(colors)
            read(theme, result)


def _load(archive: ZipFile, name: str) -> Element:
    return load_xml(decode_text(read_member(archive, name)))


def is_theme(root: Element) -> bool:
    """Tell whether the XML holds a color scheme."""
    return bool(root.named("clrscheme"))


def read(root: Element, result: ParseResult) -> None:
    """Add the accents, which charts use. All slots and any custom colors are further palettes."""
    scheme = root.named("clrscheme")[0]
    title, colors = scheme.get("name") or root.get("name"), _slots(root)
    result.start_group(title)
    labels = {slot.tag: label for slot in scheme.children if (label := load_label(slot.comment))}
    if labels:  # In our own export, the other accents are fillers.
        result.labelled = True
        for slot, label in labels.items():
            result.add(colors.get(slot), label)
        return
    result.names_are_slots = True
    accents = [slot for slot in colors if slot in _ACCENTS]
    for slot in accents:
        result.add(colors[slot], slot)
    if len(accents) < len(colors):
        result.start_group(f"{title} (all slots)".strip())
        for slot, color in colors.items():
            result.add(color, slot)
    result.start_group(f"{title} (custom colors)".strip())
    for custom in root.named("custclr"):
        result.add(_color(custom), custom.get("name"))


def _slots(root: Element) -> dict[str, ParsedColor | None]:
    slots = {slot.tag: slot for slot in root.named("clrscheme")[0].children}
    return {name: _color(slots[name.lower()]) for name in _SLOTS if name.lower() in slots}


def _color(slot: Element) -> ParsedColor | None:
    """Read a slot's color. One with a tint or another transform gives None, not a wrong color."""
    if not slot.children or any(change.tag != "alpha" for change in slot.children[0].children):
        return None
    color = slot.children[0]
    value = color.get("val")
    match color.tag:
        case "srgbclr":
            return read_color("#" + value)
        case "sysclr":
            return read_color("#" + (color.get("lastclr") or _SYSTEM_COLORS.get(value, "")))
        case "prstclr":
            return read_color(re.sub("^(dk|lt|med)(?=[A-Z])", lambda m: _SHORT_WORDS[m[1]], value))
        case "scrgbclr":
            levels = " ".join(_percentage(color.get(channel)) for channel in "rgb")
            return read_color(f"color(srgb-linear {levels})")
        case "hslclr" if re.fullmatch("[0-9]{1,8}", color.get("hue")):
            shares = " ".join(_percentage(color.get(share)) for share in ("sat", "lum"))
            return read_color(f"hsl({int(color.get('hue')) / 60_000:f} {shares})")
    return None


def _percentage(text: str) -> str:
    """Office writes a share as "50%", or in thousandths of a percent."""
    return f"{int(text) / 1000}%" if re.fullmatch("[0-9]{1,8}", text) else text
