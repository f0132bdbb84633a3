"""What the user keeps across projects."""

from dataclasses import dataclass

from semcolor_app.associations.personal import PersonalEntry
from semcolor_app.associations.ratings import Ratings


@dataclass(frozen=True)
class Library:
    """The personal dictionary, and the published ratings if they have been downloaded."""

    dictionary: tuple[PersonalEntry, ...] = ()
    ratings: tuple[Ratings, ...] = ()
