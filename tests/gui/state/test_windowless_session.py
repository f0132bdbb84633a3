"""The session's state is tested here without a window."""

import pytest
from PySide6.QtCore import QEvent, QObject

from semcolor_app.gui.state.open_project import OpenProject
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.state.viewing import Viewing
from semcolor_app.gui.state.workers import LatestRequest
from semcolor_app.project.chart import Chart
from semcolor_app.project.document import Concept, Document

DASHBOARD = Document(
    tuple(map(Concept, ["Banana", "Tomato", "Ocean"])),
    (Chart("Food", ("Banana", "Tomato")), Chart("Places", ("Ocean",))),
)


@pytest.fixture
def session(qtbot, qapp):
    owner = QObject()
    session = Session(owner, OpenProject(DASHBOARD))
    qtbot.waitUntil(lambda: session.is_solved, timeout=60_000)
    yield session
    qtbot.waitUntil(lambda: session.workers.idle, timeout=60_000)
    session.workers.close()
    owner.deleteLater()
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def test_undo_does_not_reach_back_into_the_project_before(session):
    session.lock("Banana", "#ffdd00")
    session.start_over(OpenProject(Document()))
    session.undo()
    assert session.document == Document()


def test_selecting_a_concept_of_another_chart_shows_that_chart(session):
    session.select("Ocean")
    assert (session.chart.name, session.selected) == ("Places", "Ocean")


def test_an_edited_color_is_scored_as_itself_once_it_rests(session, qtbot):
    session.set_color("Banana", "#123456")
    assert session.result.colors[0] == "#123456"
    qtbot.waitUntil(lambda: session.is_solved, timeout=60_000)
    assert session.result.candidates[session.result.chosen[0]] == "#123456"


def test_of_the_requests_that_wait_only_the_newest_is_done(session, qtbot):
    requests, done = LatestRequest(session.workers), []
    for number in range(4):
        requests.request(lambda number=number: number, done.append)
    qtbot.waitUntil(lambda: session.workers.idle)
    assert done == [0, 3]


def test_a_new_requirement_leaves_kept_colors_whose_problem_is_old(session):
    near = Concept("Coal", kept="#123456"), Concept("Oil", kept="#123457")
    session.start_over(OpenProject(Document(near)))
    session.require(min_contrast=3)
    assert session.settled().colors == ("#123456", "#123457")


def test_a_later_chart_shows_the_variants_of_its_own_concepts(session):
    project = session.result
    seen = Viewing(color_set="text").see(project, project.of_chart("Places"))
    assert seen.colors == project.variants["text"].colors[2:]
