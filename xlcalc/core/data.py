"""Reading the CSV files that ship in `tables`."""

import csv
from pathlib import Path

import xlcalc.tables as tables
from xlcalc.core.words import Text

TABLES = Path(tables.__file__).parent


def read_rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    for line, row in enumerate(rows, 2):
        if None in row or None in row.values():
            raise ValueError(f"{path}, line {line}: the cells do not match the header")
    return rows


def words_of(row: dict[str, str]) -> Text:
    return Text(row["en"], row["ru"], row["uk"])


def aliases_of(row: dict[str, str]) -> list[str]:
    return [alias.strip() for alias in row["aliases"].split(";") if alias.strip()]
