from semcolor_app.assignment.legibility import Requirements
from semcolor_app.color.size import Mark
from semcolor_app.project.document import Concept, Document
from semcolor_app.project.solve import solve


def test_a_problem_of_a_second_required_mark_is_reported():
    pale = (Concept("Fog", kept="#d4d4d4"),)
    assert not solve(Document(pale)).problems
    lines_too = Document(pale, requirements=Requirements(also=(Mark("line", 2),)))
    assert [problem.kind for problem in solve(lines_too).problems] == ["low-contrast"]


def test_choosing_again_is_offered_only_if_a_color_of_the_pair_can_move():
    def remedies(oil):
        concepts = Concept("Coal", lock="#123456"), oil, Concept("Sun", kept="#e0a010")
        (problem,) = solve(Document(concepts)).problems
        return [fix.remedy for fix in problem.fixes]

    assert remedies(Concept("Oil", kept="#123457")) == ["choose-again", "unlock"]
    assert remedies(Concept("Oil", lock="#123457")) == ["unlock"]
