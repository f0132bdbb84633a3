import pytest

from semcolor_app.project.chart import Chart
from semcolor_app.project.document import Concept, Document
from semcolor_app.project.solve import solve

CONCEPTS = tuple(map(Concept, ["Banana", "Ocean", "Blood"], ["#f2c80f", "#2a6fd0", "#c01818"]))


def test_a_shared_concepts_reader_share_is_the_mean_over_its_charts():
    charts = Chart("One", ("Banana", "Ocean")), Chart("Two", ("Banana", "Blood"))
    result = solve(Document(CONCEPTS, charts))
    (first, ocean), (second, blood) = (chart.reader_shares for chart in result.charts)
    assert result.reader_shares == pytest.approx([(first + second) / 2, ocean, blood])
