"""This package reads pictures and estimates color associations from them."""
