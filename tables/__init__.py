"""The norms' tables, glossaries and category keys, as CSV."""
