from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from semcolor_app.associations.images.loading import read_picture
from semcolor_app.associations.ratings import Ratings
from semcolor_app.associations.words.structure import Order
from semcolor_app.common.errors import SemcolorError
from semcolor_app.project import chart_edits, edits
from semcolor_app.project.chart import Chart
from semcolor_app.project.chart_data import ChartData
from semcolor_app.project.document import Concept, Document
from tests.pictures import photo

RED, BLUE = "#ff0000", "#0000ff"


def project(**charts):
    return chart_edits.set_charts(Document(), [(name, x.split()) for name, x in charts.items()])


def lists(document):
    return {chart.name: " ".join(chart.concepts) for chart in document.charts}


def kept(document):
    return edits.keep_colors(document, [f"#0000{n:02x}" for n in range(len(document.concepts))])


def keeping(document):
    return " ".join(concept.label for concept in document.concepts if concept.kept)


def ordered(document, name, **fields):
    return chart_edits.change_chart(document, name, order=Order("sequential", **fields))


def test_charts_share_a_concept_under_its_first_spelling():
    document = project(A="Tea Coffee", B="COFFEE Milk milk")
    assert lists(document) == {"A": "Tea Coffee", "B": "Coffee Milk"}
    assert (document.labels, document.chart_rows) == (("Tea", "Coffee", "Milk"), ((0, 1), (1, 2)))
    assert (document.neighbors("tea"), document.neighbors("coffee")) == (
        {"Coffee"},
        {"Tea", "Milk"},
    )
    assert document.only("b").labels == ("Coffee", "Milk")


def test_a_lone_chart_shows_every_concept():
    assert Document((Concept("a"), Concept("b"))).charts == (Chart(concepts=("a", "b")),)


def test_a_new_chart_gets_a_free_name_and_may_be_empty():
    document = chart_edits.add_chart(project(**{"chart 2": "a"}))
    assert lists(document) == {"chart 2": "a", "Chart 3": ""}


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda d: chart_edits.add_chart(d, " a"), 'already a chart called "a"'),
        (lambda d: chart_edits.change_chart(d, "B", name="A"), "already a chart"),
        (lambda d: chart_edits.add_chart(d, " "), "needs a name"),
        (lambda d: chart_edits.set_charts(d, [("C", ["x"]), ("c", ["y"])]), "given twice"),
        (lambda d: chart_edits.set_charts(d, [("C", [])]), '"C" is empty'),
        (lambda d: chart_edits.set_charts(d, [(str(n), ["x"]) for n in range(49)]), "51 charts"),
        (lambda d: chart_edits.remove_chart(d, "C"), 'No chart is called "C".*"A", "B"'),
        (lambda d: chart_edits.set_family(d, "A", ["z"], "f"), 'not in the chart "A"'),
        (lambda d: chart_edits.part_concept(d, "x", "A"), "only one chart"),
        (lambda d: edits.rename_concept(d, "x", "Z"), "already in the list"),
        (lambda d: edits.lock_colors(d, {"y": RED, "z": RED}), 'both be locked.*chart "B"'),
        (lambda d: replace(d, concepts=d.concepts[1:]), '"x"'),
        (lambda d: replace(d, concepts=(*d.concepts, Concept("w"))), '"w"'),
        (lambda d: replace(d, charts=()), "at least one chart"),
        (lambda d: replace(d, charts=(*d.charts, Chart("C", ("x", "x")))), "twice"),
    ],
)
def test_a_bad_edit_is_refused_by_name(change, cause):
    with pytest.raises(SemcolorError, match=cause):
        change(project(A="x y", B="y z"))


def test_fifty_charts_are_allowed():
    assert len(project(**{f"C{number}": "x" for number in range(50)}).charts) == 50


def test_concepts_that_never_meet_may_be_locked_to_one_color_until_they_do():
    document = edits.lock_colors(project(A="x y", B="y z"), {"x": RED, "z": RED})
    with pytest.raises(SemcolorError, match=r'"x" and "z" cannot both be locked.*"C"'):
        chart_edits.add_chart(document, "C", ["x", "z"])


def test_a_lock_takes_a_kept_color_only_from_a_concept_in_the_same_chart():
    document = kept(project(A="x y", B="y z"))
    assert keeping(edits.lock_colors(document, {"x": document.concept("y").kept})) == "x z"
    assert keeping(edits.lock_colors(document, {"x": document.concept("z").kept})) == "x y z"


def test_orders_that_contradict_each_other_are_refused():
    document = ordered(project(A="x y z", B="z w x"), "A")
    with pytest.raises(SemcolorError, match=r'"A" and "B" contradict.*"[xz]" comes before "[xz]"'):
        ordered(document, "B")
    assert ordered(document, "B", reverse=True).chart("B").stated_order == ("x", "w", "z")
    three = ordered(ordered(project(A="x y", B="y z", C="z x"), "A"), "B")
    with pytest.raises(SemcolorError, match='"A" and "B" and "C" contradict'):
        ordered(three, "C")


