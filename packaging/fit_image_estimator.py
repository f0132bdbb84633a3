"""Fit resources/estimator/weights.json to the reference data. Run it after build_clipart.py."""

import json

from registry import RESOURCES

from semcolor_app.associations.images.calibrated import FEATURES


def main() -> None:
    # The fit lives with its evaluation, so that what is measured is what ships.
    from tests.evaluation.images import cases, fit

    weights = dict(zip(FEATURES, fit(cases()).round(3).tolist(), strict=True))
    text = json.dumps(weights, indent=2) + "\n"
    (RESOURCES / "estimator" / "weights.json").write_text(text, "utf-8")
    print(text, end="")


if __name__ == "__main__":
    main()
