"""This module defines `suggest`. Its imports wait for the first call, so `import` is instant."""

import os
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any

from semcolor_app.common.errors import SemcolorError

_Color = str | Sequence[float]
_Palette = str | os.PathLike[str] | Iterable[_Color] | Mapping[Any, _Color]
_PerChart = str | Mapping[str, str]

_DEFAULT_PALETTE = "standard"


class Suggestion(dict[Any, str]):
    """A Suggestion is a dict from each concept, as it was given, to its "#rrggbb".

    `reader_accuracy` is the predicted share of readers who match colors to concepts without a
    legend. `problems` has a sentence for each requirement that could not be met.
    """

    reader_accuracy: float
    problems: tuple[str, ...]


def suggest(
    concepts: Iterable[Hashable] = (),
    *,
    palette: _Palette = _DEFAULT_PALETTE,
    topic: _PerChart | None = None,
    locks: Mapping[Any, _Color] | None = None,
    mark: str | Iterable[str] = "bar:12",
    background: _Color = "white",
    colorblind_safe: bool = False,
    balance: float = 0.5,
    brand: _Palette | None = None,
    pick: str | None = None,
    min_contrast: float | None = None,
    order: _PerChart = "auto",
    families: Mapping[Any, str | None] | None = None,
    language: _PerChart | None = None,
    charts: Mapping[str, Iterable[Hashable]] | None = None,
) -> Suggestion:
    """Give each concept a color that means it. A data column will do, with repeats and gaps.

    `palette` and `brand` take a name, a file, or colors. `charts` maps names to the concepts that
    appear together; `topic`, `order` and `language` may then be dicts by chart. The rest are as on
    the command line. Nothing is read from the user's settings or the network. Bad input raises
    SemcolorError.
    """
    from semcolor_app.api import python_values as given
    from semcolor_app.api.charts import with_charts, with_settings
    from semcolor_app.assignment.legibility import Requirements
    from semcolor_app.formats.export.palette_json import full_message
    from semcolor_app.palettes.brand import brand_palette
    from semcolor_app.project.document import Document
    from semcolor_app.project.edits import lock_colors
    from semcolor_app.project.solve import solve

    if brand is None:
        colors = given.palette(palette, pick)
    elif isinstance(palette, str) and palette == _DEFAULT_PALETTE:
        colors = brand_palette(given.palette(brand, pick))
    else:
        raise SemcolorError("Give a palette or a brand, not both.")
    if min_contrast is not None:
        min_contrast = given.number(min_contrast, "The least contrast is a ratio, such as 3")
    first, *also = given.marks(mark)
    requirements = Requirements(
        first,
        given.color(background),
        bool(colorblind_safe),
        also=tuple(also),
        min_contrast=min_contrast,
    )
    balance = given.number(balance, "The balance is a number from 0 to 1")
    document = Document(palette=colors, balance=balance, requirements=requirements)

    by_chart = given.charts(charts)
    labels = given.labels(concepts, may_be_empty=bool(by_chart))
    document = with_charts(document, labels.values(), by_chart)
    document = with_settings(document, topic, language, order, families)
    result = solve(lock_colors(document, given.locks(locks)))

    for own in by_chart.values():
        labels |= own
    suggestion = Suggestion(
        {concept: result.colors[document.index(label)] for concept, label in labels.items()}
    )
    suggestion.reader_accuracy = result.reader_accuracy
    suggestion.problems = tuple(map(full_message, result.problems))
    return suggestion
