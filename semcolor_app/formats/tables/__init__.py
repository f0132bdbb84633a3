"""This package reads CSV, XLSX and JSON files alike as rows of text cells."""
