"""Structural design norms as spreadsheet functions."""
