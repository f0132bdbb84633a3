"""This module defines `suggest`. Its imports wait for the first call, so `import` is instant."""

import os
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any

_Color = str | Sequence[float]


class Suggestion(dict[Any, str]):
    """A dict from each concept, as it was given, to its "#rrggbb".

    `reader_accuracy` is the predicted share of readers who match colors to concepts without a
    legend. `problems` has a sentence for each requirement that could not be met.
    """

    reader_accuracy: float
    problems: tuple[str, ...]


def suggest(
    concepts: Iterable[Hashable],
    *,
    palette: str | os.PathLike[str] | Iterable[_Color] | Mapping[Any, _Color] = "wide",
    topic: str | None = None,
    locks: Mapping[Any, _Color] | None = None,
    mark: str | Iterable[str] = "bar:12",
    background: _Color = "white",
    colorblind_safe: bool = False,
    balance: float = 0.5,
) -> Suggestion:
    """Give each concept a color that means it. A data column will do, with repeats and gaps.

    `palette` is a built-in name, a file, or colors; the rest are as on the command line. Nothing
    is read from the user's settings or the network. Bad input raises SemcolorError.
    """
    from semcolor_app.api import python_values as given
    from semcolor_app.assignment.legibility import Requirements
    from semcolor_app.formats.export.palette_json import full_message
    from semcolor_app.project.document import Document
    from semcolor_app.project.edits import add_concepts
    from semcolor_app.project.solve import solve

    labels = given.labels(concepts)
    first, *also = given.marks(mark)
    document = Document(
        palette=given.palette(palette),
        topic=given.topic(topic),
        balance=given.balance(balance),
        requirements=Requirements(
            first, given.color(background), bool(colorblind_safe), also=tuple(also)
        ),
    )
    result = solve(add_concepts(document, labels.values(), given.locks(locks)))
    suggestion = Suggestion(
        {concept: result.colors[result.document.index(label)] for concept, label in labels.items()}
    )
    suggestion.reader_accuracy = result.reader_accuracy
    suggestion.problems = tuple(map(full_message, result.problems))
    return suggestion
