"""How often six random lexicon concepts come out with no problem, and the fit that it costs."""

import random
from dataclasses import replace

import numpy as np

from semcolor_app.assignment.legibility import Requirements, check_legibility
from semcolor_app.color.size import Mark
from semcolor_app.common.paths import resource
from semcolor_app.palettes.builtin import builtin_palette
from semcolor_app.project.document import Document
from semcolor_app.project.edits import add_concepts
from semcolor_app.project.solve import solve

REQUIREMENTS = {
    "color-blind safe 2 px lines": Requirements(Mark("line", 2), colorblind_safe=True),
    "6 px dots": Requirements(Mark("dot", 6)),
    "color-blind safe 6 px dots": Requirements(Mark("dot", 6), colorblind_safe=True),
}


def lexicon_concepts():
    lines = [
        line
        for path in sorted(resource("lexicon").glob("*/*.txt"))
        for line in path.read_text("utf-8").splitlines()
        if line[:1].isalpha() and not line.endswith("none")
    ]
    return sorted({line.partition(":")[0].partition(",")[0].lower() for line in lines})


def main():
    concepts, generator = lexicon_concepts(), random.Random(0)
    start = Document(source="lexicon")
    documents = [add_concepts(start, generator.sample(concepts, 6)) for _ in range(200)]
    default_fit = np.mean([solve(document).fits.mean() for document in documents])
    print(f"200 sets of six in the standard style; fit as 12 px bars {default_fit:.3f}")
    for name, requirements in REQUIREMENTS.items():
        ours = [solve(replace(document, requirements=requirements)) for document in documents]
        papers = [
            solve(replace(document, requirements=requirements, method="affinity"))
            for document in documents
        ]
        tableau = check_legibility(builtin_palette("tableau10").colors[:6], requirements).legible
        print(
            f"{name}: Semcolor {np.mean([not r.problems for r in ours]):.0%}, "
            f"giving up {default_fit - np.mean([r.fits.mean() for r in ours]):.3f} of fit; "
            f"affinity {np.mean([not r.problems for r in papers]):.0%}; "
            f"Tableau 10 in order {tableau:.0%}"
        )


if __name__ == "__main__":
    main()
