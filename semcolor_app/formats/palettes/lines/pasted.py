"""Read colors from free text: codes, lists, links, and Paint.NET and Lospec files."""

import re
from collections.abc import Iterator
from itertools import islice, pairwise

from semcolor_app.color.notation import ParsedColor, from_channels, read_color
from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.limits import MAX_COLORS
from semcolor_app.formats.palettes.lines import brand_guide
from semcolor_app.formats.palettes.lines.eight_digits import in_css_order
from semcolor_app.formats.palettes.parse_result import ParseResult, Remark
from semcolor_app.formats.palettes.source import Source
from semcolor_app.formats.palettes.values import color_of
from semcolor_app.formats.text.list_marks import without_bullet
from semcolor_app.formats.text.plain import split_lines, trimmed

_FUNCTIONS = r"rgba?|hsla?|hs[vb]|hwb|(?:ok)?l(?:ab|ch)|color|(?:device-)?cmyk"
CODE = re.compile(
    rf"(?<!&)(?:#|\b0x)[0-9a-f]{{3,8}}(?![^\W_])|\b(?:{_FUNCTIONS}) ?\((?!#|0x)[^()]{{1,150}}\)",
    re.IGNORECASE,
)

_COMMENT = re.compile(r"/\*.*?(?:\*/|\Z)|(?<![:\w/])//[^\n]*+|^[ \t]*+;[^\n]*+", re.S | re.M)
_LINK = re.compile(r"(?:https?://|\b(?:coolors|colorhunt)\.co/)\S+", re.IGNORECASE)
_RUN = re.compile(r"(?<![0-9a-z#])[0-9a-f]{6}(?:-[0-9a-f]{6})+(?![0-9a-z])", re.IGNORECASE)
_LINK_END = re.compile(r"/((?:[0-9a-f]{6})+)\b", re.IGNORECASE)
_LEVEL = r"(?:[0-9]{1,3}(?:\.[0-9]*)?|\.[0-9]+)"
_TUPLE = re.compile(rf"(?<!\w)[(\[] *({_LEVEL}(?:[ ,;]+{_LEVEL}){{2,3}}) *[)\]]")
_TRIPLE = re.compile(
    r"(?<![\w.#])(?:r[:=]? *)?([0-9]{1,3})[ \t,;/]+(?:g[:=]? *)?([0-9]{1,3})[ \t,;/]+"
    r"(?:b[:=]? *)?([0-9]{1,3})(?![\w.%])(?![ \t,;/]+[0-9])",
    re.IGNORECASE,
)
_NUMBERS = re.compile(rf"{_LEVEL}(?:[ \t,;]++{_LEVEL}){{2,}}+[,;]?")
_SHORT_CODES = re.compile(r"(?:(?:[0-9a-f]{3}){1,2}+(?:[\s,;]++|$))++", re.IGNORECASE)
_TAG = re.compile(r"</?(?:color|li|td|tr|ul|ol|p|br)>")
_MARKUP = re.compile(r"""<\?xml|<!DOCTYPE|</[\w:.-]++>|<[\w:.-]++\s++[\w:.-]++=["']""", re.I)
# These English words are hex too. Among other words, they count as codes only in capitals.
_HEX_WORDS = (
    "[Aa]ccede|[Bb]e[ad]ded|[Bb]eefed|[Dd]abbed|[Dd]e(?:cade|eded|face)|[Ee]fface|[Ff]acade"
)
_BARE_HEX = re.compile(rf"(?<![\w#])(?<![0-9][.,])(?!{_HEX_WORDS})[0-9a-fA-F]{{6}}(?!\w|\.[0-9])")
_NUMBER_BEFORE = re.compile(r"(?<![\w.#])([0-9.]++%?)[ \t,;/]++$")
_OTHER_MODEL = re.compile(r"\b(?:hs[lbv]|hls|hcl|lch|l\W?a\W?b|luv|xyz|yuv|cmyk?|bgr)\b", re.I)
_DATE = re.compile(r"[0-3]?[0-9]/[0-3]?[0-9]/[0-9]{2}")
_FOUR_NUMBERS = re.compile(rf"(?<![\w.]){_LEVEL}%?(?:[ \t,;/]++{_LEVEL}%?){{3}}")
_BETWEEN_ITEMS = re.compile(r"[,;|\t](?![^()]{0,150}\))")
_AROUND_NAMES = " \t*_`\"'“”‘’:;,=|–—-→[]{}"
_NOTATION_WORD = re.compile(r"(?:^|\W)(?:hex|rgb|hsl|cmyk)\W*$", re.IGNORECASE)
_PIECE = re.compile(r"\w+|\S")
_LONGEST_NAME = 200
_LONGEST_ENTRY = 1000
_SAME_COLOR = 3


def check_length(text: str, most: int = 50 * MAX_COLORS) -> None:
    """Refuse a text of over `most` words and signs, before time is spent on each of them."""
    if next(islice(_PIECE.finditer(text), most, None), None):
        raise SemcolorError(f"The text is too long for a palette of up to {MAX_COLORS:,} colors.")


