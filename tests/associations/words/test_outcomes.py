import pytest

from semcolor_app.associations.words.context import interpret
from semcolor_app.associations.words.labels.verdicts import verdict_of
from tests.evaluation.chart_scores import in_order, same_hue
from tests.evaluation.real_charts import solve_chart

HUES = {"green": "#2ca04c", "amber": "#f5ab18", "red": "#dc3530", "blue": "#2f7fd0"}
HUES["gray"] = "#a0a0a0"


def routes(labels, **options):
    return [meaning.route for meaning in interpret(labels.split(" | "), **options).meanings]


@pytest.mark.parametrize(
    ("verdict", "labels"),
    [
        ("good", "backupOK | Within tolerance | Under budget | Above goal | Not over quota"),
        ("good", "No defect found | Fraud not detected | Disease-free | Bugs fixed | Uninfected"),
        ("good", "No repair needed | Sales increased | Risk decreased | Cost reduction"),
        ("bad", "Over budget | Below goal | Out of range | Doesn't meet standard | Unprotected"),
        ("bad", "Promise broken | Leak detected | Misidentified | Failed to converge | Unresolved"),
        ("bad", "Errors increased | Price drop | Out of compliance | Low quality | High risk"),
        ("bad", "Did not converge | Does not qualify | Cannot be trusted"),
        ("mixed", "Partly met | Near quota | Possible leak | Paid late | PASS_WITH_WARNINGS"),
        ("setback", "Needs repair | Action required | Outdated"),
        ("idle", "Not yet inspected | Unchecked | No significant change | Lost to follow-up"),
        ("idle", "Insufficient evidence | Cannot reproduce"),
        (None, "Index | Union | Not blue | Sugar free | Budget | Information"),
    ],
)
def test_a_phrase_is_judged_by_its_telling_words(verdict, labels):
    assert {label: verdict_of(label) for label in labels.split(" | ")} == dict.fromkeys(
        labels.split(" | "), verdict
    )


@pytest.mark.parametrize(
    ("labels", "hues"),
    [
        ("Within limits | Approaching limit | Exceeds limit", "green amber red"),
        ("Repair needed | No repair needed", "red green"),
        ("High quality | Low quality", "green red"),
        ("High confidence | Medium confidence | Low confidence", "green amber red"),
        ("Cash in | Cash out", "green red"),
        ("Working | Needs repair | Broken", "green amber red"),
        ("Delivered successfully | Delivery attempted | Delivery failed", "green amber red"),
        ("Bill passed | In committee | Bill vetoed", "green amber red"),
        ("Effective | Partially effective | Ineffective | Not tested", "green amber red gray"),
        ("Stable | Marginally stable | Unstable", "green amber red"),
        ("Significant (up) | Significant (down) | Not significant", "red blue gray"),
    ],
)
def test_outcomes_take_their_usual_hues(labels, hues):
    colors = solve_chart(labels.split(" | "))[0]
    expected = dict(zip(colors, hues.split(), strict=True))
    assert [label for label in colors if not same_hue(colors[label], HUES[expected[label]])] == []


def test_three_graded_outcomes_are_still_in_order():
    colors = solve_chart(["Fully vaccinated", "Partially vaccinated", "Unvaccinated"])[0]
    assert in_order(list(colors.values()))
    assert same_hue(colors["Fully vaccinated"], HUES["green"])


@pytest.mark.parametrize(
    "labels",
    [
        "Error correction | Beam search | Greedy decoding",
        "Complete linkage | Fixed effects | Stable sort",
        "Customer success | Failure analysis | Sales | Design | Legal affairs",
        "Male alive | Male dead",
        "Confirmed cases | Active cases | Total recovered | Total deaths",
    ],
)
def test_telling_words_do_not_count_in_other_charts(labels):
    assert "outcome" not in routes(labels)


def test_the_user_can_refuse_an_outcome_or_keep_it_in_another_chart():
    labels = "Within limits | Exceeds limit"
    assert routes(labels, senses=["none", None]) == ["", "outcome"]
    sense = interpret(labels.split(" | ")).meanings[0].sense
    assert routes("Within limits | Pear", senses=[sense, None])[0] == "outcome"
