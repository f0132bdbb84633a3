"""Read colors from free text: codes, lists, links, and Paint.NET and Lospec files.

This is the last reader, so it takes bare numbers for a color only where nothing speaks against it.
"""

import re
from itertools import pairwise

from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.formats.palettes.lines import brand_guide
from semcolor_app.formats.palettes.lines.eight_digits import in_css_order
from semcolor_app.formats.palettes.lines.pasted import (
    BARE_HEX,
    CODE,
    LEVEL,
    LONGEST_ENTRY,
    OTHER_MODEL,
    read_line,
    single_color,
    whole_color,
)
from semcolor_app.formats.palettes.parse_result import ParseResult, Remark
from semcolor_app.formats.palettes.source import Source, check_length
from semcolor_app.formats.palettes.values import COLOR_WORD, names_a_measure
from semcolor_app.formats.text.list_marks import without_bullet
from semcolor_app.formats.text.plain import split_lines, trimmed

_COMMENT = re.compile(r"/\*.*?(?:\*/|\Z)|(?<![:\w/])//[^\n]*+|^[ \t]*+;[^\n]*+", re.S | re.M)
_LINK = re.compile(r"(?:https?://|\b(?:coolors|colorhunt)\.co/)\S+", re.IGNORECASE)
_RUN = re.compile(r"(?<![0-9a-z#])[0-9a-f]{6}(?:-[0-9a-f]{6})+(?![0-9a-z])", re.IGNORECASE)
_LINK_END = re.compile(r"/((?:[0-9a-f]{6})+)\b", re.IGNORECASE)
_SHORT_CODES = re.compile(r"(?:(?:[0-9a-f]{3}){1,2}+(?:[\s,;]++|$))++", re.IGNORECASE)
_TAG = re.compile(r"</?(?:color|li|td|tr|ul|ol|p|br)>")
_MARKUP = re.compile(r"""<\?xml|<!DOCTYPE|</[\w:.-]++>|<[\w:.-]++\s++[\w:.-]++=["']""", re.I)
_FOUR_NUMBERS = re.compile(rf"(?<![\w.]){LEVEL}%?(?:[ \t,;/]++{LEVEL}%?){{3}}")
_OPAQUE = re.compile(r"(?<![\w.])((?:[0-9]{1,3}[ \t,;]++){2}[0-9]{1,3})[ \t,;]++255\b")
_SETTING = re.compile(r"([\w.-]++)[\"']?[ \t]*+[:=][ \t]*+(?:[0-9]{6}|[(\[][0-9., ]++[)\]])[,;]?")
_THREE_NUMBERS = re.compile(rf"(?<![\w.]){LEVEL}(?:[ \t,;]++{LEVEL}){{2}}(?![\w.])")
_CHANNEL_NAMES = re.compile(r"\b(?:r\W+g\W+b|red\W+green\W+blue)\b", re.IGNORECASE)
_COLOR_WORD = re.compile("hex|colou?r|rgb", re.IGNORECASE)


def has_markup(text: str) -> bool:
    """Tell whether the text has XML or HTML beyond the bare tags of a copied list."""
    return _MARKUP.search(_TAG.sub("", text[:100_000])) is not None


def read_source(source: Source, result: ParseResult) -> None:
    """Add the colors of a text that no other reader has claimed."""
    check_length(source.text)
    read(in_css_order(source.text, source.filename, result), result)


def read(text: str, result: ParseResult) -> None:
    """Add the colors of each line, and report the lines that hold none."""
    check_length(text := _COMMENT.sub("", text))
    lines = _without_opaque_alpha([line for line in map(trimmed, split_lines(text)) if line])
    has_codes = CODE.search(text) is not None
    if not has_codes:
        _check_plain_numbers(text, result)
    are_bare = not (has_codes or BARE_HEX.search(text) or _CHANNEL_NAMES.search(text))
    if are_bare:
        _check_headings(lines)
    is_unsaid = are_bare and not COLOR_WORD.search(text)
    if _SHORT_CODES.fullmatch("\n".join(lines)) and re.search("[a-fA-F]", text):
        lines = [re.sub(r"\b(?=\w)", "#", line) for line in lines]
    unclear, read_lines = [], 0
    for line in _with_names_joined(_with_notations_joined(lines)):
        content = without_bullet(_LINK.sub(_link_codes, _TAG.sub(" ", line)).strip())
        content = _RUN.sub(lambda run: "#" + run[0].replace("-", " #"), content)
        # Where colors are written as codes, "margin: [10, 20, 30]" is some other setting.
        setting = None if _COLOR_WORD.search(content) else _SETTING.fullmatch(content)
        is_setting = setting and (has_codes or names_a_measure(setting[1]))
        found = [] if is_setting else list(read_line(content, is_alone=len(lines) == 1))
        if any(color for color, _ in found):
            read_lines += 1
            for color, name in found:
                result.add(color, name)
                if color and name and is_unsaid and _is_bare_triple(line):
                    result.remark(Remark.LEVELS, name)
        elif _FOUR_NUMBERS.search(line[:LONGEST_ENTRY]) and not line.startswith("#"):
            unclear.append(line)
        elif not _is_scaffolding(line):
            result.remark(Remark.SKIPPED, line)
    # Among such lines, the few that happen to look like RGB are not RGB either.
    if unclear and not has_codes and len(unclear) >= read_lines:
        raise SemcolorError(
            f"The numbers in {quoted(unclear[0])} could be CMYK, RGBA or a value and RGB. Put "
            "headings such as C, M, Y, K above the columns, or write rgb(228 87 46)."
        )
    for line in unclear:
        result.remark(Remark.NUMBERS, line)