def has_markup(text: str) -> bool:
    """Tell whether the text has XML or HTML beyond the bare tags of a copied list."""
    return _MARKUP.search(_TAG.sub("", text[:100_000])) is not None


def read_source(source: Source, result: ParseResult) -> None:
    """Add the colors of a text that no other reader has claimed."""
    read(in_css_order(source.text, source.filename, result), result)


def read(text: str, result: ParseResult) -> None:
    """Add the colors of each line, and report the lines that hold none."""
    lines = [line for line in map(trimmed, split_lines(_COMMENT.sub("", text))) if line]
    joined = "\n".join(lines)
    check_length(joined)
    _refuse_plain_numbers(joined)
    if _SHORT_CODES.fullmatch(joined) and re.search("[a-fA-F]", joined):
        lines = [re.sub(r"\b(?=\w)", "#", line) for line in lines]
    unclear, plain_lines = [], 0
    for line in _with_names_joined(_with_notations_joined(lines)):
        content = without_bullet(_LINK.sub(_link_codes, _TAG.sub(" ", line)).strip())
        content = _RUN.sub(lambda run: "#" + run[0].replace("-", " #"), content)
        found = list(_read_line(content, is_alone=len(lines) == 1))
        if any(color for color, _ in found):
            plain_lines += 1
            for color, name in found:
                result.add(color, name)
        elif _FOUR_NUMBERS.search(line[:_LONGEST_ENTRY]) and not line.startswith("#"):
            unclear.append(line)
        elif not _is_scaffolding(line):
            result.remark(Remark.SKIPPED, line)
    # Among such lines, the few that happen to look like RGB are not RGB either.
    if unclear and not CODE.search(joined) and len(unclear) >= plain_lines:
        raise SemcolorError(
            f"The numbers in {quoted(unclear[0])} could be CMYK, RGBA or a value and RGB. Put "
            "headings such as C, M, Y, K above the columns, or write rgb(228 87 46)."
        )
    for line in unclear:
        result.remark(Remark.NUMBERS, line)


def _refuse_plain_numbers(text: str) -> None:
    """Refuse text among whose words only six-digit numbers, such as 115000, could be codes."""
    codes = _BARE_HEX.findall(text)
    if not codes or CODE.search(text) or not re.search(r"[^\W\d]", text):
        return
    if re.search(r"hex|colou?r", text, re.IGNORECASE) or not all(map(str.isdigit, codes)):
        return
    # No number begins with a zero, and few double each digit as 336699 does.
    if not any(code[0] == "0" or code[::2] == code[1::2] for code in codes):
        raise SemcolorError(
            f'{quoted(codes[0])} may be a number and not a color. Put "#" before hex codes.'
        )


def _with_notations_joined(lines: list[str]) -> list[str]:
    """Put a swatch's HEX, RGB and CMYK on one line, where they stand below one another."""
    joined: list[str] = []
    for written in lines:
        line, above = brand_guide.with_codes(written), joined[-1] if joined else ""
        are_codes = CODE.search(above) and CODE.search(line)
        if (
            are_codes
            and brand_guide.names_its_notation(written)
            and _single_color(f"{above} {line}")
        ):
            joined[-1] = f"{above} {line}"
        else:
            joined.append(line)
    return joined


def _with_names_joined(lines: list[str]) -> list[str]:
    """Put each name on the line of its code, if the names stand above the codes."""
    is_name = [not re.search(r"[0-9#(,]", line) for line in lines]
    names = [line for line, named in zip(lines, is_name, strict=True) if named]
    alternates = not any(a and b for a, b in pairwise([*is_name, True]))
    if len(names) < 2 or not (alternates and is_name[0]) or all(map(_whole, names)):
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


def _read_line(line: str, is_alone: bool) -> Iterator[tuple[ParsedColor | None, str]]:
    """Yield each color with its name, and each other item with its text."""
    line = _TUPLE.sub(_tuple_code, line)
    if "gradient(" in line:
        line = " ".join(CODE.findall(line))
    if _NUMBERS.fullmatch(line):
        yield from ((color, "" if color else line) for color in _from_numbers(line, is_alone))
    elif single := _single_color(line):
        yield single
    else:
        for item in _items(line):
            yield from _read_item(item)


def _from_numbers(line: str, is_alone: bool) -> list[ParsedColor | None]:
    """Read three channels, and a fourth if it is opaque alpha. A lone line may list several."""
    if re.search(r"[;\t]", line) and not re.search("[0-9],[0-9]+,[0-9]", line):
        line = re.sub("(?<=[0-9]),(?=[0-9])", ".", line)
    numbers = list(map(float, re.findall(_LEVEL, line)))
    full = 1 if "." in line and max(numbers) <= 1 else 255
    if len(numbers) == 4 and numbers[3] == full:
        numbers.pop()
    shares = [number / full for number in numbers]
    if len(shares) % 3 or (len(shares) > 3 and not is_alone):
        return [None]
    return [from_channels("rgb", shares[start : start + 3]) for start in range(0, len(shares), 3)]


