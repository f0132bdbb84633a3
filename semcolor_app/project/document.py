"""Everything that the user has decided. An edit makes a new Document."""

from dataclasses import dataclass, field

from semcolor_app.assignment.legibility import Requirements
from semcolor_app.assignment.methods import Method
from semcolor_app.associations.evidence import SourceChoice
from semcolor_app.associations.images.picture import Estimator, Picture
from semcolor_app.associations.ratings import Ratings
from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.labels import label_key
from semcolor_app.common.limits import MAX_CONCEPTS, MAX_IMAGES_PER_CONCEPT, MAX_LABEL_LENGTH
from semcolor_app.palettes.builtin import builtin_palette
from semcolor_app.palettes.palette import Palette


@dataclass(frozen=True)
class Concept:
    """One category of the chart.

    A `lock` is never overruled. A `kept` color is one that was chosen before and stays until the
    user asks for new ones. `source` overrides the document's. `hidden_clipart` holds digests of
    bundled drawings, and `values` the user's numbers for the previews.
    """

    label: str
    lock: str | None = None
    kept: str | None = None
    sense: str | None = None
    treat_as: str | None = None
    own_color: str | None = None
    source: SourceChoice = "auto"
    pictures: tuple[Picture, ...] = ()
    hidden_clipart: frozenset[str] = frozenset()
    query: str | None = None
    values: tuple[float, ...] = ()

    def __post_init__(self) -> None:
        if not self.label.strip():
            raise SemcolorError("A concept needs a name.")
        if len(self.label) > MAX_LABEL_LENGTH:
            raise SemcolorError(
                f"{quoted(self.label, 30)} is over the limit of {MAX_LABEL_LENGTH} characters."
            )
        if any("\ud800" <= char <= "\udfff" for char in self.label):
            raise SemcolorError(f"{quoted(self.label)} is not valid text; check its encoding.")
        if len(self.pictures) > MAX_IMAGES_PER_CONCEPT:
            raise SemcolorError(
                f"{quoted(self.label)} is over the limit of {MAX_IMAGES_PER_CONCEPT} images."
            )

    @property
    def fixed_color(self) -> str | None:
        return self.lock or self.kept


@dataclass(frozen=True)
class Document:
    """`column` names the data column that the concepts came from, for the exports that need it."""

    concepts: tuple[Concept, ...] = ()
    palette: Palette = field(default_factory=builtin_palette)
    excluded: frozenset[str] = frozenset()
    topic: str | None = None
    source: SourceChoice = "auto"
    estimator: Estimator = "calibrated"
    use_clipart: bool = True
    ratings: tuple[Ratings, ...] = ()
    method: Method = "readable"
    balance: float = 0.5
    requirements: Requirements = field(default_factory=Requirements)
    column: str | None = None

    def __post_init__(self) -> None:
        if len(self.concepts) > MAX_CONCEPTS:
            raise SemcolorError(
                f"{len(self.concepts):,} concepts are over the limit of {MAX_CONCEPTS}."
            )
        if not 0 <= self.balance <= 1:
            raise SemcolorError(f"Balance is 0 to 1, not {self.balance:g}.")
        keys: set[str] = set()
        holders: dict[str, str] = {}
        for concept in self.concepts:
            if label_key(concept.label) in keys:
                raise SemcolorError(f"{quoted(concept.label)} is already in the list.")
            keys.add(label_key(concept.label))
            if concept.lock and holders.setdefault(concept.lock, concept.label) != concept.label:
                raise SemcolorError(
                    f"{quoted(holders[concept.lock])} and {quoted(concept.label)} cannot both be "
                    f"locked to {concept.lock}. Unlock one, or pick another color."
                )

    @property
    def labels(self) -> tuple[str, ...]:
        return tuple(concept.label for concept in self.concepts)

    @property
    def keeps_colors(self) -> bool:
        return any(concept.kept for concept in self.concepts)

    def find(self, label: str) -> int | None:
        key = label_key(label)
        return next((at for at, own in enumerate(self.labels) if label_key(own) == key), None)

    def index(self, label: str) -> int:
        if (found := self.find(label)) is None:
            raise SemcolorError(f"{quoted(label)} is not one of the concepts.")
        return found
