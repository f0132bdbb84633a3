"""Build each language's cldr.txt, and the table of traditional Chinese characters, from CLDR."""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from registry import RESOURCES, npm_package

from semcolor_app.associations.languages.english import is_proper_name, usual_meaning

_VERSION = "48.2.0"
_LANGUAGES = RESOURCES / "languages"
_CREDIT = f"# From Unicode CLDR {_VERSION} (Unicode-3.0), by packaging/build_language_tables.py."
# These locales word some things differently from their language's main locale.
_MORE_LOCALES = {"es": ["es-419", "es-MX"], "pt": ["pt-PT"], "zh": ["zh-Hant"], "fr": ["fr-CA"]}
# The names of emoji are trusted only for things that can be seen.
_FAMILIES_OF_THINGS = ("food", "nature", "things", "sports")
_ONE_CHARACTER = re.compile(r"^(\w)\s*[←↔]\s*(\w)\s*;", re.MULTILINE)


def _load(path: Path) -> Any:
    return json.loads(path.read_text("utf-8"))


def territories(locale: str) -> dict[str, str]:
    """Return the names of countries and world regions, by code and by variant of a code."""
    path = npm_package("cldr-localenames-full", _VERSION) / "main" / locale / "territories.json"
    return _load(path)["main"][locale]["localeDisplayNames"]["territories"]


def things(locale: str) -> dict[str, str]:
    """Return the name of each emoji."""
    folder = npm_package("cldr-annotations-full", _VERSION) / "annotations" / locale
    annotations = _load(folder / "annotations.json")["annotations"]["annotations"]
    return {emoji: names["tts"][0] for emoji, names in annotations.items() if "tts" in names}


def place_glosses() -> dict[str, str]:
    """Return the lexicon's name for each territory that it knows."""
    lines = (RESOURCES / "words" / "countries.txt").read_text("utf-8").splitlines()
    listed = (line.partition(":")[0].split(", ") for line in lines)
    glosses = {names[-1].lstrip("~"): f"{names[0]}@countries" for names in listed}
    for code, name in territories("en").items():
        meaning = usual_meaning(name)
        if code.isdigit() and meaning and meaning.family == "places":
            glosses[code] = name
    return glosses


def thing_glosses() -> dict[str, str]:
    """Return the English name of each emoji that is an everyday thing in the lexicon."""
    meanings = {emoji: (name, usual_meaning(name)) for emoji, name in things("en").items()}
    return {
        emoji: name
        for emoji, (name, meaning) in meanings.items()
        if meaning and meaning.family in _FAMILIES_OF_THINGS and not is_proper_name(meaning)
    }


def table_lines(code: str, glosses: dict[str, str]) -> Iterator[str]:
    """Yield a language's lines. A name that stands for two things goes to the first."""
    forms: dict[str, list[str]] = {}
    taken: set[str] = set()
    for locale in (code, *_MORE_LOCALES.get(code, [])):
        for key, name in (territories(locale) | things(locale)).items():
            form = " ".join(re.sub(r"[,:~_]", " ", name).split())
            gloss = glosses.get(key.partition("-alt-")[0])
            # Two-letter abbreviations of countries are too easily something else.
            is_code = len(form) <= 2 and form.isascii()
            if gloss and form.casefold() not in taken and not is_code:
                taken.add(form.casefold())
                forms.setdefault(gloss, []).append(form)
    return (f"{gloss}: {', '.join(names)}" for gloss, names in sorted(forms.items()))


def character_lines() -> Iterator[str]:
    """Yield each simplified Chinese character with the traditional ones that it stands for."""
    folder = npm_package("cldr-transforms", _VERSION) / "transforms"
    rules = (folder / "Simplified-Traditional.txt").read_text("utf-8")
    simplified = {}
    for simple, traditional in _ONE_CHARACTER.findall(rules):
        simplified.setdefault(traditional, simple)
    variants: dict[str, str] = {}
    for traditional, simple in simplified.items():
        if traditional != simple:
            variants[simple] = variants.get(simple, "") + traditional
    return (f"{simple}: {others}" for simple, others in sorted(variants.items()))


def write(path: Path, lines: Iterator[str]) -> None:
    """Write a generated file under its credit."""
    path.write_text("".join(f"{line}\n" for line in (_CREDIT, *lines)), "utf-8", newline="\n")


def main() -> None:
    """Rebuild the generated files of every language that has a folder."""
    glosses = place_glosses() | thing_glosses()
    for rules in sorted(_LANGUAGES.glob("*/rules.txt")):
        write(rules.with_name("cldr.txt"), table_lines(rules.parent.name, glosses))
    write(_LANGUAGES / "zh" / "characters.txt", character_lines())
    licence = npm_package("cldr-annotations-full", _VERSION) / "LICENSE"
    (_LANGUAGES / "Unicode-LICENSE").write_bytes(licence.read_bytes())


if __name__ == "__main__":
    main()
