"""This module turns the Result into the rows of the list: charts, and one chart's concepts."""

from dataclasses import dataclass
from functools import lru_cache

from semcolor_app.associations.languages.catalog import language_name
from semcolor_app.gui.plots.chart.build import chart_title
from semcolor_app.project.result import Result

_BRAND_ROLES = {
    "brand": "one of your brand's own",
    "tint": "a tint of a brand color",
    "shade": "a shade of a brand color",
    "companion": "a companion in a hue that your brand lacks",
}


@dataclass(frozen=True)
class ChartRow:
    """The heading of a chart. A closed one shows its `colors`, and the open one its `reading`."""

    index: int
    name: str
    title: str
    is_open: bool
    is_alone: bool
    reading: str
    colors: tuple[str, ...]
    has_problems: bool

    @property
    def description(self) -> str:
        """Return the row in words, for its tooltip and for screen readers."""
        problems = " Some of its colors do not meet the requirements." if self.has_problems else ""
        return f"{self.name}: {self.reading}.{problems}"


@dataclass(frozen=True)
class ConceptRow:
    """One concept of the open chart. `remark` is the few words that stand beside its name.

    `bracket` is None outside a family, and else says if the rows above and below are in it too.
    """

    label: str
    name: str
    color: str
    is_locked: bool
    remark: str
    description: str
    bracket: tuple[bool, bool] | None


Row = ChartRow | ConceptRow


def _reading(result: Result, title: str) -> str:
    collected = result.collected
    parts = []
    if collected.language and not collected.supported:
        parts.append(f"cannot read {language_name(collected.language)}")
    elif collected.language and (collected.language != "en" or result.chart.language):
        parts.append(language_name(collected.language))
    # The topic of a scale is only that it is one.
    topic = (collected.topic or "").replace("-", " ")
    if topic not in ("", title.lower()) and (result.chart.topic or not collected.scales):
        parts.append(topic)
    if collected.scales:
        parts.append("sequential" if collected.scales[0].middle is None else "diverging")
    return " · ".join(parts) or "no order"


def _remarks(project: Result, result: Result, row: int, role: str | None) -> list[tuple[str, str]]:
    """Return what is worth knowing about a concept, in brief and in full, the weightiest first."""
    collected, label, evidence = result.collected, result.labels[row], result.evidence[row]
    remarks = []
    if gloss := collected.sources[row].treat_as or collected.read_as[row]:
        remarks.append((f"as “{gloss}”", f"Read as “{gloss}”."))
    for family in collected.families:
        # Beside another member, the bracket says it.
        if row in family.members and not {row - 1, row + 1} & {*family.members}:
            remarks.append((f"{family.name} family", f"A shade of the family {family.name}."))
    if len(charts := project.document.charts_with(label)) > 1:
        remarks.append((f"in {len(charts)} charts", f"It has this color in {len(charts)} charts."))
    if role and not collected.scale_of(row):
        remarks.append(
            (
                result.names[row] if role in ("tint", "shade") else role,
                f"Its color is {_BRAND_ROLES[role]}.",
            )
        )
    if evidence.source == "inferred":
        remarks.append(("a guess", "Its color is a guess."))
    return remarks


def _concept_row(project: Result, result: Result, row: int, role: str | None) -> ConceptRow:
    concept, color = result.document.concepts[row], result.colors[row]
    remarks = _remarks(project, result, row, role)
    locked = ", locked" if concept.lock else ""
    lines = [
        f"{concept.name}: {result.names[row]}, {color}{locked}.",
        *(full for _, full in remarks),
    ]
    members = next((f.members for f in result.collected.families if row in f.members), None)
    bracket = (row - 1 in members, row + 1 in members) if members else None
    remark = remarks[0][0] if remarks else ""
    return ConceptRow(
        concept.label, concept.name, color, bool(concept.lock), remark, "\n".join(lines), bracket
    )


@lru_cache(maxsize=1)
def list_rows(project: Result, open_index: int) -> list[Row]:
    """Return a row for each chart, and under the open one a row for each of its concepts."""
    rows: list[Row] = []
    for index, result in enumerate(project.charts):
        is_open, is_alone = index == open_index, len(project.charts) == 1
        title = chart_title(result, is_alone)
        rows.append(
            ChartRow(
                index,
                result.chart.name,
                title,
                is_open,
                is_alone,
                _reading(result, title),
                result.colors,
                bool(result.problems),
            )
        )
        if is_open:
            roles = enumerate(result.brand_roles)
            rows += (_concept_row(project, result, row, role) for row, role in roles)
    return rows
