import shutil
from pathlib import Path

import pytest

from semcolor_app.associations.personal import PersonalEntry
from semcolor_app.common.errors import SemcolorError
from semcolor_app.storage.user_files import (
    DICTIONARY,
    PALETTES,
    SETTINGS,
    Settings,
    load_library,
    with_entries,
)

VERSIONS = Path(__file__).parents[1] / "data/versions"


def test_version_1_files_open(home):
    for name in ("settings", "dictionary", "palettes"):
        shutil.copy(VERSIONS / f"{name}-1.json", home / f"{name}.json")
    assert (SETTINGS.load().theme, SETTINGS.load().web.service) == ("dark", "commons")
    assert load_library().dictionary == (
        PersonalEntry("Acme", color="#e4572e"),
        PersonalEntry("Sol", treat_as="sun"),
    )
    assert PALETTES.load()[0].swatches == {"#e4572e": "Flame", "#17bebb": ""}


def test_a_damaged_file_is_set_aside_and_rebuilt(home):
    SETTINGS.path.write_bytes(b'{"format": "semcolor-set')
    assert SETTINGS.load() == Settings()
    assert [file.suffix for file in home.iterdir()] == [".damaged"]
    SETTINGS.update(lambda _: Settings(theme="dark"))
    assert SETTINGS.load().theme == "dark"


def test_a_newer_file_is_never_written_over():
    newer = b'{"format": "semcolor-dictionary", "version": 2}'
    DICTIONARY.path.write_bytes(newer)
    assert DICTIONARY.load() == ()
    with pytest.raises(SemcolorError, match="newer Semcolor"):
        DICTIONARY.update(lambda entries: entries)
    assert DICTIONARY.path.read_bytes() == newer


def test_entries_replace_and_remove():
    start = PersonalEntry("Acme", color="#000000"), PersonalEntry("Sol", treat_as="sun")
    changed = with_entries(start, PersonalEntry("ACME", treat_as="coal"), PersonalEntry("sol"))
    assert changed == (PersonalEntry("ACME", treat_as="coal"),)
