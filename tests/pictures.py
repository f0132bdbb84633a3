"""Photographs of a plain thing, made on the spot."""

import io

from PIL import Image, ImageDraw


def photo(color, variation=0):
    image = Image.new("RGB", (120, 100), "white")
    ImageDraw.Draw(image).ellipse([15 + variation % 9, 10, 100, 90 - variation // 9], color)
    data = io.BytesIO()
    image.save(data, "PNG")
    return data.getvalue()


def folder_of_photos(folder, color, count=3):
    folder.mkdir(parents=True)
    for variation in range(count):
        (folder / f"{variation}.png").write_bytes(photo(color, variation))
    return folder
