"""The reference data that evaluations and fitting scripts read in place."""

import csv
import os
import sys
from pathlib import Path

import numpy as np

PEERS = {
    "Google Images": "peers/google-images.csv",
    "CLIP": "peers/clip.csv",
    "GPT-4": "peers/gpt-4.csv",
    "GPT-4o": "peers/gpt-4o.csv",
}


def evaluation_folder():
    default = Path(__file__).resolve().parents[3] / "shared"
    folder = Path(os.environ.get("SEMCOLOR_REFERENCE_DATA", default)) / "evaluation"
    if not folder.is_dir():
        sys.exit("No reference data: set SEMCOLOR_REFERENCE_DATA to its folder.")
    return folder


def read_rows(name):
    with (evaluation_folder() / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def read_ratings(name):
    """The colors of a rating table, and each concept's curve."""
    rows = read_rows(name)
    colors = tuple(rows[0])[1:]
    return colors, {row["concept"]: np.array([float(row[c]) for c in colors]) for row in rows}


def pearson(first, second):
    return float(np.corrcoef(first, second)[0, 1])
