"""This module holds the projects of the Examples menu. Their numbers are made up."""

from semcolor_app.project import chart_edits, edits
from semcolor_app.project.chart_data import Axis, ChartData
from semcolor_app.project.document import Document

# Each example is one chart of its own name, or else a dashboard of several charts.
EXAMPLES: dict[str, str | dict[str, str]] = {
    "Fruit sales": "Blueberry, Orange, Mango, Watermelon, Cherry",
    "Energy sources": "Coal, Natural gas, Nuclear, Hydro, Wind, Solar, Biomass",
    "Land cover": "Forest, Grassland, Cropland, Wetlands, Urban, Water, Bare ground",
    "Task status": "Not started, In progress, In review, Blocked, Done",
    "Survey scale": "Strongly disagree, Disagree, Neutral, Agree, Strongly agree",
    "UK parties": "Labour, Conservative, Liberal Democrats, Green, SNP, Reform UK",
    "Brands": "Spotify, Netflix, Amazon, Facebook, Snapchat, Apple",
    "Programming languages": "Python, JavaScript, Rust, Go, Ruby, Swift",
    "Countries": "Brazil, Japan, Netherlands, Argentina, Germany, Sweden",
    "Planets": "Mercury, Venus, Earth, Mars, Jupiter, Saturn, Uranus, Neptune",
    "Recycling": "Paper, Plastic, Glass, Metal, Compost, Other",
    "Feelings": "Joy, Anger, Sadness, Fear, Love, Disgust",
    "Dashboard of three charts": {
        "Accounts": "Active, Past due, Cancelled",
        "Orders": "Delivered, Shipped, Pending, Cancelled",
        "Satisfaction": "Very dissatisfied, Dissatisfied, Neutral, Satisfied, Very satisfied",
    },
}
FIRST_EXAMPLE = "Fruit sales"
SAMPLE_SOURCE = "sample numbers"

_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")
_CRATES_SOLD = {
    "Blueberry": (62, 58, 60, 66, 78, 98, 116, 112, 88, 70, 64, 70),
    "Watermelon": (18, 20, 26, 38, 64, 104, 138, 126, 78, 40, 24, 20),
    "Mango": (64, 76, 98, 118, 116, 96, 78, 66, 62, 60, 62, 70),
    "Cherry": (34, 24, 20, 24, 46, 78, 70, 44, 26, 22, 30, 48),
    "Orange": (118, 114, 104, 88, 72, 60, 54, 56, 66, 84, 106, 124),
}


def _fruit_sales() -> ChartData:
    sums = tuple(tuple(map(float, crates)) for crates in _CRATES_SOLD.values())
    counts = ((1.0,) * len(_MONTHS),) * len(sums)
    months = Axis("month", _MONTHS, (sums,), (counts,), is_time=True)
    return ChartData(SAMPLE_SOURCE, tuple(_CRATES_SOLD), (months,), ("Crates",), "month", "Crates")


def example(name: str = FIRST_EXAMPLE) -> Document:
    """Return the example of this name."""
    listed = EXAMPLES[name]
    (first, labels), *others = ({name: listed} if isinstance(listed, str) else listed).items()
    data = _fruit_sales() if name == FIRST_EXAMPLE else None
    document = edits.add_concepts(Document(), labels.split(", "))
    document = chart_edits.change_chart(document, None, name=first, data=data)
    for chart, labels in others:
        document = chart_edits.add_chart(document, chart, labels.split(", "))
    return document


def is_example(document: Document) -> bool:
    """Tell whether the concepts are still those of a one-chart example."""
    return ", ".join(document.labels) in EXAMPLES.values()
