"""Fit resources/words/calibration.json to the reference ratings, which are read in place."""

import json

from registry import RESOURCES


def main() -> None:
    from tests.evaluation.lexicon_fit import Fit, rated_sets

    weights = Fit([example for examples in rated_sets().values() for example in examples]).weights()
    rows = ",\n".join(json.dumps(row) for row in (weights.round(4) + 0.0).tolist())
    (RESOURCES / "words" / "calibration.json").write_text(f"[\n{rows}\n]\n", "ascii", newline="\n")


if __name__ == "__main__":
    main()
