"""The lexicon's fields, read as whole charts and held against each field's well-known colors."""

from collections import Counter

import pytest

from semcolor_app.associations.words import lexicon
from semcolor_app.associations.words.context import interpret
from semcolor_app.color.oklch import hex_to_oklch

# Ranges of Oklch hue, in degrees.
HUES = {
    "red": (10, 40),
    "orange": (40, 80),
    "yellow": (80, 115),
    "green": (120, 170),
    "cyan": (180, 235),
    "blue": (235, 280),
    "purple": (285, 335),
    "pink": (335, 370),
}
CHARTS = {
    "manufacturing": {"Running": "green", "Changeover": "blue", "Breakdown": "red"},
    "trials": {"CR": "green", "PR": "green", "SD": "yellow", "PD": "red", "NE": "gray"},
    "gene-expression": {"Up": "red", "Down": "blue", "NS": "gray"},
    "cells": {"DAPI": "blue", "GFP": "green", "mCherry": "red"},
    "geologic-time": {"Triassic": "purple", "Jurassic": "cyan", "Cretaceous": "green"},
    "tires": {"SOFT": "red", "MEDIUM": "yellow", "INTERMEDIATE": "green", "WET": "blue"},
    "rarities": {"Common": "gray", "Uncommon": "green", "Rare": "blue", "Epic": "purple"},
    "austrian-parties": {"ÖVP": "cyan", "SPÖ": "red", "FPÖ": "blue", "Grüne": "green"},
    "portuguese-parties": {"PS": "pink", "PSD": "orange", "CDU": "red", "IL": "cyan"},
    "taiwanese-parties": {"民進黨": "green", "國民黨": "blue", "民眾黨": "cyan"},
    "nba-teams": {"BOS": "green", "LAL": "purple", "CHI": "red", "GSW": "blue"},
}


def looks(color, name):
    _, chroma, hue = hex_to_oklch([color])[0]
    if name == "gray":
        return chroma < 0.03
    low, high = HUES[name]
    return chroma >= 0.03 and (hue - low) % 360 <= high - low


@pytest.mark.parametrize(("topic", "chart"), CHARTS.items(), ids=list(CHARTS))
def test_a_fields_chart_takes_the_fields_colors(topic, chart):
    meanings = interpret(list(chart)).meanings
    assert {meaning.topic for meaning in meanings} == {topic}
    for (label, name), meaning in zip(chart.items(), meanings, strict=True):
        assert looks(meaning.colors[0][0], name), label


@pytest.mark.parametrize("word", ["Zone", "Phase", "Category", "Dose"])
def test_numbered_names_belong_to_no_field(word):
    assert not any(lexicon.matches(lexicon.name_key(f"{word} {n}")) for n in range(1, 6))


def test_a_partys_short_code_needs_other_parties_beside_it():
    usual_codes = [
        name
        for entry in lexicon.entries()
        if entry.file.family == "politics"
        for name in entry.names
        if name.isascii() and len(name) <= 3 and not name.startswith("~")
    ]
    assert usual_codes == []


def test_a_topic_has_one_file():
    files = [file for file in lexicon.lexicon_files() if file.origin == "labelled"]
    assert [topic for topic, count in Counter(f.topic for f in files).items() if count > 1] == []
