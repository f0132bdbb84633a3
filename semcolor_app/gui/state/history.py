"""This module keeps the steps for undo and redo."""

from collections import deque
from dataclasses import dataclass

from semcolor_app.associations.personal import PersonalEntry
from semcolor_app.common.labels import label_key
from semcolor_app.project.document import Document
from semcolor_app.storage.user_files import Dictionary

_MOST_STEPS = 500


@dataclass(frozen=True)
class Step:
    """A document to return to, with any dictionary entries to write back on the way."""

    name: str
    document: Document
    entries: Dictionary = ()


class History:
    """Two stacks of Steps: those that can be undone, and those that can be redone."""

    def __init__(self) -> None:
        self.past: deque[Step] = deque(maxlen=_MOST_STEPS)
        self.future: deque[Step] = deque()
        self._gesture: object = None

    def continues(self, gesture: object) -> bool:
        """Tell whether the last edit was part of this same gesture, such as a drag."""
        return gesture is not None and gesture is self._gesture

    def record(self, before: Step, gesture: object = None) -> None:
        """Note the state before an edit. Successive edits of one gesture are one step."""
        if not self.continues(gesture):
            self.past.append(before)
        self._gesture = gesture
        self.future.clear()

    def undo(self, document: Document, dictionary: Dictionary) -> Step | None:
        """Return the step before the present state, which can then be redone."""
        return self._move(self.past, self.future, document, dictionary)

    def redo(self, document: Document, dictionary: Dictionary) -> Step | None:
        """Return the step that was undone last."""
        return self._move(self.future, self.past, document, dictionary)

    def _move(
        self, source: deque[Step], target: deque[Step], document: Document, dictionary: Dictionary
    ) -> Step | None:
        if not source:
            return None
        self._gesture = None
        step = source.pop()
        target.append(Step(step.name, document, reversal(dictionary, step.entries)))
        return step


def reversal(dictionary: Dictionary, entries: Dictionary) -> Dictionary:
    """Return what the dictionary says now of these entries' words."""
    now = {label_key(entry.word): entry for entry in dictionary}
    return tuple(now.get(label_key(entry.word), PersonalEntry(entry.word)) for entry in entries)
