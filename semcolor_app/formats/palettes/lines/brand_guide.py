"""Read colors as brand guides print them, such as "CMYK 100 50 0 0" or "C=100 M=50 Y=0 K=0"."""

import re

_NUMBER = r"-?[0-9]{1,3}(?:\.[0-9]+)?"
_GAP = r"[%°]?[ \t,;/|]++"
_NAMED = re.compile(
    rf"\b(cmyk|rgb|hs[lbv]|lab)[ \t:=]++\[?({_NUMBER}(?:{_GAP}{_NUMBER}){{2,3}}+)%?(?![\w.])",
    re.IGNORECASE,
)
_LETTERED = re.compile(
    r"\b(?:cmyk[ \t:=]*+)?"
    + r"[ \t,;/|]*+".join(rf"{ink}[:=]? ?({_NUMBER})%?" for ink in "cmyk")
    + r"(?![\w.])",
    re.IGNORECASE,
)
_LATEX = re.compile(r"\\definecolor\{([^{}]*+)\}\{(\w++)\}\{([^{}]*+)\}")
_HEX = re.compile(r"(\bhex[ \t:=]++)#?(?=[0-9a-f]{6}\b)", re.IGNORECASE)
_LABELLED = re.compile(r"(?:hex|rgb|hs[lbv]|lab|cmyk)[ \t:=]++(?!\()|c[:= ]?[0-9]", re.IGNORECASE)


def with_codes(line: str) -> str:
    """Return the line with each such color written as a code, such as cmyk(100 50 0 0)."""
    line = _LATEX.sub(_latex_code, line)
    line = _HEX.sub(r"\1#", line)
    line = _LETTERED.sub(lambda inks: f"cmyk({' '.join(inks.groups())})", line)
    return _NAMED.sub(lambda code: f"{code[1]}({' '.join(re.findall(_NUMBER, code[2]))})", line)


def _latex_code(definition: re.Match[str]) -> str:
    name, model, numbers = definition.groups()
    if model == "HTML":
        return f"{name}: #{numbers}"
    if model == "rgb":  # In lower case, its channels run from 0 to 1.
        return f"{name}: color(srgb {numbers.replace(',', ' ')})"
    return f"{name}: {model}({numbers})" if model in ("RGB", "cmyk") else f"{name} in {model}"


def is_hex_line(line: str) -> bool:
    """Tell whether the line begins like "HEX e4572e"."""
    return _HEX.match(line) is not None


def names_its_notation(line: str) -> bool:
    """Tell whether the line begins with the name of a notation, such as "RGB"."""
    return _LABELLED.match(line) is not None
