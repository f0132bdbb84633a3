"""What the user has said that a word means."""

from dataclasses import dataclass


@dataclass(frozen=True)
class PersonalEntry:
    """The word has this color, or else is read as another word."""

    word: str
    color: str | None = None
    treat_as: str | None = None
