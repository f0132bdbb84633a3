"""Where shipped data and the user's own files live."""

import os
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent


def resource(*parts: str) -> Path:
    """A shipped file: inside the package in a wheel or bundle, beside it in a checkout."""
    packaged = _PACKAGE / "_resources"
    return (packaged if packaged.is_dir() else _PACKAGE.parent / "resources").joinpath(*parts)


def data_folder() -> Path:
    """Settings, the personal dictionary, saved palettes and autosaves. It may not exist yet."""
    if home := os.environ.get("SEMCOLOR_HOME"):
        return Path(home).expanduser()
    import platformdirs

    return platformdirs.user_data_path("Semcolor", appauthor=False)


def cache_folder() -> Path:
    """What can be rebuilt: image histograms and search results. It may not exist yet."""
    if home := os.environ.get("SEMCOLOR_HOME"):
        return Path(home).expanduser() / "cache"
    import platformdirs

    return platformdirs.user_cache_path("Semcolor", appauthor=False)
