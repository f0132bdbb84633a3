"""This module defines what the user keeps across projects."""

from dataclasses import dataclass

from semcolor_app.associations.personal import PersonalEntry
from semcolor_app.associations.ratings import Ratings


@dataclass(frozen=True)
class Library:
    """A Library holds the personal dictionary and any downloaded ratings."""

    dictionary: tuple[PersonalEntry, ...] = ()
    ratings: tuple[Ratings, ...] = ()
