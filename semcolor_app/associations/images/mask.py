"""This module shows which pixels of a picture count, and says why a picture may not."""

import io
from collections.abc import Sequence

import numpy as np

from semcolor_app.associations.images import lin
from semcolor_app.associations.images.calibrated import shows_something
from semcolor_app.associations.images.histogram import Histogram, unpack
from semcolor_app.associations.images.measuring import Mask, classify, measure
from semcolor_app.associations.images.picture import Estimator, Picture
from semcolor_app.associations.images.subject import excess, subject_shares
from semcolor_app.common.errors import SemcolorError


def counted_pixels(picture: Picture, estimator: Estimator = "calibrated") -> bytes:
    """Return the thumbnail as a PNG with its background transparent, or b"" if there is none."""
    from PIL import Image

    from semcolor_app.associations.images.decoding import decode

    try:
        image = decode(picture.thumbnail, picture.name)
    except SemcolorError:
        return b""
    bins, counted, background = classify(image)
    if estimator == "lin":
        counted &= ~background & lin.far_from_white()[bins]
    elif unpack(picture.histogram).rim.any():
        counted &= ~_backdrop(measure(image))[bins]
    image.putalpha(Image.fromarray(counted))
    file = io.BytesIO()
    image.save(file, "PNG")
    return file.getvalue()


def _backdrop(histogram: Histogram) -> Mask:
    """Mark the bins of the backdrop. A backdrop that outweighs all else is the subject instead."""
    backdrop = np.zeros_like(lin.far_from_white())
    is_backdrop = (excess(histogram) == 0) & (histogram.rim > 0)
    if is_backdrop.any() and subject_shares(histogram)[is_backdrop].sum() < 0.5:
        backdrop[histogram.bins[is_backdrop]] = True
    return backdrop


def ignored_because(
    picture: Picture, estimator: Estimator, among: Sequence[Picture] = ()
) -> str | None:
    """Say in a sentence why the picture does not count, or return None if it does.

    `among` holds all the pictures of its concept.
    """
    if picture.excluded:
        return "You excluded this picture."
    if not shows_something(picture):
        return "This picture is wholly transparent."
    if estimator == "lin":
        histogram = unpack(picture.histogram)
        if lin.is_blank(histogram):
            return "This picture is all white or background, which Lin et al.'s method ignores."
        if lin.is_grayscale(histogram) and picture not in lin.counted_by_lin(tuple(among)):
            return "Lin et al.'s method skips a grayscale picture where others have color."
    return None
