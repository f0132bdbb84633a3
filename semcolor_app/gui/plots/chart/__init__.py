"""This package lays out and paints the publishable chart, in each of its forms."""
