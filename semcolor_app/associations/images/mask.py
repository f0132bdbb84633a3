"""Which pixels of a picture count, and why a whole picture may not."""

import io
from collections.abc import Sequence

import numpy as np

from semcolor_app.associations.images.calibrated import shows_something
from semcolor_app.associations.images.histogram import Histogram, unpack
from semcolor_app.associations.images.lin import (
    counted_by_lin,
    far_from_white,
    is_blank,
    is_grayscale,
)
from semcolor_app.associations.images.measuring import Mask, classify, measure
from semcolor_app.associations.images.picture import Estimator, Picture
from semcolor_app.associations.images.subject import excess, subject_shares
from semcolor_app.common.errors import SemcolorError


def counted_pixels(picture: Picture, estimator: Estimator = "calibrated") -> bytes:
    """The thumbnail as a PNG, transparent where it is background; b"" without a thumbnail."""
    from PIL import Image

    from semcolor_app.associations.images.decoding import decode

    try:
        image = decode(picture.thumbnail, picture.name)
    except SemcolorError:
        return b""
    bins, counted, background = classify(image)
    if estimator == "lin":
        counted &= ~background & far_from_white()[bins]
    elif unpack(picture.histogram).rim.any():
        counted &= ~_backdrop(measure(image))[bins]
    image.putalpha(Image.fromarray(counted))
    file = io.BytesIO()
    image.save(file, "PNG")
    return file.getvalue()


def _backdrop(histogram: Histogram) -> Mask:
    """By bin. Where the backdrop outweighs all else, it is the subject."""
    backdrop = np.zeros_like(far_from_white())
    is_backdrop = (excess(histogram) == 0) & (histogram.rim > 0)
    if is_backdrop.any() and subject_shares(histogram)[is_backdrop].sum() < 0.5:
        backdrop[histogram.bins[is_backdrop]] = True
    return backdrop


def ignored_because(
    picture: Picture, estimator: Estimator, among: Sequence[Picture] = ()
) -> str | None:
    """A sentence, or None if the picture counts. `among` is all of its concept's pictures."""
    if picture.excluded:
        return "You excluded this picture."
    if not shows_something(picture):
        return "This picture is wholly transparent."
    if estimator == "lin":
        histogram = unpack(picture.histogram)
        if is_blank(histogram):
            return "This picture is all white or background, which Lin et al.'s method ignores."
        if is_grayscale(histogram) and picture not in counted_by_lin(tuple(among)):
            return "Lin et al.'s method skips a grayscale picture where others have color."
    return None
