"""This module defines what the window tells the user, and words the note on moved colors."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

from PySide6.QtWidgets import QMenu

from semcolor_app.project.notices import listed
from semcolor_app.project.result import Result


class Move(NamedTuple):
    """A concept whose color an edit of something else has changed."""

    label: str
    before: str
    after: str


@dataclass(frozen=True)
class Message:
    """A note or error that is shown until it is dismissed or the next edit is made.

    It offers at most one `action`, which calls `handler` or opens a menu that `choices` fills.
    """

    text: str
    is_error: bool = False
    action: str = ""
    handler: Callable[[], object] | None = None
    choices: Callable[[QMenu], object] | None = None
    moves: tuple[Move, ...] = ()


def side_effects(before: Result, after: Result) -> tuple[Move, ...]:
    """Return the colors that moved although the user changed nothing about their concepts."""
    earlier = {
        concept.label: (replace(concept, kept=None), color)
        for concept, color in zip(before.document.concepts, before.colors, strict=True)
    }
    moves = []
    for concept, color in zip(after.document.concepts, after.colors, strict=True):
        old_concept, old_color = earlier.get(concept.label, (None, color))
        if old_color != color and concept == old_concept and not concept.fixed_color:
            moves.append(Move(concept.label, old_color, color))
    return tuple(moves)


def with_moves(
    message: Message | None, moves: tuple[Move, ...], keep: Callable[[], object]
) -> Message:
    """Return a note that names the moved colors, after any note that the same edit gave."""
    text = f"{listed([move.label for move in moves])} changed color."
    if message and not message.moves:
        text = f"{message.text} {text}"
    return Message(text, action="Keep the old ones", handler=keep, moves=moves)
