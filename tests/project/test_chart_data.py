from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_array_equal

from semcolor_app.common.errors import SemcolorError
from semcolor_app.project.chart_data import ChartData

DATA = ChartData.from_values({"Coal": (4, 2, 6), "Solar": (1,)})


def test_runs_of_numbers_become_series_with_gaps():
    x_labels, values = DATA.series(["solar", "Wind", "Coal"])
    assert x_labels == ("1", "2", "3")
    assert_array_equal(values, [[1, np.nan, np.nan], [np.nan] * 3, [4, 2, 6]])


@pytest.mark.parametrize(("aggregate", "coal"), [("sum", 12), ("mean", 4), ("count", 3)])
def test_without_an_x_each_concept_has_one_number(aggregate, coal):
    data = replace(DATA, x=None, aggregate=aggregate)
    assert data.series(["Coal", "Solar"]).values.tolist() == [[coal], [1]]


def test_numbers_follow_a_renamed_concept():
    assert DATA.renamed("coal", "Lignite").series(["Lignite"]).values.tolist() == [[4, 2, 6]]
    assert DATA.renamed("Coal", "Solar").series(["Solar"]).values.tolist() == [[4, 2, 6]]
    assert DATA.renamed("Wind", "Solar") == DATA


def test_data_can_key_a_cache():
    other = ChartData.from_values({"Coal": (4, 2, 7), "Solar": (1,)})
    assert len({DATA, replace(DATA), other}) == 2


@pytest.mark.parametrize(
    "change", [{"x": "Year"}, {"value": "TWh"}, {"aggregate": "median"}, {"concepts": ("Coal",)}]
)
def test_choices_and_shapes_that_do_not_fit_are_refused(change):
    with pytest.raises(SemcolorError, match="chart's data"):
        replace(DATA, **change)
