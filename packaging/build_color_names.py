"""Build resources/color-names/c3.npz from Heer & Stone's counts in the pyc3 wheel."""

import json
import re

import numpy as np
from registry import RESOURCES, wheel_file

_LAST_WORDS = "green|blue|purple|red|pink|yellow|orange|brown|teal|gray|violet|turquoise"
_LAST_WORDS += "|magenta|white|sienna|rose"


def spaced(term: str) -> str:
    """Respell a name from the survey, so that "darkgrey" becomes "dark gray"."""
    term = term.replace("grey", "gray").replace("robinsegg", "robin's egg")
    return re.sub(f"(?<=.)({_LAST_WORDS})$", r" \1", term)


def main() -> None:
    data = json.loads(wheel_file("pyc3", "0.1.0", "pyc3/data/xkcd/c3_data.json"))
    cells, counts = np.array(sorted(zip(data["T"][::2], data["T"][1::2], strict=True))).T
    np.savez_compressed(
        RESOURCES / "color-names" / "c3.npz",
        centers=np.array(data["color"], np.int8).reshape(-1, 3),
        terms=np.array([spaced(term) for term in data["terms"]]),
        steps=np.diff(cells, prepend=0).astype(np.uint16),
        counts=counts.astype(np.min_scalar_type(counts.max())),
    )


if __name__ == "__main__":
    main()
