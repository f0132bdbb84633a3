"""The version 1 files here were written by the first release's command line and window."""

import json
from pathlib import Path

import pytest

from semcolor_app.color.size import Mark
from semcolor_app.project.chart_edits import add_chart
from semcolor_app.project.edits import choose_again
from semcolor_app.project.solve import solve
from semcolor_app.storage.project_file import portable, read_project, save_project

VERSIONS = Path(__file__).parents[1] / "data/versions"


@pytest.mark.parametrize("name", ["project-1", "table-1", "autosave-1"])
def test_a_version_1_file_is_one_chart_with_exactly_its_colors_and_locks(name, tmp_path):
    path = VERSIONS / f"{name}.semcolor"
    opened, stored = read_project(path), json.loads(path.read_bytes())
    (chart,) = opened.charts
    assert chart.concepts == tuple(concept["label"] for concept in stored["concepts"])
    assert (chart.topic, chart.column) == (stored["topic"], stored["column"])
    assert list(opened.palette.colors) == stored["palette"]["colors"]
    assert not opened.palette.is_open
    locked = [concept.get("locked", False) for concept in stored["concepts"]]
    assert [bool(concept.lock) for concept in opened.concepts] == locked

    colors = tuple(concept["color"] for concept in stored["concepts"])
    assert solve(opened).colors == colors
    assert solve(add_chart(opened, "More", ["Rain", "Sun"])).colors[:-2] == colors
    save_project(portable(solve(opened)), tmp_path / "again")
    assert json.loads((tmp_path / "again").read_bytes())["version"] == 2
    assert read_project(tmp_path / "again") == opened


def test_pictures_numbers_and_requirements_come_along():
    opened = read_project(VERSIONS / "table-1.semcolor")
    requirements = opened.requirements
    assert (requirements.mark, requirements.also) == (Mark("line", 3), (Mark("dot", 6),))
    assert (requirements.background, requirements.viewing) == ("#1e1e1e", 1.5)
    assert requirements.colorblind_safe
    assert (opened.excluded, opened.use_clipart) == ({"#7f7f7f"}, False)
    assert opened.chart().data.series(["Solar", "Coal"]).values.tolist() == [[10, 14], [40, 35.5]]
    pictures = opened.concept("Zorblax").pictures
    assert [(p.name, p.thumbnail[:2]) for p in pictures] == [
        (f"{n}.png", b"\xff\xd8") for n in "01"
    ]
    assert solve(choose_again(opened)).evidence[2].source == "images"
