"""The public Python API. Its imports wait for the first call, to keep `import` instant."""

import os
from collections.abc import Hashable, Iterable, Mapping
from typing import Any

from semcolor_app.common.errors import SemcolorError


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
    palette: str | os.PathLike[str] | Iterable[str] = "wide",
    topic: str | None = None,
    locks: Mapping[Any, str] | None = None,
    mark: str = "bar:12",
    background: str = "white",
    colorblind_safe: bool = False,
    balance: float = 0.5,
) -> Suggestion:
    """Give each concept a color that means it. Repeats are fine, so a data column will do.

    `palette` is a built-in name, a file, or colors; the rest are as on the command line. Nothing
    is read from the user's settings or the network. Bad input raises SemcolorError.
    """
    from semcolor_app.assignment.legibility import Requirements
    from semcolor_app.associations.words.context import resolve_topic
    from semcolor_app.color.notation import parse_color
    from semcolor_app.color.size import parse_mark
    from semcolor_app.formats.palette_json import full_message
    from semcolor_app.formats.palette_source import find_palette
    from semcolor_app.palettes.palette import Palette
    from semcolor_app.project.document import Document
    from semcolor_app.project.edits import add_concepts
    from semcolor_app.project.solve import solve

    if isinstance(concepts, str):
        raise SemcolorError('Give the concepts as a list, such as ["coal", "solar"].')
    given = list(dict.fromkeys(concepts))
    if not given:
        raise SemcolorError("Give at least one concept.")
    if isinstance(palette, str | os.PathLike):
        candidates, _ = find_palette(os.fspath(palette))
    else:
        candidates = Palette.of("Given", ((parse_color(str(color)), "") for color in palette))
    document = Document(
        palette=candidates,
        topic=resolve_topic(topic) if topic else None,
        balance=balance,
        needs=Requirements(parse_mark(mark), parse_color(background), colorblind_safe),
    )
    locked = {str(concept): parse_color(color) for concept, color in (locks or {}).items()}
    result = solve(add_concepts(document, map(str, given), locked))
    suggestion = Suggestion({c: result.colors[result.document.index(str(c))] for c in given})
    suggestion.reader_accuracy = result.readers.accuracy
    suggestion.problems = tuple(map(full_message, result.problems))
    return suggestion
