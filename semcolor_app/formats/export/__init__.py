"""This package writes chosen colors in the formats that other programs take."""
