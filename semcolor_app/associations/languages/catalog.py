"""The catalog lists the languages that are read, with their rules, and those that are lacking."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from semcolor_app.associations.languages.tokens import fold
from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.paths import resource

ENGLISH = "en"
# This is ISO 639's code for a language that has not been determined.
UNDETERMINED = "und"


@dataclass(frozen=True, eq=False)
class Language:
    """A Language holds the rules of one language, as its rules.txt gives them.

    `scripts` are the first words of its letters' Unicode names, such as LATIN. `letters` are
    those beyond a to z that it uses; empty means any letter of its scripts. `encodings` do the
    same for thousands of characters, and `speakers` (millions) settle a tie. Each of `endings`
    is a set of endings that may replace each other, and `links` may join a compound's parts.
    Where `leading_endings` are given, a word without one is a noun that a genitive follows.
    `units` are the words beside numbers that only this language has.
    `parties` are the lexicon's topics for the parties of the countries that speak it.
    `ordinals` are the endings that make a number in digits an ordinal.
    `acronyms` hint at one of its ladders, and `range_links` stand between a range's numbers.
    A language that is only recognized, and not read, has `telling_words` and no `folder`.
    """

    code: str
    names: tuple[str, ...]
    scripts: tuple[str, ...] = ("LATIN",)
    letters: str = ""
    encodings: tuple[str, ...] = ()
    speakers: int = 0
    has_spaces: bool = True
    is_head_first: bool = False
    endings: tuple[tuple[str, ...], ...] = ()
    leading_endings: tuple[str, ...] = ()
    links: tuple[str, ...] = ()
    respellings: tuple[tuple[str, str], ...] = ()
    ordinals: tuple[str, ...] = ()
    related: str = ""
    acronyms: frozenset[str] = frozenset()
    units: frozenset[str] = frozenset()
    parties: frozenset[str] = frozenset()
    range_links: frozenset[str] = frozenset()
    telling_words: frozenset[str] = frozenset()
    folder: Path | None = None


def data_lines(path: Path) -> list[tuple[str, str]]:
    """Split each line of a data file at its first colon, passing over comments."""
    lines = (line.partition(":") for line in path.read_text("utf-8-sig").splitlines())
    return [(head.strip(), rest.strip()) for head, colon, rest in lines if colon and head[0] != "#"]


def _affixes(listed: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(fold(affix).strip("-") for affix in listed.split()))


def _language(code: str, rules: list[tuple[str, str]], folder: Path | None) -> Language:
    rule = dict(rules)
    pairs = (pair.partition("=") for pair in rule.get("respellings", "").split())
    return Language(
        code,
        names=tuple(rule["names"].split(", ")),
        scripts=tuple(rule.get("scripts", "Latin").upper().split()),
        letters=rule.get("letters", ""),
        encodings=tuple(rule.get("encodings", "").split()),
        speakers=int(rule.get("speakers", 0)),
        has_spaces=rule.get("spaces") != "no",
        is_head_first=rule.get("head") == "first",
        endings=tuple(_affixes(listed) for key, listed in rules if key == "endings"),
        leading_endings=_affixes(rule.get("leading", "")),
        links=_affixes(rule.get("links", "")),
        respellings=tuple((typed, meant) for typed, _, meant in pairs),
        ordinals=tuple(rule.get("ordinals", "").split()),
        related=rule.get("related", ""),
        acronyms=frozenset(fold(rule.get("acronyms", "")).split()),
        units=frozenset(fold(rule.get("units", "")).split()),
        parties=frozenset(rule.get("parties", "").split()),
        range_links=frozenset(rule.get("ranges", "").split()),
        telling_words=frozenset(fold(rule.get("words", "")).split()),
        folder=folder,
    )


def read_language(folder: Path) -> Language:
    """Read the rules in a language's folder, which is named by its code."""
    return _language(folder.name, data_lines(folder / "rules.txt"), folder)


@cache
def supported_languages() -> dict[str, Language]:
    """Return the languages that have a table, by code. English needs none and is not listed."""
    paths = sorted(resource("languages").glob("*/rules.txt"))
    return {path.parent.name: read_language(path.parent) for path in paths}


@cache
def lacking_languages() -> dict[str, Language]:
    """Return the languages that can be recognized but not read, by code."""
    blocks: dict[str, list[tuple[str, str]]] = {}
    rules: list[tuple[str, str]] = []
    for key, value in data_lines(resource("languages", "lacking.txt")):
        if key == "code":
            rules = blocks.setdefault(value, [])
        rules.append((key, value))
    return {
        code: _language(code, rules, None)
        for code, rules in blocks.items()
        if code not in supported_languages()
    }


def language_names() -> dict[str, str]:
    """Return the English name of each language that is read, by code, with English first."""
    names = {code: language.names[0] for code, language in supported_languages().items()}
    return {ENGLISH: "English"} | dict(sorted(names.items(), key=lambda item: item[1]))


def language_name(code: str) -> str:
    """Return the English name of any language that a chart can be reported to be in."""
    if code == ENGLISH:
        return "English"
    language = supported_languages().get(code) or lacking_languages().get(code)
    return language.names[0] if language else "an unknown language"


def resolve_language(text: str) -> str:
    """Return the code for a code, a locale such as "pt-BR", or a name such as "Deutsch".

    A language that is recognized but not read is accepted, so that the user can turn English
    guesses off. Anything else raises SemcolorError.
    """
    wanted = fold(text.strip())
    wanted_code = wanted.replace("_", "-").partition("-")[0]
    if wanted_code in (ENGLISH, "english"):
        return ENGLISH
    for code, language in (supported_languages() | lacking_languages()).items():
        if code == wanted_code or wanted in map(fold, language.names):
            return code
    codes = ", ".join(sorted(language_names()))
    raise SemcolorError(f"No language is called {quoted(text)}. Choose from: {codes}.")
