"""This package shows the chart, with the controls for its form, its data and the view."""
