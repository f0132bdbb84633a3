"""Whether the blend of lexicon and images is no worse than either alone.

Both models were fitted on these concepts, so the figures compare sources and promise no more.
"""

from dataclasses import replace

import numpy as np

from semcolor_app.associations.evidence import estimate_associations
from semcolor_app.associations.images.folders import concept_folders
from semcolor_app.associations.images.loading import load_pictures
from semcolor_app.associations.ratings import fruit_ratings
from semcolor_app.project.chart import Chart
from semcolor_app.project.document import Concept, Document
from semcolor_app.project.library import Library
from semcolor_app.project.sources import collect_sources
from tests.evaluation.reference import evaluation_folder, pearson, read_ratings


def rated_in(name):
    colors, table = read_ratings(name)
    return {concept: (colors, curve) for concept, curve in table.items()}


def compare(title, rated, pictures_of, topic=None):
    figures = []
    for concept, (colors, truth) in rated.items():
        document = Document(
            (Concept(concept, pictures=pictures_of(concept)),), (Chart(topic=topic),)
        )
        sources = replace(collect_sources(document, Library()).sources[0], ratings=None)
        if sources.pictures:
            curves = (
                estimate_associations(sources, colors, s, "calibrated")
                for s in ("lexicon", "images", "auto")
            )
            figures.append([pearson(found.curve, truth) for found in curves])
    lexicon, images, blend = np.mean(figures, axis=0)
    print(
        f"{title} ({len(figures)}): lexicon {lexicon:.3f}, images {images:.3f}, blend {blend:.3f}"
    )


def main():
    def searched(concept):
        folders = concept_folders(evaluation_folder() / "images", concept)
        return load_pictures(folders).pictures

    fruit = {row.concept: (row.colors, row.values) for row in fruit_ratings()}
    with_images = {concept: rated for concept, rated in fruit.items() if searched(concept)}
    compare("search results, fruits", with_images, searched, "fruit")
    compare("search results, materials", rated_in("bcp37-ratings.csv"), searched)
    compare("bundled clip art", rated_in("uw71-ratings.csv"), lambda _: ())


if __name__ == "__main__":
    main()
