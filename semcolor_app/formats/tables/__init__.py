"""Rows of text cells, from CSV, XLSX and JSON alike."""