def _without_opaque_alpha(lines: list[str]) -> list[str]:
    """Drop the last of four numbers if it is 255 on every such line, as only alpha would be."""
    runs = [run[0] for line in lines if (run := _FOUR_NUMBERS.search(line[:LONGEST_ENTRY]))]
    if len(runs) > 1 and all(map(_OPAQUE.fullmatch, runs)):
        return [_OPAQUE.sub(r"\1", line, count=1) for line in lines]
    return lines


def _is_bare_triple(line: str) -> bool:
    return _THREE_NUMBERS.search(line) is not None and not CODE.search(line)


def _check_headings(lines: list[str]) -> None:
    """Refuse rows of three numbers if the line above them says that they are something else."""
    if len(lines) < 2 or not all(map(_THREE_NUMBERS.search, lines[1:20])):
        return
    top = lines[0]
    if _THREE_NUMBERS.search(top) or "rgb" in top.lower():
        return
    # A title may have as many words as a row has numbers, but it has no commas or tabs.
    cells = [len(re.split("[,;\t]", line)) for line in lines[:2]]
    if cells[0] == cells[1] > 2 or OTHER_MODEL.search(top):
        raise SemcolorError(
            f"The numbers under {quoted(top)} are not known to be colors. If they are, head "
            "their columns R, G, B or H, S, L, or write each as rgb(228 87 46)."
        )


def _check_plain_numbers(text: str, result: ParseResult) -> None:
    """Refuse or report six-digit numbers among words, such as 115000, which may be no codes."""
    codes = BARE_HEX.findall(text)
    # No number begins with a zero, and few double each digit as 336699 does.
    numbers = [c for c in codes if c.isdigit() and c[0] != "0" and c[::2] != c[1::2]]
    if not numbers or re.search("hex", text, re.IGNORECASE):
        return
    if not re.search(r"[^\W\d]", BARE_HEX.sub("", text)):
        return
    if len(numbers) == len(codes) and not _COLOR_WORD.search(text):
        raise SemcolorError(
            f'{quoted(codes[0])} may be a number and not a color. Put "#" before hex codes.'
        )
    for number in numbers:
        result.remark(Remark.DIGITS, number)


def _with_notations_joined(lines: list[str]) -> list[str]:
    """Put a swatch's HEX, RGB and CMYK on one line, where they stand below one another."""
    joined: list[str] = []
    for written in lines:
        line, above = brand_guide.with_codes(written), joined[-1] if joined else ""
        are_codes = CODE.search(above) and CODE.search(line)
        if (
            are_codes
            and brand_guide.names_its_notation(written)
            and single_color(f"{above} {line}")
        ):
            joined[-1] = f"{above} {line}"
        else:
            joined.append(line)
    return joined


def _with_names_joined(lines: list[str]) -> list[str]:
    """Put each name on the line of its code, if the names stand above the codes."""
    is_name = [not (re.search(r"[0-9#(,]", line) or BARE_HEX.search(line)) for line in lines]
    names = [line for line, named in zip(lines, is_name, strict=True) if named]
    alternates = not any(a and b for a, b in pairwise([*is_name, True]))
    # "Gray" above a code names it, but "gold" among codes is a color of its own.
    are_colors = all(name.islower() and whole_color(name) for name in names)
    if len(names) < 2 or not (alternates and is_name[0]) or are_colors:
        return lines
    return [
        f"{lines[place - 1]}: {line}" if is_name[place - 1] else line
        for place, line in enumerate(lines)
        if not is_name[place]
    ]


def _is_scaffolding(line: str) -> bool:
    """Tell whether the line is a heading, a rule or a fence, which nobody meant as a color."""
    return line.endswith(":") or line.startswith(("```", "# ", "##")) or not re.search(r"\w", line)


def _link_codes(link: re.Match[str]) -> str:
    address = link[0].replace("%23", "#")
    if run := _RUN.search(address):
        return run[0]
    if end := _LINK_END.search(address):
        return " ".join("#" + code for code in re.findall("......", end[1]))
    return " ".join(CODE.findall(address))
