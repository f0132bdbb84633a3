"""This module decides when two labels are the same label."""

import unicodedata


def label_key(label: str) -> str:
    """Return a key that is equal for labels that differ only in case, spacing or Unicode form."""
    return " ".join(unicodedata.normalize("NFC", label).casefold().split())
