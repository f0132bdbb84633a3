"""Read the colors in one line of pasted text, in any notation and with their names."""

import re
from collections.abc import Iterator

from semcolor_app.color.notation import ParsedColor, from_channels, read_color
from semcolor_app.formats.palettes.values import color_of

_FUNCTIONS = r"rgba?|hsla?|hs[vb]|hwb|(?:ok)?l(?:ab|ch)|color|(?:device-)?cmyk"
CODE = re.compile(
    rf"(?<!&)(?:#|\b0x)[0-9a-f]{{3,8}}(?![^\W_])|\b(?:{_FUNCTIONS}) ?\((?!#|0x)[^()]{{1,150}}\)",
    re.IGNORECASE,
)

LEVEL = r"(?:[0-9]{1,3}(?:\.[0-9]*)?|\.[0-9]+)"
_TUPLE = re.compile(rf"(?<!\w)[(\[] *({LEVEL}(?:[ ,;]+{LEVEL}){{2,3}}) *[)\]]")
_TRIPLE = re.compile(
    r"(?<![\w.#])(?:r[:=]? *)?([0-9]{1,3})[ \t,;/]+(?:g[:=]? *)?([0-9]{1,3})[ \t,;/]+"
    r"(?:b[:=]? *)?([0-9]{1,3})(?![\w.%])(?![ \t,;/]+[0-9])",
    re.IGNORECASE,
)
_NUMBERS = re.compile(rf"{LEVEL}(?:[ \t,;]++{LEVEL}){{2,}}+[,;]?")
# These English words are hex too. Among other words, they count as codes only in capitals.
_HEX_WORDS = (
    "[Aa]ccede|[Bb]e[ad]ded|[Bb]eefed|[Dd]abbed|[Dd]e(?:cade|eded|face)|[Ee]fface|[Ff]acade"
)
BARE_HEX = re.compile(rf"(?<![\w#])(?<![0-9][.,])(?!{_HEX_WORDS})[0-9a-fA-F]{{6}}(?!\w|\.[0-9])")
_NUMBER_BEFORE = re.compile(r"(?<![\w.#])([0-9.]++%?)[ \t,;/]++$")
OTHER_MODEL = re.compile(r"\b(?:hs[lbv]|hls|hcl|lch|l\W?a\W?b|luv|xyz|yuv|cmyk?|bgr)\b", re.I)
# The numbers in np.zeros((3, 4, 5)) are no color, but those in setColor((3, 4, 5)) are.
_OTHER_CALL = re.compile(
    r"\w(?<!color)(?<!colour)(?<!rgb)(?<!rgba)(?<!fill)\([(\[]?$", re.IGNORECASE
)
_DATE = re.compile(r"[0-3]?[0-9]/[0-3]?[0-9]/[0-9]{2}")
_BETWEEN_ITEMS = re.compile(r"[,;|\t](?![^()]{0,150}\))")
_AROUND_NAMES = " \t*_`\"'“”‘’:;,=|–—-→[]{}"
_NOTATION_WORD = re.compile(r"(?:^|\W)(?:hex|rgb|hsl|cmyk)\W*$", re.IGNORECASE)
_LONGEST_NAME = 200
LONGEST_ENTRY = 1000
_SAME_COLOR = 3


def read_line(line: str, is_alone: bool) -> Iterator[tuple[ParsedColor | None, str]]:
    """Yield each color with its name, and each other item with its text."""
    line = _TUPLE.sub(_tuple_code, line)
    if "gradient(" in line:
        line = " ".join(CODE.findall(line))
    if _NUMBERS.fullmatch(line):
        yield from ((color, "" if color else line) for color in _from_numbers(line, is_alone))
    elif single := single_color(line):
        yield single
    else:
        for item in _items(line):
            yield from _read_item(item)


def _from_numbers(line: str, is_alone: bool) -> list[ParsedColor | None]:
    """Read three channels, and a fourth if it is opaque alpha. A lone line may list several."""
    if re.search(r"[;\t]", line) and not re.search("[0-9],[0-9]+,[0-9]", line):
        line = re.sub("(?<=[0-9]),(?=[0-9])", ".", line)
    numbers = list(map(float, re.findall(LEVEL, line)))
    full = 1 if "." in line and max(numbers) <= 1 else 255
    if len(numbers) == 4 and numbers[3] == full:
        numbers.pop()
    shares = [number / full for number in numbers]
    if len(shares) % 3 or (len(shares) > 3 and not is_alone):
        return [None]
    return [from_channels("rgb", shares[start : start + 3]) for start in range(0, len(shares), 3)]


def single_color(line: str) -> tuple[ParsedColor, str] | None:
    """Return the color and name of a line that gives just one color."""
    if len(line) > LONGEST_ENTRY:
        return None
    codes = _codes(line) or _triples(line)
    color = _one_color([" ".join(code.groups()) or code[0] for code in codes]) if codes else None
    if color is None:
        return None
    before, after = line[: codes[0].start()], line[codes[-1].end() :]
    # "Gold, #ffc914" is one color with its name, but "gold, #17bebb" is two.
    if re.search(r"#\w", before + " " + after):
        return None  # A mistyped code is not a name.
    others = [item for item in _items(before + " " + after) if whole_color(item)]
    if len(_items(line)) > 1 and (len(others) > 1 or any(map(str.islower, others))):
        return None
    return color, _name(before) or _name(after)


def _codes(text: str) -> list[re.Match[str]]:
    return list(CODE.finditer(text)) or list(BARE_HEX.finditer(text))


def _triples(line: str) -> list[re.Match[str]]:
    """Find three numbers that are RGB: not a date, another model, or the end of a longer run."""
    triples = list(_TRIPLE.finditer(line))
    if not triples or _DATE.fullmatch(triples[0][0]) or OTHER_MODEL.search(line):
        return []
    before = line[: triples[0].start()]
    if _OTHER_CALL.search(before):
        return []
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
        or OTHER_MODEL.search(before)
        or _OTHER_CALL.search(before)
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


def whole_color(item: str) -> ParsedColor | None:
    """Return the color that the whole item spells, such as a CSS name or a code."""
    return None if item.lower() == "transparent" else color_of(item.rstrip("."))


def _read_item(item: str) -> Iterator[tuple[ParsedColor | None, str]]:
    item = item.removeprefix("and ")
    words = [item] if whole_color(item) else item.split()
    if all(whole_color(word) or word.startswith("#") for word in words) and all(
        len(CODE.findall(word)) < 2 for word in words
    ):
        yield from (
            (whole_color(word), _own_name(word) if whole_color(word) else word) for word in words
        )
    elif single := single_color(item):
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
