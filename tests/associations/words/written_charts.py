"""Read the model-labelled charts in charts/, which the tests of this folder share."""

from pathlib import Path


def chart_lines(name):
    lines = (Path(__file__).parent / "charts" / f"{name}.txt").read_text("utf-8").splitlines()
    return [line for line in lines if line and not line.startswith("#")]
