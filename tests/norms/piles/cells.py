"""Calling the pile functions as a sheet does."""

from xlcalc.functions import call
from xlcalc.functions.function import as_cells

TF = 9.80665
BERTH = ((4.44, "water"), (5.56, "loam", 0.4), (4.3, "loam", 0.3), (6, "loam", 0.2))
EXAMPLE_B = (89.24, 1.5, 1.2, 9.25, 1402350, 63743)


def cell(name, *args):
    return call(name, tuple(map(as_cells, args)))


def why(name, *args):
    return cell("XLCALC_WHY", "en", name, *args)
