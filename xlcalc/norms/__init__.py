"""The engineering: a package per document, a module per topic.

A package's `__all__` is its public API: its `NORM`, its worksheet functions and their records.
"""

# The first word of a worksheet name tells which package to load, so one call imports one norm.
PACKAGE_BY_PREFIX = {
    "SILO": "silos",
    "PILE": "piles",
    "WALL": "walls",
    "ARCH": "arches",
    "TIMBER": "arches",
    "SNOW": "arches",
    "WIND": "arches",
    "MASONRY": "masonry",
}
PACKAGES = tuple(dict.fromkeys(PACKAGE_BY_PREFIX.values()))
