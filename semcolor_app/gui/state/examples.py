"""This module holds the projects of the Examples menu. Their numbers are made up."""

from semcolor_app.project import chart_edits, edits
from semcolor_app.project.chart_data import Axis, ChartData
from semcolor_app.project.document import Document

# Each example is one chart of its own name, or else a dashboard of several charts.
EXAMPLES: dict[str, str | dict[str, str]] = {
    "Fruit sales": "Blueberry, Grape, Strawberry, Orange, Banana, Kiwi",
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

_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")
_CRATES_SOLD = {
    "Blueberry": (42, 40, 44, 52, 68, 96, 124, 118, 84, 58, 48, 50),
    "Grape": (48, 44, 42, 42, 46, 52, 62, 88, 116, 122, 92, 74),
    "Strawberry": (30, 38, 52, 84, 132, 154, 126, 88, 58, 40, 32, 36),
    "Orange": (128, 122, 108, 86, 64, 48, 42, 44, 54, 76, 108, 138),
    "Banana": (92, 94, 98, 98, 96, 92, 88, 90, 96, 100, 98, 94),
    "Kiwi": (52, 54, 56, 52, 46, 40, 38, 38, 42, 48, 56, 60),
}


def _fruit_sales() -> ChartData:
    sums = tuple(tuple(map(float, crates)) for crates in _CRATES_SOLD.values())
    counts = ((1.0,) * len(_MONTHS),) * len(sums)
    months = Axis("month", _MONTHS, (sums,), (counts,), is_time=True)
    return ChartData("made-up data", tuple(_CRATES_SOLD), (months,), ("Crates",), "month", "Crates")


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
