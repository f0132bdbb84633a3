"""This module reads lists and mappings in JSON, Python, JavaScript and R, and runs nothing."""

import re
from collections.abc import Iterator

from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.limits import MAX_NESTING, MEGABYTE
from semcolor_app.formats.text.plain import JSON_STRING, load_json, too_deep, well_formed

_LONGEST_LOOSE_TEXT = 2 * MEGABYTE
_COMMENT = r"//[^\n]*+|/\*(?:.*?\*/|.*)|\#[ \t][^\n]*+"
_OPENING = r"(?:c|list|dict|unlist|np\.array)\(|[\[{(]"
_START = re.compile(
    rf"(?:\s|{_COMMENT})*+(?:export\s+default\s+|(?:export\s+)?(?:(?:const|let|var)\s+)?"
    rf"[\w.]++(?:\s*:[ \w\[\],]++)?\s*(?:=|<-)\s*)?(?={_OPENING})",
    re.DOTALL,
)
_TOKEN = re.compile(
    rf"""\s++|{_COMMENT}|(?P<open>{_OPENING})|(?P<close>[\]}})])|(?P<mark>=>|[,:=;])"""
    rf"""|(?P<string>{JSON_STRING}|'[^'\\]*+(?:\\.[^'\\]*+)*+'|`[^`]*+`|“[^”]*+”|‘[^’]*+’)"""
    r"""|(?P<word>[a-zA-Z]++\([^()"']*+\)|[^][{}(),:=;"'\n]++)|(?P<stray>.)""",
    re.DOTALL,
)
_INNER_OPENING = re.compile(r"\b(?:c|list|dict)\(|[\[{]|(?<=[:=] )\(")
_NAME_BEFORE = re.compile(r"(\w+)\W*$")
_MOST_ATTEMPTS = 300
_ESCAPE = re.compile(r"\\(u[0-9a-fA-F]{4}|U000[0-9a-fA-F]{5}|x[0-9a-fA-F]{2}|.)", re.DOTALL)
_ESCAPED = {"n": "\n", "r": "\r", "t": "\t", "b": "\b", "f": "\f"}
_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]{0,15}|[0-9]{0,16}\.[0-9]*)(?<![-.])")
_NOTHING = ("null", "None", "NULL", "NA", "NaN", "nan")


class _NotLiteralError(Exception):
    pass


def load_literal(text: str) -> object:
    """Return the list or mapping that the whole text spells, or None if it is other text.

    JSON that is cut short or too deep is refused, and never passed on as other text.
    """
    start = _START.match(text)
    if start is None:
        return None
    body = text[start.end() :]
    try:
        return load_json(body)
    except SemcolorError as error:
        failure = error
    if len(body) <= _LONGEST_LOOSE_TEXT:
        tokens = (match for match in _TOKEN.finditer(body) if match.lastgroup)
        try:
            next(tokens)
            value = _group(tokens, 1)
            if all(token[0].strip() in (";", "as const") for token in tokens):
                return value
        except _NotLiteralError:
            pass
    if re.match(r"""\{\s*(?:["']|$)|\[\s*(?:["'{\[]|$)""", body):
        raise failure
    return None


def literals_in(code: str, whole: bool = False) -> Iterator[tuple[str, object]]:
    """Yield each outermost list or mapping within other code, with the name that stands before it.

    With `whole`, only one that makes up all the code counts.
    """
    position = 0
    for _ in range(1 if whole else _MOST_ATTEMPTS):
        opening = _INNER_OPENING.search(code, position)
        if opening is None:
            return
        tokens = (match for match in _TOKEN.finditer(code, opening.end()) if match.lastgroup)
        try:
            value = _group(tokens, 1)
        except _NotLiteralError:
            position = opening.end()
            continue
        following = next(tokens, None)
        if not (whole and following):
            name = _NAME_BEFORE.search(code[max(opening.start() - 100, 0) : opening.start()])
            yield name[1] if name else "", value
        position = following.start() if following else len(code)


def _group(tokens: Iterator[re.Match[str]], depth: int) -> object:
    if depth > MAX_NESTING:
        raise too_deep("list")
    items: list[object] = []
    named: dict[str, object] = {}
    pending: list[object] = []
    key: str | None = None
    for token in tokens:
        kind = token.lastgroup
        if kind == "close" or token[0] == ",":
            if key is None:
                items += pending
            elif pending:
                named[key] = pending[0]
            key, pending = None, []
            if kind == "close":
                if token[0] == ")" and len(items) == 1 and isinstance(items[0], dict | list):
                    return items[0]
                return named or items
        elif token[0] in (":", "=", "=>") and pending and key is None:
            key = _key(pending.pop())
        elif pending or kind in ("mark", "stray"):
            break
        else:
            pending.append(_group(tokens, depth + 1) if kind == "open" else _scalar(token))
    raise _NotLiteralError


def _key(value: object) -> str:
    """Return a mapping's key as text. JavaScript's [Status.Paid] is taken as "Paid"."""
    if isinstance(value, list) and len(value) == 1:
        return str(value[0]).rpartition(".")[2]
    return str(value)


def _scalar(token: re.Match[str]) -> object:
    if token.lastgroup == "string":
        text = _ESCAPE.sub(_unescaped, token[0][1:-1])
        # JavaScript writes an emoji as two escapes.
        return well_formed(text.encode("utf-16", "surrogatepass").decode("utf-16", "replace"))
    word = token[0].strip()
    if _NUMBER.fullmatch(word):
        return float(word) if "." in word else int(word)
    return None if word in _NOTHING else word


def _unescaped(match: re.Match[str]) -> str:
    code = match[1]
    return chr(int(code[1:], 16)) if len(code) > 1 else _ESCAPED.get(code, code)
