"""This module keeps the user's Brave key, in the system keyring or the environment only."""

import os

from semcolor_app.common.errors import SemcolorError

_VARIABLES = ("SEMCOLOR_BRAVE_KEY", "BRAVE_API_KEY")
_ENTRY = ("Semcolor", "brave")


def is_well_formed(key: str) -> bool:
    """Tell whether the key can be sent in an HTTP header."""
    return all("!" <= char <= "~" for char in key)


def brave_key() -> str | None:
    """Return the key from the environment, or else from the keyring, or else None."""
    for variable in _VARIABLES:
        if key := os.environ.get(variable, "").strip():
            return key
    import keyring

    try:
        return keyring.get_password(*_ENTRY) or None
    except Exception:  # Back ends let their system's own errors through.
        return None


def store_brave_key(key: str) -> None:
    """Keep the key in the system keyring. An empty key deletes it."""
    key = key.strip()
    if not is_well_formed(key):
        raise SemcolorError("A Brave key has no spaces or special characters. Paste it again.")
    import keyring

    try:
        if key:
            keyring.set_password(*_ENTRY, key)
        elif keyring.get_password(*_ENTRY) is not None:
            keyring.delete_password(*_ENTRY)
        # A disabled keyring accepts everything and keeps nothing.
        done = (keyring.get_password(*_ENTRY) or "") == key
    except Exception:  # As above; and their messages might quote the key.
        done = False
    if not done:
        raise SemcolorError(
            f"The system keyring is missing or locked. Put the key in {_VARIABLES[0]} instead."
        )
