import pytest

from semcolor_app.project.document import Concept, Document
from semcolor_app.project.solve import solve

LIGHT, MIDDLE, DARK = "#a6c8ec", "#4a86c8", "#12386b"


@pytest.mark.parametrize(
    ("colors", "is_named"), [((LIGHT, MIDDLE, DARK), False), ((LIGHT, DARK, MIDDLE), True)]
)
def test_a_scale_with_one_step_out_of_order_is_named(colors, is_named):
    concepts = tuple(map(Concept, ["Small", "Medium", "Large"], colors))
    kinds = [advice.kind for advice in solve(Document(concepts)).advice]
    assert ("out-of-order" in kinds) == is_named
