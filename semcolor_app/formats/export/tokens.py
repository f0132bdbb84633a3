"""Write design tokens in the format of the Design Tokens Community Group (DTCG 2025.10)."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from itertools import chain, count
from urllib.parse import quote

from semcolor_app.formats.export.scheme import Scheme
from semcolor_app.formats.palettes.conventions import TOKEN_EXTENSION, USES
from semcolor_app.formats.text.names import made_unique
from semcolor_app.formats.text.plain import dump_json, one_line, well_formed

_NOT_IN_NAMES = str.maketrans(".{}", "_()")
# Style Dictionary takes braces for a reference, wherever in a token they stand.
_NO_BRACES = str.maketrans("{}", "()")
_SPOKEN_SIGNS = {
    **{"<=": "up to", "≤": "up to", ">=": "at least", "≥": "at least", "<": "under", ">": "over"},
    **{"+": "plus", "#": "sharp", "-": "minus", "−": "minus"},
}
_SIGN = re.compile(r"[<>]=|[<>≤≥+#−]|(?<!\w)-|-(?!\w)")
# JavaScript gives every object these members, so its programs lose a token of such a name.
_JAVASCRIPT_MEMBERS = ("__proto__", "constructor", "prototype")


def write(scheme: Scheme) -> str:
    """Write the colors as the group "color", with a further group for each use."""
    names = token_names([entry.label for entry in scheme.entries])
    groups: dict[str, dict[str, object]] = {"color": {}}
    for name, entry in zip(names, scheme.entries, strict=True):
        groups["color"][name] = _token(entry.hex, entry.label)
        for use, color in entry.variants.items():
            groups.setdefault(f"color-{use}", {})[name] = _token(color, entry.label, variant=use)
    return dump_json(groups) + "\n"


def token_names(labels: Sequence[str]) -> list[str]:
    """Return names that are legal, and still distinct once a build tool has dropped their signs."""
    names = made_unique([_legal_name(label) for label in labels], " ")
    users = Counter(key for name in names for key in _built_names(name))
    clashing = [
        place
        for place, name in enumerate(names)
        if not _words(name) or any(users[key] > 1 for key in _built_names(name))
    ]
    taken = {key for p, name in enumerate(names) if p not in clashing for key in _built_names(name)}
    for place in sorted(clashing, key=lambda place: len(names[place])):
        spoken = _spoken(names[place])
        options = chain([spoken], (f"{spoken} {number}" for number in count(2)))
        names[place] = next(name for name in options if taken.isdisjoint(_built_names(name)))
        taken |= _built_names(names[place])
    return names


def _legal_name(label: str) -> str:
    name = one_line(label).translate(_NOT_IN_NAMES)
    return "_" + name if name[:1] in ("$", "") or name in _JAVASCRIPT_MEMBERS else name


def _words(name: str) -> list[str]:
    """Split a name as Style Dictionary does: at signs, and where a capital begins a word."""
    spaced = ""
    for before, char, after in zip(" " + name, name, name[1:] + " ", strict=False):
        ends_word = before.islower() or before in "0123456789"
        if char.isupper() and (ends_word or (before.isupper() and after.islower())):
            spaced += " "
        spaced += char if char.isalpha() or char in "0123456789" else " "
    return spaced.lower().split()


def _built_names(name: str) -> set[str]:
    """Return the names that the token and its variants get in kebab case and in camel case."""
    paths = [_words(name), *([use, *_words(name)] for use in USES)]
    kebab = {"-".join(["color", *path]) for path in paths}
    return kebab | {"color" + "".join(map(str.capitalize, path)) for path in paths}


def _spoken(name: str) -> str:
    """Spell out the signs that tell names such as "<5" and ">5" apart."""
    spoken = " ".join(_SIGN.sub(lambda sign: f" {_SPOKEN_SIGNS[sign[0]]} ", name).split())
    if _words(spoken):
        return spoken
    return " ".join(unicodedata.name(sign, "sign") for sign in name[:3]).lower()


def _token(color: str, label: str, **more: str) -> dict[str, object]:
    components = [round(level / 255, 5) for level in bytes.fromhex(color[1:])]
    exact = {"encodedLabel": quote(well_formed(label))} if "{" in label else {"label": label}
    return {
        "$type": "color",
        "$value": {"colorSpace": "srgb", "components": components, "alpha": 1, "hex": color},
        "$description": label.translate(_NO_BRACES),
        "$extensions": {TOKEN_EXTENSION: {**exact, **more}},
    }
