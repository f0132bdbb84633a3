"""This module finds the folders of an image collection that belong to a concept."""

import re
import unicodedata
from collections.abc import Callable
from pathlib import Path

from semcolor_app.associations.words.normalize import singular
from semcolor_app.common.errors import SemcolorError, quoted, reason
from semcolor_app.common.labels import label_key

_CLIPART_ENDING = re.compile(r"(?<=.)[\s_-]+clip[\s_-]?art$", re.IGNORECASE)
# With the separators go the characters that a folder's name cannot hold on some system.
_SEPARATORS = re.compile(r'[\s_\-/\\:*?"<>|]+')


def is_clipart_folder(folder: Path) -> bool:
    """Tell whether the folder's name marks it as clip art, as "mango_clipart" does."""
    return bool(_CLIPART_ENDING.search(folder.name))


def _as_typed(name: str) -> str:
    return unicodedata.normalize("NFC", name).strip()


def _joined(name: str) -> str:
    return _SEPARATORS.sub("", label_key(name))


def _singular(name: str) -> str:
    return "".join(map(singular, _SEPARATORS.split(label_key(name))))


_STRICT_TO_LOOSE: tuple[Callable[[str], str], ...] = (_as_typed, label_key, _joined, _singular)


def concept_folders(root: Path, label: str) -> list[Path]:
    """Return the label's folder of photos and its folder of clip art, as far as they exist.

    The closest spelling wins, so that "pepper" and "peppers" can each have a folder.
    """
    try:
        folders = sorted((path for path in root.iterdir() if path.is_dir()), key=str)
    except OSError as error:
        raise SemcolorError(
            f"Cannot read the image folder {quoted(root, 300)}: {reason(error)}."
        ) from error
    photos = {path: path.name for path in folders if not is_clipart_folder(path)}
    drawings = {path: _CLIPART_ENDING.sub("", path.name) for path in folders if path not in photos}
    return [path for names in (photos, drawings) if (path := _closest(label, names))]


def _closest(label: str, names: dict[Path, str]) -> Path | None:
    for key in _STRICT_TO_LOOSE:
        if wanted := key(label):
            for path, name in names.items():
                if key(name) == wanted:
                    return path
    return None
