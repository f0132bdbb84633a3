"""This package decodes text, JSON, XML and ZIP files as people and programs save them."""
