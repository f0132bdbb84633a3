"""These types describe how a chart's labels belong together: as a scale, or in families."""

from dataclasses import dataclass
from typing import Literal

OrderKind = Literal["auto", "none", "sequential", "diverging"]
ORDER_KINDS: tuple[OrderKind, ...] = ("auto", "none", "sequential", "diverging")
Theme = Literal["amount", "heat", "bad-good", "agreement", "signed", "temperature", "left-right"]


@dataclass(frozen=True)
class Order:
    """An Order holds what the user says about the order of a chart's concepts.

    "sequential" and "diverging" take the concepts in the order given. `reverse` flips the
    ramp's colors, and `hue` is a hex color whose hue the ramp should have.
    """

    kind: OrderKind = "auto"
    reverse: bool = False
    hue: str | None = None


AUTOMATIC_ORDER = Order()


@dataclass(frozen=True)
class Scale:
    """A Scale lists the labels that are steps of one ordered set, by index, from low to high.

    Low to high means bad to good, disagree to agree, and cold to hot. `middle` is None for a
    sequential scale. For a diverging one it is the neutral point as a position in `steps`: 2.0
    is on the third step, and 1.5 lies between the second and the third. `color` is a hex color
    whose hue the ramp should have, and `reverse` flips the ramp's colors. `colors` has one
    color for each step where a convention lays them down and they run in order of lightness.
    """

    steps: tuple[int, ...]
    theme: Theme
    middle: float | None = None
    color: str | None = None
    reverse: bool = False
    colors: tuple[str, ...] = ()


@dataclass(frozen=True)
class Family:
    """A Family lists the labels, by index, that should be drawn as shades of one hue.

    Each member has a tone from -1 (the lightest) to 1 (the darkest).
    """

    name: str
    members: tuple[int, ...]
    tones: tuple[float, ...]
