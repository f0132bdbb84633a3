"""This module handles the marks of a typed list: bullets, numbers, quotes and commas."""

import re

_BULLET = re.compile(
    r"(?:[•◦▪▫‣⁃●○■□·▸►➤☐☑✓✔\uf0b7\uf0a7]\s*+"
    r"|[-*+–—]\s++(?:\[[ xX]\]\s++)?|[-*](?=[^\W\d_]{2}))(?=\S)"
)
_NUMBER = re.compile(r"\(?(?:[0-9]{1,3}|[a-z])[.)](?:\s++|(?<=[0-9][.)])(?=[^\W\d_]{2}))(?=\S)")
_QUOTES = {'"': '"', "'": "'", "“": "”", "‘": "’", "„": "“", "«": "»", "`": "`", "**": "**"}
# What follows a comma inside a name.
_NAME_ENDING = re.compile(r"(?:Inc|Ltd|LLC|LLP|L\.P|S\.A|N\.V|Corp|Jr|Sr|Ph\.D|D\.C)\.?|Co\.")
_COMMAS = ",，、،"
_PROTECTED = (
    r"""(?<!\w)(?:"[^"]{0,400}+"|“[^”]{0,400}+”|'[^']{0,400}+'(?!\w))"""
    r"|[(\[][^][()]{0,400}+[)\]]"
)


def without_bullet(line: str) -> str:
    """Return the line without the bullet or number that it begins with."""
    marker = _BULLET.match(line) or _NUMBER.match(line)
    return line[marker.end() :] if marker else line


def without_quotes(item: str) -> str:
    """Return the item without the quotes that enclose it."""
    for opening, closing in _QUOTES.items():
        inner = item[len(opening) : -len(closing)]
        if inner and item.startswith(opening) and item.endswith(closing):
            return item if closing in inner.replace('""', "") else inner.replace('""', '"')
    return item


def split_items(line: str) -> list[str]:
    """Split at the strongest separator that stands outside quotes and brackets."""
    for separators in ("\t", ";；", "|", "•"):
        if len(items := _split(line, f"[{separators}]")) > 1:
            return [item for item in items if item]
    items = _split(line, _comma_pattern(line))
    if len(items) > 2:
        items[-1] = re.sub(r"^(?:and|or|&)\s+", "", items[-1])
    joined: list[str] = []
    for item in filter(None, items):
        if joined and _NAME_ENDING.fullmatch(item):
            joined[-1] += ", " + item
        else:
            joined.append(item)
    return joined


def _comma_pattern(line: str) -> str:
    """Return a pattern for the commas that separate this line's items.

    Commas between digits belong to numbers, unless the line is nothing but 10,20,30.
    """
    if re.fullmatch(r"(?:[1-9][0-9]*+,){2,}[1-9][0-9]*+", line):
        return ","
    # Where items are set off by spaces, or the line is a range, even 0,5 is a number.
    if ", " in line or re.fullmatch(r"[0-9]++,[0-9]++ ?[-–] ?[0-9]++,[0-9]++\D*+", line):
        return f"(?<![0-9])[{_COMMAS}]|[{_COMMAS}](?![0-9])"
    return f"(?<![0-9])[{_COMMAS}]|[{_COMMAS}](?![0-9]{{3}}(?![0-9]))"


def _split(line: str, separator: str) -> list[str]:
    items, start = [], 0
    for match in re.finditer(f"{_PROTECTED}|(?P<separator>{separator})", line):
        if match["separator"]:
            items.append(line[start : match.start()].strip())
            start = match.end()
    return [*items, line[start:].strip()]
