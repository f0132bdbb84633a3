"""How many labels of realistic charts find evidence. Name a PNG to get their colors as a sheet."""

import sys
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

from semcolor_app.color.spaces import hex_to_lab
from semcolor_app.project.document import Concept, Document
from semcolor_app.project.solve import solve


def solved_charts():
    """Each chart's title, its Result, and whether each label has a color meaning."""
    for line in Path(__file__).with_suffix(".txt").read_text("utf-8").splitlines():
        if not line.startswith("#"):
            title, _, labels = line.partition(": ")
            labels = labels.split(" | ")
            document = Document(tuple(Concept(label.lstrip("!")) for label in labels))
            yield title, solve(document), [not label.startswith("!") for label in labels]


def draw_sheet(results, path):
    sheet = Image.new("RGB", (1300, 30 * len(results) + 4), "white")
    draw, font = ImageDraw.Draw(sheet), ImageFont.load_default(12)
    for row, (title, result) in enumerate(results):
        draw.text((4, row * 30 + 10), title, "black", font)
        for at, (label, color) in enumerate(zip(result.labels, result.colors, strict=True)):
            left, ink = 120 + at * 107, "black" if hex_to_lab([color])[0, 0] > 58 else "white"
            draw.rectangle([left, row * 30 + 3, left + 104, row * 30 + 30], color)
            guess = {"inferred": "~", "none": "?"}.get(result.evidence[at].source, "")
            draw.text((left + 3, row * 30 + 10), guess + label[:17], ink, font)
    sheet.save(path)


def main():
    charts = list(solved_charts())
    labels = [
        (label, evidence.source, meaningful)
        for _, result, meanings in charts
        for label, evidence, meaningful in zip(
            result.labels, result.evidence, meanings, strict=True
        )
    ]
    sources = [source for _, source, meaningful in labels if meaningful]
    found = len(sources) - sources.count("none")
    print(f"{len(charts)} charts, {len(labels)} labels, {len(sources)} with a color meaning")
    print(
        f"with evidence: {found} ({found / len(sources):.1%}),",
        sources.count("inferred"),
        "inferred",
    )
    print("missed:", [label for label, source, meant in labels if meant and source == "none"])
    print("invented:", [label for label, source, meant in labels if not meant and source != "none"])
    if sys.argv[1:2] and sys.argv[1].endswith(".png"):
        draw_sheet([(title, result) for title, result, _ in charts], sys.argv[1])


if __name__ == "__main__":
    main()
