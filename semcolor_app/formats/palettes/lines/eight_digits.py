"""Settle the order of 8-digit hex: RRGGBBAA in CSS, but AARRGGBB in Paint.NET and Android."""

import re

from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.formats.palettes.parse_result import ParseResult

_EIGHT_DIGITS = re.compile(r"(?<![\w#/.-])(#|0x|)([0-9a-f]{8})(?![\w-])", re.IGNORECASE)
_ALPHA_FIRST = re.compile(r"^;.{0,200}(?:paint\.net|aarrggbb)", re.I | re.MULTILINE)


def in_css_order(text: str, filename: str, result: ParseResult) -> str:
    """Return the text with each 8-digit code written as #rrggbbaa."""
    codes = [match for match in _EIGHT_DIGITS.finditer(text) if _is_code(match)]
    if not codes:
        return text
    declared = bool(_ALPHA_FIRST.search(text))
    bare = [match[2].lower() for match in codes if not match[1]]
    bare_first = declared or (bool(bare) and _infer_alpha_first(bare, filename, result))
    marked = [match[2].lower() for match in codes if match[1] == "#"]
    if not declared and _opaque_at(marked, 0) and not _opaque_at(marked, 6):
        result.note(
            "8-digit hex was read as in CSS, #RRGGBBAA. If it is #AARRGGBB, "
            'remove the "ff" after each "#".'
        )
    numeric = [match[2].lower() for match in codes if match[1].lower() == "0x"]
    numeric_first = _opaque_at(numeric, 0) or not _opaque_at(numeric, 6)

    def reordered(match: re.Match[str]) -> str:
        first = {"#": declared, "": bare_first, "0x": numeric_first}[match[1].lower()]
        digits = match[2][2:] + match[2][:2] if first else match[2]
        return "#" + digits if _is_code(match) else match[0]

    return _EIGHT_DIGITS.sub(reordered, text)


def _is_code(match: re.Match[str]) -> bool:
    """Tell whether the match is a color. Among words, eight decimal digits are a date or an id."""
    around = match.string[max(match.start() - 1, 0) : match.end() + 1]
    return bool(match[1]) or not match[2].isdigit() or around.strip("\r\n") == match[0]


def _opaque_at(codes: list[str], place: int) -> bool:
    return bool(codes) and all(code[place : place + 2] == "ff" for code in codes)


def _infer_alpha_first(codes: list[str], filename: str, result: ParseResult) -> bool:
    first, last = _opaque_at(codes, 0), _opaque_at(codes, 6)
    if first == last and not filename.lower().endswith(".hex"):
        raise SemcolorError(
            f"The 8-digit hex {quoted(codes[0])} is ambiguous: it could be AARRGGBB or RRGGBBAA. "
            'Put "#" before RRGGBBAA codes, "0x" before AARRGGBB codes, or give 6 digits.'
        )
    alpha_first = first and not last
    order = "AARRGGBB" if alpha_first else "RRGGBBAA"
    result.note(f"8-digit hex was read as {order}. If that is wrong, give 6 digits.")
    return alpha_first
