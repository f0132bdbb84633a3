"""This module says where the shipped data and the user's own files live."""

import os
from pathlib import Path

import platformdirs

_PACKAGE = Path(__file__).resolve().parent.parent


def resource(*parts: str) -> Path:
    """Return the path of a shipped file.

    The files are inside the package in a wheel or bundle, and beside it in a checkout.
    """
    packaged = _PACKAGE / "_resources"
    return (packaged if packaged.is_dir() else _PACKAGE.parent / "resources").joinpath(*parts)


def data_folder() -> Path:
    """Return the folder of settings, the dictionary, palettes and autosaves. It may not exist."""
    if home := os.environ.get("SEMCOLOR_HOME"):
        return Path(home).expanduser()
    return platformdirs.user_data_path("Semcolor", appauthor=False)


def cache_folder() -> Path:
    """Return the folder of files that can be rebuilt, such as search results. It may not exist."""
    if home := os.environ.get("SEMCOLOR_HOME"):
        return Path(home).expanduser() / "cache"
    return platformdirs.user_cache_path("Semcolor", appauthor=False)