def test_a_concept_lives_until_its_last_chart_lets_go():
    document = project(A="x y", B="y z")
    assert lists(edits.remove_concepts(document, ["y"], "A")) == {"A": "x", "B": "y z"}
    assert edits.remove_concepts(document, ["y"]).labels == ("x", "z")
    assert chart_edits.remove_chart(document, "A").labels == ("y", "z")
    assert chart_edits.remove_chart(project(A="x"), "A") == Document()


def test_moving_concepts_and_charts():
    document = kept(project(A="x y", B="y z"))
    assert lists(edits.move_concept(document, "z", 0, "B")) == {"A": "x y", "B": "z y"}
    assert list(lists(chart_edits.move_chart(document, "B", 0))) == ["B", "A"]
    moved = chart_edits.transfer_concept(document, "x", "A", "B")
    assert (lists(moved), moved.concept("x")) == ({"A": "y", "B": "y z x"}, document.concept("x"))
    assert chart_edits.transfer_concept(document, "x", "A", "a") == document
    swapped = chart_edits.set_charts(document, [("A", ["z"]), ("B", ["x"])])
    assert swapped.concepts == (document.concept("z"), document.concept("x"))


def test_a_removed_concept_gets_its_lock_back_once():
    removed = edits.remove_concepts(edits.lock_colors(project(A="Tea y"), {"tea": RED}), ["Tea"])
    back = edits.add_concepts(removed, ["TEA"])
    assert (back.concept("tea").lock, back.former_locks) == (RED, ())
    unlocked = edits.remove_concepts(edits.unlock(back, ["TEA"]), ["TEA"])
    assert edits.add_concepts(unlocked, ["Tea"]).concept("tea").lock is None


def test_a_former_lock_gives_way_to_newer_ones():
    removed = edits.remove_concepts(edits.lock_colors(project(A="x y"), {"x": RED}), ["x"])
    assert edits.add_concepts(removed, ["x"], {"x": BLUE}).concept("x").lock == BLUE
    assert edits.add_concepts(removed, ["x"], {"y": RED}).concept("x").lock is None


def test_locks_survive_a_change_of_column():
    plans = edits.set_concepts(Document(), ["Free", "Pro", "Other"], {"Pro": RED, "Other": BLUE})
    regions = edits.set_concepts(plans, ["North", "Other"], {"North": RED})
    assert [concept.lock for concept in regions.concepts] == [RED, BLUE]
    assert edits.set_concepts(regions, plans.labels).concepts == plans.concepts


def test_a_new_reading_releases_only_the_charts_own_colors():
    document = kept(project(A="x y", B="y z"))
    assert keeping(ordered(document, "A")) == "y z"
    assert keeping(chart_edits.change_chart(document, "B", topic="fruit")) == "x y"
    assert keeping(chart_edits.change_chart(document, "B", language="de")) == "x y"
    assert keeping(chart_edits.set_family(document, "B", ["z"], "f")) == "x y"
    assert keeping(chart_edits.change_chart(document, "B", name="C", form="donut")) == "x y z"


def test_families_are_stated_cleared_and_dropped_with_their_concept():
    document = chart_edits.set_family(project(A="x y z"), "A", ["x", "Y"], "f")
    document = chart_edits.set_family(document, "A", ["z"], "")
    assert document.chart().families == (("x", "f"), ("y", "f"), ("z", ""))
    document = edits.remove_concepts(chart_edits.set_family(document, "A", ["x"], None), ["z"])
    assert document.chart().families == (("y", "f"),)


def test_a_new_name_reaches_every_chart_with_its_family_and_numbers():
    document = chart_edits.set_family(project(A="x y", B="y z"), "B", ["y"], "f")
    data = ChartData.from_values({"y": (1, 2)})
    document = chart_edits.change_chart(document, "B", data=data, column="Kind")
    renamed = edits.rename_concept(document, "y", "Why")
    assert lists(renamed) == {"A": "x Why", "B": "Why z"}
    assert renamed.chart("B").family_of("Why") == "f"
    assert renamed.chart("B").data.series(["Why"]).values.tolist() == [[1, 2]]
    assert renamed.concept("Why").spellings == ("y",)
    assert edits.rename_concept(document, "x", "Ex").concept("Ex").spellings == ()


def test_spellings_gather_from_every_table():
    document = edits.add_concepts(Document(), ["4"], spellings={"4": (4,)})
    document = edits.add_concepts(document, ["4"], spellings={"4": (4, "4 ")})
    assert document.concept("4").spellings == (4, "4 ")


