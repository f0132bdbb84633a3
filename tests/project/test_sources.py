from semcolor_app.associations.personal import PersonalEntry
from semcolor_app.project import edits
from semcolor_app.project.document import Concept, Document
from semcolor_app.project.library import Library
from semcolor_app.project.solve import solve
from semcolor_app.project.sources import collect_sources


def test_what_a_project_says_of_a_word_comes_before_the_dictionary():
    library = Library((PersonalEntry("Zorblax", "#2e9e44"), PersonalEntry("Plimb", "#2a6fd0")))
    document = Document((Concept("Zorblax", own_color="#d92b2b"), Concept("Plimb")))
    sources = collect_sources(document, library).sources
    assert [each.own_color for each in sources] == ["#d92b2b", "#2a6fd0"]


def test_hidden_clip_art_is_no_evidence():
    document = Document((Concept("Banana"),), source="images")
    result = solve(document)
    assert result.evidence[0].source == "images"
    for picture in result.collected.sources[0].pictures:
        document = edits.toggle_picture(document, "Banana", picture)
    assert solve(document).evidence[0].source == "none"
