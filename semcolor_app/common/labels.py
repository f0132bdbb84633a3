"""When two labels are the same label."""

import unicodedata


def label_key(label: str) -> str:
    """Equal for labels that differ only in case, spacing or Unicode composition."""
    return " ".join(unicodedata.normalize("NFC", label).casefold().split())
