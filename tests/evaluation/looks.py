"""Measure how the palettes for real charts look, and draw them beside their authors' colors."""

import argparse
from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw

from semcolor_app.assignment.legibility import DARK, WHITE, Requirements
from semcolor_app.color.difference import pairwise_ciede2000
from semcolor_app.color.spaces import chroma, hex_to_lab
from semcolor_app.palettes.builtin import STYLES, builtin_palette
from semcolor_app.project.document import Document
from semcolor_app.project.edits import add_concepts
from semcolor_app.project.solve import solve
from tests.evaluation.chart_scores import same_hue
from tests.evaluation.real_charts import PARTS, read_charts

_WIDTH, _HEIGHT, _CHARTS_A_SHEET = 280, 104, 10


def solved(chart, palette="standard", background=WHITE, weights=None):
    start = Document(
        palette=builtin_palette(palette), requirements=Requirements(background=background)
    )
    return solve(add_concepts(start, chart["colors"]), weights=weights)


def looks(charts, palette="standard", weights=None):
    """The measures of looks over charts of 5 to 8 labels, and the hue over all with a meaning."""
    ranges, extremes, closest, blank_chroma, hues = [], [], [], [], []
    for chart in charts:
        result = solved(chart, palette, weights=weights)
        lab = hex_to_lab(result.colors)
        if chart["kind"] == "meaning":
            ours = (result.colors[result.document.index(label)] for label in chart["colors"])
            hues.append(np.mean(list(map(same_hue, ours, chart["colors"].values()))))
        if not 5 <= len(lab) <= 8:
            continue
        blank_chroma += chroma(lab[sorted(result.problem.blank)]).tolist()
        if chart["kind"] != "ordered":
            ranges.append(np.ptp(lab[:, 0]))
            extremes += ((lab[:, 0] < 25) | (lab[:, 0] > 85)).tolist()
            closest.append(pairwise_ciede2000(result.colors)[np.triu_indices(len(lab), 1)].min())
    return {
        "L* range": np.median(ranges),
        "extremes %": 100 * np.mean(extremes),
        "closest": np.median(closest),
        "C* without meaning": np.mean(blank_chroma),
        "same hue %": 100 * np.mean(hues),
    }


def _draw_chart(draw, left, top, labels, colors, ink):
    """A legend, stacked columns and lines."""
    generator = np.random.default_rng(len(labels))
    shares = generator.random(len(labels)) + 0.6 + 0.5 * generator.random((3, len(labels)))
    edges = top + 90 * np.cumsum(shares, 1) / shares.sum(1, keepdims=True)
    pitch = min(12, 94 / len(labels))
    for at, (label, color) in enumerate(zip(labels, colors, strict=True)):
        y = top + at * pitch
        draw.rectangle((left, y + 1, left + 9, y + pitch - 2), color)
        draw.text((left + 13, y), label[:16], ink)
        for column, ends in enumerate(edges):
            x = left + 104 + 32 * column
            draw.rectangle((x, ends[at - 1] if at else top, x + 27, ends[at]), color)
        heights = top + 8 + 76 * (at + 0.5) / len(labels) + generator.normal(0, 5, 5)
        draw.line([(left + 204 + 15 * step, y) for step, y in enumerate(heights)], color, 2)


def draw_sheet(charts, background, path):
    """A row for each chart: its author's colors, then ours in each style."""
    size = _WIDTH * (len(STYLES) + 1), _HEIGHT * len(charts) + 8
    sheet = Image.new("RGB", size, background)
    draw, ink = ImageDraw.Draw(sheet), "#dddddd" if background == DARK else "#222222"
    for row, chart in enumerate(charts):
        results = [solved(chart, style, background) for style in STYLES]
        versions = [(chart["colors"], chart["colors"].values())]
        versions += [(result.labels, result.colors) for result in results]
        for column, (labels, colors) in enumerate(versions):
            _draw_chart(draw, 6 + column * _WIDTH, 8 + row * _HEIGHT, labels, colors, ink)
    sheet.save(path)


def main(arguments=()):
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--part", choices=PARTS, default="all")
    parser.add_argument("--sheets", type=Path, help="a folder in which to draw 60 charts")
    options = parser.parse_args(arguments)
    charts = [chart for chart in read_charts(options.part) if chart["language"] == "en"]
    for palette in (*STYLES, "wide"):
        figures = looks(charts, palette).items()
        print(f"{palette:9}", "  ".join(f"{name} {value:.1f}" for name, value in figures))
    if options.sheets:
        drawn = [chart for chart in charts if 4 <= len(chart["colors"]) <= 10][:60]
        for start in range(0, len(drawn), _CHARTS_A_SHEET):
            for name, background in (("white", WHITE), ("dark", DARK)):
                path = options.sheets / f"{name}-{start // _CHARTS_A_SHEET + 1}.png"
                draw_sheet(drawn[start : start + _CHARTS_A_SHEET], background, path)


if __name__ == "__main__":
    main(None)
