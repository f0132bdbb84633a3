"""Build resources/clipart/ from three emoji sets and flag-icons. Needs the `resources` extra."""

import io
import json
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import resvg_py
from PIL import Image, ImageOps
from registry import RESOURCES, npm_package

from semcolor_app.associations.images.clipart import clipart_key
from semcolor_app.associations.images.histogram import pack
from semcolor_app.associations.images.measuring import measure

EMOJI_SETS = {"noto": "1.2.9", "twemoji": "1.2.5", "fluent-emoji-flat": "1.2.6"}
CREDITS = {
    "noto": ("Noto Emoji, Google, Apache 2.0", "https://github.com/googlefonts/noto-emoji"),
    "twemoji": ("Twemoji, Twitter and others, CC BY 4.0", "https://github.com/jdecked/twemoji"),
    "fluent-emoji-flat": (
        "Fluent Emoji, Microsoft, MIT",
        "https://github.com/microsoft/fluentui-emoji",
    ),
    "flag": ("flag-icons, Panayiotis Lipiridis, MIT", "https://github.com/lipis/flag-icons"),
}
MEASURED_SIDE, THUMBNAIL_SIDE, THUMBNAIL_COLORS = 128, 80, 32
PEOPLE, COMPONENTS, SYMBOLS = 1, 2, 8
SYMBOL_WORDS = {"arrow", "button", "circle", "mark", "sign", "square", "symbol", "triangle"}

Drawings = dict[str, Image.Image]


def read_json(path: Path) -> Any:
    return json.loads(path.read_bytes())


def render(svg: str, width: int, height: int) -> Image.Image:
    png = resvg_py.svg_to_bytes(svg_string=svg, width=width, height=height, skip_system_fonts=True)
    return Image.open(io.BytesIO(bytes(png))).convert("RGBA")


def emoji_svgs(style: str) -> dict[str, str]:
    """Return the drawings by their code points, such as "1f34e"."""
    folder = npm_package(f"@iconify-json/{style}", EMOJI_SETS[style])
    icons, svgs = read_json(folder / "icons.json"), {}
    for code, name in read_json(folder / "chars.json").items():
        icon = icons | icons["icons"].get(icons["aliases"].get(name, {}).get("parent", name), {})
        if "body" in icon:
            box = f"{icon.get('left', 0)} {icon.get('top', 0)} {icon['width']} {icon['height']}"
            svgs[bare_code(code)] = (
                f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{box}" '
                f'xmlns:xlink="http://www.w3.org/1999/xlink">{icon["body"]}</svg>'
            )
    return svgs


def bare_code(code: str) -> str:
    return "-".join(part.lstrip("0") for part in code.lower().split("-") if part != "fe0f")


def is_a_thing(emoji: dict[str, Any], subgroup: str) -> bool:
    """Tell whether to keep an emoji: not a person, a skin tone or a flag of flag-icons."""
    if emoji["group"] == PEOPLE:
        return subgroup == "body-parts" and "skins" not in emoji
    return emoji["group"] != COMPONENTS and not subgroup.endswith("-flag")


def own_name(emoji: dict[str, Any], subgroup: str) -> str:
    """Name a symbol or a face in full, since "Cancer" shows only a purple button."""
    name, words = emoji["label"], set(emoji["label"].split())
    if emoji["group"] == SYMBOLS and not words & SYMBOL_WORDS:
        return f"{name} symbol"
    if subgroup.startswith("face-") and subgroup != "face-costume" and "face" not in words:
        return f"{name} face"
    return name


def emoji_things() -> Iterator[tuple[str, str, Drawings]]:
    """List the label, search name and drawings of each thing drawn in two or more styles."""
    folder = npm_package("emojibase-data", "17.0.0")
    subgroups = read_json(folder / "meta" / "groups.json")["subgroups"]
    sets = {style: emoji_svgs(style) for style in EMOJI_SETS}
    for emoji in read_json(folder / "en" / "data.json"):
        if "group" in emoji and is_a_thing(emoji, subgroup := subgroups[str(emoji["subgroup"])]):
            code = bare_code(emoji["hexcode"])
            drawings = {
                style: render(svgs[code], MEASURED_SIDE, MEASURED_SIDE)
                for style, svgs in sets.items()
                if code in svgs
            }
            if len(drawings) >= 2:
                yield emoji["label"], own_name(emoji, subgroup), drawings


def flags() -> Iterator[tuple[str, str, Drawings]]:
    folder = npm_package("flag-icons", "7.6.0")
    for country in read_json(folder / "country.json"):
        if country["code"] != "xx":  # The placeholder for an unknown flag.
            flag = render((folder / country["flag_4x3"]).read_text("utf-8"), 120, 90)
            yield country["code"], f"flag of {country['name']}", {"flag": flag}


def listed_words() -> Iterator[tuple[str, list[str]]]:
    for line in Path(__file__).with_name("clipart-words.txt").read_text("utf-8").splitlines():
        if line and not line.startswith("#"):
            words, labels = line.split(":")
            for word in words.split(","):
                yield word, [label.strip() for label in labels.split(",") if label]


def thumbnail(drawing: Image.Image) -> bytes:
    small = ImageOps.contain(drawing, (THUMBNAIL_SIDE, THUMBNAIL_SIDE), Image.Resampling.BOX)
    file = io.BytesIO()
    small.quantize(THUMBNAIL_COLORS, Image.Quantize.FASTOCTREE).save(file, "PNG", optimize=True)
    return file.getvalue()


def main() -> None:
    things: list[list[Any]] = []
    pictures = bytearray()

    def add(name: str, drawings: Drawings) -> int:
        things.append([name, len(pictures)])
        for style, drawing in drawings.items():
            # A clear margin makes it a cut-out, so that a flag's edges are not taken for backdrop.
            histogram = zlib.compress(pack(measure(ImageOps.expand(drawing, 1))), 9)
            png = thumbnail(drawing)
            things[-1].append([style, len(histogram), len(png)])
            pictures.extend(histogram + png)
        return len(things) - 1

    numbers: dict[str, int] = {}
    words: dict[str, list[int]] = {}
    for label, name, drawings in emoji_things():
        numbers[label] = add(label, drawings)
        words.setdefault(clipart_key(name), [numbers[label]])
    for word, labels in listed_words():
        words[clipart_key(word)] = [numbers[label] for label in labels]
    index = {
        "styles": CREDITS,
        "words": {word: shown for word, shown in sorted(words.items()) if shown},
        "flags": {code: add(name, drawings) for code, name, drawings in flags()},
        "things": things,
    }
    folder = RESOURCES / "clipart"
    (folder / "index.json").write_text(json.dumps(index, separators=(",", ":")) + "\n", "utf-8")
    (folder / "pictures.bin").write_bytes(pictures)
    print(f"{len(numbers)} things, {len(index['flags'])} flags, {len(pictures):,} bytes")


if __name__ == "__main__":
    main()