def test_parting_and_joining():
    shared = edits.lock_colors(project(Fruit="Apple Pear", Tech="Dell Apple"), {"Apple": RED})
    parted = chart_edits.part_concept(shared, "apple", "Tech")
    assert lists(parted) == {"Fruit": "Apple Pear", "Tech": "Dell Apple (Tech)"}
    assert parted.concept("Apple (Tech)") == Concept("Apple (Tech)", parted_from="Apple")
    assert parted.concept("Apple").lock == RED
    assert chart_edits.part_concept(parted, "Apple", "Tech") == parted
    assert chart_edits.join_concept(parted, "Apple (Tech)") == shared
    again = edits.set_concepts(parted, ["Apple", "HP"], {"Apple": BLUE}, chart="Tech")
    assert [again.concept(x).lock for x in ("Apple", "Apple (Tech)")] == [RED, BLUE]
    alone = chart_edits.remove_chart(parted, "Fruit")
    assert chart_edits.join_concept(alone, "Apple (Tech)").labels == ("Dell", "Apple")


def test_a_parted_label_is_free_and_within_the_limit():
    document = chart_edits.set_charts(Document(), [("A", ["x", "x (B)"]), ("B", ["x"])])
    assert chart_edits.part_concept(document, "x", "B").chart("B").concepts == ("x (B 2)",)
    long = "x" * 200
    assert chart_edits.part_concept(project(A=long, B=long), long, "B").concepts[1].name == long


_LABELS, _CHARTS = st.sampled_from(["x", "X", "y", "z", "x (B)"]), st.sampled_from("ABC")
_EDITS = st.one_of(
    st.tuples(st.just(chart_edits.add_chart), _CHARTS, st.lists(_LABELS)),
    st.tuples(st.just(chart_edits.remove_chart), _CHARTS),
    st.tuples(st.just(chart_edits.part_concept), _LABELS, _CHARTS),
    st.tuples(st.just(chart_edits.join_concept), _LABELS),
    st.tuples(st.just(chart_edits.transfer_concept), _LABELS, _CHARTS, _CHARTS),
    st.tuples(st.just(chart_edits.set_family), _CHARTS, st.lists(_LABELS), st.just("f")),
    st.tuples(st.just(edits.rename_concept), _LABELS, _LABELS),
    st.tuples(st.just(edits.move_concept), _LABELS, st.integers(-1, 3), _CHARTS),
    st.tuples(st.just(edits.remove_concepts), st.lists(_LABELS), _CHARTS),
    st.tuples(st.just(ordered), _CHARTS),
)


@given(st.lists(_EDITS, min_size=10, max_size=30))
def test_any_run_of_edits_is_refused_or_leaves_a_sound_project(steps):
    document = project(A="x y", B="x z")
    for edit, *arguments in steps:
        try:
            document = edit(document, *arguments)
        except SemcolorError:
            continue
        shown = [label for chart in document.charts for label in chart.concepts]
        assert tuple(dict.fromkeys(shown)) == document.labels
        for chart in document.charts:
            members = [label for label, _ in chart.families]
            assert sorted(members) == sorted(set(members) & set(chart.concepts))


def test_what_lets_a_kept_color_go():
    document = kept(project(A="x y"))
    assert keeping(edits.toggle_exclusion(document, document.concept("x").kept)) == "y"
    assert keeping(edits.change_evidence(document, "x", treat_as="sun")) == "y"
    locked = edits.lock_colors(document, {"x": RED})
    assert locked.concept("x").kept == RED
    assert edits.unlock(locked, ["x"]).concept("x").fixed_color is None


def test_an_excluded_picture_stays_excluded_when_it_is_added_again():
    picture = read_picture(photo("red"), "a.png")
    document = edits.toggle_picture(
        edits.add_pictures(project(A="x"), "x", [picture]), "x", picture
    )
    assert [
        p.excluded for p in edits.add_pictures(document, "x", [picture]).concepts[0].pictures
    ] == [True]


def test_a_bundled_drawing_is_hidden_and_shown_again():
    picture, document = read_picture(photo("red"), "a.png"), project(A="x")
    hidden = edits.toggle_picture(document, "x", picture)
    assert hidden.concept("x").hidden_clipart == {picture.digest}
    assert edits.toggle_picture(hidden, "x", picture) == document


def test_newer_ratings_replace_older_ones():
    old, new = (Ratings(word, (RED,), (1,), word) for word in ("tea", "TEA"))
    assert edits.add_ratings(Document(ratings=(old,)), [new]).ratings == (new,)


def test_only_the_latest_former_locks_are_remembered():
    full = Document((Concept("x", RED),), former_locks=tuple((str(n), BLUE) for n in range(1000)))
    assert edits.remove_concepts(full, ["x"]).former_locks == (*full.former_locks[1:], ("x", RED))


def test_a_parted_concept_keeps_its_spellings_and_becomes_whole_by_a_new_name():
    shared = edits.add_spellings(project(A="x y", B="x"), {"x": ("X ",)})
    parted = chart_edits.part_concept(edits.lock_colors(shared, {"x": RED}), "x", "B")
    assert parted.concept("x (B)").spellings == ("X ",)
    assert edits.rename_concept(parted, "x (B)", "w").concept("w").name == "w"
    joined = chart_edits.join_concept(edits.remove_concepts(parted, ["x"]), "x (B)")
    assert joined.concept("x").lock == RED
