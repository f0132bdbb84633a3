"""Small images whose colors are known."""

import io

import numpy as np
from PIL import Image, ImageDraw

from semcolor_app.associations.images.histogram import unpack
from semcolor_app.associations.images.loading import read_picture
from semcolor_app.color.names import bin_centers
from semcolor_app.color.spaces import hex_to_rgb, linear_to_rgb, rgb_to_linear


def encoded(image, format="PNG", **options):
    file = io.BytesIO()
    image.save(file, format, **options)
    return file.getvalue()


def picture_of(image, kind="photo"):
    return read_picture(encoded(image), "test.png", kind, cache=False)


def plain(color, size=(40, 30)):
    return Image.new("RGB", size, color)


def square_on(background, color, mode="RGB"):
    """40 x 40 pixels in the middle of 100 x 100."""
    image = Image.new(mode, (100, 100), background)
    ImageDraw.Draw(image).rectangle((30, 30, 69, 69), color)
    return image


def product_photo(color, backdrop, radius, seed=0):
    """A shaded ball with a highlight, before a backdrop that darkens downward, as a noisy JPEG."""
    y, x = np.mgrid[-1:1:160j, -1:1:160j][..., None]
    reach = np.hypot(x - 0.1, y) / radius
    ball, behind = rgb_to_linear(hex_to_rgb([color, backdrop]))
    shaded = ball * (1.1 - 0.5 * reach**2) + 0.25 * np.exp(-(x**2 + (y + 0.15) ** 2) / 0.004)
    linear = np.where(reach < 1, shaded, behind * (1 - 0.05 * y)).clip(0, 1)
    levels = linear_to_rgb(linear) * 255 + np.random.default_rng(seed).normal(0, 1.5, linear.shape)
    image = Image.fromarray(levels.clip(0, 255).astype(np.uint8))
    return read_picture(encoded(image, "JPEG", quality=88), "product.jpg", cache=False)


def areas(picture):
    """The pixels that Lin et al. count, by the CIELAB center of their bin."""
    histogram = unpack(picture.histogram)
    centers = map(tuple, bin_centers()[histogram.bins].tolist())
    return {lab: int(area) for lab, area in zip(centers, histogram.area, strict=True) if area}
