"""This module defines an entry of the personal dictionary."""

from dataclasses import dataclass


@dataclass(frozen=True)
class PersonalEntry:
    """The user's statement that a word has this color, or else is read as another word."""

    word: str
    color: str | None = None
    treat_as: str | None = None