def _single_color(line: str) -> tuple[ParsedColor, str] | None:
    """Return the color and name of a line that gives just one color."""
    if len(line) > _LONGEST_ENTRY:
        return None
    codes = _codes(line) or _triples(line)
    color = _one_color([" ".join(code.groups()) or code[0] for code in codes]) if codes else None
    if color is None:
        return None
    before, after = line[: codes[0].start()], line[codes[-1].end() :]
    # "Gold, #ffc914" is one color with its name, but "gold, #17bebb" is two.
    if re.search(r"#\w", before + " " + after):
        return None  # A mistyped code is not a name.
    others = [item for item in _items(before + " " + after) if _whole(item)]
    if len(_items(line)) > 1 and (len(others) > 1 or any(map(str.islower, others))):
        return None
    return color, _name(before) or _name(after)


def _codes(text: str) -> list[re.Match[str]]:
    return list(CODE.finditer(text)) or list(_BARE_HEX.finditer(text))


def _triples(line: str) -> list[re.Match[str]]:
    """Find three numbers that are RGB: not a date, another model, or the end of a longer run."""
    triples = list(_TRIPLE.finditer(line))
    if not triples or _DATE.fullmatch(triples[0][0]) or _OTHER_MODEL.search(line):
        return []
    before = line[: triples[0].start()]
    # In "Blue 500 33 150 243", the number that is too large for a channel belongs to the name.
    if (number := _NUMBER_BEFORE.search(before)) and not re.fullmatch("[3-9][05]0", number[1]):
        return []
    return triples


def _tuple_code(match: re.Match[str]) -> str:
    before = match.string[max(match.start() - 8, 0) : match.start()]
    color = color_of([float(part) for part in re.split("[ ,;]+", match[1])])
    if (
        color is None
        or re.search(rf"(?:{_FUNCTIONS}) $", before, re.I)
        or _OTHER_MODEL.search(before)
    ):
        return match[0]
    return f" {color.hex}{'80' if color.had_alpha else ''} "


def _one_color(codes: list[str]) -> ParsedColor | None:
    """Return the color that all the codes spell, each in another notation, or None."""
    notations = {code.partition("(")[0].lower() if "(" in code else "hex" for code in codes}
    if len(notations) < len(codes):
        return None
    codes = sorted(codes, key=lambda code: (not code.startswith("#"), code[:3].lower() != "rgb"))
    first, *others = map(read_color, codes)
    if first is None:
        return None
    for other in others:
        if other is None or not (other.from_cmyk or _distance(first, other) <= _SAME_COLOR):
            return None
    return first


def _distance(first: ParsedColor, second: ParsedColor) -> int:
    pairs = zip(bytes.fromhex(first.hex[1:]), bytes.fromhex(second.hex[1:]), strict=True)
    return max(abs(one - other) for one, other in pairs)


def _items(line: str) -> list[str]:
    return [item for part in _BETWEEN_ITEMS.split(line) if (item := part.strip(_AROUND_NAMES))]


def _whole(item: str) -> ParsedColor | None:
    return None if item.lower() == "transparent" else color_of(item.rstrip("."))


def _read_item(item: str) -> Iterator[tuple[ParsedColor | None, str]]:
    item = item.removeprefix("and ")
    words = [item] if _whole(item) else item.split()
    if all(_whole(word) or word.startswith("#") for word in words) and all(
        len(CODE.findall(word)) < 2 for word in words
    ):
        yield from ((_whole(word), _own_name(word) if _whole(word) else word) for word in words)
    elif single := _single_color(item):
        yield single
    elif codes := _codes(item):
        for end, code in zip([0, *(code.end() for code in codes)], codes, strict=False):
            color, name = read_color(code[0]), _name(item[end : code.start()])
            yield color, ("" if name == "and" else name) if color else code[0]
    else:
        yield None, item


def _own_name(word: str) -> str:
    """Return the word if it is a CSS name, and "" if it is hex such as "facade"."""
    name = word.rstrip(".")
    return name if re.fullmatch(r"(?=.*[g-z])[a-z ]+", name, re.IGNORECASE) else ""


def _name(text: str) -> str:
    name = _NOTATION_WORD.sub("", text[: 2 * _LONGEST_NAME].replace("**", ""))
    name = name.strip(_AROUND_NAMES).lstrip(")").rstrip("(").strip(_AROUND_NAMES)
    if text.endswith("Color("):  # Flutter's constructor.
        name = name.removesuffix("Color").strip(_AROUND_NAMES)
    if name.startswith("(") and name.endswith(")"):
        name = name[1:-1]
    return name[:_LONGEST_NAME] if re.search(r"[^\s.()]", name) else ""
